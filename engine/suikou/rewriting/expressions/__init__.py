"""Families of expressions, declared as data, and the grammatical rewrites built from them."""

from suikou.rewriting.word_lists import WordLists

WORDS = WordLists("rewriting/expressions.tsv")
