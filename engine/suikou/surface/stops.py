"""Find continuative stops (連用中止). A miss is worse than a false find."""

from typing import Literal, NamedTuple

from suikou.surface import senses
from suikou.surface.characters import is_hiragana, is_kanji
from suikou.surface.copula import ASK_ODDS, SURE_ODDS, copula_odds
from suikou.surface.endings import Endings, load_endings
from suikou.surface.lexicon import load_lexicon
from suikou.surface.pieces import piece_at
from suikou.surface.tables import pattern
from suikou.surface.user_words import mask_words

StopKind = Literal["verb", "adjective", "negative", "copula"]

# The classes of ending that are no word on their own, so the mark takes in their stem.
_ATTACHED = frozenset({"suru", "suffix", "negative", "adjectival", "unknown"})
_SHORT_KANA = 3
_LONGEST_STEM = 12
_REACH = 24
# The verdicts of stop-contexts.tsv that look further back: the result with evidence and without.
_CONDITIONAL = {"clause": ("sure", "ask"), "sentence": ("ask", "no"), "object": ("ask", "no")}


class Stop(NamedTuple):
    start: int
    end: int  # at the comma
    sure: bool
    kind: StopKind


def find_stops(text: str, words: tuple[str, ...] = ()) -> list[Stop]:
    """`text` is folded prose. Nothing is marked inside one of `words`."""
    if words:
        text = mask_words(text, words)
    if "、" not in text:
        return []
    endings = load_endings()
    stops = [_stop_at(text, comma.start(), endings) for comma in endings.sites.finditer(text)]
    return [stop for stop in stops if stop]


def _stop_at(text: str, end: int, endings: Endings) -> Stop | None:
    for start, kind in endings.ending_at(text, end):
        if kind == "copula":
            return _copula_at(text, end - 1)
        if kind == "particle":
            start += 1
            verdict = _particle_verdict(text, start)
        else:
            if kind in ("verb", "noun"):
                start = _start_of_compound_verb(text, start, endings)
            verdict = _verdict(text, start, end, kind, endings)
        if verdict == "no":
            break
        if verdict != "next":
            if kind in _ATTACHED or is_kanji(text[start]):
                start = _widened(text, start, "stem" if kind in _ATTACHED else "first kanji")
            return Stop(start, end, verdict == "sure", _kind_of(text, end, kind, endings))
    return None


def _copula_at(text: str, at: int) -> Stop | None:
    if text[at - 1 : at] in ("", "。", "、", "「"):  # the conjunction で
        return None
    odds = copula_odds(text, at)
    return Stop(at, at + 1, odds >= SURE_ODDS, "copula") if odds >= ASK_ODDS else None


def _verdict(text: str, start: int, end: int, kind: str, endings: Endings) -> str:
    if kind in ("verb", "adjective") and is_hiragana(text[start]) and end - start <= _SHORT_KANA:
        kind = "kana"
    verdict = endings.verdicts[kind][endings.context_at(text, start)]
    if verdict in _CONDITIONAL:
        with_it, without = _CONDITIONAL[verdict]
        return with_it if pattern(verdict).search(text, max(0, start - _REACH), start) else without
    return verdict


def _particle_verdict(text: str, verb_start: int) -> str:
    """に加え、 is a stop only where 加える has its own meaning."""
    piece = piece_at(text, verb_start, 0, load_lexicon())
    return {senses.SURE: "no", senses.ASK: "ask"}.get(piece.verdict, "sure") if piece else "sure"


def _start_of_compound_verb(text: str, start: int, endings: Endings) -> int:
    """書き始め starts at 書, and it is what precedes 書 that tells a verb from a noun."""
    if is_hiragana(text[start - 1 : start]) and text[start - 1] != "く":
        for first, kind in endings.ending_at(text, start):
            if kind in ("verb", "noun") and not is_hiragana(text[first]):
                return first
    return start


def _widened(text: str, start: int, backwards_pattern: str) -> int:
    stem = pattern(backwards_pattern).match(text[max(0, start - _LONGEST_STEM) : start][::-1])
    return start - stem.end() if stem else start


def _kind_of(text: str, end: int, ending_class: str, endings: Endings) -> StopKind:
    if ending_class == "na-adjective" or text.endswith(endings.copulas, 0, end):
        return "copula"
    return "adjective" if text[end - 1] == "く" else "negative" if text[end - 1] == "ず" else "verb"
