"""Looking at the words around a place in a sentence."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter

from suikou.grammar.dependencies import Node, tree_of
from suikou.grammar.units import Morpheme, Sentence
from suikou.rewriting.expressions import WORDS
from suikou.rewriting.expressions.structure import POSSIBLE

# Stands for whatever lies beyond either end of the sentence.
EDGE = Morpheme(-1, -1, "", "", "", "", "*", "*", "", "", "")
# No look reaches further, so an endless sentence still takes linear time.
_REACH = 40
_LINK_REACH = 24  # bunsetsu
_START = attrgetter("start")


@dataclass(frozen=True, slots=True)
class Words:
    """The morphemes of one sentence, and the links between them, parsed when first asked for."""

    all: Sequence[Morpheme]
    sentence: Sentence

    def __getitem__(self, index: int) -> Morpheme:
        return self.all[index] if 0 <= index < len(self.all) else EDGE

    def index_from(self, offset: int) -> int:
        """The first word that starts at or after `offset`."""
        return bisect_left(self.all, offset, key=_START)

    def ends_at(self, offset: int) -> bool:
        return self[self.index_from(offset) - 1].end == offset

    def before(self, index: int) -> range:
        """The indexes before `index`, nearest first."""
        return range(index - 1, max(index - _REACH, 0) - 1, -1)

    def onward(self, index: int) -> range:
        return range(index, min(index + _REACH, len(self.all)))

    def node(self, index: int) -> Node:
        """The bunsetsu of the word at `index`."""
        return tree_of(self.sentence).at(self[index].start)

    def earlier(self, index: int) -> list[Node]:
        """The bunsetsu before that of the word at `index`, nearest first."""
        last = self.node(index).index
        return list(reversed(tree_of(self.sentence).nodes[max(0, last - _LINK_REACH) : last]))

    def dependents(self, index: int, chance: float = POSSIBLE) -> list[Node]:
        """The bunsetsu that have this chance of modifying the word at `index`, nearest first."""
        head = self.node(index)
        return [node for node in self.earlier(index) if node.chance_of(head) >= chance]

    def arguments(self, index: int, *cases: str, chance: float = POSSIBLE) -> list[Node]:
        return [node for node in self.dependents(index, chance) if node.case in cases]

    def subjects(self, index: int) -> list[Node]:
        """Whatever may be its subject. A topic serves every clause, wherever it is linked."""
        topics = (
            node
            for node in self.earlier(index)
            if node.is_topic or WORDS["topic-like"].ends(node.text.rstrip("、"))
        )
        return [*self.arguments(index, "が"), *topics]

    def is_noun(self, index: int) -> bool:
        """A noun, or a verb stem used as one: 休みとする."""
        word = self[index]
        is_stem = word.pos == "動詞" and word.form == "基本連用形"
        return is_nominal(word) or (is_stem and self[index + 1].subpos == "格助詞")

    def has_particle(self, indexes: range, *particles: str) -> bool:
        return any(is_particle(self[i], *particles) for i in indexes)

    def phrase_start(self, index: int) -> int:
        """Where the compound noun that ends with the word at `index` starts."""
        for i in self.before(index):
            stands_alone = is_adverbial_noun(self[i]) and self[i + 1].pos != "接尾辞"
            if stands_alone or not is_nominal(self[i]):
                return i + 1
        return self.before(index).stop + 1

    def stem_start(self, index: int) -> int:
        """Where the whole of 呼び出す or 読ませる starts, given its last word."""
        reach = self.before(index)
        return next((i for i in reach if not _is_bound_stem(self[i])), reach.stop) + 1


def words_at(sentences: Sequence[Sentence], offset: int) -> Words:
    index = bisect_right(sentences, offset, key=_START) - 1
    sentence = sentences[index] if index >= 0 else Sentence(0, 0, (), (), ())
    return Words(sentence.morphemes, sentence)


def _is_bound_stem(word: Morpheme) -> bool:
    return (
        word.form == "未然形"
        or word.pos == "接頭辞"
        or (word.pos == "動詞" and word.form == "基本連用形")
    )


def is_particle(word: Morpheme, *texts: str) -> bool:
    return word.pos == "助詞" and word.text in texts


def is_comma(word: Morpheme) -> bool:
    return word.text == "、"


def is_sentence_end(word: Morpheme) -> bool:
    return word is EDGE or word.text[0] in "。！!」』）)"


def is_nominal(word: Morpheme) -> bool:
    """A noun, or a piece of a compound noun."""
    return (
        word.pos in WORDS["nominal-pos"] or word.subpos.startswith("名詞性") or word.form == "語幹"
    )


def is_adverbial_noun(word: Morpheme) -> bool:
    """毎日, 場合, 三回: a noun that can stand before a verb with no particle."""
    return word.subpos in WORDS["adverbial-tags"] or word.text in WORDS["adverbial-nouns"]


def is_verbal_noun(word: Morpheme) -> bool:
    # The analyser guesses this tag for code and for words that it does not know.
    is_listed = word.subpos == "サ変名詞" and bool(word.standard)
    return is_listed or word.text == "化" or takes_suru_plainly(word)


def takes_suru_plainly(word: Morpheme) -> bool:
    """The noun is known to mean the same with する as with を行う."""
    return any(word.text in WORDS[name] for name in ("acts-on-object", "acts"))


def is_attributive(word: Morpheme) -> bool:
    """The word can modify a noun that follows it."""
    return (
        word.pos == "連体詞"
        or word.subpos == "連体詞形態指示詞"
        or word.text == "の"
        or WORDS["attributive-forms"].ends(word.form)
    )


def is_already_potential(word: Morpheme) -> bool:
    """読める, but not 続ける, which the dictionary also lists as the potential of 続く."""
    return "可能動詞" in word.notes and word.lemma not in WORDS["look-potential"]


def is_of_two_classes(lemma: str) -> bool:
    """In kana, かえる is the godan verb 帰る or the ichidan verb 変える."""
    return lemma in WORDS["unsure-conjugation"]
