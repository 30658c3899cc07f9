"""From the command line to a window with its features."""
