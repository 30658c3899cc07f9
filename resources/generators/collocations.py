"""Propose collocations from the analyser's errors on a corpus, or audit the shipped ones.

    python -m generators.collocations propose wikipedia-train.knp.gz
    python -m generators.collocations audit wikipedia-train.knp.gz

Each line of the report is: errors fixed, errors caused, the entry. An error is a morpheme of the
corpus whose span or part of speech the analysis lacks. Copy a proposal into
grammar/collocations.tsv only if it is a unit of meaning; counts cannot tell that.
"""

import argparse
import os
import re
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate
from pathlib import Path

from generators.knp import Morpheme, Sentence, read_knp
from suikou.grammar.dictionary.loading import Dictionaries, shipped_collocations
from suikou.grammar.entries import read_collocation
from suikou.grammar.stand_ins import with_stand_ins
from suikou.grammar.tagger import Tagger

LONGEST_PROPOSAL = 4
KANA = re.compile("[ぁ-ん]+")
WRITABLE = re.compile("[ぁ-んァ-ヶー一-龥、]+")


def errors(tagger: Tagger, sentence: Sentence) -> frozenset[Morpheme]:
    text, offsets = with_stand_ins(sentence.text)
    (words,) = tagger.tag_all([text])
    ends = accumulate(word.span for word in words)
    at = offsets or range(len(text) + 1)
    found = {(at[e - w.length], at[e], w.tags[2]) for w, e in zip(words, ends, strict=True)}
    return frozenset(w for w in sentence.morphemes if (w.start, w.end, w.pos) not in found)


class Trial:
    """Compares dictionaries with a baseline on one corpus."""

    def __init__(self, corpus: Sequence[Sentence], baseline: Sequence[str]) -> None:
        self.corpus = corpus
        self._baseline = baseline
        tagger = Tagger(Dictionaries((), baseline))
        self.errors = cache(lambda index: errors(tagger, corpus[index]))

    def effect(self, entries: Sequence[str], holding: str = "") -> tuple[int, int]:
        """Errors fixed and caused by adding the entries, in sentences that hold some text."""
        rivals = [entry for entry in self._baseline if holding[:2] in spelled(entry)]
        tagger, plain = (Tagger(Dictionaries((), [*rivals, *extra])) for extra in (entries, []))
        fixed = caused = 0
        for sentence in self.corpus:
            if holding in sentence.text:
                before, after = errors(plain, sentence), errors(tagger, sentence)
                fixed += len(before - after)
                caused += len(after - before)
        return fixed, caused


def spelled(entry: str) -> str:
    """The text that every use of the entry holds."""
    collocation = read_collocation(entry)
    *fixed, last = (part.text for part in collocation.parts)
    return "".join(fixed) + (last[:-2] if collocation.conjugates else last)


def runs_around(sentence: Sentence, index: int) -> Iterator[str]:
    for length in range(2, LONGEST_PROPOSAL + 1):
        for start in range(max(0, index - length + 1), index + 1):
            words = sentence.morphemes[start : start + length]
            if len(words) == length and all(WRITABLE.fullmatch(word.text) for word in words):
                yield " ".join(map(written, words))


def written(word: Morpheme) -> str:
    return "/".join(tag for tag in (word.text, word.pos, word.subpos, word.form) if tag != "*")


def propose(trial: Trial, least: int) -> Iterator[tuple[int, int, str]]:
    """Runs around errors in kana that recur, and that fix far more than they cause."""
    counts: Counter[str] = Counter()
    for number, sentence in enumerate(trial.corpus):
        for index, word in enumerate(sentence.morphemes):
            if KANA.fullmatch(word.text) and word in trial.errors(number):
                counts.update(runs_around(sentence, index))
    for entry, count in counts.items():
        if count >= least:
            fixed, caused = trial.effect([entry], spelled(entry))
            if fixed >= max(least, 8 * caused):
                yield fixed, caused, entry


def audit(trial: Trial) -> Iterator[tuple[int, int, str]]:
    for entry in shipped_collocations():
        yield *trial.effect([entry], spelled(entry)), entry
    yield *trial.effect([*shipped_collocations()]), "(all together)"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("task", choices=["propose", "audit"])
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--least", type=int, default=3, help="errors that a proposal must fix")
    args = parser.parse_args()
    corpus = read_knp(args.corpus)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        os.environ["SUIKOU_CACHE"] = scratch
        if args.task == "audit":
            report = list(audit(Trial(corpus, [])))
        else:
            report = list(propose(Trial(corpus, [*shipped_collocations()]), args.least))
    for fixed, caused, entry in sorted(report, key=lambda row: row[1] - row[0]):
        print(fixed, caused, entry, sep="\t")


if __name__ == "__main__":
    main()
