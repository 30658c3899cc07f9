"""Whether a clause stands on its own, or belongs inside something else in its sentence.

There is no dependency parse. A clause is taken to be inside whatever it could be inside, unless
a topic or a subject shows otherwise.
"""

from collections.abc import Container, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from suikou.grammar.units import TOPIC, Bunsetsu, Morpheme, Sentence
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.sentence_end import End
from suikou.text.brackets import match_brackets, outermost
from suikou.text.spans import covers

CONTRAST = "並列節/逆接的"
_MODIFYING = "連体節/連体節"
_BEFORE_NOUN = ("form:plain", "form:attributive")


class Part(NamedTuple):
    """The bunsetsu up to a predicate and its comma, or up to the sentence's last word."""

    bunsetsu: tuple[Bunsetsu, ...]
    label: str
    lemmas: frozenset[str]
    modifier: bool  # holds a clause that modifies a noun
    subordinate: bool  # holds a subordinate clause of another kind, or is one
    governs: bool  # holds a condition or a purpose, which reaches over all that follows
    topic: bool
    subject: bool  # marked by は, が or も

    @property
    def end(self) -> int:
        return self.bunsetsu[-1].end

    def has(self, *features: str) -> bool:
        """Whether a bunsetsu before the predicate has one of the features."""
        return any(not unit.features.isdisjoint(features) for unit in self.bunsetsu[:-1])


def parts_of(text: str, sentence: Sentence, stops: Container[int], end: End) -> Iterator[Part]:
    """Cut at each comma, outside brackets, that ends a clause or a continuative stop."""
    final = end.words[-1].end
    # An aside after the last word (測った（図1）。) looks like a noun that it modifies.
    labels = {clause.end: clause.label for clause in sentence.clauses if clause.end < final}
    brackets = outermost(match_brackets(text[sentence.start : sentence.end])[0])
    units: list[Bunsetsu] = []
    for unit in sentence.bunsetsu:
        if unit.end >= final:
            yield _part((*units, unit), labels)
            return
        last = unit.end - sentence.start - 1
        if brackets and covers(brackets, last, last + 2):
            continue
        units.append(unit)
        if text[unit.end - 1] == "、" and (
            labels.get(unit.end, TOPIC) != TOPIC or unit.end - 1 in stops
        ):
            yield _part(tuple(units), labels)
            units = []


def _part(units: tuple[Bunsetsu, ...], labels: Mapping[int, str]) -> Part:
    label = labels.get(units[-1].end, "")
    modifier = subordinate = governs = topic = subject = False
    for unit in units:
        features, here = unit.features, labels.get(unit.end)
        if here and not WORDS["independent-labels"].begins(here):
            if here.startswith(_MODIFYING):
                modifier = True
            elif here != CONTRAST or unit is not units[-1]:
                subordinate = True
                governs = governs or WORDS["governing-labels"].begins(here)
        if "predicate" in features:
            modifier = modifier or holds_clause(unit.morphemes)
        if unit is not units[-1] and "form:te" not in features:
            topic = topic or not WORDS["topic-marks"].isdisjoint(features)
            subject = subject or not WORDS["subject-marks"].isdisjoint(features)
    lemmas = frozenset([word.lemma for unit in units for word in unit.morphemes])
    governs = governs or not lemmas.isdisjoint(WORDS["governing"])
    return Part(units, label, lemmas, modifier, subordinate, governs, topic, subject)


def holds_clause(words: Sequence[Morpheme]) -> bool:
    """Whether a bunsetsu wraps a whole clause in a phrase: ことができる, かもしれない, ばよい."""
    for word, following in pairwise(words):
        if word.form == "*":
            continue
        if WORDS["before-phrase-forms"].ends(word.form):
            if (
                following.pos not in WORDS["no-phrase-pos"]
                and following.lemma not in WORDS["copulas"]
            ):
                return True
            if following.text in WORDS["opens-phrase"]:
                return True
        elif word.form.endswith("テ形") and word.pos == "動詞" and following.pos == "助詞":
            return True  # てはいけない, てもよい
    return False


def may_belong_inside(part: Part, following: Part, has_topic: bool, end: End) -> bool:
    """Whether the clause that ends `part` may go with a lesser clause in `following`."""
    if following.subordinate:
        return True
    features = part.bunsetsu[-1].features
    # Aは医師であり、本も書く作家だ says both of A, however it is read.
    states_of_topic = has_topic if end.is_nominal else part.topic and not part.has("comma")
    if "copula" in features and "negative" not in features and states_of_topic:
        return False
    if _opens_with_topic(following) and not (following.modifier and end.is_nominal):
        return False
    if following.modifier:
        return True
    if "verb" in features:
        return False
    # 背が高く、色白の男: what describes may go with any noun that is described. A topic takes it
    # first, unless someone does something with that noun: 彼は安く、丈夫な鞄を買った.
    if not has_topic:
        return _describes(following) or any("tail:の" in u.features for u in following.bunsetsu[:2])
    has_agent = part.has("human") or following.has("tail:を")
    return "adjective" in features and has_agent and not end.is_nominal and _describes(following)


def _opens_with_topic(part: Part) -> bool:
    """A topic cannot stand inside a modifying clause, so no such clause reaches back past it."""
    for unit in part.bunsetsu[:-1]:
        if "predicate" in unit.features and "adjective" not in unit.features:
            return False
        if not unit.features.isdisjoint(WORDS["opening-topic-marks"]):
            return True
    return False


def _describes(part: Part) -> bool:
    return any(
        "adjective" in unit.features and not unit.features.isdisjoint(_BEFORE_NOUN)
        for unit in part.bunsetsu[:-1]
    )


def leaves_word_behind(part: Part) -> bool:
    """Whether a word in the part needs a later predicate: 私は in 私は、雨が降ったので、帰った."""
    seen_topic = False
    final = part.bunsetsu[-1]
    for unit in part.bunsetsu[:-1]:
        features = unit.features
        if "tail:を" in features and "comma" in features:
            return True
        if "tail:は" in features and "time" not in features:
            seen_topic = True
        elif "tail:が" in features and seen_topic and "verb" in final.features:
            stative = WORDS["stative"]
            if not any(word.lemma in stative for word in final.morphemes[:2]):
                return True
    return False
