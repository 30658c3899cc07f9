"""How a clause that stops on a continuative form would end as a sentence, if it can."""

from dataclasses import replace

from suikou.grammar.inflection import Ending, Lexeme, Predicate, inflect
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.scope import Part, holds_clause
from suikou.rewriting.sentences.sentence_end import End

_IRU = Lexeme("いる", "見る")


def finite_form(
    text: str, part: Part, following: Part, stop: Predicate, end: End, has_subject: bool
) -> str | None:
    """What to write for the stop, so that the two sentences say what the one did."""
    if not end.ending or not _is_clause(text, part, following, stop, end, has_subject):
        return None
    if end.ending.form in ("imperative", "volitional"):
        return _as_request(part, stop, end, end.ending)
    if end.ending.form != "final" or _differs_in_time(text, part, following, stop, end.ending):
        return None
    dearu = stop.ending.dearu or end.dearu
    ending = replace(end.ending, negative=stop.ending.negative, dearu=dearu)
    if _shares_mood(stop, end, end.ending):
        return None
    if _lasts(part, stop, end):
        te = inflect(stop.lexeme, Ending("te"))
        return te and te + (inflect(_IRU, ending) or "")
    if _shares_auxiliary(part, following, stop, end, end.ending):
        return None
    return inflect(_IRU if stop.lexeme.lemma == "おる" else stop.lexeme, ending)


def is_stative(predicate: Predicate) -> bool:
    """Whether it tells a state, which takes no aspect, will or ability from the sentence's end."""
    lexeme = predicate.lexeme
    return (
        lexeme.paradigm in (*WORDS["adjective-paradigms"], "だ") or lexeme.lemma in WORDS["stative"]
    )


def _is_clause(
    text: str, part: Part, following: Part, stop: Predicate, end: End, has_subject: bool
) -> bool:
    """Not an adverb, a set phrase or one of two alternatives."""
    if is_set_phrase(text, stop.end):
        return False
    if WORDS["alternative"].begins(text, part.end):
        return False
    if any(unit.features >= {"noun", "comma", "tail:"} for unit in part.bunsetsu[-2:-1]):
        return False  # the last of a list of nouns
    if stop.lexeme.paradigm == "だ":
        if (
            stop.ending.negative
        ):  # Only Aは学生ではなく、教師だ denies one thing and states another.
            return part.topic and end.is_nominal and not part.lemmas & WORDS["not-only"]
        return (has_subject or stop.ending.dearu) and not _may_be_particle(part, following, end)
    if not part.label.startswith("並列節/順接的"):
        return False
    if stop.lexeme.paradigm in WORDS["adjective-paradigms"]:
        # With no subject of its own, it is an adverb unless the sentence goes on describing.
        describes = following.subject or "verb" not in following.bunsetsu[-1].features
        return part.subject or (has_subject and describes and part.has(*WORDS["adjective-marks"]))
    is_honorific = part.bunsetsu[-1].morphemes[0].text in WORDS["honorific-prefixes"]
    return not is_honorific or stop.lexeme.paradigm == "する"


def is_set_phrase(text: str, end: int) -> bool:
    """Whether the stop that ends here works as a particle or an adverb: により, をはじめ."""
    phrases = WORDS["phrase"]
    return any(text[start:end] in phrases for start in range(max(0, end - 8), end))


def _may_be_particle(part: Part, following: Part, end: End) -> bool:
    """首相は官邸で、会見を開いた: with no new subject, で may tell where or how it was done."""
    words = part.bunsetsu[-1].morphemes
    if len(words) < 3 or words[-2].text != "で" or following.subject or end.is_nominal:
        return False
    is_deed = end.ending and end.ending.past and end.predicate and not is_stative(end.predicate)
    return bool(is_deed) and "カテゴリ:人" not in words[-3].notes.split()


def _as_request(part: Part, stop: Predicate, end: End, ending: Ending) -> str | None:
    """電源を切り、抜いてください asks for both, where the first is something that one does."""
    is_deed = (
        part.has(*WORDS["deed-marks"])
        and not part.subject
        and not is_stative(stop)
        and part.bunsetsu[-1].features.isdisjoint(("negative", "passive", "potential"))
        and stop.lexeme.lemma not in WORDS["aspect"] | WORDS["happening"]
    )
    if not is_deed or holds_clause(end.words) or any(w.lemma == "ない" for w in end.words):
        return None
    last = end.words[-1]
    if last.lemma in WORDS["please"]:
        te = inflect(stop.lexeme, Ending("te"))
        return te and te + last.text
    return inflect(stop.lexeme, ending) if ending.form == "volitional" and ending.polite else None


def _shares_mood(stop: Predicate, end: End, ending: Ending) -> bool:
    """Whether a wish, a duty or a guess in the end also covers the stop, which would lose it."""
    lemmas = {word.lemma for word in end.words}
    if holds_clause(end.words) and not (is_stative(stop) and "できる" in lemmas):
        return True
    is_duty = ending.negative and len(end.words) > 2 and not lemmas.isdisjoint(WORDS["duty"])
    return is_duty or not lemmas.isdisjoint(WORDS["mood"])


def _lasts(part: Part, stop: Predicate, end: End) -> bool:
    """東京に住み、働いている: a verb that names a lasting state takes the end's ている."""
    return (
        end.words[-1].lemma != "ある"
        and any(word.lemma in WORDS["progressive"] for word in end.words[1:])
        and not stop.ending.negative
        and not is_stative(stop)
        and any(word.lemma in WORDS["lasting"] for word in part.bunsetsu[-1].morphemes)
    )


def _shares_auxiliary(
    part: Part, following: Part, stop: Predicate, end: End, ending: Ending
) -> bool:
    """Whether the end's aspect, voice or ability may also cover an action before it."""
    if is_stative(stop):
        return False
    if any(word.lemma in WORDS["aspect"] for word in end.words[1:]):
        return True
    if ending.past or "potential" in part.bunsetsu[-1].features:
        return False
    is_able = any(
        word.lemma in WORDS["dekiru"]
        or ("可能動詞" in word.notes and word.lemma not in WORDS["not-potential"])
        # With an object, られる is more often potential than passive.
        or (word.lemma == "られる" and following.has("tail:を"))
        for word in end.words
    )
    return is_able and not (part.has("case:が") or (part.subject and following.subject))


def _differs_in_time(
    text: str, part: Part, following: Part, stop: Predicate, ending: Ending
) -> bool:
    """1990年に生まれ、今は医師である: the end's tense is not the stop's."""
    if ending.past:
        # 団体で、1994年に設立された: what a thing is may still hold after what it did.
        if stop.lexeme.lemma in WORDS["being"] and not _is_dated(text, part):
            is_passive = "passive" in following.bunsetsu[-1].features
            if _is_dated(text, following) or (is_passive and part.topic and not following.topic):
                return True
        return not part.lemmas.isdisjoint(WORDS["now"] | WORDS["future"])
    if is_stative(stop):
        return not part.lemmas.isdisjoint(WORDS["past"])
    return (
        _is_dated(text, part)
        # 雨が降り、試合は中止です: what has happened explains how things stand.
        or (part.has("case:が") and following.topic and "copula" in following.bunsetsu[-1].features)
        or not following.lemmas.isdisjoint(WORDS["now"])
        or any(word.lemma in WORDS["once"] for word in part.bunsetsu[-1].morphemes)
    )


def _is_dated(text: str, part: Part) -> bool:
    has_date = WORDS["date"].regex.search(text, part.bunsetsu[0].start, part.end)
    return bool(has_date) or not part.lemmas.isdisjoint(WORDS["past"])
