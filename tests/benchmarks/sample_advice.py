"""Print a seeded random sample of advice on real text, to be read and judged.

    python tests/benchmarks/sample_advice.py CORPUS... --kind safe --seed 1

A corpus is a Markdown or text file, a folder of them, a KNP file or a CoNLL-U file (.gz or not).
`safe` samples what `suikou fix` would apply, `unsafe` the other suggestions, and `advice` every
finding of that level, with or without a suggestion. Sentences of a KNP file are grouped by their
source page and those of a CoNLL-U file stand alone, so document rules never compare strangers.

A .txt.xz file holds a sentence to a line, and only random passages of it are checked. Tune on its
`--half even` and measure on `--half odd`. `law.txt.xz@official` names a profile, and
`blog.txt.xz@general@5000` also keeps to the first 5,000 lines. Corpora get equal shares.
"""

import argparse
import gzip
import lzma
import random
import re
from collections import Counter
from itertools import chain, islice, zip_longest
from math import inf
from pathlib import Path

from generators.knp import read_knp
from suikou.checking.analyzer import Analyzer
from suikou.checking.fixing import fixing_rules
from suikou.rules.catalogue import all_rules
from suikou.settings.files import merge
from suikou.settings.layer import layer_from
from suikou.text.edits import apply_edits

KINDS = {
    "safe": lambda finding: any(each.safe for each in finding.suggestions),
    "unsafe": lambda finding: any(not each.safe for each in finding.suggestions),
    "advice": lambda finding: finding.level == "advice",
}
EXPLAINED = ("spelling-variant", "style-mix", "unpaired-bracket")
SOURCE = re.compile(r"(.+?)(?:@([a-z]+)(?:@(\d+))?)?")
PASSAGE_LINES = 20
HALVES = {"both": slice(None), "even": slice(0, None, 2), "odd": slice(1, None, 2)}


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


def passages(path, lines, half, rng):
    """Runs of lines of a file with a sentence to a line, in random order."""
    with lzma.open(path, "rt", encoding="utf-8") as file:
        sentences = list(islice(file, lines))
    starts = list(range(0, len(sentences), PASSAGE_LINES))[HALVES[half]]
    rng.shuffle(starts)
    return (("".join(sentences[at : at + PASSAGE_LINES]), "plain") for at in starts)


def draw(source, args, rng):
    """The (text, finding) pairs of one corpus, in random order."""
    path, profile, lines = SOURCE.fullmatch(source).groups()
    settings = merge([layer_from({"profile": profile or "general"}, source)])
    asked = args.rules.split(",") if args.rules else all_rules()
    rules = [name for name in asked if all_rules()[name].is_on(settings)]
    analyzer = Analyzer(settings, rules if args.kind != "safe" else fixing_rules(rules, settings))
    if path.endswith(".xz"):
        texts = islice(passages(path, lines and int(lines), args.half, rng), args.passages)
    else:
        texts = documents(Path(path))
    found = []
    for text, syntax in texts:
        found += [(text, each) for each in analyzer.check(text, syntax) if KINDS[args.kind](each)]
    rng.shuffle(found)
    return found


def chosen(pools, size, least, most):
    """`size` items from the pools in turn, and then more of each rule that has under `least`."""
    counts, sample = Counter(), []
    for item in filter(None, chain.from_iterable(zip_longest(*pools))):
        if counts[item[1].rule] < (most if len(sample) < size else least):
            counts[item[1].rule] += 1
            sample.append(item)
    return sample


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("corpora", nargs="+", metavar="CORPUS[@PROFILE[@LINES]]")
    parser.add_argument("--kind", choices=KINDS, default="advice")
    parser.add_argument("--rules", help="names set apart by commas; all rules by default")
    parser.add_argument("--size", type=int, default=200)
    parser.add_argument("--least", type=int, default=0, help="of each rule, where there are enough")
    parser.add_argument("--most", type=int, default=inf, help="of each rule")
    parser.add_argument("--passages", type=int, default=200, help="to check in each .xz file")
    parser.add_argument("--half", choices=HALVES, default="both", help="which passages to use")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--margin", type=int, default=50, help="characters of context")
    args = parser.parse_args()
    rng = random.Random(args.seed)
    pools = [draw(source, args, rng) for source in args.corpora]
    sample = chosen(pools, args.size, args.least, args.most)
    for number, (text, finding) in enumerate(sorted(sample, key=lambda pair: pair[1].rule), 1):
        print(number, finding.rule, describe(text, finding, args.margin))
    for name, findings in (("sample", sample), *zip(args.corpora, pools, strict=True)):
        print(name, len(findings), dict(Counter(finding.rule for _, finding in findings)))


if __name__ == "__main__":
    main()
