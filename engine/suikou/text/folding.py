"""One spelling for characters that people save in several ways."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache

from suikou.text.edits import Edit

# Said as "not Latin, Greek or Cyrillic", because wide ranges are slow to compile.
_JAPANESE = r"[^\x00-\u052f\u2000-\u206f０-９Ａ-Ｚａ-ｚ]"
_INVISIBLE = "\u00ad\u200b\u2060\ufeff"
_SELECTORS = "\ufe00-\ufe0f\U000e0100-\U000e01ef"
MAY_FOLD = re.compile(f"[,.，．､｡\u3099-\u309c{_INVISIBLE}{_SELECTORS}]")
_ATTACHED = f"[\u3099-\u309c{_SELECTORS}]"
_FOLDABLE = rf"""(?x)
      (?P<comma> (?: ､ | (?<![\d])， | ，(?!\d) | (?<={_JAPANESE}), | ,(?=\ ?{_JAPANESE}) ) \ ? )
    | (?P<stop> (?: ｡
                  | (?<![\d．Ａ-Ｚａ-ｚ])．(?!．)
                  | (?<=[\dＡ-Ｚａ-ｚ])(?<!^\d)(?<!^\d\d)．(?![\d．Ａ-Ｚａ-ｚ])
                  | (?<={_JAPANESE})\.(?![.0-9A-Za-z]) ) \ ? )
    | (?P<voiced> [ぁ-ヾ][\u3099-\u309c] )
    | (?P<variant> (?s:.)[{_SELECTORS}]+ )
    | [{_INVISIBLE}]+
    """
_foldable = cache(lambda: re.compile(_FOLDABLE))  # most texts have nothing to fold
_COMBINING = str.maketrans("\u309b\u309c", "\u3099\u309a")


def folds(text: str) -> Iterator[Edit]:
    """The replacements that fold `text`, each to one character or to none."""
    done = 0
    for cue in MAY_FOLD.finditer(text):
        # A dakuten or a selector folds together with the character before it.
        start = cue.start() - (cue.start() > done and bool(re.match(_ATTACHED, cue[0])))
        if start < done or not (match := _foldable().match(text, start)):
            continue
        done = match.end()
        match match.lastgroup:
            case "comma":
                folded = "、"
            case "stop":
                folded = "。"
            case "voiced":
                folded = unicodedata.normalize("NFC", match[0].translate(_COMBINING))
            case "variant":
                folded = match[0][0]
            case _:
                folded = ""
        if len(folded) <= 1:
            yield Edit(match.start(), match.end(), folded)
