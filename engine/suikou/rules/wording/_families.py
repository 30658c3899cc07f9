"""A rule whose knowledge is all in its family files."""

from collections.abc import Iterator

from suikou.rewriting.expressions.rewrites import find_rewrites
from suikou.rules.context import Context, Remark


def family_remarks(rule: str, context: Context) -> Iterator[Remark]:
    for found in find_rewrites(f"rules/{rule}/families", context, context.settings.profile):
        details = {"families": list(found.families)}
        yield Remark(*found[:4], expression=found.expression, details=details)
