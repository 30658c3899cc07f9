"""Telling an encoding from the bytes alone."""

import re
from collections import Counter

from suikou.documents.textfile.encodings import ENCODINGS, Encoding, marked_encoding
from suikou.documents.textfile.transcoding import to_text

_SAMPLE = 4096
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_JIS_ESCAPE = re.compile(rb"\x1b(?:\$[@B]|\([IJ]|\$\(D)")
_BINARY_SIGNATURES = (b"%PDF-", b"\x89PNG", b"GIF87a", b"GIF89a", b"\xff\xd8\xff", b"\x7fELF")
_WIDE = ("utf-16-le", "utf-16-be")
_RIVALS = ("cp932", "euc-jp", *_WIDE)
# How much Japanese text a reading must look like: below it, the bytes are something else.
_LEAST_LIKENESS = 0.2
_CONVINCING = 0.7


def detect(data: bytes) -> tuple[Encoding, str] | None:
    """The likeliest encoding and the text in it, or None when nothing fits."""
    if marked := marked_encoding(data):
        text = _attempt(data[len(marked.bom) :], marked)
        return None if text is None or looks_binary(text) else (marked, text)
    if data.startswith(_BINARY_SIGNATURES):
        return None
    if data.isascii() and _JIS_ESCAPE.search(data):
        text = _attempt(data, ENCODINGS["iso-2022-jp"])
        return None if text is None or "\x1b" in text else (ENCODINGS["iso-2022-jp"], text)
    utf8 = _attempt(data, ENCODINGS["utf-8"])
    if utf8 is None:
        return _likeliest(data, _RIVALS)
    if looks_binary(utf8):
        return _likeliest(data, _RIVALS)
    # UTF-16 can be valid UTF-8 too: あいう、 is B0D0F0, a control character and 0.
    if _CONTROL.search(utf8, 0, _SAMPLE) and (wide := _likeliest(data, _WIDE, _CONVINCING)):
        return wide
    # A word or two in another encoding can be valid UTF-8 by chance.
    if len(data) < 16 and _likeness(utf8) < 0 and not re.search("[A-Za-z]", utf8):
        return _likeliest(data, ("cp932", "euc-jp")) or (ENCODINGS["utf-8"], utf8)
    return ENCODINGS["utf-8"], utf8


def looks_binary(text: str) -> bool:
    """A stray control character does not make a file binary; a scattering of them does."""
    sample = text[:_SAMPLE]
    share = 0.6 if re.search("[、。ぁ-ん]", sample) else 0.05
    return len(_CONTROL.findall(sample)) > share * len(sample)


def is_binary(data: bytes) -> bool:
    """Whether bytes that could not be decoded are no text at all, rather than damaged text."""
    if marked := marked_encoding(data):
        return looks_binary(data[:_SAMPLE].decode(marked.codec, "replace"))
    return data.startswith(_BINARY_SIGNATURES) or looks_binary(data[:_SAMPLE].decode("latin-1"))


def _likeliest(
    data: bytes, names: tuple[str, ...], least: float = _LEAST_LIKENESS
) -> tuple[Encoding, str] | None:
    best, best_likeness = None, least
    for name in names:
        text = _attempt(data, ENCODINGS[name])
        if text is None or looks_binary(text):
            continue
        likeness = _wide_likeness(text) if name in _WIDE else _likeness(text)
        if likeness > best_likeness:
            best, best_likeness = (ENCODINGS[name], text), likeness
    return best


def _attempt(data: bytes, encoding: Encoding) -> str | None:
    try:
        return to_text(data, encoding)
    except UnicodeDecodeError:
        return None


def _likeness(text: str) -> float:
    """The mean weight of the characters beyond ASCII, from the first of them on."""
    first = re.search("[^\x00-\x7f]", text)
    start = first.start() if first else 0
    return _mean_weight(re.sub("[\x01-\x7f]+", "", text[start : start + _SAMPLE]))


def _wide_likeness(text: str) -> float:
    """Any pair of bytes is some kanji in UTF-16, so kana or ASCII must vouch for the reading."""
    sample = text[:_SAMPLE]
    vouching = len(re.findall("[\t\n\r -~、-ヿ！-～]", sample))
    return _mean_weight(sample) if vouching * 5 >= len(sample) else 0


def _mean_weight(text: str) -> float:
    counts = Counter(text)
    return sum(_weight(each) * count for each, count in counts.items()) / max(len(text), 1)


def _weight(character: str) -> float:
    """How much a character speaks for Japanese text: kana most, private-use codes against."""
    if "ぁ" <= character <= "ヿ" or character in "、。「」\r\n\t" or " " <= character <= "~":
        return 1
    if "｡" <= character <= "ﾟ":  # half-width kana, which is what EUC-JP looks like in Shift_JIS
        return 0.4
    code = character.encode("cp932", "ignore")
    if not code or not (character.isprintable() or character == "　"):
        return -1
    if code < b"\x98\x9f" or code[0] == 0x87:  # symbols and the common kanji
        return 0.8
    return 0.25
