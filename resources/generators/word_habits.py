"""Count the company that each word keeps in plain text, for the dependency model.

    python -m generators.word_habits FOLDER_OF_GENRES

The labelled corpus is small and all encyclopedia. These counts tell the model that a verb which
it never met takes を, or that an adverb leans on adjectives. Run `dependency_model` afterwards.
"""

import argparse
import lzma
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

from suikou.grammar.dependencies.traits import HABITS, habit_key, traits_of
from suikou.grammar.parser import Parser
from suikou.grammar.units import Sentence
from suikou_resources import ROOT

SENTENCES = {
    "encyclopedia": 20_000,
    "everyday": 25_000,
    "business": 15_000,
    "news": 8_000,
    "government": 6_000,
    "conversation": 15_000,
    "fiction": 10_000,
    "academic": 4_000,
}
# < is how the bunsetsu before it ends, = is how its own ends, > is the kind of the next.
OF_PREDICATES = (
    "<noun/を <noun/に <noun/が <noun/と <noun/で <noun/から <adverb/ <predicate/form:te "
    "=predicate/form:plain =predicate/form:te =predicate/form:adverbial "
    "=predicate/form:continuative >kind:noun comma"
)
OF_OTHERS = (
    "<start <comma <noun/の <predicate/form:plain =noun/ =noun/を =noun/が =noun/に =noun/で "
    "=noun/の =noun/は comma >kind:noun >kind:verb >kind:adjective"
)
GRADE_LIMITS = (0.15, 0.45, 1.6, 3)  # how often it is seen, over how often chance would have it
LEAST_USES = 6
USES = "n"

Counts = Mapping[tuple[str, bool], Counter[str]]  # by lemma, and whether it is a predicate


def sample(folder: Path) -> Iterator[Sentence]:
    parser = Parser()
    for genre, size in SENTENCES.items():
        lines = lzma.decompress((folder / f"{genre}.txt.xz").read_bytes()).decode().split("\n")
        for line in lines[:: max(1, len(lines) // size)]:
            yield from parser.parse(line)


def count(sentences: Iterator[Sentence]) -> Counts:
    counts: dict[tuple[str, bool], Counter[str]] = defaultdict(Counter)
    for sentence in sentences:
        units = traits_of(sentence)
        before = "start"
        for index, (content, function, _) in enumerate(units):
            seen = counts[content.lemma, function.ending.startswith("predicate")]
            seen.update([USES, f"<{before}", f"={function.ending}"])
            seen["comma"] += function.has_comma
            if index + 1 < len(units):
                seen[f">kind:{units[index + 1].function.kind}"] += 1
            before = "comma" if function.has_comma else function.ending
    return {word: seen for word, seen in counts.items() if seen[USES] >= LEAST_USES}


def rows(counts: Counts) -> Iterator[str]:
    totals: dict[bool, Counter[str]] = defaultdict(Counter)
    for (_, is_predicate), seen in counts.items():
        totals[is_predicate].update(seen)
    for (lemma, is_predicate), seen in sorted(counts.items()):
        total = totals[is_predicate]
        ratios = [
            (seen[habit] + 1) / (seen[USES] * total[habit] / total[USES] + 1)
            for habit in (OF_PREDICATES if is_predicate else OF_OTHERS).split()
        ]
        grades = "".join(str(sum(ratio > limit for limit in GRADE_LIMITS)) for ratio in ratios)
        if grades.strip("2") and lemma.split() == [lemma]:
            yield f"{habit_key(lemma, is_predicate)}\t{grades}\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="holds GENRE.txt.xz, a sentence to a line")
    table = "".join(rows(count(sample(parser.parse_args().folder))))
    (ROOT / HABITS).write_text(table, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
