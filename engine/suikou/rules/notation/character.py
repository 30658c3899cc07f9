"""Characters that do not belong in a manuscript, most of which look like those that do."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache

from suikou.choices import Settings
from suikou.datafiles import Table
from suikou.findings import Suggestion
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.own_words import is_japanese, rewrite
from suikou.text.brackets import Span, quoted_spans
from suikou.text.edits import Edit
from suikou.text.spans import covers

say = messages_of("character")

_CONTROL = "\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f"
_INVISIBLE = "\xad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff"
_ANY = re.compile(f"[{_CONTROL}{_INVISIBLE}\u2e80-\u2fd5\u3099-\u309c｡-ﾟ\ufffd]")
_KINDS = (
    f"(?P<half>[｡-ﾟ]+)|(?P<radical>[\u2e80-\u2fd5])|(?P<dakuten>[ぁ-ヾ][\u3099-\u309c])"
    f"|(?P<invisible>[{_INVISIBLE}]+)|(?P<control>[{_CONTROL}]+)|(?P<lost>\ufffd+)"
)
_COMBINING = str.maketrans("\u309b\u309c", "\u3099\u309a")
_NEVER_NEEDED = "\u200b\u2060\ufeff"
# A file saved decomposed has thousands, and they are one fault.
_MOST_SHOWN = 10


def check(context: Context) -> Iterable[Remark]:
    return _remarks(context) if _ANY.search(context.text) else ()


def _remarks(context: Context) -> Iterator[Remark]:
    text = context.text
    quotes, is_decomposed = quoted_spans(text), _is_decomposed(text)
    for match in re.finditer(_KINDS, text):
        start, end = match.span()
        is_own = context.kind != "quote" and not covers(quotes, start, end)
        match match.lastgroup:
            case "half" if _is_writing(text, start, end):
                yield _replaced(
                    match, say("half-width"), _widened(match[0]), is_own or match[0] in "｢｣"
                )
            case "radical" if _stands_for_kanji(text, start) and (kanji := _kanji_of(match[0])):
                yield _replaced(match, say("radical", kanji=kanji), kanji, is_own)
            case "dakuten" if len(kana := _composed(match[0])) == 1:
                is_combining = match[0][1] < "\u309b"
                if not (is_combining and is_decomposed):
                    yield _replaced(match, say("decomposed", kana=kana), kana, is_combining)
            case "invisible" if _is_needless(text, start, end):
                yield _deleted(match, say("invisible", code=_code(match[0])), safe=True)
            case "control":
                yield _deleted(match, say("control", code=_code(match[0])), safe=False)
            case "lost":
                yield Remark(start, end, say("lost"))


def collect(context: Context) -> list[tuple[Span, str]]:
    text = context.text
    if not (("\u3099" in text or "\u309a" in text) and _is_decomposed(text)):
        return []
    pairs = re.finditer("[ぁ-ヾ][\u3099\u309a]", text)
    return [(pair.span(), kana) for pair in pairs if len(kana := _composed(pair[0])) == 1]


def compare(
    facts: Sequence[tuple[int, tuple[Span, str]]], settings: Settings
) -> Iterator[tuple[int, Remark]]:
    """Where no dakuten is composed, that is how the file is saved, and `fix` keeps it so."""
    for paragraph, (span, kana) in facts[:_MOST_SHOWN]:
        message = say("decomposed", kana=kana)
        if len(facts) > _MOST_SHOWN:
            message += say("throughout", count=len(facts), shown=_MOST_SHOWN)
        yield paragraph, Remark(*span, message, rewrite(*span, kana))


def _is_decomposed(text: str) -> bool:
    """No dakuten in it is composed."""
    return all(unicodedata.is_normalized("NFD", kana) for kana in re.findall("[ぁ-ヾ]+", text))


def _replaced(match: re.Match[str], message: str, text: str, safe: bool) -> Remark:
    return Remark(*match.span(), message, rewrite(*match.span(), text, safe))


def _deleted(match: re.Match[str], message: str, safe: bool) -> Remark:
    deletion = Suggestion(say("delete"), safe, (Edit(*match.span(), ""),))
    return Remark(*match.span(), message, (deletion,), expression=_code(match[0]))


def _code(characters: str) -> str:
    return f"U+{ord(characters[0]):04X}"


def _composed(pair: str) -> str:
    return unicodedata.normalize("NFC", pair.translate(_COMBINING))


def _widened(run: str) -> str:
    """A dakuten that joins nothing stays a character of its own."""
    return unicodedata.normalize("NFKC", run).replace("\u3099", "゛").replace("\u309a", "゜")


def _is_writing(text: str, start: int, end: int) -> bool:
    """Not a stroke of a face, as in (･ω･)ﾉ. A bracket with no like partner is another rule's."""
    if text[start:end] in "｢｣":
        return "｢" in text and "｣" in text
    letters = sum("ｦ" <= each <= "ﾝ" for each in text[start:end])
    before, after = text[start - 1 : start], text[end : end + 1]
    is_in_face = before in (")", "）") and text[start] == "ﾉ"
    is_beside_word = is_japanese(before) or is_japanese(after) or before.isdecimal()
    return not is_in_face and (letters > 1 or is_beside_word)


def _stands_for_kanji(text: str, at: int) -> bool:
    """A radical alone in brackets, or called a radical, is meant."""
    is_shown = text[at - 1 : at] + text[at + 1 : at + 2] in ("「」", "（）", "()")
    return not is_shown and "部首" not in text[max(0, at - 20) : at + 20]


def _kanji_of(radical: str) -> str:
    plain = _radicals().get(radical) or unicodedata.normalize("NFKC", radical)
    return "" if plain == radical else plain


@cache
def _radicals() -> Mapping[str, str]:
    rows = Table("rules/character/radicals.tsv", 1)
    return {pair[0]: pair[-1] for (cell,) in rows for pair in cell.split()}


def _is_needless(text: str, start: int, end: int) -> bool:
    """Emoji and other scripts need joiners and direction marks, and Latin words soft hyphens."""
    if not text[start:end].strip(_NEVER_NEEDED):
        return True
    around = text[max(0, start - 1) : start] + text[end : end + 1]
    near = text[max(0, start - 40) : end + 40]
    is_plain = all(each.isascii() or "\u3000" <= each <= "鿿" for each in around)
    return is_plain and not around.isascii() and not re.search("[\u0590-\u06ff]", near)
