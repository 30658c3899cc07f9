"""Comments and changes, in the text and beside it."""
