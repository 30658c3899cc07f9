"""Which words may follow each form of a verb, as following.tsv has it."""

from collections.abc import Iterator
from functools import cache

from suikou.datafiles import Row, Table
from suikou.surface.conjugation import POTENTIAL_CLASS, Forms, classes, conjugate, negative_of
from suikou.surface.units import NO_VERB, State, Verb, Word

_FORM_LISTS = ("anywhere", "at-a-pause", "finite", "noun")


class States:
    """Makes one State for each set of forms, and links them by following.tsv."""

    def __init__(self) -> None:
        self.table = Table("surface/following.tsv", 3, optional=1)
        self.table.only_lists(*_FORM_LISTS, "negative", "voice")
        self._states: dict[Forms, State] = {}

    def of(self, forms: Forms) -> State:
        if forms not in self._states:
            anywhere, at_pause, finite, noun = (
                not forms.isdisjoint(self.table.lists[name]) for name in _FORM_LISTS
            )
            self._states[forms] = State(forms, anywhere, anywhere or at_pause, finite, noun)
        return self._states[forms]

    def link(self) -> None:
        """Every form must be both made and used, so a misspelt one is found."""
        table = self.table
        made = {*classes()[POTENTIAL_CLASS], *(f for r in table for f in table.words(r[2], r))}
        used = {form for row in table for form in table.words(row[1], row)}
        for name in _FORM_LISTS:
            used.update(table.list_rows[name].all_of(table.lists[name], made))
        followers = []
        for row in table:
            after = frozenset(row.all_of(table.words(row[1], row), made))
            leaves = frozenset(row.all_of(table.words(row[2], row), used))
            for text in table.words(row[0], row):
                followers += [(word, after) for word in self._words(text, leaves, row)]
        having = cache(lambda forms: [s for s in self._states.values() if s.forms & forms])
        for word, after in sorted(followers, key=lambda pair: -len(pair[0].text)):
            for state in having(after):
                state.followers.setdefault(word.text[0], []).append(word)

    def _words(self, text: str, leaves: Forms, row: Row) -> list[Word]:
        if leaves and not row[3]:
            return [Word(text, text, self.of(leaves), text, text)]
        return list(self.conjugated([text], row.one_of(row[3], classes()), NO_VERB))

    def conjugated(self, spellings: list[str], conjugation: str, verb: Verb) -> Iterator[Word]:
        """Every form in every spelling, of which the first is the standard one."""
        lemma = spellings[0]
        standard, endings = conjugate(lemma, conjugation)
        negative = negative_of(lemma, conjugation)
        stems = [conjugate(spelling, conjugation)[0] for spelling in spellings]
        for ending, forms in endings.items():
            state = self.of(forms)
            for stem in stems:
                yield Word(stem + ending, standard + ending, state, lemma, negative, verb)
