"""The analysis process. Nothing in this package imports Qt."""
