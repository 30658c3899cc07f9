"""Opening and saving: text files and Word files."""
