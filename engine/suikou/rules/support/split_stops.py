"""Whether a sentence can end at a continuative stop and still say the same."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from operator import or_

from suikou.grammar.inflection import Predicate
from suikou.grammar.units import Bunsetsu, Morpheme
from suikou.rules.support.split_scope import Part, holds_clause, opens_with_topic, particle_of
from suikou.rules.support.word_lists import word_lists

_DATE = re.compile(r"\d年(?![間に]?\d)|世紀|時代")


@dataclass(frozen=True, slots=True)
class End:
    """How the sentence ends."""

    predicate: Predicate | None  # None for a noun, a particle or a question mark
    words: tuple[Morpheme, ...]  # of the last bunsetsu
    polite: bool
    dearu: bool
    is_nominal: bool  # it says what something is, as a definition does


def reaches_end(parts: Sequence[Part], end: End) -> list[bool]:
    """For each part, whether a stop at its end goes with the main clause and no lesser one."""
    topics = list(accumulate((part.topic for part in parts), or_))
    reaches = [True] * len(parts)
    for index in range(len(parts) - 2, -1, -1):
        inside = _may_belong_inside(parts[index], parts[index + 1], topics[index], end)
        reaches[index] = reaches[index + 1] and not inside
    return reaches


def _may_belong_inside(part: Part, following: Part, has_topic: bool, end: End) -> bool:
    if "other" in following.embeddings:
        return True
    features = part.bunsetsu[-1].features
    if "copula" in features and has_topic and end.is_nominal:
        return False  # Aは医師であり、本も書く作家だ says both of A, however it is read.
    if opens_with_topic(following) and not (following.embeddings and end.is_nominal):
        return False
    if following.embeddings:
        return True
    # 背が高く、色白の男: what describes may go with any noun that is described.
    return "verb" not in features and not has_topic and _describes(following)


def _describes(part: Part) -> bool:
    return any(
        "adjective" in unit.features and "form:continuative" not in unit.features
        for unit in part.bunsetsu[:-1]
    ) or any(particle_of(unit) == "の" for unit in part.bunsetsu[:2])


def is_stative(predicate: Predicate) -> bool:
    """Whether it tells a state, which takes no aspect, will or ability from the sentence's end."""
    return (
        predicate.lexeme.paradigm in ("高い", "いい", "ない", "だ")
        or predicate.lexeme.lemma in word_lists("continuative")["stative"]
    )


def can_end_at_stop(
    text: str, part: Part, following: Part, stop: Predicate, end: End, has_subject: bool
) -> bool:
    if end.predicate is None or end.predicate.ending.form != "final":
        return False
    return (
        _is_clause(text, part, following, stop, has_subject)
        and not _may_be_particle(part, following, end)
        and not _shares_ending(part, following, stop, end.predicate, end.words)
        and not _differs_in_time(text, part, following, stop, end.predicate)
    )


def _is_clause(text: str, part: Part, following: Part, stop: Predicate, has_subject: bool) -> bool:
    """Not an adverb, a set phrase or one of two alternatives."""
    lists = word_lists("continuative")
    if len(part.bunsetsu) < 2 or text.endswith(tuple(lists["phrase"]), 0, stop.end):
        return False
    if text.startswith(tuple(lists["alternative"]), part.end):
        return False
    if stop.lexeme.paradigm != "だ" and not part.label.startswith("並列節/順接的"):
        return False
    if part.bunsetsu[-1].morphemes[0].text in ("お", "ご") or _is_listed_noun(part.bunsetsu[-2]):
        return False
    if stop.lexeme.paradigm in ("高い", "いい", "ない"):
        return part.subject
    if stop.lexeme.paradigm == "だ":
        return has_subject and not stop.ending.negative
    # 誰にも告げず、町を出た tells how, not what.
    has_own_subject = any(particle_of(unit) == "が" for unit in part.bunsetsu)
    return not stop.ending.negative or has_own_subject or (part.subject and following.subject)


def _is_listed_noun(unit: Bunsetsu) -> bool:
    return unit.features >= {"noun", "comma"} and not particle_of(unit)


def _may_be_particle(part: Part, following: Part, end: End) -> bool:
    """首相は官邸で、会見を開いた: with no new subject, で may tell where or how it was done."""
    words = part.bunsetsu[-1].morphemes
    if len(words) < 3 or words[-2].text != "で" or following.subject or end.is_nominal:
        return False
    assert end.predicate
    is_deed = end.predicate.ending.past and not is_stative(end.predicate)
    return is_deed and "カテゴリ:人" not in words[-3].notes.split()


def _shares_ending(
    part: Part, following: Part, stop: Predicate, final: Predicate, words: Sequence[Morpheme]
) -> bool:
    """Whether something in the sentence's end also covers the stop, which would lose it."""
    lists = word_lists("continuative")
    lemmas = {word.lemma for word in words}
    if holds_clause(words) and not (is_stative(stop) and "できる" in lemmas):
        return True
    if not lemmas.isdisjoint(lists["mood"]) or (
        final.ending.negative and len(words) > 2 and not lemmas.isdisjoint(lists["duty"])
    ):
        return True
    if is_stative(stop):
        return False
    auxiliaries = {word.lemma for word in words[1:]}
    if not auxiliaries.isdisjoint(lists["aspect"]):
        return True
    is_able = "できる" in lemmas or "出来る" in lemmas or any("可能動詞" in w.notes for w in words)
    if final.lexeme.lemma == "られる":  # with an object, it is more often potential than passive
        is_able = is_able or any(particle_of(unit) == "を" for unit in following.bunsetsu)
    if is_able or (final.ending.negative and not stop.ending.negative):
        return not (part.subject and following.subject)
    return False


def _differs_in_time(
    text: str, part: Part, following: Part, stop: Predicate, final: Predicate
) -> bool:
    """1990年に生まれ、今は医師である: the end's tense is not the stop's."""
    lists = word_lists("continuative")
    if final.ending.past:
        # 団体で、1994年に設立された: what a thing is may still hold after what it did.
        says_what = stop.lexeme.lemma in ("だ", "ある") and part.topic and not following.topic
        if says_what and _is_dated(text, following, final):
            return True
        return not part.lemmas.isdisjoint(lists["now"] | lists["future"])
    if not part.lemmas.isdisjoint(lists["past"]):
        return True
    if is_stative(stop):
        return False
    return (
        bool(_DATE.search(text, part.bunsetsu[0].start, part.end))
        or not following.lemmas.isdisjoint(lists["now"])
        or any(word.lemma in lists["once"] for word in part.bunsetsu[-1].morphemes)
    )


def _is_dated(text: str, part: Part, final: Predicate) -> bool:
    return (
        final.lexeme.lemma in ("れる", "られる")
        or bool(_DATE.search(text, part.bunsetsu[0].start, part.end))
        or not part.lemmas.isdisjoint(word_lists("continuative")["past"])
    )
