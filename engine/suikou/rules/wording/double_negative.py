"""Two negations that make a hedged affirmative."""

from collections.abc import Iterable

from suikou.rewriting.expressions.remarks import family_remarks
from suikou.rules.context import Context, Remark


def check(context: Context) -> Iterable[Remark]:
    return family_remarks("double-negative", context)
