"""The phrases on the user's watch list."""

from collections.abc import Iterator

from suikou.i18n import tr
from suikou.rules.context import Context, Remark
from suikou.text.spans import longest, occurrences


def check(context: Context) -> Iterator[Remark]:
    if not context.settings.watched:
        return
    listed = {
        span: phrase
        for phrase in context.settings.watched
        for span in occurrences(context.text, phrase)
    }
    for span in longest(listed):
        message = tr("“{phrase}” is on your watch list.", phrase=listed[span])
        yield Remark(*span, message, expression=listed[span])
