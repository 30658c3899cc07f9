"""One open document: its text, its file and its marks."""
