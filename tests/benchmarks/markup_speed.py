"""Each syntax on a million characters, and on hostile text. Exits 1 where time grows too fast.

python -m tests.benchmarks.markup_speed [TRIES]

Hostile text is a short piece of the syntax's sample, repeated: it nests, or never closes.
"""

import random
import statistics
import sys
import time

from suikou.checking import collect_less_often
from suikou.markup.masking import read_prose
from suikou.markup.splitting import Splitter
from tests.markup.samples import SAMPLES

SIZE = 8_000
MOST_GROWTH = 9  # for four times the text: linear is 4, and quadratic 16
NESTING = [
    *("> ```\nx\n", "> # a\nx\n", "[^a]: ", "!!! a\n    ", "- ", "{{", "{%", "$a", "`a", "字(あ)"),
    *('<a b="', '<a x="<a " ', "<b>", "<code>", "<rt>", "link:a[", "@<b>{", "//a[", "|a\n"),
    *("\\begin{a}", "\\emph{", "\\foo{", "\\ref[", "\\section{", "\\footnote{", "\\("),
    *("<!-- suikou-disable-next-line -->", "あ<!-- suikou-disable a -->", "a:: ", ".. a::"),
]


def seconds(work, *arguments):
    started = time.process_time()
    work(*arguments)
    return time.process_time() - started


def read_all(text, syntax):
    for paragraph in Splitter(syntax).read(text).paragraphs:
        read_prose(paragraph)


def hostile_pieces(sample, chance, tries):
    marks = [at for at, char in enumerate(sample) if char.isascii() and not char.isalnum()]

    def piece():
        start = chance.choice(marks)
        return sample[start : start + chance.choice((1, 1, 2, 3, 5, 8, 13))]

    made = (piece() + chance.choice(("", "", "あ", "\n", "\nあ\n", piece())) for _ in range(tries))
    return sorted({*made, *NESTING, *(sample[at] for at in marks)})


def grows_too_fast(piece, syntax):
    small = "あ\n" * (len(piece) % 2) + piece * (SIZE // len(piece))
    if (first := seconds(read_all, small + "あ", syntax)) < 0.004:
        return False
    return all(
        seconds(read_all, small + piece * (3 * SIZE // len(piece)) + "あ", syntax)
        > MOST_GROWTH * first
        for _ in range(2)
    )


def main():
    collect_less_often()
    tries, failed = int(sys.argv[1]) if sys.argv[1:] else 200, False
    for syntax, sample in SAMPLES.items():
        chance, splitter = random.Random(0), Splitter(syntax)
        text = sample.replace("suikou-", "") * (1_000_000 // len(sample))
        whole, again = seconds(splitter.read, text), []
        for _ in range(20):
            at = text.index("変更", chance.randrange(len(text) - len(sample)))
            text = text[:at] + "再" + text[at:]
            again.append(seconds(splitter.read, text))
        print(f"{syntax}: read {whole:.2f} s, again {statistics.median(again) * 1000:.0f} ms")
        for piece in hostile_pieces(sample, chance, tries):
            if grows_too_fast(piece, syntax):
                failed = True
                print(f"  not linear: {piece!r}", flush=True)
    return failed


if __name__ == "__main__":
    sys.exit(main())
