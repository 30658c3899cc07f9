"""One module or package to a syntax, named as the syntax is, with its `MARKUP`."""
