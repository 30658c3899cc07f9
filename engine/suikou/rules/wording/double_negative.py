"""Two negations that make a hedged affirmative."""

from collections.abc import Iterable

from suikou.rules.context import Context, Remark
from suikou.rules.wording._families import family_remarks


def check(context: Context) -> Iterable[Remark]:
    return family_remarks("double-negative", context)
