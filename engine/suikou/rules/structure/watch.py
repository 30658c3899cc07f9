"""The phrases on the user's watch list."""

from collections.abc import Iterator

from suikou.grammar.word_edges import cuts_a_word
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.text.spans import longest, occurrences

say = messages_of("watch")


def check(context: Context) -> Iterator[Remark]:
    if not context.settings.watched:
        return
    listed = {
        span: phrase
        for phrase in context.settings.watched
        for span in occurrences(context.text, phrase)
        if not cuts_a_word(context.text, context.sentences, *span)
    }
    for span in longest(listed):
        message = say("listed", phrase=listed[span])
        yield Remark(*span, message, expression=listed[span])
