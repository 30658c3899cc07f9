"""The surface analyzer on one core: loading, throughput on real prose, and growth on odd input.

    python -m tests.benchmarks.surface_speed FILE_OR_FOLDER...

A folder stands for its Markdown files. The exit status is 1 where a limit is missed.
"""

import argparse
import subprocess
import sys
from pathlib import Path
from time import process_time

from suikou.surface import find_compounds, find_stops
from tests.benchmarks.prose import paragraphs_of

LEAST_SPEED = 1_000_000
MOST_GROWTH = 15  # for ten times the text; quadratic work would give 100
ODD_UNITS = (
    "あ",
    "の",
    "してい",
    "ということである",
    "について",
    "、",
    "で、",
    "書き、",
    "「",
    "𠮷",
)
LOAD = """
from time import process_time
from suikou.surface import find_compounds, find_stops
began = process_time()
text = "\\u66f8\\u304d\\u3001\\u672c\\u3067\\u3001\\u672c\\u306b\\u3064\\u3044\\u3066"
find_compounds(text), find_stops(text)
print(process_time() - began)
"""


def seconds(paragraphs):
    began = process_time()
    for paragraph in paragraphs:
        find_compounds(paragraph)
        find_stops(paragraph)
    return process_time() - began


def line_seconds(unit, size):
    return min(seconds([unit * (size // len(unit))]) for _ in range(3))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path)
    paragraphs = list(paragraphs_of(parser.parse_args().paths))
    load = min(float(subprocess.check_output([sys.executable, "-c", LOAD])) for _ in range(5))
    print(f"loading tables and compiling patterns: {load * 1000:.0f} ms")
    size = sum(map(len, paragraphs))
    speed = size / seconds(paragraphs)  # the first pass: cold caches, and loading included
    print(
        f"{size:,} characters in {len(paragraphs):,} paragraphs: {speed:,.0f} characters a second"
    )
    is_linear = True
    for unit in ODD_UNITS:
        short, long = line_seconds(unit, 100_000), line_seconds(unit, 1_000_000)
        print(f"one line of {unit}: 100,000 characters in {short:.3f} s, 1,000,000 in {long:.3f} s")
        is_linear &= long <= MOST_GROWTH * max(short, 0.02)  # shorter times are mostly noise
    return speed < LEAST_SPEED or not is_linear


if __name__ == "__main__":
    sys.exit(main())
