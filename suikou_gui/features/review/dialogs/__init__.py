"""What the reviewer is asked in a dialog."""
