"""Families of expressions, declared as data, and the grammatical rewrites built from them."""
