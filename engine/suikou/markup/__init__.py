"""One module to a syntax: what is prose, and what kind of block."""
