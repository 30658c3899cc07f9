"""Dependencies on one core: loading, throughput on real prose, and growth on long sentences.

python -m tests.benchmarks.dependency_speed FILE_OR_FOLDER...
"""

import argparse
import sys
from pathlib import Path
from time import process_time

from suikou.checking.analyzer import collect_less_often
from suikou.grammar.dependencies import tree_of
from suikou.grammar.parser import Parser
from tests.benchmarks.grammar_speed import BATCH
from tests.benchmarks.prose import paragraphs_of

LEAST_SPEED = 100_000
ODD_UNITS = ("猫の", "本を読み、", "私は", "「赤い、")


def speeds(parser, paragraphs):
    """Characters a second: for the links alone, and from the text to the links."""
    began, linking = process_time(), 0
    for first in range(0, len(paragraphs), BATCH):
        parsed = parser.parse_all(paragraphs[first : first + BATCH])
        linking -= process_time()
        for sentences in parsed:
            for sentence in sentences:
                tree_of(sentence)
        linking += process_time()
    size = sum(map(len, paragraphs))
    return size / linking, size / (process_time() - began)


def main():
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("paths", nargs="+", type=Path)
    paragraphs = list(paragraphs_of(arguments.parse_args().paths))
    collect_less_often()
    parser = Parser()
    [first] = parser.parse("母が作った弁当を食べた。")
    began = process_time()
    tree_of(first)
    print(f"load: {(process_time() - began) * 1000:.0f} ms")
    alone, whole = speeds(parser, paragraphs)
    print(f"{sum(map(len, paragraphs)):,} characters: {alone:,.0f} a second, {whole:,.0f} in all")
    for unit in ODD_UNITS:
        short, long = (speeds(parser, [unit * (n // len(unit))])[0] for n in (5_000, 50_000))
        print(f"one sentence of {unit}: {short:,.0f} a second at 5,000, {long:,.0f} at 50,000")
    return alone < LEAST_SPEED


if __name__ == "__main__":
    sys.exit(main())
