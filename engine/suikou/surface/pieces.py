"""Grow one verb or adjective into its neighbours: an opening before it, and words after it."""

from typing import NamedTuple

from suikou.surface import senses
from suikou.surface.characters import PAUSES, SENTENCE_ENDS, is_hiragana
from suikou.surface.lexicon import Lexicon
from suikou.surface.lookalikes import splits_a_word
from suikou.surface.naming import set_expression
from suikou.surface.tables import FOUND
from suikou.surface.units import Opening, Word, from_tuple

_NO_PARTICLE_AFTER = (PAUSES - set("」』）)】” ")) | set("をが")
_WORD_STARTS = frozenset("おごをにもは")  # honorific prefixes and particles
_LONGEST_CORE = 10
_MOST_FOLLOWERS = 12  # bounds the work at each verb, whatever the input


class Piece(NamedTuple):
    start: int
    core_end: int
    end: int
    core: Word
    words: tuple[Word, ...]
    sense: str  # its entry in senses.tsv, if it has one
    verdict: str  # senses.SURE, ASK or VERB


def piece_at(text: str, at: int, floor: int, lexicon: Lexicon) -> Piece | None:
    """The expression around a verb that starts at `at`. It reaches back no further than `floor`."""
    cores = _cores_at(text, at, lexicon)
    if not cores:
        return None
    openings = _openings_at(text, at, floor, lexicon)
    lookalikes = lexicon.lookalikes
    for core in cores:
        for opening in openings:
            if opening.name in core.verb.openings and not splits_a_word(
                text, at - len(opening.text), lookalikes
            ):
                if piece := _grow(text, at, opening, core, lexicon):
                    return None if splits_a_word(text, at, lookalikes) else piece
                break
    return None


def _cores_at(text: str, at: int, lexicon: Lexicon) -> list[Word]:
    """The verb forms that start at an offset, longest first."""
    found: list[Word] = []
    node = lexicon.cores(text[at : at + 1])
    for character in text[at : at + _LONGEST_CORE]:
        if character not in node:
            break
        node = node[character]
        if FOUND in node:
            found = node[FOUND] + found
    return found


def _openings_at(text: str, at: int, floor: int, lexicon: Lexicon) -> list[Opening]:
    """The openings that end at an offset and suit the character before them, longest first."""
    found: list[Opening] = []
    node = lexicon.openings
    previous = text[at - 1]
    while at > floor and previous in node:
        node = node[previous]
        at -= 1
        previous = text[at - 1] if at else ""
        if FOUND in node:
            for opening in node[FOUND]:
                if _may_follow(opening, previous):
                    found.insert(0, opening)
    return found


def _may_follow(opening: Opening, previous: str) -> bool:
    if opening.preceded_by:
        return previous in opening.preceded_by or "*" in opening.preceded_by
    return previous not in _NO_PARTICLE_AFTER


def _grow(text: str, at: int, opening: Opening, core: Word, lexicon: Lexicon) -> Piece | None:
    start, core_end = at - len(opening.text), at + len(core.text)
    tail, end = _followers(text, core_end, core, lexicon)
    is_bare = not tail and _ends_on_bare_form(text, core_end, opening, core, lexicon)
    if is_bare:
        tail, end = [core], core_end
    if not tail or (end == at + 1 and opening.name not in lexicon.before_one_kana):
        return None
    words = opening.words + tuple(tail)
    expression, length = set_expression(words)
    if not expression:
        runs_on = opening.name in lexicon.weak_openings and _runs_on(text, end, tail[-1])
        if runs_on or core.verb.set_forms_only:
            return None
    sense = expression.sense if expression else ""
    ends_finite = tail[-1].state.is_finite and text[end : end + 1] in SENTENCE_ENDS
    if sense and ends_finite and start + length == end:
        return None  # 血が体をめぐる。
    verdict = senses.settle(sense, text, start, start + length) if sense else senses.SURE
    if verdict == senses.IGNORE or (is_bare and verdict != senses.SURE):  # に渡り鳥
        return None
    piece: Piece = from_tuple(Piece, (start, core_end, end, core, words, sense, verdict))
    return piece


def _runs_on(text: str, end: int, last: Word) -> bool:
    """More kana after a finished form mean a longer word: がいたむ, をしたう, があるく."""
    following = text[end : end + 1]
    return last.state.is_finite and is_hiragana(following) and following not in _WORD_STARTS


def _followers(text: str, end: int, core: Word, lexicon: Lexicon) -> tuple[list[Word], int]:
    """The core with the words that follow it, back to the last point where it may end."""
    words = [core]
    state = core.state
    for _ in range(_MOST_FOLLOWERS):
        following = text[end : end + 1]
        if following in PAUSES and state.ends_at_pause:
            return words, end
        for word in state.followers.get(following, ()):
            if text.startswith(word.text, end):
                words.append(word)
                end += len(word.text)
                state = word.state
                break
        else:
            break
    lookalikes = lexicon.lookalikes
    while words and (not words[-1].state.ends_anywhere or splits_a_word(text, end, lookalikes)):
        end -= len(words.pop().text)
    return words, end


def _ends_on_bare_form(text: str, end: int, opening: Opening, core: Word, lexicon: Lexicon) -> bool:
    """により and に対し need no comma, but につき must not be the start of につきあう."""
    expression = lexicon.expressions.get(opening.text + core.standard)
    if not expression or splits_a_word(text, end, lexicon.lookalikes):
        return False
    following = text[end : end + 1]
    return not (core.verb.set_forms_only and is_hiragana(following)) or following == "と"
