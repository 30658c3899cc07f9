"""Widening an edit to whole words, judged by script and a few lists, with no dictionary."""

import re
from functools import cache

from suikou.datafiles import read_lists
from suikou.text.edits import Edit

_REACH = 16  # characters on each side, which is longer than a word
_KANJI = "[\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff々〆ヶ\ufe00-\ufe0f\U000e0100-\U000e01ef]"
_HIRAGANA = "[ぁ-ゖゝゞ\u3099\u309a]"
_KATAKANA = "[ァ-ヺーｦ-ﾟ\u3099\u309a]"
_LATIN = "[A-Za-zＡ-Ｚａ-ｚ]+|[0-9０-９]+"


def whole_words(text: str, edit: Edit, low: int, high: int) -> Edit:
    """Reach out, within `low` and `high`, to where a word ends both before and after the edit."""
    first = max(0, edit.start - _REACH)
    before, after = text[first : edit.start], text[edit.end : edit.end + _REACH]
    heads, tails = set(range(len(before) + 1)), set(range(len(after) + 1))
    for middle in (text[edit.start : edit.end], edit.text):
        edges = {0, *(word.end() for word in _word().finditer(before + middle + after))}
        heads &= edges
        tails &= {edge - len(before) - len(middle) for edge in edges}
    start, end = max(first + max(heads), low), min(edit.end + min(tails), high)
    return Edit(start, end, text[start : edit.start] + edit.text + text[edit.end : end])


@cache
def _word() -> re.Pattern[str]:
    names = ("openers", "particles", "light-verbs")
    lists = read_lists("formats/word-edges.tsv", names)
    opener, particle, light = (
        f"(?:{'|'.join(sorted(lists.named(name), key=len, reverse=True))})" for name in names
    )
    particle += "(?![らりるれろっん])"  # no word starts so: 上がる
    kana = f"(?:[んい][だで]|(?!を|{opener}|{particle}{{1,2}}(?!{_HIRAGANA})){_HIRAGANA})"
    second = f"(?:[いきけしちみり]{_KANJI}(?={_HIRAGANA}))"  # of a compound verb: 思い出す
    words = (
        f"を|{_LATIN}|{_KATAKANA}+",
        f"{light}{kana}*|{opener}(?:(?!{particle}){kana})*",
        rf"(?<=[^\Wを]){particle}",
        f"{_KANJI}{{2,}}+(?={light})|{_KANJI}++(?:(?={particle})|{second}?{kana}*)",
        f"{_HIRAGANA}{kana}*|.[\u0300-\u036f\ufe00-\ufe0f]*",
    )
    return re.compile("|".join(words), re.DOTALL)
