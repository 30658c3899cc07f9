"""`suikou phrases` as a whole process, on a million characters, ten times that, and odd input.

npm install --prefix NPM technological-book-corpus-ja
python -m tests.benchmarks.phrases_speed NPM
"""

import argparse
import random
import sys
import tempfile
from pathlib import Path
from statistics import median

from suikou.markup.splitting import split_paragraphs
from suikou.phrases.corpus import Corpus
from tests.benchmarks.processes import SUIKOU, measure

SIZE = 1_000_000
MOST_SECONDS = 5
MOST_MEBIBYTES = 500e6 / 2**20
MOST_GROWTH = 13


def book_prose(npm):
    source = npm / "node_modules" / "technological-book-corpus-ja" / "source"
    chapters = (path.read_text(encoding="utf-8") for path in sorted(source.rglob("*.md")))
    prose = "".join(Corpus(split_paragraphs(text, "markdown")).prose for text in chapters)
    prose = prose.replace("\t", "\n").replace("\ufffc", "X")
    return (prose * (SIZE // len(prose) + 1))[:SIZE]


def odd_texts():
    chance = random.Random(0)
    kanji = [chr(point) for point in range(0x4E00, 0x9FA0)]
    yield "one character", "あ" * SIZE
    yield "commas", "、" * SIZE
    yield "two kana at random", "".join(chance.choices("あい", k=SIZE))
    yield "six kanji at random", "".join(chance.choices("山川海空の。", k=SIZE))
    yield "any kanji at random", "".join(chance.choices(kanji, k=SIZE))
    yield "a long passage 25 times", "".join(chance.choices(kanji, k=SIZE // 25)) * 25


def cost_of(name, text, folder, runs):
    path = Path(folder, "text.txt")
    path.write_text(text, encoding="utf-8")
    costs = [measure([*SUIKOU, "phrases", "--format", "json", path]) for _ in range(runs)]
    if any(cost.status for cost in costs):
        sys.exit(f"suikou phrases failed on {name}")
    seconds, memory = median(c.seconds for c in costs), max(c.mebibytes for c in costs)
    print(f"{name:26}{len(text):>12,} characters {seconds:6.2f} s {memory:6.0f} MiB", flush=True)
    return seconds, memory


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("npm", type=Path)
    parser.add_argument("--runs", type=int, default=3)
    args = parser.parse_args()
    prose = book_prose(args.npm)
    with tempfile.TemporaryDirectory() as folder:
        costs = [cost_of("prose", prose, folder, args.runs)]
        growth = cost_of("ten times that", prose * 10, folder, args.runs)[0] / costs[0][0]
        print(f"ten times the text takes {growth:.1f} times as long")
        costs += [cost_of(name, text, folder, 1) for name, text in odd_texts()]
    within = all(seconds <= MOST_SECONDS and memory <= MOST_MEBIBYTES for seconds, memory in costs)
    return not (within and growth <= MOST_GROWTH)


if __name__ == "__main__":
    sys.exit(main())
