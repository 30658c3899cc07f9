"""Rank a string's left and right classes: the trees' answers, weighed against its spelling."""

from collections.abc import Mapping, Sequence

from suikou.phrases.characters import HIRAGANA, kana_classes
from suikou.phrases.classes import classes
from suikou.phrases.counting import Repeat
from suikou.phrases.edges import is_object, stands_free, stops_at_commas
from suikou.phrases.phrase import Ranking
from suikou.phrases.trees import attributes_of, decide, shipped_tree

# What is left of a class's probability when the spelling speaks against it.
_UNLIKELY = 0.02
# The usual class for a spelling weighs as much as this many occurrences.
_USUAL_OCCURRENCES = 3
_LEAST_USUAL_WEIGHT = 0.05
# A stem's class is the usual one when its endings follow this often, and more than once.
_MOSTLY_ITS_ENDINGS = 0.4
_LEAST_SHOWN = 0.02


def rank_left(repeat: Repeat) -> Ranking:
    likely = ["jr"] if stands_free(repeat) else classes().suggested_by(repeat.text, "left")
    return _weigh(decide(shipped_tree("left"), attributes_of(repeat.before)), likely, repeat.count)


def rank_right(repeat: Repeat) -> Ranking:
    if repeat.text[-1] in HIRAGANA and is_object(repeat):
        usual, *others = "ms", "sh"
    elif stops_at_commas(repeat):
        usual, *others = "ry", "ms"
    else:
        usual, *others = classes().suggested_by(repeat.text, "right")
    likely = [usual]
    for name in others:
        endings, least = classes().endings.get(name, ("", 0))
        share = repeat.after[kana_classes(endings)].sum()
        if share >= _MOSTLY_ITS_ENDINGS and share * repeat.count > 1.5:
            likely.insert(0, name)
        elif share >= least:
            likely.append(name)
    return _weigh(decide(shipped_tree("right"), attributes_of(repeat.after)), likely, repeat.count)


def _weigh(leaf: Mapping[str, float], likely: Sequence[str], count: int) -> Ranking:
    weights = {name: p if name in likely else p * _UNLIKELY for name, p in leaf.items()}
    usual = max(_USUAL_OCCURRENCES / count, _LEAST_USUAL_WEIGHT)
    weights[likely[0]] = weights.get(likely[0], 0) + usual
    total = sum(weights.values())
    ranked = sorted(weights.items(), key=lambda item: (-item[1], item[0]))
    shares = ((name, round(weight / total, 2)) for name, weight in ranked)
    return tuple((name, share) for name, share in shares if share >= _LEAST_SHOWN)
