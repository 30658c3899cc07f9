"""Print seeded random findings of one rule with their splits, and the share that has one.

    python tests/benchmarks/sample_splits.py RULE fiction.txt.xz@fiction blog.txt.xz@general@5000

A corpus holds a sentence to a line, and is named as for sample_advice.py. `--show` of each
corpus's first `--size` findings are printed, to be read and judged.
"""

import argparse
import lzma
import random
from itertools import islice
from pathlib import Path

from suikou.checking.analyzer import Analyzer
from suikou.settings.files import merge
from suikou.settings.layer import layer_from
from suikou.text.edits import Edit, apply_edits


def findings(source, args, skipped):
    """The first finding of each sentence, in random order."""
    path, profile, *lines = source.split("@")
    with (lzma.open if path.endswith(".xz") else open)(path, "rt", encoding="utf-8") as file:
        sentences = [line.rstrip("\n") for line in islice(file, int(lines[0]) if lines else None)]
    random.Random(args.seed).shuffle(sentences)
    analyzer = Analyzer(merge([layer_from({"profile": profile}, source)]), [args.rule])
    for text in sentences:
        if len(text) >= args.shortest and text not in skipped:
            yield from ((text, finding) for finding in analyzer.check(text)[:1])


def marked(text, finding):
    if not finding.suggestions:
        return f"{text[: finding.start]}⟦{finding.text}⟧{text[finding.end :]}"
    edits = finding.suggestions[0].edits
    return apply_edits(
        text, [Edit(e.start, e.end, f"⟦{text[e.start : e.end]}→{e.text}⟧") for e in edits]
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("rule")
    parser.add_argument("corpora", nargs="+", metavar="CORPUS@PROFILE[@LINES]")
    parser.add_argument("--size", type=int, default=200)
    parser.add_argument("--show", type=int, default=12)
    parser.add_argument("--all", action="store_true", help="also show findings with no split")
    parser.add_argument("--shortest", type=int, default=0, help="pass over shorter lines")
    parser.add_argument("--skip", type=Path, help="a file of sentences that were tuned on")
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    skipped = set(args.skip.read_text(encoding="utf-8").split("\n")) if args.skip else set()
    for source in args.corpora:
        found = list(islice(findings(source, args, skipped), args.size))
        split = [pair for pair in found if pair[1].suggestions]
        for number, pair in enumerate((found if args.all else split)[: args.show], 1):
            print(number, marked(*pair))
        print(f"{Path(source).name}: {len(split)} of {len(found)} have a split")


if __name__ == "__main__":
    main()
