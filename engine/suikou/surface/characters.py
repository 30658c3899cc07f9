"""Kinds of character. Each test takes one character, or the empty string at an edge of the text."""

from suikou.text.prose import OPAQUE

PAUSES = frozenset(["", *"、。，．,.！？!?…‥・：；:;「」『』（）()【】“”〜～―♪☆★ 　\t\n"])
SENTENCE_ENDS = frozenset(["", *"。！？!?」』）)\n"])


def is_kanji(character: str) -> bool:
    return (
        "一" <= character <= "鿿"
        or "㐀" <= character <= "䶿"
        or "\uf900" <= character <= "\ufaff"
        or "\U00020000" <= character <= "\U000323af"
        or character == "々"
    )


def is_hiragana(character: str) -> bool:
    return "ぁ" <= character <= "ゖ"


def is_foreign(character: str) -> bool:
    """Katakana, a Latin letter or code."""
    return (
        "ァ" <= character <= "ヺ"
        or "ｦ" <= character <= "ﾟ"
        or "Ａ" <= character <= "ｚ"
        or character in ("ー", OPAQUE)
        or (character.isascii() and character.isalpha())
    )
