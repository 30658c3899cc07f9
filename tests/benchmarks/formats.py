"""Time reading, writing and exporting at two sizes, on prose and on input chosen to hurt.

python tests/benchmarks/formats.py
"""

import random
import time

from suikou.documents.opening import read_document
from suikou.documents.word.blank import word_file_of
from suikou.exports.diff import unified_diff
from suikou.exports.manuscript import Manuscript
from suikou.exports.report import html_report
from suikou.text.edits import Edit, apply_edits

SIZES = (100_000, 1_000_000)
WORDS = [
    "雨が",
    "広場に",
    "係員の",
    "指示に従って",
    "集まることができる",
    "髙橋は",
    "を行う",
    "、",
    "。",
]
KEYSTROKES = 100


def prose(size, line_end):
    generator = random.Random(0)
    lines = ("".join(generator.choices(WORDS, k=25)) + line_end for _ in range(size // 80))
    return "".join(lines)[:size]


def shapes(size):
    """Pairs of a text and a revision of it with thousands of edits."""
    for name, text in (("prose", prose(size, "\n")), ("one line", prose(size, ""))):
        yield name, text, text.replace("集まることができる", "集まれる")
    yield "equal lines", "同じ文です。\n" * (size // 7), "同じ文です。\n同じ。\n別\n" * (size // 14)
    yield "commas", "、" * size, ("、" * 99 + "。") * (size // 100)


def timed(function, *arguments):
    start = time.process_time()
    result = function(*arguments)
    return time.process_time() - start, result


def keystroke(document):
    text, spent = document.text, 0
    for count in range(KEYSTROKES):
        edits = [Edit(len(text) // 2, len(text) // 2, "あ" if count % 10 else "\n")]
        spent += timed(document.refusal, text, edits)[0]
        text = apply_edits(text, edits)
    return spent / KEYSTROKES


def measure(text, revision):
    open_text, plain = timed(read_document, text.encode("cp932"), "a.txt")
    open_word, word = timed(read_document, word_file_of(text), "a.docx")
    manuscript = Manuscript(plain, revision, text)
    return {
        "open cp932": open_text,
        "save cp932": timed(plain.render, revision)[0],
        "open docx": open_word,
        "edit check": keystroke(read_document(word_file_of(text), "a.docx")),
        "save docx": timed(word.render, revision)[0],
        "diff": timed(unified_diff, manuscript)[0],
        "report": timed(html_report, manuscript)[0],
    }


def main():
    for size in SIZES:
        for name, text, revision in shapes(size):
            times = (f"{key} {value * 1000:,.1f}" for key, value in measure(text, revision).items())
            print(f"{size:>9,} {name:<11} ms:", ", ".join(times), flush=True)


if __name__ == "__main__":
    main()
