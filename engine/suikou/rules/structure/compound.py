"""用言型複合表現: several words around a verb or adjective that work as one."""

from collections.abc import Iterator
from functools import cache

from suikou.datafiles import Table
from suikou.i18n import localized
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.surface import Compound, find_compounds, may_be_in_doubt

say = messages_of("compound")


def check(context: Context) -> Iterator[Remark]:
    if not context.wants_notes and not may_be_in_doubt(context.text):
        return
    for compound in find_compounds(context.text, context.user_words):
        if compound.sure and not context.wants_notes:
            continue
        details: dict[str, object] = {
            "parts": list(compound.parts),
            "class": compound.kind,
            "gloss": compound.gloss,
        }
        if not compound.sure:
            details["readings"] = _readings(compound.doubt)
        yield Remark(
            compound.start,
            compound.end,
            _message(compound),
            level="note" if compound.sure else "question",
            expression=compound.expression,
            details=details,
        )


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


def _readings(sense: str) -> dict[str, str]:
    accept_ja, reject_ja, accept_en, reject_en = _explanations()[sense]
    return {
        "accept": localized({"ja": accept_ja, "en": accept_en}),
        "reject": localized({"ja": reject_ja, "en": reject_en}),
    }


@cache
def _explanations() -> dict[str, list[str]]:
    return {name: texts for name, *texts in Table("rules/compound/readings.tsv", 5)}
