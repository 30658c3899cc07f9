"""Running the rules on a file, keeping up with edits, and fixing."""
