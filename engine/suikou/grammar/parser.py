"""From prose to sentences, clauses, bunsetsu and morphemes.

The work for each morpheme is done with `map` and `zip` over shared entries, because a Python
statement for each would halve the speed.
"""

from collections.abc import Iterable, Sequence
from itertools import accumulate, compress, count, repeat
from operator import add, eq, sub

from suikou.choices import Word
from suikou.datafiles import NONE
from suikou.grammar.dictionary.loading import Dictionaries, shipped_collocations
from suikou.grammar.features import Role, features_of
from suikou.grammar.memo import Memo
from suikou.grammar.patterns import Rule
from suikou.grammar.stand_ins import with_stand_ins
from suikou.grammar.tables import rule_table
from suikou.grammar.tagger import Tagger
from suikou.grammar.units import MAIN_CLAUSE, Bunsetsu, Clause, Morpheme, Sentence
from suikou.grammar.words import Entry, from_tuple
from suikou.text.sentences import sentence_spans

_SPLIT = Rule("split", 1)


class Parser:
    """Raises DictionaryError when the dictionary cannot load. `warnings` names bad entries."""

    def __init__(
        self,
        words: tuple[Word, ...] = (),
        collocations: tuple[str, ...] = (),
        use_collocations: bool = True,
    ) -> None:
        entries = [*shipped_collocations(), *collocations] if use_collocations else []
        dictionaries = Dictionaries(words, entries)
        dictionaries.check(collocations)
        self._tagger = Tagger(dictionaries)
        self.warnings = dictionaries.warnings
        self._bunsetsu_rules = rule_table("bunsetsu")
        self._clause_rules = rule_table("clauses")
        self._descriptions = Memo(self._describe)
        self._masks = Memo(self._with_mask)

    def parse(self, text: str) -> tuple[Sentence, ...]:
        """Parse one paragraph of folded prose."""
        return self.parse_all([text])[0]

    def parse_all(self, texts: Sequence[str]) -> list[tuple[Sentence, ...]]:
        """Parse several paragraphs a stage at a time, which keeps each stage's tables cached."""
        places = [
            (number, start, end)
            for number, text in enumerate(texts)
            for start, end in sentence_spans(text)
        ]
        stand_ins = [with_stand_ins(texts[number][start:end]) for number, start, end in places]
        tagged = self._tagger.tag_all([seen for seen, _ in stand_ins])
        parsed: list[list[Sentence]] = [[] for _ in texts]
        for (number, start, _), seen, entries in zip(places, stand_ins, tagged, strict=True):
            if entries:
                parsed[number].append(self._sentence(texts[number], start, *seen, entries))
        return list(map(tuple, parsed))

    def _sentence(
        self, text: str, start: int, seen: str, offsets: list[int] | None, entries: list[Entry]
    ) -> Sentence:
        spans, lengths, tags, _, masks, roles = zip(*entries, strict=True)
        ends = list(accumulate(spans, initial=start))[1:]
        starts = list(map(sub, ends, lengths))
        if offsets:
            starts, ends = ([start + offsets[at - start] for at in each] for each in (starts, ends))
        places = zip(starts, ends, strict=True)
        morphemes = tuple(map(from_tuple, repeat(Morpheme), map(add, places, tags)))
        if offsets or not text.startswith(seen, start):
            morphemes = _as_written(morphemes, text)
        bunsetsu, clause_masks = self._bunsetsu(morphemes, masks, roles)
        clauses = _clauses(bunsetsu, self._clause_rules.match(clause_masks))
        return Sentence(starts[0], ends[-1], morphemes, bunsetsu, clauses)

    def _bunsetsu(
        self, morphemes: tuple[Morpheme, ...], masks: Iterable[int], roles: tuple[Role, ...]
    ) -> tuple[tuple[Bunsetsu, ...], list[int]]:
        """The bunsetsu, and for each the clause patterns that it fits."""
        decisions = self._bunsetsu_rules.match(masks)
        cuts = [*compress(count(1), map(eq, decisions[1:], repeat(_SPLIT))), len(morphemes)]
        bunsetsu, clause_masks = [], []
        first = 0
        for cut in cuts:
            features, mask = self._descriptions[roles[first:cut]]
            words = morphemes[first:cut]
            bunsetsu.append(from_tuple(Bunsetsu, (words[0][0], words[-1][1], words, features)))
            clause_masks.append(mask)
            first = cut
        return tuple(bunsetsu), clause_masks

    def _describe(self, roles: tuple[Role, ...]) -> tuple[frozenset[str], int]:
        return self._masks[features_of(roles)]

    def _with_mask(self, features: frozenset[str]) -> tuple[frozenset[str], int]:
        return features, self._clause_rules.mask(features)


def _as_written(morphemes: Iterable[Morpheme], text: str) -> tuple[Morpheme, ...]:
    """Put the writer's characters back in place of their stand-ins."""
    return tuple(
        [
            word
            if (written := text[word[0] : word[1]]) == word[2]
            else from_tuple(Morpheme, (*word[:2], written, _lemma(word, written), *word[4:]))
            for word in morphemes
        ]
    )


def _lemma(word: Morpheme, written: str) -> str:
    return written if word.lemma == word.text else word.lemma


def _clauses(bunsetsu: tuple[Bunsetsu, ...], rules: Sequence[Rule | None]) -> tuple[Clause, ...]:
    """A rule claims the bunsetsu in its square brackets, and puts its boundary after them."""
    clauses = []
    first = claimed = 0
    for index, rule in enumerate(rules):
        if rule and index >= claimed:
            claimed = index + rule.length
            if rule.result != NONE and claimed < len(bunsetsu):
                clauses.append(_clause(rule.result, bunsetsu[first:claimed]))
                first = claimed
    return (*clauses, _clause(MAIN_CLAUSE, bunsetsu[first:]))


def _clause(label: str, bunsetsu: tuple[Bunsetsu, ...]) -> Clause:
    clause: Clause = from_tuple(Clause, (bunsetsu[0][0], bunsetsu[-1][1], label, bunsetsu))
    return clause
