"""Splitting a sentence in two."""

from suikou.rewriting.word_lists import WordLists

WORDS = WordLists(
    "rewriting/sentences.tsv",
    """mood duty aspect not-potential lasting happening formula not-only stative governing phrase
    alternative connective now future past once defining preface reporting hearsay polite
    explanatory request-forms independent-labels governing-labels topic-marks subject-marks
    before-phrase-forms copulas opens-phrase opening-topic-marks no-phrase-pos final-particles
    gozaimasu plain-copula date adjective-paradigms honorific-prefixes please being
    progressive dekiru deed-marks adjective-marks""",
)
