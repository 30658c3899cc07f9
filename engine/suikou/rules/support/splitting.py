"""Splitting a sentence in two, in the tense and politeness of its end."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from operator import attrgetter
from typing import NamedTuple

from suikou.findings import Suggestion
from suikou.grammar.inflection import Lexeme, Predicate, inflect, read_predicate
from suikou.grammar.units import Bunsetsu, Morpheme, Sentence
from suikou.rules.context import Context
from suikou.rules.support.sentence_end import bunsetsu_of, last_word
from suikou.rules.support.split_scope import Part, leaves_word_behind, particle_of, parts_of
from suikou.rules.support.split_stops import End, can_end_at_stop, is_stative, reaches_end
from suikou.rules.support.word_lists import word_lists
from suikou.surface import Stop
from suikou.text.edits import Edit
from suikou_resources import read_rows

_STOP_STRENGTH = 0.7
_TE_STRENGTH = 0.4
_END, _COMMA = attrgetter("end"), attrgetter("comma")


class Split(NamedTuple):
    comma: int
    strength: float  # how natural a break it is, from 0 to 1
    suggestion: Suggestion


@dataclass(frozen=True, slots=True)
class Joint:
    """A word that joins two clauses, and the connective that takes its place."""

    text: str
    connective: str
    strength: float
    kind: str


def splits_of(context: Context, sentence: Sentence) -> list[Split]:
    """Every place where the sentence can be split, in order."""
    text, end = context.text, _read_end(context.text, sentence)
    if end is None or context.kind == "heading":
        return []
    stops = {stop.end: stop for stop in stops_in(context, sentence)}
    parts = list(parts_of(text, sentence, stops))
    return list(_splits(text, parts, stops, end))


def stops_in(context: Context, sentence: Sentence) -> list[Stop]:
    first, last = (bisect_left(context.stops, at, key=_END) for at in sentence[:2])
    return context.stops[first:last]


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
    reaches = reaches_end(parts, end)
    last_modified = max((i for i, p in enumerate(parts) if "modifier" in p.embeddings), default=-1)
    governed = subject = False
    for index, part in enumerate(parts[:-1]):
        comma, following = part.end - 1, parts[index + 1]
        governed, subject = governed or part.governs, subject or part.subject
        if leaves_word_behind(part) and not following.topic:
            continue
        if comma in stops or part.label == "並列節/順接的/テ形":
            stop = _read_stop(part, stops.get(comma))
            if (
                stop
                and reaches[index]
                and not governed
                and can_end_at_stop(text, part, following, stop, end, subject)
            ):
                yield from _at_stop(text, part, following, stop, end, comma in stops)
        elif joint := _joint(text, comma):
            yield from _at_joint(text, part, following, joint, end, index < last_modified)


def _read_end(text: str, sentence: Sentence) -> End | None:
    last = last_word(sentence)
    if last is None or text[sentence.end - 1] not in "。！？!?":
        return None
    words = sentence.morphemes
    predicate = read_predicate(words, last)
    unit = bunsetsu_of(sentence, words[last])
    spoken = text[max(sentence.start, words[last].end - 8) : words[last].end]
    polite = spoken.rstrip("かねよ").endswith(tuple(word_lists("style-mix")["polite"]))
    near = text[max(0, sentence.start - 300) : sentence.end + 300]
    return End(
        predicate if text[sentence.end - 1] == "。" else None,
        tuple(word for word in unit.morphemes if word.end <= words[last].end),
        predicate.ending.polite or polite if predicate else polite,
        dearu="であ" in near and not spoken.endswith(("だ", "だった")),
        is_nominal=unit.features.isdisjoint(("verb", "adjective"))
        or unit.morphemes[0].lemma in word_lists("continuative")["defining"],
    )


def _read_stop(part: Part, stop: Stop | None) -> Predicate | None:
    words = [word for unit in part.bunsetsu[-2:] for word in unit.morphemes][:-1]
    if not words:
        return None
    predicate = read_predicate(words, len(words) - 1)
    if predicate is None and stop and stop.sure and stop.kind == "copula":
        predicate = read_predicate([_as_copula(words[-1])], 0)
    forms = ("continuative", "te", "adverbial")
    return predicate if predicate and predicate.ending.form in forms else None


def _as_copula(word: Morpheme) -> Morpheme:
    return word._replace(lemma="だ", pos="判定詞", conjugation="判定詞")


def _at_stop(
    text: str, part: Part, following: Part, stop: Predicate, end: End, is_stop: bool
) -> Iterator[Split]:
    assert end.predicate
    if not stop.certain or not (is_stop or "verb" in part.bunsetsu[-1].features):
        return
    lexeme = Lexeme("いる", "見る") if stop.lexeme.lemma == "おる" else stop.lexeme
    dearu = stop.ending.dearu or end.dearu
    ending = replace(end.predicate.ending, negative=stop.ending.negative, dearu=dearu)
    if finite := inflect(lexeme, ending):
        # A verb left alone reads as a fragment without a connective.
        alone = len(following.bunsetsu) == 1 and not is_stative(stop)
        connective = "そして" if alone or not is_stop else ""
        strength = _STOP_STRENGTH if is_stop else _TE_STRENGTH
        strength += 0.2 * following.topic
        yield _split(text, part, following, stop, finite, connective, strength)


def _at_joint(
    text: str, part: Part, following: Part, joint: Joint, end: End, modifier_follows: bool
) -> Iterator[Split]:
    lists = word_lists("continuative")
    joint_start = part.end - 1 - len(joint.text)
    words = [w for unit in part.bunsetsu[-3:] for w in unit.morphemes if w.start < joint_start]
    if not words or words[-1].end != joint_start or len(part.bunsetsu) < 2:
        return
    predicate = read_predicate(words, len(words) - 1)
    if predicate is None or predicate.ending.form not in ("final", "attributive", "conjectural"):
        return
    if any(word.lemma in lists["reporting"] for word in end.words):
        return
    if joint.kind == "contrast" and not _is_contrast(part, predicate):
        return
    ending = predicate.ending
    # A polite clause is never inside another. A plain one may be part of a later noun's modifier.
    may_be_inside = end.is_nominal or (end.polite and joint.kind == "contrast")
    if modifier_follows and may_be_inside and not ending.polite:
        return
    is_fact = ending.past or ending.negative or is_stative(predicate)
    if joint.kind == "cause-or-aim" and not is_fact:
        return
    finite: str | None = text[predicate.start : predicate.end]
    if ending.form == "attributive" or (end.polite and not ending.polite):
        form = "final" if ending.form == "attributive" else ending.form
        ending = replace(ending, form=form, polite=end.polite, dearu=end.dearu)
        finite = inflect(predicate.lexeme, ending) if predicate.certain else None
    if finite:
        connective = _connective(joint, predicate, following, end)
        yield _split(text, part, following, predicate, finite, connective, joint.strength)


def _connective(joint: Joint, predicate: Predicate, following: Part, end: End) -> str:
    if joint.kind.startswith("cause") and end.words[-1].form.endswith(("命令形", "意志形")):
        return "ですから" if end.polite else "だから"  # そのため leads to a fact, not a request.
    if joint.text == "が":
        # が may only add a reservation. A denial or a turn of events shows a real contrast.
        is_denied = any("negative" in unit.features for unit in following.bunsetsu)
        if not (is_denied or predicate.ending.negative or predicate.ending.past):
            return "ただ"
    return joint.connective


def _is_contrast(part: Part, predicate: Predicate) -> bool:
    """が also leads in to a remark (後で述べるが、), and しかし cannot stand for that."""
    lemmas = {word.lemma for unit in part.bunsetsu[-2:] for word in unit.morphemes}
    if not lemmas.isdisjoint(word_lists("continuative")["preface"]):
        return False
    if predicate.lexeme.lemma in ("のだ", "んだ"):
        return False
    return part.subject or "copula" not in part.bunsetsu[-1].features


def _split(
    text: str,
    part: Part,
    following: Part,
    predicate: Predicate,
    finite: str,
    connective: str,
    strength: float,
) -> Split:
    comma = part.end - 1
    if _is_connective(following.bunsetsu[0]):
        connective = ""
    opening = f"{connective}、" if connective else ""
    edit = Edit(predicate.start, part.end, f"{finite}。{opening}")
    label = f"{text[_label_start(part, predicate) : predicate.start]}{finite}。{opening}"
    return Split(comma, strength, Suggestion(label, False, (edit,)))


def _label_start(part: Part, predicate: Predicate) -> int:
    unit = next(unit for unit in reversed(part.bunsetsu) if unit.start <= predicate.start)
    return max(unit.start, predicate.start - 12)


def _is_connective(unit: Bunsetsu) -> bool:
    word = unit.morphemes[0]
    listed = word.text in word_lists("continuative")["connective"]
    return word.pos == "接続詞" or (listed and not particle_of(unit))


def _joint(text: str, comma: int) -> Joint | None:
    return next((joint for joint in _joints() if text.endswith(joint.text, 0, comma)), None)


@cache
def _joints() -> list[Joint]:
    rows = read_rows("rules/continuative/joints.tsv")
    return [Joint(text, word, float(strength), kind) for text, word, strength, kind in rows]
