"""Print a seeded random sample of advice on real text, to be read and judged.

    python tests/benchmarks/sample_advice.py CORPUS... --kind safe --seed 1

A corpus is a Markdown or text file, a folder of them, a KNP file or a CoNLL-U file (.gz or not).
`safe` samples what `suikou fix` would apply, `unsafe` the other suggestions, and `advice` every
finding of that level, with or without a suggestion. Sentences of a KNP file are grouped by their
source page and those of a CoNLL-U file stand alone, so document rules never compare strangers.
"""

import argparse
import gzip
import random
from collections import Counter
from pathlib import Path

from generators.knp import read_knp
from suikou.checking.analyzer import Analyzer
from suikou.text.edits import apply_edits

KINDS = {
    "safe": lambda finding: any(each.safe for each in finding.suggestions),
    "unsafe": lambda finding: any(not each.safe for each in finding.suggestions),
    "advice": lambda finding: finding.level == "advice",
}
EXPLAINED = ("spelling-variant", "style-mix", "unpaired-bracket")


def documents(path):
    """The (text, syntax) of each document at `path`."""
    if path.is_dir():
        for file in sorted(path.rglob("*")):
            if file.suffix in (".md", ".txt"):
                yield from documents(file)
    elif ".knp" in path.suffixes:
        by_document = {}
        for sentence in read_knp(path):
            by_document.setdefault(document_id(sentence.id), []).append(sentence.text)
        yield from (("\n".join(lines), "plain") for lines in by_document.values())
    elif ".conllu" in path.suffixes:
        with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8") as lines:
            texts = (line for line in lines if line.startswith("# text = "))
            yield from ((line.removeprefix("# text = "), "plain") for line in texts)
    else:
        yield path.read_text(encoding="utf-8"), "markdown" if path.suffix == ".md" else "plain"


def document_id(sentence_id):
    parts = sentence_id.split("-")
    return "-".join(parts[:2]) if sentence_id.startswith("w20") else parts[0]


def describe(text, finding, margin):
    """The finding in its line, then what each suggestion writes (= safe, ~ not safe)."""
    edits = [edit for suggestion in finding.suggestions for edit in suggestion.edits]
    start = min([finding.start, *(edit.start for edit in edits)])
    end = max([finding.end, *(edit.end for edit in edits)])
    before = text[max(0, start - margin) : start].rpartition("\n")[2].rpartition("。")[2]
    after = "".join(text[end : end + margin // 2].partition("\n")[0].partition("。")[:2])
    rewrites = [
        ("= " if each.safe else "~ ")
        + apply_edits(text[start:end], (edit.shifted(-start) for edit in each.edits))
        for each in finding.suggestions
    ]
    # Advice that rests on the rest of the document cannot be judged without its reason.
    reason = [f"({finding.message})"] if finding.rule in EXPLAINED else []
    shown = f"{before}⟦{text[start:end]}⟧{after}"
    return " ".join([shown, *rewrites, *reason]).replace("\n", "⏎")


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("corpora", nargs="+", type=Path)
    parser.add_argument("--kind", choices=KINDS, default="advice")
    parser.add_argument("--rules", help="names set apart by commas; all rules by default")
    parser.add_argument("--size", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--margin", type=int, default=50, help="characters of context")
    args = parser.parse_args()
    analyzer = Analyzer(rules=args.rules.split(",") if args.rules else None)
    found = [
        (text, finding)
        for corpus in args.corpora
        for text, syntax in documents(corpus)
        for finding in analyzer.check(text, syntax)
        if KINDS[args.kind](finding)
    ]
    sample = random.Random(args.seed).sample(found, min(args.size, len(found)))
    for number, (text, finding) in enumerate(sorted(sample, key=lambda pair: pair[1].rule), 1):
        print(number, finding.rule, describe(text, finding, args.margin))
    for name, findings in (("sample", sample), ("pool", found)):
        print(name, len(findings), dict(Counter(finding.rule for _, finding in findings)))


if __name__ == "__main__":
    main()
