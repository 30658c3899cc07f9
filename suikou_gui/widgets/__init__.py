"""The theme, prompts and names that every part of the window may use."""
