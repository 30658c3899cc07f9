"""Text to clauses on one core: loading, throughput on real prose, and growth on odd input.

python -m tests.benchmarks.grammar_speed FILE_OR_FOLDER...
"""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from time import process_time

from suikou.checking import collect_less_often
from suikou.grammar.parser import Parser
from tests.benchmarks.prose import paragraphs_of

LEAST_SPEED = 200_000
DRAFT = 113_000
BATCH = 200  # paragraphs
ODD_UNITS = ("あ", "ア", "漢", "、", "「", "a", "1", "😀", "読んで", "は")
LOAD = """
from time import process_time
import suikou.settings, suikou.i18n, suikou.text.sentences, suikou.text.prose
began = process_time()
from suikou.grammar.parser import Parser
Parser().parse("\\u96e8")
print(process_time() - began)
"""


def speed(paragraphs):
    """Characters a second, from a parser that has seen no word yet, in batches as `check` does."""
    parser = Parser()
    began = process_time()
    for first in range(0, len(paragraphs), BATCH):
        parser.parse_all(paragraphs[first : first + BATCH])
    return sum(map(len, paragraphs)) / (process_time() - began)


def first_characters(paragraphs, size):
    for paragraph in paragraphs:
        size -= len(paragraph)
        if size < 0:
            return
        yield paragraph


def load_times():
    with tempfile.TemporaryDirectory() as cache:
        environment = os.environ | {"SUIKOU_CACHE": cache}
        command = [sys.executable, "-c", LOAD]
        first, *later = (float(subprocess.check_output(command, env=environment)) for _ in range(6))
    return first, min(later)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path)
    paragraphs = list(paragraphs_of(parser.parse_args().paths))
    collect_less_often()
    first, cached = load_times()
    print(f"load: {first * 1000:.0f} ms on the first run, then {cached * 1000:.0f} ms")
    speeds = []
    for sample in (list(first_characters(paragraphs, DRAFT)), paragraphs):
        speeds.append(max(speed(sample) for _ in range(3)))
        print(f"{sum(map(len, sample)):,} characters: {speeds[-1]:,.0f} a second")
    for unit in ODD_UNITS:
        short, long = (speed([unit * (size // len(unit))]) for size in (10_000, 100_000))
        print(f"one sentence of {unit}: {short:,.0f} a second at 10,000, {long:,.0f} at 100,000")
    return min(speeds) < LEAST_SPEED


if __name__ == "__main__":
    sys.exit(main())
