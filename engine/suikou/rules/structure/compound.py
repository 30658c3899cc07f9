"""用言型複合表現: several words around a verb or adjective that work as one."""

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any

from suikou.datafiles import Table
from suikou.findings import Level, Suggestion
from suikou.i18n import language, localized
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.structure._senses import (
    LITERAL,
    READINGS,
    facts_about,
    has_wordings,
    verdict_on,
    wordings,
)
from suikou.surface import Compound, find_compounds, may_be_in_doubt
from suikou.surface.senses import ASK, SURE, VERB
from suikou.text.edits import Edit

say = messages_of("compound")


def check(context: Context) -> Iterator[Remark]:
    text, wants_notes = context.text, context.wants_notes
    if not wants_notes and not may_be_in_doubt(text):
        return
    for compound in find_compounds(text, context.user_words):
        if not (wants_notes or compound.doubt):
            continue
        if context.has_grammar and (compound.doubt or has_wordings(text, compound)):
            if remark := _settled(compound, context):
                yield remark
        else:
            yield _remark(compound)


def _settled(compound: Compound, context: Context) -> Remark | None:
    facts = facts_about(compound, context)
    verdict = verdict_on(compound, context.text, facts) if compound.doubt else SURE
    if verdict == VERB:
        return None
    remark = _remark(compound if verdict == ASK else compound._replace(doubt=""))
    offers = [
        (reading, wording)
        for reading, wording in wordings(compound, context.text, facts)
        if verdict == ASK or (reading == "reject") == (verdict == LITERAL)
    ]
    if verdict == ASK:
        by_reading = {key: [text for of, text in offers if of == key] for key in READINGS}
        remark = remark._replace(details={**remark.details, "wordings": by_reading})
    edits = [Edit(compound.start, compound.end, wording) for _, wording in offers]
    return remark._replace(suggestions=tuple(Suggestion(e.text, False, (e,)) for e in edits))


def _remark(compound: Compound) -> Remark:
    return Remark._make(compound[:2] + _described(compound[2:], language())[2:])


@lru_cache(maxsize=4096)
def _described(fields: tuple[Any, ...], _language: str) -> Remark:
    """A remark without its place. The same few expressions make up most of a text's."""
    compound = Compound(0, 0, *fields)
    details: dict[str, object] = {
        "parts": list(compound.parts),
        "class": compound.kind,
        "gloss": compound.gloss,
    }
    if not compound.sure:
        details |= _readings(compound.doubt)
    level: Level = "note" if compound.sure else "question"
    return Remark(0, 0, _message(compound), (), level, compound.expression, details)


def _message(compound: Compound) -> str:
    expression = compound.expression
    if not compound.sure:
        return say(
            "question", expression=expression if compound.kind == "particle" else compound.doubt
        )
    if compound.kind == "particle":
        return say("particle", expression=expression, gloss=compound.gloss)
    if compound.kind == "aspect":
        return say("aspect", expression=expression)
    return say("predicate", expression=expression)


def _readings(sense: str) -> dict[str, dict[str, str]]:
    accept_ja, reject_ja, accept_en, reject_en, accept, reject = _explanations()[sense]
    return {
        "readings": {
            "accept": localized({"ja": accept_ja, "en": accept_en}),
            "reject": localized({"ja": reject_ja, "en": reject_en}),
        },
        "answers": {"accept": accept, "reject": reject},
    }


@cache
def _explanations() -> dict[str, list[str]]:
    return {name: texts for name, *texts in Table("rules/compound/readings.tsv", 7)}
