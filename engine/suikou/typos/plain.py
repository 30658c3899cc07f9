"""A sentence as the model reads it: Latin text and numbers shrink to one character each."""

import re
from typing import NamedTuple

FOREIGN = "Ｘ"  # MeCab does not know it, and takes it for a noun
NUMBER = "１"
UNREADABLE = "〓"

_LETTER = r"A-Za-zＡ-Ｚａ-ｚ\u00c0-\u00d6\u00d8-\u052f\uff66-\uff9f\ufffc"
_CODE = rf"""(?:[{_LETTER}0-9０-９_$@#*<>+=/\\.,:;&|~^`'"\[\]{{}}-]|\(\))"""
_RUN = re.compile(
    rf"""
      \s*+ (?P<code> {_CODE}++ (?: \s++ {_CODE}++ )*+ ) \s*+
    | \s*+ (?P<sign> [!%()?] ) \s*+
    | (?P<space> \s++ )
    | [\x00-\x1f\x7f\ud800-\udfff\ufffe-\U0010ffff]
    """,
    re.VERBOSE,
)
_HAS_LETTER = re.compile(f"[{_LETTER}]")
_HAS_DIGIT = re.compile(r"\d")
_TO_FULL_WIDTH = 0xFEE0


class Plain(NamedTuple):
    """Character i stands for `sentence[edges[i]:edges[i + 1]]`."""

    text: str
    edges: list[int]


def plain(sentence: str) -> Plain:
    pieces: list[str] = []
    edges: list[int] = []
    done, last = 0, len(sentence)
    for run in _RUN.finditer(sentence):
        start, end = run.span()
        if run.lastgroup == "space" and end == len(sentence):
            last = start
            break
        if run.lastgroup != "space" or start:
            pieces += (sentence[done:start], _stand_in(run))
            edges += range(done, start + 1)
        done = end
    return Plain("".join(pieces) + sentence[done:last], [*edges, *range(done, last + 1)])


def _stand_in(run: re.Match[str]) -> str:
    if code := run["code"]:
        if _HAS_LETTER.search(code):
            return FOREIGN
        if _HAS_DIGIT.search(code):
            return NUMBER
        return _widened(code) if len(code) == 1 else FOREIGN
    if sign := run["sign"]:
        return _widened(sign)
    return "\u3000" if run["space"] else UNREADABLE


def _widened(sign: str) -> str:
    return chr(ord(sign) + _TO_FULL_WIDTH)
