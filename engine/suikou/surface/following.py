"""Which words may follow each form of a verb, as following.tsv has it."""

from collections.abc import Iterator

from suikou.surface.conjugation import Forms, conjugate, negative_of
from suikou.surface.tables import rows_and_lists
from suikou.surface.units import NO_VERB, State, Verb, Word


class States:
    """Makes one State for each set of forms, and links them by following.tsv."""

    def __init__(self) -> None:
        self._rows, self.lists = rows_and_lists("following.tsv")
        self._states: dict[Forms, State] = {}

    def of(self, forms: Forms) -> State:
        if forms not in self._states:
            anywhere = not forms.isdisjoint(self.lists["@anywhere"])
            at_pause = anywhere or not forms.isdisjoint(self.lists["@at-a-pause"])
            finite = not forms.isdisjoint(self.lists["@finite"])
            noun = not forms.isdisjoint(self.lists["@noun"])
            self._states[forms] = State(forms, anywhere, at_pause, finite, noun)
        return self._states[forms]

    def link(self) -> None:
        followers = [
            (word, frozenset(after.split()))
            for texts, after, leaves in self._rows
            for text in texts.split()
            for word in self._words(text, leaves)
        ]
        for word, after in sorted(followers, key=lambda pair: -len(pair[0].text)):
            for forms, state in self._states.items():
                if not after.isdisjoint(forms):
                    state.followers.setdefault(word.text[0], []).append(word)

    def _words(self, text: str, leaves: str) -> list[Word]:
        if not leaves.startswith("="):
            return [Word(text, text, self.of(frozenset(leaves.split())), text, text)]
        return list(self.conjugated([text], leaves[1:], NO_VERB))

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
