"""The text widget, and what is drawn on it."""
