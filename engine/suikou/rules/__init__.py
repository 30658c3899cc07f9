"""One module to a rule: analysis in, remarks out."""
