"""How many real typos `check` finds, and how often it cries wolf.

    python -m tests.benchmarks.typo_accuracy PAIRS CLEAN [--sensitivity high]

PAIRS has a sentence before and after its correction on each line, with a tab between them. CLEAN
is a corpus in KNP format.

found   The share of typos with short advice on or beside them that the corrected sentence lacks.
mended  The share of those whose first suggestion gives the corrected sentence.
alarms  Findings of the typing rules in 10,000 characters of the clean text.
"""

import argparse
import tempfile
from pathlib import Path

from suikou import Settings, apply_edits, check
from tests.benchmarks.scoring.corpus import Corpus, share

TYPING_RULES = ("typo", "repeated", "misuse", "lookalike")
LONGEST_SPAN = 12
PAGE = 60  # sentences


def shared_length(text, other):
    differing = (at for at, (a, b) in enumerate(zip(text, other, strict=False)) if a != b)
    return next(differing, min(len(text), len(other)))


def advice_at_difference(text, other, settings):
    """In ですす either す may be the extra one, so the place covers every reading."""
    head, tail = shared_length(text, other), len(text) - shared_length(text[::-1], other[::-1])
    start, end = sorted((head, tail))
    return [
        each
        for each in check(text, settings=settings)
        if each.level == "advice" and each.end - each.start <= LONGEST_SPAN
        if each.start <= end and start <= each.end
    ]


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("pairs", type=Path)
    parser.add_argument("clean", type=Path)
    parser.add_argument("--sensitivity", choices=("normal", "high"), default="normal")
    args = parser.parse_args()
    settings = Settings(typo_sensitivity=args.sensitivity)
    pairs = [row.split("\t")[:2] for row in args.pairs.read_text("utf-8").splitlines()]
    found = mended = 0
    for wrong, right in pairs:
        standing = {each.rule for each in advice_at_difference(right, wrong, settings)}
        hits = [f for f in advice_at_difference(wrong, right, settings) if f.rule not in standing]
        found += bool(hits)
        firsts = [each.suggestions[0] for each in hits if each.suggestions]
        mended += any(apply_edits(wrong, first.edits) == right for first in firsts)
    with tempfile.TemporaryDirectory() as folder:
        sentences = [each.text for each in Corpus(args.clean, Path(folder)).sentences]
    pages = ("\n\n".join(sentences[at : at + PAGE]) for at in range(0, len(sentences), PAGE))
    findings = (each for page in pages for each in check(page, settings=settings))
    alarms = sum(each.rule in TYPING_RULES and each.level == "advice" for each in findings)
    print(
        f"found={share(found, len(pairs)):.3f} mended={share(mended, found):.3f}",
        f"alarms={10_000 * share(alarms, sum(map(len, sentences))):.2f}",
    )


if __name__ == "__main__":
    main()
