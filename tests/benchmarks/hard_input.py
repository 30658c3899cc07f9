"""Every verb on hostile text, under a cap on time and memory. Exits 1 where one is passed.

python -m tests.benchmarks.hard_input
"""

import sys
import tempfile
from pathlib import Path

from tests.benchmarks.processes import SUIKOU, measure

MOST_SECONDS = 20
MOST_MEBIBYTES = 1000
TEXTS = {
    "empty": "",
    "commas": "、" * 100_000,
    "stops": "読み、" * 33_000 + "書く。",
    "nested brackets": "（" * 10_000 + "雨" + "）" * 10_000,
    "nested quotes": "「行き、" * 10_000 + "」と言い、" * 10_000,
    "unpaired brackets": "「（" * 25_000 + "】" * 50_000,
    "endless kana": "ということになるのではないかとおもうがそれもできなくはないし" * 3_400,
    "endless rewrites": "設定を変更することができ、" * 8_000 + "終わる。",
    "one character": "あ" * 100_000,
    "kanji": "漢" * 100_000,
    "katakana": "ア" * 100_000,
    "latin": "a" * 100_000,
    "spaces": "あ" + " " * 100_000 + "あ",
    "の": "私の" * 50_000,
    "short lines": "行き、見る。\n" * 15_000,
    "nested blocks": ">" * 10_000 + "引用\n\n" + "- " * 10_000 + "項目",
    "open markup": "[あ](*_`<a $![{{<!--" * 6_000,
    "closed markup": "**保存**することができる。[あ](b)`c`" * 5_000,
    "ruby": "｜漢《" * 30_000,
    "addresses": "http://a(a@" * 10_000,
}


def main():
    passed = True
    with tempfile.TemporaryDirectory() as folder:
        out = ["-o", str(Path(folder, "out"))]
        verbs = [["check"], ["parse"], ["phrases"], ["fix", *out], ["export", "--to", "html", *out]]
        for name, text in TEXTS.items():
            path = Path(folder, "hard.md")
            path.write_text(text, encoding="utf-8")
            cells = []
            for verb in verbs:
                cost = measure([*SUIKOU, *verb, path], most_seconds=MOST_SECONDS)
                fine = cost.status in (0, 1) and cost.mebibytes <= MOST_MEBIBYTES
                passed &= fine
                cells.append(
                    f"{verb[0]} {cost.seconds:4.1f} s {cost.mebibytes:4.0f} MiB{'!' * (not fine)}"
                )
            print(f"{name:18}", " | ".join(cells), flush=True)
    return int(not passed)


if __name__ == "__main__":
    sys.exit(main())
