"""Prose, sentences, edits and character folding."""
