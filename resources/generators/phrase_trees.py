"""Learn the two part-of-speech trees, and cross-validate them.

python -m generators.phrase_trees wikipedia-train.knp.gz
"""

import argparse
import random
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from sklearn.tree import DecisionTreeClassifier

from generators.knp import Morpheme, Sentence, read_knp
from suikou.phrases.characters import CLASS_COUNT, class_of, encode
from suikou.phrases.counting import Shares
from suikou.phrases.trees import Question, Side, Tree, attributes_of, decide, format_tree
from suikou_resources import ROOT

WORDS_PER_CLASS = 100
LEAST_COUNT = 10
PAPERS_LEAST_COUNT = 100
# Each word is also shown as if it were rare, so that the trees hold up on a short essay.
SAMPLE_SIZES = (5, 5, 8, 8, 15, 30)
FOLDS = 5
# The corpus tags a verbal noun the same whether it is used as a verb or not.
LEAST_VERBAL_SHARE = 0.15
PAPER = {"left": 0.863, "right": 0.870}

HEADER = """\
# The {side} class of a string, from the shares of the characters {where} it.
# A row is the answers so far (y, n), then either what is asked about and the share that it must
# be above, or classes (see classes.toml) and their probabilities.
# Built by resources/generators/phrase_trees.py from the Wikipedia Annotated Corpus
# (Kyoto University, CC BY-SA 4.0). Do not edit.
"""
GODAN_ROWS = dict(zip("カガサタナバマラワ", "kgstnbmrw", strict=True))
CONTINUATIVE_FORMS = ("連用", "条件")


class Word(NamedTuple):
    label: str
    neighbours: list[int]  # the character class beside each occurrence


def left_class(word: Morpheme, previous: Morpheme | None) -> str | None:
    if word.pos == "接尾辞" and "名詞" in word.subpos:
        return None  # the method has no class for 年, 市 or 的
    if word.pos not in ("助詞", "助動詞", "判定詞", "接尾辞") or previous is None:
        return "jr"
    if word.subpos == "格助詞":
        return "kj"
    if previous.form in ("*", "語幹"):
        return "js_tai"
    if "未然" in previous.form:
        return "js_mz"
    return "js_ry" if "連用" in previous.form else "js_rt"


def uninflected_class(word: Morpheme, following: Morpheme | None) -> str:
    if word.pos == "名詞" or word.subpos.startswith("名詞性"):
        verbal = following is not None and following.lemma in ("する", "できる", "出来る")
        return "sh" if verbal and word.subpos == "サ変名詞" else "ms"
    return "rt" if "連体" in word.pos + word.subpos or word.text == "の" else "ry"


def stem_of(word: Morpheme) -> str:
    stem = word.lemma[:-1]
    while not word.text.startswith(stem):
        stem = stem[:-1]
    return stem


def stem_class(conjugation: str) -> str | None:
    if conjugation.startswith("子音動詞"):
        return "5" + GODAN_ROWS[conjugation.removeprefix("子音動詞")[0]]
    prefixes = {"母音動詞": "ld", "サ変": "sh", "カ変": "kh", "イ形容詞": "ks", "ナ": "kd"}
    return next((name for start, name in prefixes.items() if conjugation.startswith(start)), None)


def ending_class(form: str) -> str:
    if any(name in form for name in CONTINUATIVE_FORMS):
        return "ry"
    return "rt" if "連体" in form else "gb"


def labelled_spans(sentence: Sentence) -> Iterator[tuple[int, int, str | None, str | None]]:
    """Give each word its two classes. One that inflects is a stem, an ending, and the whole."""
    words: list[Morpheme | None] = [None, *sentence.morphemes, None]
    for previous, word, following in zip(words, sentence.morphemes, words[2:], strict=False):
        if word.pos in ("特殊", "接頭辞") or word.subpos == "数詞":
            continue
        left = left_class(word, previous)
        if word.form == "*":
            yield word.start, word.end, left, uninflected_class(word, following)
            continue
        stem_end = word.start + len(stem_of(word))
        has_stem = word.start < stem_end
        if has_stem:
            yield word.start, stem_end, left, stem_class(word.conjugation)
        if stem_end < word.end:
            right = None if "未然" in word.form else ending_class(word.form)
            yield word.start, word.end, left, right
            if has_stem:
                yield stem_end, word.end, "gb", right


def collect_words(sentences: Sequence[Sentence], side: Side) -> list[Word]:
    """The commonest words of each class, a string taking the class that it most often has."""
    seen: defaultdict[str, list[tuple[str, int]]] = defaultdict(list)
    for sentence in sentences:
        text = encode(sentence.text)
        for start, end, left, right in labelled_spans(sentence):
            label = left if side == "left" else right
            neighbour = text.as_before[start] if side == "left" else text.as_after[end + 1]
            if label:
                seen[sentence.text[start:end]].append((label, int(neighbour)))
    by_class: defaultdict[str, list[Word]] = defaultdict(list)
    for uses in sorted(seen.values(), key=len, reverse=True):
        labels = Counter(label for label, _ in uses)
        label = labels.most_common(1)[0][0]
        if label == "ms" and labels["sh"] >= LEAST_VERBAL_SHARE * len(uses):
            label = "sh"
        family = ("ms", "sh") if label == "sh" else (label,)
        neighbours = [neighbour for used_as, neighbour in uses if used_as in family]
        # JUMAN counts 最大 and 独自 as adjectives, but without な nothing tells them from nouns.
        if label == "kd" and class_of("な") not in neighbours:
            continue
        if len(neighbours) >= LEAST_COUNT:
            by_class[label].append(Word(label, neighbours))
    return [word for label in sorted(by_class) for word in by_class[label][:WORDS_PER_CLASS]]


def pattern_of(neighbours: Sequence[int]) -> Shares:
    counts = np.bincount(neighbours, minlength=CLASS_COUNT)
    return attributes_of((counts / len(neighbours)).astype(np.float32))


def learn(words: Sequence[Word]) -> Tree:
    chance = random.Random(0)
    rows = [
        (pattern_of(neighbours), word.label)
        for word in words
        for neighbours in (
            *[word.neighbours] * 3,
            *(chance.choices(word.neighbours, k=size) for size in SAMPLE_SIZES),
        )
    ]
    model = DecisionTreeClassifier(
        criterion="entropy", min_samples_leaf=7, min_impurity_decrease=0.002, random_state=0
    )
    model.fit([pattern for pattern, _ in rows], [label for _, label in rows])
    return convert(model, 0)


def convert(model: DecisionTreeClassifier, node: int) -> Tree:
    nodes = model.tree_
    if nodes.children_left[node] < 0:
        values = nodes.value[node][0]
        ranked = sorted(
            zip(model.classes_, values / values.sum(), strict=True), key=lambda c: -c[1]
        )
        return {str(name): round(float(share), 2) for name, share in ranked if share >= 0.01}
    return Question(
        int(nodes.feature[node]),
        round(float(nodes.threshold[node]), 3),
        yes=convert(model, nodes.children_right[node]),
        no=convert(model, nodes.children_left[node]),
    )


def cross_validate(words: Sequence[Word]) -> list[tuple[Word, list[str]]]:
    """Rank each word's classes with a tree that has not seen the word."""
    shuffled = random.Random(0).sample(words, len(words))
    results = []
    for fold in range(FOLDS):
        tree = learn([word for index, word in enumerate(shuffled) if index % FOLDS != fold])
        for word in shuffled[fold::FOLDS]:
            results.append((word, list(decide(tree, pattern_of(word.neighbours)))))
    return results


def report(side: Side, results: Sequence[tuple[Word, list[str]]]) -> None:
    for least in (LEAST_COUNT, PAPERS_LEAST_COUNT):
        judged = [(word.label, ranked) for word, ranked in results if len(word.neighbours) >= least]
        if judged:
            first = sum(label == ranked[0] for label, ranked in judged) / len(judged)
            among = sum(label in ranked[:3] for label, ranked in judged) / len(judged)
            print(
                f"{side}, {len(judged)} words seen {least} times or more: first guess {first:.1%}, "
                f"among the first three {among:.1%} (the paper: {PAPER[side]:.1%})"
            )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path, help="a .knp or .knp.gz file, or a folder of them")
    parser.add_argument("--output", type=Path, default=ROOT / "phrases")
    args = parser.parse_args()
    sentences = read_knp(args.corpus)
    sides: dict[Side, str] = {"left": "before", "right": "after"}
    for side, where in sides.items():
        words = collect_words(sentences, side)
        report(side, cross_validate(words))
        text = HEADER.format(side=side, where=where) + format_tree(learn(words))
        (args.output / f"{side}-tree.tsv").write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
