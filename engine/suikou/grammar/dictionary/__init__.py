"""MeCab's dictionaries: reading the system one, and building ours beside it."""
