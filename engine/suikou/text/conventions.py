"""How a document writes its punctuation and its dakuten, so that edits can do the same."""

import re
import unicodedata
from typing import NamedTuple

_KANA = re.compile("[ぁ-ヿ]+")


class Conventions(NamedTuple):
    comma: str = "、"
    stop: str = "。"
    decomposed: bool = False

    def write(self, folded: str) -> str:
        text = folded.replace("、", self.comma).replace("。", self.stop)
        if self.decomposed:
            return _KANA.sub(lambda kana: unicodedata.normalize("NFD", kana[0]), text)
        return text


def conventions_of(text: str) -> Conventions:
    decomposed = "\u3099" in text and text.count("て\u3099") >= text.count("で")
    return Conventions(_commonest(text, "、，､", ","), _commonest(text, "。．｡", "."), decomposed)


def _commonest(text: str, marks: str, ascii_mark: str) -> str:
    counts = {mark: text.count(mark) for mark in marks}
    if text.count(ascii_mark) > max(counts.values()):
        after_kana = re.findall(f"(?<=[ぁ-ん\u3099]){re.escape(ascii_mark)} ?", text)
        # A mark at the end of a line has no space after it in either habit.
        spaced = ascii_mark + " "
        counts[spaced if spaced in after_kana else ascii_mark] = len(after_kana)
    return max(counts, key=counts.__getitem__)
