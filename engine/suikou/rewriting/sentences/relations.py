"""Saying how a stop's clause relates to the next: 降り、 as 降ったので、 or 降ったが、."""

from collections.abc import Iterator

from suikou.findings import Suggestion
from suikou.grammar.inflection import Ending, Lexeme, inflect
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.splitting import Split, opens_with_connective
from suikou.rewriting.sentences.stops import IRU, Pause, is_stative
from suikou.rewriting.sentences.subjects import is_person
from suikou.text.edits import Edit


def relations_of(text: str, split: Split) -> Iterator[Suggestion]:
    """Other ways to go on from a stop that could be split, likeliest first."""
    pause = split.pause
    if pause is None or opens_with_connective(pause.tree, pause.part.node):
        return
    stop = pause.predicate
    offered = [
        (_cause_odds(pause), _cause(pause, split.ending)),
        (_sequence_odds(pause), _sequence(pause)),
        (_contrast_odds(pause), _contrast(pause, split)),
        (_together_odds(pause), _together(pause)),
    ]
    for _, wording in sorted(offered, key=lambda each: -each[0]):
        if wording and wording != text[stop.start : stop.end]:
            label = f"{split.stem}{wording}、"
            yield Suggestion(label, False, (Edit(stop.start, stop.end, wording),))


def _lexeme(pause: Pause) -> Lexeme:
    lexeme = pause.predicate.lexeme
    return IRU if lexeme.lemma == "おる" else lexeme


def _cause(pause: Pause, ending: Ending) -> str | None:
    """ので takes a plain form even in a polite sentence."""
    if ending.form != "final" or _is_denial(pause):
        return None
    form = Ending("attributive", ending.past, ending.negative, False, pause.predicate.ending.dearu)
    wording = inflect(_lexeme(pause), form)
    if wording and pause.lasts(ending):
        wording = f"{inflect(_lexeme(pause), Ending('te'))}{inflect(IRU, form)}"
    return wording and f"{wording}ので"


def _sequence(pause: Pause) -> str | None:
    stop = pause.predicate
    is_manner = stop.ending.negative and not is_stative(stop) and _is_deed(pause)
    form = Ending("te", negative=stop.ending.negative, dearu=stop.ending.dearu)
    return inflect(_lexeme(pause), Ending("without", negative=True) if is_manner else form)


def _contrast(pause: Pause, split: Split) -> str | None:
    return f"{split.finite}が" if split.ending.form == "final" and not _is_denial(pause) else None


def _together(pause: Pause) -> str | None:
    """ながら needs one person doing two things, the first of which takes time."""
    stop, following = pause.predicate, pause.following.features
    is_doing = "verb" in following and following.isdisjoint(("passive", "negative"))
    if stop.ending.negative or pause.has_new_subject or not (is_doing and _is_deed(pause)):
        return None
    is_instant = pause.following.says("instant", pause.following.node.index - 1)
    is_apart = (
        pause.following.has("tail:は") and pause.following.node.topic is not pause.part.subject
    )
    if is_instant or is_apart or not _says(pause, "taking-time"):
        return None
    wording = inflect(stop.lexeme, Ending("continuative"))
    return wording and f"{wording}ながら"


def _is_denial(pause: Pause) -> bool:
    """AではなくB states its relation already."""
    return pause.predicate.ending.negative and "copula" in pause.part.features


def _says(pause: Pause, name: str) -> bool:
    return any(word.lemma in WORDS[name] for word in pause.part.node.morphemes)


def _is_deed(pause: Pause) -> bool:
    """Whether it is something that one sets out to do."""
    part = pause.part
    if is_stative(pause.predicate) or not part.features.isdisjoint(("passive", "potential")):
        return False
    if pause.is_mishap:
        return False
    is_someone = part.subject is not None and is_person(part.subject)
    is_rising = not part.subject and part.node.morphemes[0].lemma == "起きる"
    has_agent = part.has("case:を") or not part.subject
    return is_someone or is_rising or (has_agent and not _says(pause, "happening"))


def _cause_odds(pause: Pause) -> float:
    is_list = pause.following.has("particle:も") or _sets_topics_apart(pause)
    return (0.8 if _is_deed(pause) else 3) - 2 * is_list


def _sequence_odds(pause: Pause) -> float:
    return 3 if _is_deed(pause) else 2


def _contrast_odds(pause: Pause) -> float:
    is_turn = pause.predicate.ending.negative != ("negative" in pause.following.features)
    return 0.5 + _sets_topics_apart(pause) * (1 + 2 * is_turn)


def _together_odds(pause: Pause) -> float:
    return 4 if _says(pause, "accompanying") else 1


def _sets_topics_apart(pause: Pause) -> bool:
    """兄は…、弟は…"""
    subjects = (pause.part.subject, pause.following.subject)
    return pause.has_two_subjects and all(each and "tail:は" in each.features for each in subjects)
