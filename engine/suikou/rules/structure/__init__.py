"""Rules that show how a sentence is built."""
