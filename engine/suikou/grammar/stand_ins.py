"""The text that MeCab sees: one character that the dictionary knows for each one written.

The dictionary has only full-width letters, digits and signs. It also joins an unknown sign to
the punctuation after it, and MeCab stops reading at a NUL.
"""

import re
import unicodedata
from functools import cache

from suikou.text.prose import OPAQUE

# Signs that the dictionary has as words of their own.
SIGNS = (
    "、。，．（）〔〕［］｛｝〈〉《》「」『』【】“”：；？！＿―‐／＼〜｜…‥＋−±×÷＝≠￥＄＃＆＊＠"
    "☆★○●◎◇◆□■△▲▽▼※〒♪→←↑↓’‘％\u3000"
)
_ANY_SIGN = "◆"
_RARE_KANJI = "丂"
_ANY_LETTER = "ｘ"
_INSIDE_NUMBER = "０"
_LOOK_ALIKES = {
    "－": "−",
    "～": "〜",
    "—": "―",
    "─": "―",
    "–": "−",
    "゠": "＝",
    "〝": "“",
    "〟": "”",
}
_FULL_WIDTH_OFFSET = 0xFEE0

_UNUSUAL = re.compile(f"[^ぁ-ゖゝゞァ-ヾ々〆〇一-龥０-９Ａ-Ｚａ-ｚ {OPAQUE}{SIGNS}]+")
_POINT = re.compile("[．，](?<=[０-９].)(?=[０-９])|．(?<=[０-９Ａ-Ｚａ-ｚ].)(?=[Ａ-Ｚａ-ｚ])")
# Combining marks, joiners, variation selectors and skin tones belong to the character before.
_MARKS = "\u0300-\u036f\u200c\u200d\u20e3\u3099\u309a\ufe00-\ufe0fﾞﾟ🏻-🏿\U000e0020-\U000e01ef"
_MARK = re.compile(f"[{_MARKS}]")
_CLUSTER = re.compile(f".[{_MARKS}]*", re.DOTALL)


def with_stand_ins(text: str) -> tuple[str, list[int] | None]:
    """Return the text for MeCab and, where it is shorter, the offset of each of its characters."""
    offsets = None
    if _MARK.search(text):
        clusters = list(_CLUSTER.finditer(text))
        offsets = [cluster.start() for cluster in clusters] + [len(text)]
        text = "".join(_composed(cluster[0]) for cluster in clusters)
    text = _UNUSUAL.sub(lambda run: "".join(map(_stand_in, run[0])), text)
    if "．" in text or "，" in text:
        text = _POINT.sub(_joining_point, text)
    return text, offsets


def _composed(cluster: str) -> str:
    return unicodedata.normalize("NFKC", cluster[:2])[0] if len(cluster) > 1 else cluster


def _joining_point(point: re.Match[str]) -> str:
    """3.14, 1,000 and Node.js are one word each."""
    return _INSIDE_NUMBER if point.string[point.end()].isdigit() else _ANY_LETTER


@cache
def _stand_in(character: str) -> str:
    category = unicodedata.category(character)
    if category[0] == "Z" or category in ("Cc", "Cf"):
        return " "
    plain = unicodedata.normalize("NFKC", character)
    if len(plain) == 1 and category != "No":
        plain = chr(ord(plain) + _FULL_WIDTH_OFFSET) if "!" <= plain <= "~" else plain
        plain = _LOOK_ALIKES.get(plain, plain)
        if not _UNUSUAL.match(plain):
            return plain
    if unicodedata.name(character, "").startswith("CJK") or category == "Co":
        return _RARE_KANJI
    if category[0] == "L":
        return _ANY_LETTER
    return {"Nd": _INSIDE_NUMBER, "Nl": _INSIDE_NUMBER, "Ps": "（", "Pe": "）"}.get(
        category, _ANY_SIGN
    )
