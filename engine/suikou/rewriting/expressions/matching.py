"""Finding patterns in a paragraph."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache

from suikou.grammar.inflection import (
    Ending,
    Lexeme,
    Predicate,
    causative,
    kind_of,
    potential,
    read_endings,
    stem_of,
)
from suikou.grammar.units import Morpheme
from suikou.rewriting.expressions import WORDS
from suikou.rewriting.expressions.families import Index, Pattern
from suikou.rewriting.expressions.words import Words, is_sentence_end, words_at
from suikou.rewriting.paragraph import Paragraph

Voice = Callable[[Lexeme], Lexeme | None]
_LONGEST_ENDING = 16  # characters


@dataclass(frozen=True, slots=True)
class Match:
    pattern: Pattern
    text: str
    words: Words
    start: int
    end: int
    first: int  # the index of its first word
    next: int  # the index of the word after it
    literal_end: int  # where the conjugating word starts, if there is one
    predicate: Predicate | None
    voice: Voice | None  # 行える and 行わせる match 行う

    @property
    def ending(self) -> Ending:
        return self.predicate.ending if self.predicate else Ending()

    @property
    def previous(self) -> Morpheme:
        return self.words[self.first - 1]

    @property
    def following(self) -> Morpheme:
        return self.words[self.next]

    def voiced(self, verb: Lexeme) -> Lexeme | None:
        """`verb` in the voice of the matched word."""
        return self.voice(verb) if self.voice else verb

    def with_ending(self, ending: Ending) -> "Match":
        return replace(self, predicate=self.predicate and replace(self.predicate, ending=ending))


def find_matches(index: Index, paragraph: Paragraph) -> Iterator[Match]:
    """Every match, by its start. Matches may overlap."""
    text, position = paragraph.text, 0
    while trigger := index.triggers.search(text, position):
        start = trigger.start()
        position = start + 1
        for pattern in index.patterns[trigger[0]]:
            if _opens(pattern, text, start) and (match := _match(pattern, paragraph, start)):
                yield match


def _opens(pattern: Pattern, text: str, start: int) -> bool:
    """The quick tests, on characters alone."""
    family = pattern.family
    return (
        text.startswith(pattern.wordy.head, start)
        and (not family.after or text.endswith(family.after, 0, start))
        and not text.endswith(family.not_after, 0, start)
    )


def _match(pattern: Pattern, paragraph: Paragraph, start: int) -> Match | None:
    text, shape = paragraph.text, pattern.wordy
    end = literal_end = start + len(shape.head)
    if shape.slot:
        gap = re.compile(WORDS[f"gap-{shape.slot}"].regex.pattern + re.escape(shape.tail)).match(
            text, end
        )
        if gap is None:
            return None
        end = literal_end = gap.end()
    if shape.word and not text.startswith(stem_of(shape.word), end):
        return None
    words = words_at(paragraph.sentences, start)
    first = words.index_from(start)
    if words[first].start != start:
        return None
    if shape.slot and not words.ends_at(end - len(shape.tail)):
        return None
    predicate = voice = None
    if shape.word:
        readings = _readings(shape.word, text, words, end)
        predicate, voice = max(readings, key=lambda r: r[0].end, default=(None, None))
        if predicate is None:
            return None
        end = predicate.end
    elif not (words.ends_at(end) or words[words.index_from(end) - 1].pos == "形容詞"):
        return None
    following = words.index_from(end)
    return Match(pattern, text, words, start, end, first, following, literal_end, predicate, voice)


def _readings(
    word: Lexeme, text: str, words: Words, start: int
) -> Iterator[tuple[Predicate, Voice | None]]:
    if kind_of(word) == "copula":
        # 可能か, 可能なら and 可能。 leave the copula out.
        end = start + len(stem_of(word))
        closes = words.ends_at(end) and is_sentence_end(words[words.index_from(end)])
        if end > start and (closes or WORDS["drops-copula"].begins(text, end)):
            yield Predicate(start, end, word, Ending()), None
            return
    for voiced, voice in _voices(word):
        for found in _endings(voiced, text, start):
            if _is_whole(found, words):
                yield found, voice
                break


def _endings(word: Lexeme, text: str, start: int) -> Iterator[Predicate]:
    """The table of endings spells the negative of ある in kana, and writers also spell it 無い."""
    if word.lemma != "ある" or not text.startswith("無", start):
        return read_endings(word, text, start)
    in_kana = read_endings(word, "な" + text[start + 1 : start + _LONGEST_ENDING], 0)
    return (replace(found, start=start, end=start + found.end) for found in in_kana)


@cache
def _voices(word: Lexeme) -> list[tuple[Lexeme, Voice | None]]:
    derived = [(voiced, voice) for voice in (potential, causative) if (voiced := voice(word))]
    return [*derived, (word, None)]


def _is_whole(found: Predicate, words: Words) -> bool:
    """The reading is not the beginning of some other word or form."""
    last = words[words.index_from(found.end) - 1]
    if last.end != found.end:
        return False
    if found.ending == Ending("continuative") and kind_of(found.lexeme) == "verb":
        return last.form.endswith("連用形") or words[words.index_from(found.end)].text == "、"
    return True
