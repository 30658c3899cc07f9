"""Hedges in the writer's own statements."""

from suikou.rules.context import Context, Remark
from suikou.rules.own_words import in_own_words
from suikou.rules.table import table_remarks


def check(context: Context) -> list[Remark]:
    return in_own_words(context, table_remarks("weak-phrase", context))
