"""Suikou, a proofreader for Japanese."""
