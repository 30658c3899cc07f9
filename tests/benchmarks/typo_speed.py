"""The typo model on one core: loading, memory, throughput on real prose, and growth on odd input.

OPENBLAS_NUM_THREADS=1 python -m tests.benchmarks.typo_speed FILE_OR_FOLDER...
"""

import argparse
import re
import resource
import sys
from pathlib import Path
from random import Random
from time import process_time

from tests.benchmarks.prose import paragraphs_of

LEAST_SPEED = 50_000
MOST_MEBIBYTES = 150
SAMPLE = 150_000  # characters
ODD_ALPHABETS = ("あ", "ア", "漢", "a ", "あいうえおかがのにをはっんー")


def sample_sentences(paths):
    sentences = [s for text in paragraphs_of(paths) for s in re.findall("[^。]+。?", text)]
    return sentences[:: max(1, sum(map(len, sentences)) // SAMPLE)]


def peak_mebibytes():
    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 2**20


def seconds(sentences, sensitivity):
    began = process_time()
    from suikou.typos import find_typos

    find_typos(sentences, sensitivity)
    return process_time() - began


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path)
    sentences = sample_sentences(parser.parse_args().paths)
    size, before = sum(map(len, sentences)), peak_mebibytes()
    print(f"import and load: {seconds(['雨が降る。'], 'normal') * 1000:.0f} ms")
    alone = sum(seconds([sentence], "normal") for sentence in sentences[:100]) / len(
        sentences[:100]
    )
    print(f"one sentence: {alone * 1000:.1f} ms")
    speeds = {step: size / seconds(sentences, step) for step in ("normal", "high")}
    for step, speed in speeds.items():
        print(f"{size:,} characters, {step}: {speed:,.0f} a second")
    grown = peak_mebibytes() - before
    print(f"memory: {grown:.0f} MiB more")
    for alphabet in ODD_ALPHABETS:
        short, long = (
            size / seconds(["".join(Random(0).choices(alphabet, k=size))], "high")
            for size in (10_000, 100_000)
        )
        print(
            f"one sentence of {alphabet}: {short:,.0f} a second at 10,000, {long:,.0f} at 100,000"
        )
    return speeds["normal"] < LEAST_SPEED or grown > MOST_MEBIBYTES


if __name__ == "__main__":
    sys.exit(main())
