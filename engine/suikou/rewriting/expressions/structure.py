"""Asking the dependency parser about a sentence, with its doubts.

What would make a rewrite wrong counts if it is only possible. What makes one right must be likely.
"""

from suikou.grammar.dependencies import Node
from suikou.grammar.units import Morpheme
from suikou.rewriting.expressions import WORDS

POSSIBLE = 0.1
LIKELY = 0.6


def head_word(node: Node) -> Morpheme:
    """The last word that is no particle or sign."""
    words = node.morphemes
    return next((w for w in reversed(words) if w.pos not in WORDS["function-pos"]), words[0])


def categories(word: Morpheme) -> list[str]:
    """The dictionary's kinds of thing for a noun, the commonest first."""
    return word.notes.partition("カテゴリ:")[2].partition(" ")[0].split(";")


def is_person(word: Morpheme) -> bool:
    """A person, or a body of people."""
    is_known = word.subpos in WORDS["person-tags"] or word.lemma in WORDS["people"]
    return is_known or not WORDS["person-categories"].isdisjoint(categories(word))


def is_someone(node: Node) -> bool:
    """The analyser guesses that any word in Latin letters names a company."""
    word = head_word(node)
    return ("person" in node.features or is_person(word)) and not word.text.isascii()


def is_human(node: Node) -> bool:
    word = head_word(node)
    is_body = word.subpos == "組織名" or categories(word)[0] == "組織・団体"
    return is_someone(node) and (not is_body or WORDS["honorific-prefixes"].begins(node.text))


def is_compound_particle(node: Node) -> bool:
    """により and に対し are parsed as verbs, but make no clause."""
    return node.morphemes[0].text in WORDS["particle-verbs"]


def modifies_noun(node: Node) -> bool:
    """A clause that describes a thing, rather than one that こと or とき only wraps."""
    is_attributive = WORDS["attributive-forms"].ends(node.morphemes[-1].form)
    if not (is_attributive and node.head):
        return False
    noun = node.head.morphemes[0]
    is_wrapper = noun.subpos in WORDS["wrapper-tags"] or noun.text in WORDS["never-acted-on"]
    return not is_wrapper and noun.pos in WORDS["nominal-pos"]
