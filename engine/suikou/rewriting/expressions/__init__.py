"""Families of expressions, declared as data, and the grammatical rewrites built from them."""

from suikou.rewriting.word_lists import WordLists

WORDS = WordLists(
    "rewriting/expressions.tsv",
    """ambiguous-potential potential-like-intransitive never-passive needs-koto-ga-dekiru
    before-errand unsure-conjugation look-potential takes-question takes-mo offers-a-choice
    changed-by-mo idiom-with-ni-suru idiom-with-to-suru acts-on-object acts also-transitive
    used-as-noun objects-in-compounds generic-acts events manners never-object never-acted-on
    noun-modifiers adverbial-nouns by-leave signs-of-leave thanks own-acts fixed-negatives can
    negative-polarity coordinators clause-links particle-verbs tied-to-verb closes-statement
    drops-copula states defines ways-of-speaking places-to-put fields writings arises takes-ni
    times asks after-mention not-asking scene-tags without-agent noun-like-tags plain-forms
    verbal-pos before-defined describing-pos describing after-complement picks-out
    object-marks result-ends te-forms after-na after-dearu as-much-as passive can-say
    after-noun-pos errand-verbs after-any-stem causative koto after-listed-koto
    after-question-pos after-question may-list symbol-tags never-object-tags and-so-on
    noun-forms nominal-pos adverbial-tags person-tags attributive-forms person-categories
    after-own-act gap-number gap-quantity gap-noun""",
)
