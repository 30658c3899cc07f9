"""Splitting a sentence in two."""

from suikou.rewriting.word_lists import WordLists

WORDS = WordLists("rewriting/sentences.tsv")
