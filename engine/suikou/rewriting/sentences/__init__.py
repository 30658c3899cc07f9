"""Splitting a sentence in two."""
