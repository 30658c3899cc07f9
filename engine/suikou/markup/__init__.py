"""What is prose, and what kind of block. `protocol` says what a module in `syntaxes` offers."""
