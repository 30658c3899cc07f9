"""How a clause that ends in a joining word (が, ので, し) would end as a sentence, if it can."""

from dataclasses import replace
from functools import cache
from typing import NamedTuple

from suikou.datafiles import Table
from suikou.grammar.inflection import Predicate, inflect, read_predicate
from suikou.rewriting.sentences import WORDS
from suikou.rewriting.sentences.scope import Part
from suikou.rewriting.sentences.sentence_end import End
from suikou.rewriting.sentences.stops import is_stative


class Joint(NamedTuple):
    """A word that joins two clauses, and the connective that takes its place."""

    text: str
    connective: str
    strength: float
    kind: str


def read_joint(text: str, part: Part) -> tuple[Joint, Predicate] | None:
    """The joining word before the part's comma, and the predicate before that."""
    comma = part.end - 1
    joint = next((joint for joint in _joints() if text.endswith(joint.text, 0, comma)), None)
    if joint is None:
        return None
    start = comma - len(joint.text)
    words = [word for unit in part.bunsetsu[-3:] for word in unit.morphemes if word.start < start]
    predicate = read_predicate(words, len(words) - 1) if words and words[-1].end == start else None
    if predicate and predicate.ending.form in ("final", "attributive", "conjectural"):
        return joint, predicate
    return None


def may_be_reported(last: Part, end: End) -> bool:
    """Whether the sentence's end may quote, or give as a reason, all that comes before."""
    lemmas = {word.lemma for word in end.words}
    return bool(lemmas & WORDS["hearsay"] or (last.subordinate and lemmas & WORDS["reporting"]))


def can_part(part: Part, joint: Joint, predicate: Predicate, end: End, before_noun: bool) -> bool:
    """`before_noun`: a clause that modifies a noun comes later in the sentence."""
    ending = predicate.ending
    features = part.bunsetsu[-1].features
    if len(part.bunsetsu) < 2 and "verb" not in features:
        return False
    # What only leads in can stand alone if it reports something: 資料を送りましたが、届きましたか.
    if joint.kind == "contrast" and not _is_contrast(part, predicate, end):
        return ending.polite and ending.past
    # A polite clause is never inside another. A plain one may be part of a later noun's modifier.
    may_be_inside = end.is_nominal or (end.polite and joint.kind == "contrast")
    if before_noun and may_be_inside and not ending.polite:
        return False
    if joint.kind == "cause-or-aim":
        is_unwilled = predicate.lexeme.lemma in WORDS["happening"]
        return ending.past or ending.negative or is_unwilled or is_stative(predicate)
    return joint.kind != "result" or ending.past


def as_final(text: str, predicate: Predicate, end: End) -> str | None:
    ending = predicate.ending
    if ending.form != "attributive" and (ending.polite or not end.polite):
        return text[predicate.start : predicate.end]
    form = "final" if ending.form == "attributive" else ending.form
    ending = replace(ending, form=form, polite=end.polite, dearu=end.dearu)
    return inflect(predicate.lexeme, ending) if predicate.certain else None


def connective_for(
    part: Part, following: Part, joint: Joint, predicate: Predicate, end: End
) -> str:
    if joint.kind == "contrast" and not _is_contrast(part, predicate, end):
        return ""
    if joint.kind.startswith("cause") and WORDS["request-forms"].ends(end.words[-1].form):
        return "ですから" if end.polite else "だから"  # そのため leads to a fact, not a request.
    if joint.text == "が":
        # が may only add a reservation. A denial or a turn of events shows a real contrast.
        is_denied = any("negative" in unit.features for unit in following.bunsetsu)
        if not (is_denied or predicate.ending.negative or predicate.ending.past):
            return "ただ"
    return joint.connective


def _is_contrast(part: Part, predicate: Predicate, end: End) -> bool:
    """が also leads in to a remark or a question (後で述べるが、), and しかし cannot."""
    lemmas = {word.lemma for unit in part.bunsetsu[-2:] for word in unit.morphemes}
    if end.words[-1].text == "か" or not lemmas.isdisjoint(WORDS["preface"]):
        return False
    features = part.bunsetsu[-1].features
    if predicate.lexeme.lemma in WORDS["explanatory"]:
        return "has-past" in features
    return part.subject or "copula" not in features


@cache
def _joints() -> list[Joint]:
    kinds = ("plain", "contrast", "cause", "cause-or-aim", "result")
    rows = Table("rewriting/joints.tsv", 4)
    return [Joint(row[0], row[1], row.number(row[2]), row.one_of(row[3], kinds)) for row in rows]
