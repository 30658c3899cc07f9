"""An exclamation or question mark in the writer's own running text."""

import re
from collections.abc import Iterator

from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.own_words import in_own_words, is_japanese, rewrite
from suikou.text.prose import OPAQUE

say = messages_of("exclamation")

_MARKS = re.compile("([！？!?‼⁇⁈⁉]+)[ \u3000]?")
# After these, the mark is part of a name or is being talked about: けいおん！の, ？マーク.
_GOES_ON = re.compile("[のをがにはでともやへ、](?![ぁ-ん])|マーク|記号|演算子|[=.]")
_ASKS = ("か", "かな", "かね")


def check(context: Context) -> list[Remark]:
    if context.kind == "heading" or not _MARKS.search(context.text):
        return []
    return in_own_words(context, _marks(context.text))


def _marks(text: str) -> Iterator[Remark]:
    for match in _MARKS.finditer(text):
        start, end = match.span(1)
        before = text[start - 1 : start]
        # After a Latin word, a narrow mark is a name's or an English sentence's: Yahoo!
        follows_word = is_japanese(before) or before in ("」", "）", "…", "〜")
        follows_word |= not match[1].isascii() and (before.isalnum() or before == OPAQUE)
        if not follows_word or (_GOES_ON.match(text, end) and not text.endswith(_ASKS, 0, start)):
            continue
        is_question = not set(match[1]) <= set("！!‼")
        # Without か, only the mark makes it a question.
        keeps_sense = text.endswith(_ASKS, 0, start) if is_question else "ぁ" <= before <= "ん"
        is_last = not text.startswith(("と", "って", "。", "、", "）", ")", *"のをがに"), end)
        fixes = rewrite(start, match.end(), "。") if keeps_sense and is_last else ()
        yield Remark(start, end, say("question") if is_question else say("exclamation"), fixes)
