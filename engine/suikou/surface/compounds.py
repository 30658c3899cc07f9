"""Find verbal compound expressions (用言型複合表現), after 中挾 and 島田."""

from typing import NamedTuple

from suikou.surface import senses
from suikou.surface.characters import SENTENCE_ENDS, is_hiragana
from suikou.surface.lexicon import load_lexicon
from suikou.surface.naming import CompoundKind, describe, set_expression
from suikou.surface.pieces import Piece, piece_at
from suikou.surface.units import Word, from_tuple
from suikou.surface.user_words import mask_words


class Compound(NamedTuple):
    start: int
    end: int
    kind: CompoundKind
    parts: tuple[str, ...]
    expression: str  # in the standard spelling, without tense, politeness or particles
    gloss: str  # in English, for the particle-like ones
    doubt: str  # the entry of senses.tsv that the context left open, if any

    @property
    def sure(self) -> bool:
        return not self.doubt


def find_compounds(text: str, words: tuple[str, ...] = ()) -> list[Compound]:
    """Grow each known verb or adjective into its neighbours, then join what touches.

    `text` is folded prose. Nothing is marked inside one of `words`.
    """
    if words:
        text = mask_words(text, words)
    pieces = _find_pieces(text)
    return _join_touching(text, pieces) if pieces else []


def may_be_in_doubt(text: str) -> bool:
    """A quick look that never misses a question, for callers who want nothing else."""
    return bool(load_lexicon().doubts().search(text))


def _find_pieces(text: str) -> list[Piece]:
    lexicon = load_lexicon()
    pieces: list[Piece] = []
    floor = 0
    for anchor in lexicon.anchors.finditer(text):
        at = anchor.end()
        if at <= floor or not (piece := piece_at(text, at, floor, lexicon)):
            continue
        if pieces and piece.start < pieces[-1].end:
            last = pieces[-1]
            if piece.end < last.end or _words_before(last.words, last.end - piece.start) is None:
                continue
            if piece.words[0].text == "て" and set_expression(last.words)[0]:
                if not _is_surely_auxiliary(piece.core):
                    continue  # について見る
                if last.sense:
                    # A particle takes no auxiliary, so をもっている holds the verb. A mark from
                    # its て on would look like one on をもって, so none is made.
                    pieces[-1] = last._replace(verdict=senses.VERB)
                    continue
        pieces.append(piece)
        floor = piece.core_end
    return pieces and [piece for piece in pieces if piece.verdict != senses.VERB]


def _is_surely_auxiliary(core: Word) -> bool:
    return is_hiragana(core.text[0]) and not core.verb.often_main_verb


def _words_before(words: tuple[Word, ...], overlap: int) -> tuple[Word, ...] | None:
    """Drop the last `overlap` characters, or give None where that would cut a word."""
    count = len(words)
    while overlap > 0:
        count -= 1
        overlap -= len(words[count].text)
    return None if overlap else words[:count]


def _join_touching(text: str, pieces: list[Piece]) -> list[Compound]:
    compounds = []
    words: list[Word] = []  # adding to a tuple would make a long chain quadratic
    start, doubt = 0, ""
    for index, piece in enumerate(pieces, 1):
        if not words:
            start, doubt = piece.start, ""
        if piece.verdict == senses.ASK:
            doubt = piece.sense
        end = piece.end
        if index < len(pieces) and pieces[index].start <= end:
            words += _words_before(piece.words, end - pieces[index].start) or ()
        else:
            description = describe((*words, *piece.words), text[end : end + 1] in SENTENCE_ENDS)
            compounds.append(from_tuple(Compound, (start, end, *description, doubt)))
            words = []
    return compounds
