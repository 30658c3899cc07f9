"""Splitting a sentence in two, in the tense and politeness of its end."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from operator import attrgetter, or_
from typing import NamedTuple

from suikou.findings import Suggestion
from suikou.grammar.inflection import Predicate, read_predicate
from suikou.grammar.units import Sentence
from suikou.rewriting.paragraph import Paragraph
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.joints import (
    as_final,
    can_part,
    connective_for,
    may_be_reported,
    read_joint,
)
from suikou.rewriting.sentences.scope import (
    CONTRAST,
    Part,
    leaves_word_behind,
    may_belong_inside,
    parts_of,
)
from suikou.rewriting.sentences.sentence_end import End, end_at, read_end
from suikou.rewriting.sentences.stops import finite_form
from suikou.surface import Stop
from suikou.text.edits import Edit

_STOP_STRENGTH = 0.7
_TE_STRENGTH = 0.4
_NEW_TOPIC_STRENGTH = 0.2
_LONGEST_LABEL_STEM = 12
_END, _COMMA = attrgetter("end"), attrgetter("comma")


class Split(NamedTuple):
    comma: int
    strength: float  # how natural a break it is; see joints.tsv
    suggestion: Suggestion


def splits_of(paragraph: Paragraph, sentence: Sentence) -> list[Split]:
    """Every place where the sentence can be split, in order."""
    text = paragraph.text
    end = read_end(text, sentence, paragraph.kind)
    if end is None:
        return []
    stops = {stop.end: stop for stop in stops_in(paragraph, sentence)}
    return list(_splits(text, list(parts_of(text, sentence, stops, end)), stops, end))


def stops_in(paragraph: Paragraph, sentence: Sentence) -> Sequence[Stop]:
    stops = paragraph.stops
    first = bisect_left(stops, sentence.start, key=_END)
    return stops[first : bisect_left(stops, sentence.end, first, key=_END)]


def best_split(
    splits: Sequence[Split], sentence: Sentence, start: int, end: int
) -> tuple[Suggestion, ...]:
    """Of the splits in a span, the strongest one that leaves two fair shares of the sentence."""

    def merit(split: Split) -> float:
        share = (split.comma - sentence.start) / (sentence.end - sentence.start)
        return split.strength + 2 * min(share, 1 - share)

    first, last = (bisect_left(splits, at, key=_COMMA) for at in (start, end + 1))
    best = max(splits[first:last], key=merit, default=None)
    return (best.suggestion,) if best else ()


def _splits(
    text: str, parts: Sequence[Part], stops: Mapping[int, Stop], end: End
) -> Iterator[Split]:
    ends = _ends_reached(text, parts, end)
    last_modifier = max((index for index, part in enumerate(parts) if part.modifier), default=-1)
    governed = subject = False
    for index, (part, following) in enumerate(pairwise(parts)):
        governed, subject = governed or part.governs, subject or part.subject
        if not following.topic and leaves_word_behind(part):
            continue
        stop = stops.get(part.end - 1)
        if found := read_joint(text, part):
            joint, predicate = found
            if (
                (predicate.ending.polite or not may_be_reported(parts[-1], end))
                and can_part(part, joint, predicate, end, index < last_modifier)
                and (finite := as_final(text, predicate, end))
            ):
                connective = connective_for(part, following, joint, predicate, end)
                yield _split(text, part, following, predicate, finite, connective, joint.strength)
        elif (
            not governed
            and (reached := ends[index])
            and (form := _read_stop(part, stop))
            and (finite := finite_form(text, part, following, form, reached, subject))
        ):
            strength, connective = (_STOP_STRENGTH, "") if stop else (_TE_STRENGTH, "そして")
            strength += _NEW_TOPIC_STRENGTH * following.topic
            yield _split(text, part, following, form, finite, connective, strength)


def _ends_reached(text: str, parts: Sequence[Part], end: End) -> list[End | None]:
    """For each part, the end that a stop there goes with; None where that may be a lesser clause.

    A clause in が has a tense of its own: 空港に着き、車を呼んだが、来ない.
    """
    topics = list(accumulate((part.topic for part in parts), or_))
    ends: list[End | None] = [None] * len(parts)
    for index in range(len(parts) - 2, -1, -1):
        part = parts[index]
        if may_belong_inside(part, parts[index + 1], topics[index], end):
            break
        ends[index] = end
        if part.label == CONTRAST:
            found = read_joint(text, part)
            if found is None:
                break
            predicate = found[1]
            polite = end.polite or predicate.ending.polite
            ending = replace(predicate.ending, polite=polite)
            end = end_at(part.bunsetsu[-1], predicate.end, predicate, ending, polite, end.dearu)
    return ends


def _read_stop(part: Part, stop: Stop | None) -> Predicate | None:
    """The predicate of a continuative stop, or of a verb's clause in て."""
    is_te = part.label == "並列節/順接的/テ形" and "verb" in part.bunsetsu[-1].features
    if not stop and not is_te:
        return None
    if len(part.bunsetsu) < 2 and not (stop and stop.sure and stop.kind == "verb"):
        return None  # A word on its own is more often an adverb or one of a list.
    words = [word for unit in part.bunsetsu[-2:] for word in unit.morphemes][:-1]
    predicate = read_predicate(words, len(words) - 1) if words else None
    if words and predicate is None and stop and stop.sure and stop.kind == "copula":
        # The analyser takes most of the copula で for a particle.
        copula = words[-1]._replace(lemma="だ", pos="判定詞", conjugation="判定詞")
        predicate = read_predicate([copula], 0)
    forms = ("continuative", "te", "adverbial")
    return predicate if predicate and predicate.certain and predicate.ending.form in forms else None


def _split(
    text: str,
    part: Part,
    following: Part,
    predicate: Predicate,
    finite: str,
    connective: str,
    strength: float,
) -> Split:
    opening = f"{connective}、" if connective and not _opens_with_connective(following) else ""
    edit = Edit(predicate.start, part.end, f"{finite}。{opening}")
    unit = next(unit for unit in reversed(part.bunsetsu) if unit.start <= predicate.start)
    stem = text[max(unit.start, predicate.start - _LONGEST_LABEL_STEM) : predicate.start]
    return Split(part.end - 1, strength, Suggestion(stem + edit.text, False, (edit,)))


def _opens_with_connective(part: Part) -> bool:
    unit = part.bunsetsu[0]
    listed = unit.morphemes[0].text in WORDS["connective"]
    return unit.morphemes[0].pos == "接続詞" or (listed and "tail:" in unit.features)
