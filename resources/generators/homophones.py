"""List the readings that stand for more than one word, from the JUMAN dictionary's source.

python -m resources.generators.homophones /usr/share/mecab/dic/juman
"""

import argparse
import re
import textwrap
from collections import defaultdict
from pathlib import Path

from suikou.rules.notation._spellings import SHORTEST_KANA_WORD
from suikou_resources import ROOT

HEADER = """\
# Readings that several words of one part of speech share. Such a word in kana may be any of them,
# so it is not compared with a spelling in kanji.
# Built by resources/generators/homophones.py from the JUMAN dictionary
# (Kyoto University, BSD licence). Do not edit.
"""
STANDARD = re.compile(r"代表表記:([^/]+)/(\S+)")


def homophones(source: Path) -> dict[str, list[str]]:
    words: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
    for line in (source / "ContentW.csv").read_text("utf-8").splitlines():
        cells = line.split(",")
        if (standard := STANDARD.search(cells[-1])) and len(standard[2]) >= SHORTEST_KANA_WORD:
            words[cells[4], standard[2]].add(standard[1])
    shared: defaultdict[str, list[str]] = defaultdict(list)
    for (pos, reading), spellings in sorted(words.items()):
        if len(spellings) > 1:
            shared[pos].append(reading)
    return shared


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", type=Path, help="the folder that holds ContentW.csv")
    rows = [
        f"{pos}\t{line}\n"
        for pos, readings in homophones(parser.parse_args().source).items()
        for line in textwrap.wrap(" ".join(readings), 60)
    ]
    target = ROOT / "rules/spelling-variant/homophones.tsv"
    target.write_text(HEADER + "".join(rows), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
