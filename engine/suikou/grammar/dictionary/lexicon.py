"""Turns words and collocations into lattice nodes with the right connections and costs."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise

from suikou.choices import Word
from suikou.datafiles import EMPTY, Table
from suikou.grammar.dictionary.binary import SystemDictionary, Token
from suikou.grammar.entries import (
    FREE,
    Collocation,
    EntryError,
    Part,
    blaming,
    read_part,
    word_models,
)
from suikou.grammar.names import english_names
from suikou.grammar.stand_ins import SIGNS, with_stand_ins
from suikou.grammar.tables import feature_names
from suikou.i18n import tr
from suikou.text.prose import OPAQUE

# A collocation's tags are its left condition, then `text<TAB>tags` for each morpheme.
PART_SEPARATOR = "\x1f"

# Makes a run of signs dearer as one unknown word than as the signs that it holds.
_SIGN_DISCOUNT = 12000
_OPAQUE_COST = 5000
# A user's word gets cheaper with its length, as do the other ways of reading it.
_WORD_COST = 3000
_WORD_DISCOUNT_PER_CHARACTER = 1200


class Lexicon:
    """The system dictionary with the words that we and the user add to it."""

    def __init__(self, system: SystemDictionary, words: Sequence[Word] = ()) -> None:
        self._system = system
        self._added: dict[str, list[Token]] = defaultdict(list)
        self._paradigm = cache(self._find_paradigm)
        self._candidates = cache(self._find_candidates)
        for token in [*self._built_in_words(), *(t for w in words for t in self._user_word(w))]:
            self._added[token.text].append(token)

    def added_words(self) -> list[Token]:
        return [token for tokens in self._added.values() for token in tokens]

    def collocation(self, entry: Collocation) -> list[Token]:
        """One node for each form of the entry. Raises EntryError for an unknown morpheme."""
        *fixed, last = self.cheapest_path(entry.parts)
        endings = [last]
        if entry.conjugates:
            forms = [token for _, token in self._paradigm(last)]
            rare = feature_names()["rare-forms"]
            endings = [t for t in forms if not any(r in _tag(t, 3) for r in rare)]
        return [self._joined([*fixed, ending], entry) for ending in endings]

    def _joined(self, path: list[Token], entry: Collocation) -> Token:
        costs = [token.cost for token in path]
        costs += (self._system.connection(*pair) for pair in pairwise(path))
        # Scaling a negative cost would raise it, so α applies to the positive ones alone.
        cost = sum(round(each * entry.alpha) if each > 0 else each for each in costs)
        tags = ["|".join(entry.after), *(f"{token.text}\t{token.tags}" for token in path)]
        text = "".join(token.text for token in path)
        return Token(text, path[0].left, path[-1].right, cost, PART_SEPARATOR.join(tags))

    def cheapest_path(self, parts: Sequence[Part]) -> list[Token]:
        paths = [(token.cost, [token]) for token in self._candidates(parts[0])]
        for part in parts[1:]:
            paths = [
                min(
                    (cost + self._system.connection(path[-1], token) + token.cost, [*path, token])
                    for cost, path in paths
                )
                for token in self._candidates(part)
            ]
        return min(paths)[1]

    def _find_candidates(self, part: Part) -> list[Token]:
        tokens = self._lookup(with_stand_ins(part.text)[0])
        fitting = [token for token in tokens if part.tags <= set(token.tags.split(",")[:5])]
        if not fitting:
            tags = "/".join(sorted(part.tags))
            raise EntryError(
                tr("The dictionary has no “{text}” as {tags}.", text=part.text, tags=tags)
            )
        return fitting

    def _lookup(self, text: str) -> list[Token]:
        return self._added.get(text, []) + self._system.lookup(text)

    def _find_paradigm(self, word: Token) -> list[tuple[str, Token]]:
        """Every form of the word, with its ending."""
        pos, subpos, conjugation, _, lemma, *_ = word.tags.split(",")
        if conjugation not in _endings():
            raise EntryError(tr("“{text}” does not conjugate.", text=word.text))
        plain, endings = _endings()[conjugation]
        stem = lemma.removesuffix(plain)
        forms: dict[tuple[str, str], Token] = {}
        for ending in endings:
            for token in sorted(self._lookup(stem + ending), key=lambda token: token.cost):
                tags = token.tags.split(",")
                if (*tags[:3], tags[4]) == (pos, subpos, conjugation, lemma):
                    forms.setdefault((ending, tags[3]), token)
        return [(ending, token) for (ending, _), token in forms.items()]

    def model(self, pos: str) -> tuple[str, list[tuple[str, Token]]]:
        """The plain ending and the forms of the word that a new one behaves like."""
        with blaming(row := word_models()[pos]):
            word = self._candidates(read_part(row[1].removesuffix(f"/{FREE}")))[0]
            if not row[1].endswith(FREE):
                return "", [("", word)]
            forms = self._paradigm(word)
            return _endings()[_tag(word, 2)][0], forms

    def _built_in_words(self) -> Iterator[Token]:
        for row in Table("grammar/repaired-words.tsv", 5):
            left, right, cost = (int(row.number(cell)) for cell in row[1:4])
            row.one_of(row[4].partition(",")[0], english_names("parts-of-speech"))
            yield Token(row[0], left, right, cost, row[4])
        for sign in SIGNS:
            for token in self._system.lookup(sign):
                yield token._replace(cost=token.cost - _SIGN_DISCOUNT)
        for name in ("名詞", "動詞(サ変)"):
            for token in self._user_word(Word(OPAQUE, name)):
                yield token._replace(cost=_OPAQUE_COST)

    def _user_word(self, word: Word) -> Iterator[Token]:
        text = with_stand_ins(unicodedata.normalize("NFC", word.text))[0]
        signs = sum(character in SIGNS for character in text)
        cost = _WORD_COST - _WORD_DISCOUNT_PER_CHARACTER * len(text) - _SIGN_DISCOUNT * signs
        plain, forms = self.model(word.pos)
        stem = text.removesuffix(plain) or text
        for ending, token in forms:
            tags = ",".join([*token.tags.split(",")[:4], stem + plain, "*", "*"])
            yield Token(stem + ending, token.left, token.right, cost, tags)


def _tag(token: Token, index: int) -> str:
    return token.tags.split(",")[index]


@cache
def _endings() -> dict[str, tuple[str, list[str]]]:
    return {
        row.one_of(name, feature_names()["conjugations"]): (
            row[1],
            [ending.removeprefix(EMPTY) for ending in row[2].split()],
        )
        for name, row in Table("grammar/endings.tsv", 3).keyed().items()
    }
