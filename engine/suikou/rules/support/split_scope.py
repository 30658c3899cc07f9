"""Whether a clause stands on its own, or belongs inside something else in its sentence.

There is no dependency parse. A clause is taken to be inside whatever it could be inside, unless
a topic or a subject shows otherwise.
"""

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from suikou.grammar.units import MAIN_CLAUSE, TOPIC, Bunsetsu, Morpheme, Sentence
from suikou.rules.support.spans import covers
from suikou.rules.support.word_lists import word_lists
from suikou.text.brackets import match_brackets, outermost

Embedding = Literal["modifier", "other"]

_COORDINATE = tuple(f"並列節/順接的/{form}" for form in ("連用形", "テ形", "否定"))
_DIRECT_SPEECH = "補足節/引用/直接"
_MODIFYING = ("連体節/連体節",)
_GOVERNING = ("副詞節/条件・譲歩", "副詞節/目的")


@dataclass(frozen=True, slots=True)
class Part:
    """The bunsetsu up to a predicate and its comma, or up to the end of the sentence."""

    bunsetsu: tuple[Bunsetsu, ...]
    label: str
    lemmas: frozenset[str]
    embeddings: frozenset[Embedding]  # the subordinate clauses in it, its own end included
    governs: bool  # holds a condition or a purpose, which reaches over all that follows
    topic: bool
    subject: bool  # marked by は, が or も

    @property
    def end(self) -> int:
        return self.bunsetsu[-1].end


def parts_of(text: str, sentence: Sentence, stops: Container[int]) -> Iterator[Part]:
    """Cut at each comma, outside brackets, that ends a clause or a continuative stop."""
    labels = {clause.end: clause.label for clause in sentence.clauses}
    brackets = outermost(match_brackets(text[sentence.start : sentence.end])[0])
    units: list[Bunsetsu] = []
    for unit in sentence.bunsetsu:
        last = unit.end - sentence.start - 1
        is_end = unit is sentence.bunsetsu[-1]
        if brackets and not is_end and covers(brackets, last, last + 2):
            continue
        units.append(unit)
        label = labels.get(unit.end, "")
        if is_end or (
            text[unit.end - 1] == "、" and (label not in ("", TOPIC) or unit.end - 1 in stops)
        ):
            yield _part(tuple(units), labels)
            units = []


def particle_of(unit: Bunsetsu) -> str:
    """The particles that a bunsetsu ends in, joined."""
    particles = ""
    for word in reversed(unit.morphemes):
        if word.pos == "助詞":
            particles = word.text + particles
        elif word.pos != "特殊" or particles:
            break
    return particles


def _part(units: tuple[Bunsetsu, ...], labels: Mapping[int, str]) -> Part:
    here = [labels[unit.end] for unit in units if unit.end in labels]
    embeddings = {_embedding(label) for label in here}
    if any(holds_clause(unit.morphemes) for unit in units if "predicate" in unit.features):
        embeddings.add("modifier")
    marks = frozenset().union(*[u.features for u in units[:-1] if "form:te" not in u.features])
    lemmas = frozenset([word.lemma for unit in units for word in unit.morphemes])
    return Part(
        units,
        labels.get(units[-1].end, ""),
        lemmas,
        frozenset(each for each in embeddings if each),
        governs=any(label.startswith(_GOVERNING) for label in here)
        or not lemmas.isdisjoint(word_lists("continuative")["governing"]),
        topic=not marks.isdisjoint(("tail:は", "tail:とは")),
        subject=not marks.isdisjoint(("particle:は", "particle:も", "case:が")),
    )


def holds_clause(words: Sequence[Morpheme]) -> bool:
    """Whether a bunsetsu wraps a whole clause in a phrase: ことができる, かもしれない, ばよい."""
    for index, word in enumerate(words[:-1]):
        following = words[index + 1]
        if word.form.endswith(("基本形", "タ形", "連体形", "条件形", "意志形")):
            if following.pos not in ("特殊", "助詞") and following.lemma not in ("です", "だ"):
                return True
            if following.text in ("と", "か", "かも", "に", "しか", "だけ", "のみ", "から", "まで"):
                return True
        elif word.form.endswith("テ形") and word.pos == "動詞" and following.pos == "助詞":
            return True  # てはいけない, てもよい
    return False


def _embedding(label: str) -> Embedding | None:
    if label.startswith((*_COORDINATE, _DIRECT_SPEECH, TOPIC, MAIN_CLAUSE)):
        return None
    return "modifier" if label.startswith(_MODIFYING) else "other"


def opens_with_topic(part: Part) -> bool:
    """A topic cannot stand inside a modifying clause, so no such clause reaches back past it."""
    for unit in part.bunsetsu[:-1]:
        if "predicate" in unit.features and "adjective" not in unit.features:
            return False
        if particle_of(unit) == "は":
            return True
    return False


def leaves_word_behind(part: Part) -> bool:
    """Whether a word in the part needs a later predicate: 私は in 私は、雨が降ったので、帰った."""
    seen_topic = False
    final = part.bunsetsu[-1]
    for unit in part.bunsetsu[:-1]:
        particle = particle_of(unit)
        if particle == "を" and "comma" in unit.features:
            return True
        if particle == "は":
            seen_topic = True
        elif particle == "が" and seen_topic and final.features.isdisjoint(("adjective", "copula")):
            stative = word_lists("continuative")["stative"]
            if not any(word.lemma in stative for word in final.morphemes[:2]):
                return True
    return False
