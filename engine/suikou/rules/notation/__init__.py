"""Rules about how words and marks are written."""
