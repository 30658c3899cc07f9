"""Reading and writing: plain text, Word files and exports."""
