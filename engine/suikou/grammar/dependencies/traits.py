"""What the model knows of a bunsetsu: its content word, and what follows that word."""

import re
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from suikou.grammar.memo import Memo
from suikou.grammar.units import Bunsetsu, Morpheme, Sentence
from suikou_resources import read_text

HABITS = "dependencies/habits.txt"

_FUNCTION_POS = frozenset({"助詞", "助動詞", "判定詞", "特殊"})
_PREDICATE_SUFFIXES = frozenset({"動詞性接尾辞", "形容詞性述語接尾辞"})
# The corpus is an encyclopedia, so a polite sentence has to look like a plain one.
_POLITE_WORDS = frozenset({"ます", "です", "ございます"})
_LIGHT_VERBS = frozenset({"する", "できる", "出来る", "いたす", "致す"})
_LEFT_OUT = ("polite", "particle:", "head:", "last:")
_KINDS = ("verb", "adjective", "copula", "noun", "adverb", "adnominal", "conjunction")
_GRADES = {"0": ("--", "-"), "1": ("-",), "2": (), "3": ("+",), "4": ("+", "++")}
_MEANING = re.compile(
    r"(?:カテゴリ|ドメイン|自他動詞|地名|人名):[^ :;]*|(?:付属動詞|補文ト|相対名詞)[^ :;]*"
)

Group = tuple[str, ...]  # traits that many bunsetsu share, so that they are added up once


@dataclass(slots=True, eq=False)  # Equal ones are shared, so they hash by identity, which is quick.
class Content:
    lemma: str
    kind: str
    category: str
    traits: tuple[Group, ...]


@dataclass(slots=True, eq=False)
class Function:
    kind: str
    ending: str  # the particles, or else the form: the strongest sign of what it can modify
    outline: Group  # as much as matters of a neighbour
    traits: tuple[Group, ...]
    has_comma: bool
    brackets: int  # how many it opens, less how many it closes


class Traits(NamedTuple):
    content: Content
    function: Function
    first: Morpheme


def traits_of(sentence: Sentence) -> list[Traits]:
    return [
        _traits(unit, clause.label if unit is clause.bunsetsu[-1] else "")
        for clause in sentence.clauses
        for unit in clause.bunsetsu
    ]


def _traits(unit: Bunsetsu, label: str) -> Traits:
    words = unit.morphemes
    last = _content_index(words)
    after = tuple([word.lemma for word in words[last + 1 :] if word.pos != "特殊"])
    brackets = 0
    if "open" in unit.features or "close" in unit.features:
        brackets = sum((word.subpos == "括弧始") - (word.subpos == "括弧終") for word in words)
    sign = words[-1].subpos if words[-1].pos == "特殊" else ""
    function = _functions[_marks[unit.features], after, label, sign, brackets]
    return Traits(_content_of(words[last], "predicate" in unit.features), function, words[0])


def _content_index(words: tuple[Morpheme, ...]) -> int:
    last = len(words) - 1
    while last and (words[last].pos in _FUNCTION_POS or words[last].subpos in _PREDICATE_SUFFIXES):
        last -= 1
    return last - (last > 0 and words[last].lemma in _LIGHT_VERBS and words[last - 1].pos == "名詞")


def _content_of(word: Morpheme, is_predicate: bool) -> Content:
    return _contents[word.lemma, word.standard, word.pos, word.subpos, word.notes, is_predicate]


def takes_object(unit: Bunsetsu) -> bool:
    """Whether を often comes just before this verb in plain text, and が no more often."""
    word = unit.morphemes[_content_index(unit.morphemes)]
    if "自他動詞:他" in word.notes or "自他動詞:自" in word.notes:
        return "自他動詞:自" in word.notes  # The dictionary names its partner.
    lemma = _content_of(word, True).lemma
    after_wo, _, after_ga = tuple(_habits().get(habit_key(lemma, True), "222")[:3])
    return after_wo >= max("2", after_ga)


def habit_key(lemma: str, is_predicate: bool) -> str:
    return f"{lemma}*" if is_predicate else lemma


def _content(key: tuple[str, str, str, str, str, bool]) -> Content:
    spelling, standard, pos, subpos, notes, is_predicate = key
    lemma = standard.partition("/")[0] or spelling
    meanings = tuple(_MEANING.findall(notes))
    category = next((m for m in meanings if m.startswith("カテゴリ")), "")
    kind = f"{pos}/{subpos}"
    grades = _habits().get(habit_key(lemma, is_predicate), "")
    habits = [_habit_traits(is_predicate, n, grades[n : n + 5]) for n in range(0, len(grades), 5)]
    traits = ((f"word:{lemma}",), (f"letter:{lemma[-1]}",), (pos, kind, *meanings), *habits)
    return Content(lemma, kind, category, traits)


@cache
def _habit_traits(is_predicate: bool, first: int, grades: str) -> tuple[str, ...]:
    return tuple(
        f"habit:{is_predicate:d}.{number}{sign}"
        for number, grade in enumerate(grades, first)
        for sign in _GRADES[grade]
    )


@cache
def _habits() -> dict[str, str]:
    """For each word, how much it keeps various company in plain text: a digit for each kind."""
    fields = read_text(HABITS).split()
    return dict(zip(fields[::2], fields[1::2], strict=True))


def _function(key: tuple[Group, Group, str, str, int]) -> Function:
    marks, after, label, sign, brackets = key
    kind, ending, comma, whole = _shapes[marks]
    plain = [lemma for lemma in after if lemma not in _POLITE_WORDS]
    outline = (f"ending:{ending}", f"ending:{ending}/{comma}", f"kind:{kind}", f"sign:{sign}")
    traits = (
        (*outline, whole),
        marks,
        (f"clause:{label}", f"class:{label.partition('/')[0]}"),
        (f"words:{''.join(plain)}", *[f"has:{lemma}" for lemma in sorted(set(plain))[:6]]),
    )
    return Function(kind, ending, outline, traits, comma, brackets)


def _shape(marks: Group) -> tuple[str, str, bool, str]:
    tail = next(mark for mark in marks if mark.startswith("tail:")).removeprefix("tail:")
    form = next((mark for mark in marks if mark.startswith("form:")), "")
    kind = next((kind for kind in _KINDS if kind in marks), "")
    ending = f"{'predicate' if 'predicate' in marks else kind}/{tail or form}"
    comma = "comma" in marks
    return kind, ending, comma, f"whole:{kind}/{form}/{tail}/{comma}"


def _marks_in(features: frozenset[str]) -> Group:
    return tuple(sorted([mark for mark in features if not mark.startswith(_LEFT_OUT)]))


_marks = Memo(_marks_in)
_shapes = Memo(_shape)
_contents = Memo(_content)
_functions = Memo(_function)
