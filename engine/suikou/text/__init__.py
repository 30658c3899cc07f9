"""Spans, paragraphs, sentences, Markdown masking and character folding."""
