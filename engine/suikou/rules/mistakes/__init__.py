"""Rules that find what is plainly wrong."""
