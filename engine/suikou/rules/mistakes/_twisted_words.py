"""The words of a bunsetsu that the tests for a twisted sentence ask about."""

from suikou.grammar.dependencies import Node
from suikou.grammar.inflection import Predicate, read_predicate
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of

WORDS = WordLists("rules/twisted-sentence/words.tsv")
say = messages_of("twisted-sentence")


def noun_of(node: Node) -> str:
    """Its last word before the particles: 原因 in 事故原因は, and 強み whole."""
    words = [word for word in node.morphemes if word.pos not in ("助詞", "特殊")]
    count = 2 if len(words) > 1 and words[-2].form == "語幹" and words[-1].pos == "接尾辞" else 1
    return "".join(word.text for word in words[-count:])


def verb_of(node: Node) -> str:
    """The dictionary form of its first verb or adjective, or for する the noun before it."""
    words = node.morphemes
    for index, word in enumerate(words):
        if word.conjugation != "*" and (word.form != "語幹" or index == len(words) - 1):
            has_noun = index and words[index - 1].subpos == "サ変名詞"
            return words[index - 1].lemma if has_noun else word.lemma
    return ""


def ending_of(node: Node) -> Predicate | None:
    words = node.morphemes
    last = max((at for at, word in enumerate(words) if word.pos != "特殊"), default=0)
    return read_predicate(words, last)
