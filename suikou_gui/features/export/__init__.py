"""Writing the text, its findings and its review to other files."""
