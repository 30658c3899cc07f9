"""What is said in brackets is a statement of its own, and is counted apart from its frame."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from operator import attrgetter

from suikou.grammar.units import Bunsetsu, Clause, Sentence
from suikou.rewriting.word_lists import WordLists
from suikou.text.brackets import Span, match_brackets

WORDS = WordLists("rules/long-sentence/words.tsv")
# From this length, what is quoted is a passage rather than a name or a phrase.
_PASSAGE = 50


def statements(text: str, start: int, end: int, keep_phrases: bool = False) -> list[list[Span]]:
    """Divide a sentence into its frame and the sentences in its brackets, each as its pieces.

    With `keep_phrases`, brackets that hold a mere phrase stay in the statement around them.
    """
    sentence = text[start:end]
    stops = [match.end() for match in WORDS["statement-end"].regex.finditer(sentence)]
    pairs = match_brackets(sentence)[0]
    if keep_phrases:
        pairs = [
            (a, b)
            for a, b in pairs
            if bisect_left(stops, a + 1) < bisect_left(stops, b)
            or (b - a >= _PASSAGE and sentence[a] == "「")
        ]
    events = [(a, "open") for a, _ in pairs] + [(b, "close") for _, b in pairs]
    events += ((stop, "end") for stop in stops)
    found: list[list[Span]] = []
    stack: list[list[Span]] = [[]]
    done = start
    for offset, event in [*sorted(events), (len(sentence), "end")]:
        if done < start + offset:
            stack[-1].append((done, start + offset))
        done = start + offset
        if event != "open":
            found.append(stack.pop())
        if event != "close":
            stack.append([])
    return sorted(pieces for pieces in found if pieces)


def clipped(sentence: Sentence, start: int, end: int) -> Sentence:
    """The statement from `start` to `end` as a sentence, so that it gets a tree of its own."""
    if start <= sentence.start and sentence.end <= end:
        return sentence
    clauses = []
    first = bisect_right(sentence.clauses, start, key=attrgetter("end"))
    last = bisect_left(sentence.clauses, end, key=attrgetter("start"))
    for clause in sentence.clauses[first:last]:
        units = []
        for unit in clause.bunsetsu:
            if words := tuple([word for word in unit.morphemes if start <= word.start < end]):
                units.append(Bunsetsu(words[0].start, words[-1].end, words, unit.features))
        if units:
            clauses.append(Clause(units[0].start, units[-1].end, clause.label, tuple(units)))
    if not clauses:
        return sentence
    bunsetsu = tuple([unit for clause in clauses for unit in clause.bunsetsu])
    words = tuple([word for unit in bunsetsu for word in unit.morphemes])
    return Sentence(words[0].start, words[-1].end, words, bunsetsu, tuple(clauses))


def by_statement(text: str, start: int, end: int, places: Sequence[Span]) -> Iterator[list[Span]]:
    """Group a sentence's sorted places by the statement that each begins in."""
    for pieces in statements(text, start, end):
        yield [place for piece in pieces for place in within(places, piece)]


def within(places: Sequence[Span], span: Span) -> Sequence[Span]:
    """Of sorted places, those that begin in the span."""
    return places[bisect_left(places, span[:1]) : bisect_left(places, span[1:])]
