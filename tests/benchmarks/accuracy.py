"""Score Suikou against a labelled corpus.

    python -m tests.benchmarks.accuracy continuative CORPUS --errors 40 --need "recall>=0.98"

CORPUS is a .knp or .knp.gz file, or a folder of them, from ku-nlp/WikipediaAnnotatedCorpus or
ku-nlp/KWDLC. `compound` also takes a .conllu file from UniversalDependencies/UD_Japanese-GSD.

continuative  A right answer is a continuative form before a comma, the copula で included. Forms
              that work as particles (により、) count neither way. sure_precision leaves out
              questions, and asked is their share.
settled       The same, once the grammar pass has answered the questions that it can.
compound      On KNP, sound: the span cuts no word in two and holds a word that conjugates. On GSD,
              recall: the share of compound particles and auxiliaries that findings cover.
morphemes     Span and part of speech, with the collocation dictionary against without.
bunsetsu      Boundaries inside sentences.
clauses       Positions only, judged where the labels leave no doubt.
dependencies  Of the bunsetsu that end as labelled (judged), the share whose head overlaps the
              labelled head. clause_accuracy is the same for a predicate before a comma.
phrases       Of the first 100: the share that are no fragment, and that are rightly noun or not.

The last line holds the figures. The exit status is 1 where a --need is not met.
"""

import argparse
import re
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.scoring.corpus import Corpus
from tests.benchmarks.scoring.tasks import TASKS


def is_met(need, figures):
    name, sign, limit = re.split("([<>]=)", need)
    return figures[name] >= float(limit) if sign == ">=" else figures[name] <= float(limit)


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("task", choices=TASKS)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--errors", type=int, default=0, help="print up to this many errors")
    parser.add_argument("--need", nargs="*", default=[], metavar="NAME>=X", help="or NAME<=X")
    args = parser.parse_args()
    if not args.corpus.exists():
        parser.error(f"{args.corpus} does not exist")
    with tempfile.TemporaryDirectory() as folder:
        corpus = Corpus(args.corpus, Path(folder))
        if not corpus.sentences:
            parser.error(f"{args.corpus} holds no sentences")
        if not corpus.has_morphemes and args.task != "compound":
            parser.error(f"{args.task} needs a corpus in KNP format")
        figures = TASKS[args.task](corpus)
    for error in corpus.errors[: args.errors]:
        print(error)
    short = [need for need in args.need if not is_met(need, figures)]
    shown = " ".join(f"{name}={round(value, 3)}" for name, value in figures.items())
    print(shown + (f" | short of {' '.join(short)}" if short else ""))
    return bool(short)


if __name__ == "__main__":
    sys.exit(main())
