"""Choose the repeats that are worth a writer's attention."""

from collections.abc import Iterator, Mapping, Sequence

from suikou.phrases.characters import HIRAGANA
from suikou.phrases.counting import Repeat
from suikou.phrases.edges import is_whole, stands_free, takes_particles
from suikou.phrases.wording import kana, wording

# A string goes when one longer phrase accounts for this share of its occurrences.
_COVERED = 0.75
# A word and its glue are one phrase when the word has that glue this often: を + 使って.
_INSEPARABLE = 0.6
# 配列 + を返します is about 配列, but a longer sequel makes a formula.
_LONGEST_SEQUEL = 9
_CASE_PARTICLES, _GRAMMAR_ENDS = kana("case-particles"), kana("grammar-ends")


def select(repeats: Sequence[Repeat]) -> list[Repeat]:
    """Return the phrases, the commonest first."""
    words = {
        repeat.text: repeat
        for repeat in repeats
        if len(repeat.text) > 1 and is_whole(repeat) and (_is_set(repeat) or not _is_plain(repeat))
    }
    telling = [repeat for repeat in words.values() if _is_set(repeat) or _is_unit(repeat, words)]
    return sorted(_uncovered(telling), key=lambda repeat: (-repeat.count, repeat.text))


def _is_set(repeat: Repeat) -> bool:
    return bool(wording().set_phrases.fullmatch(repeat.text)) and stands_free(repeat)


def _is_plain(repeat: Repeat) -> bool:
    if wording().lone_predicate.fullmatch(repeat.text):
        return not takes_particles(repeat)  # 違い and 支払い are nouns
    return bool(wording().plain.fullmatch(repeat.text))


def _is_unit(repeat: Repeat, words: Mapping[str, Repeat]) -> bool:
    """Whether it is more than a word with whatever happened to stand beside it."""

    def is_commoner(part: str) -> bool:
        # Adding one keeps two or three chance meetings from looking like a bond.
        return part in words and repeat.count < _INSEPARABLE * (words[part].count + 1)

    text = repeat.text
    for cut in range(1, len(text)):
        head, tail = text[:cut], text[cut:]
        if wording().glue_after.fullmatch(tail) and (is_commoner(head) or _is_noun(head, tail)):
            return False
        if is_commoner(tail) and wording().glue_before.fullmatch(head):
            return False
        if is_commoner(tail) and _is_bare_word(tail) and head[-1] in _GRAMMAR_ENDS:
            return False  # これは + Ruby, but not 読み込み + 処理
        is_short_sequel = tail[0] in _CASE_PARTICLES and len(tail) <= _LONGEST_SEQUEL
        if is_short_sequel and head[-1] not in HIRAGANA and is_commoner(head):
            return False
    return True


def _is_bare_word(text: str) -> bool:
    return text[0] not in HIRAGANA and text[-1] not in HIRAGANA


def _is_noun(head: str, glue: str) -> bool:
    """One kanji before し or す may be the stem of 話し or 示す."""
    if head[-1] in HIRAGANA:
        return False
    return glue[0] in _CASE_PARTICLES or (len(head) > 1 and head[-2] not in HIRAGANA)


def _uncovered(repeats: Sequence[Repeat]) -> Iterator[Repeat]:
    covered: dict[str, int] = {}
    for repeat in sorted(repeats, key=lambda repeat: -len(repeat.text)):
        if covered.get(repeat.text, 0) < _COVERED * repeat.count:
            yield repeat
            for part in _parts(repeat.text):
                covered[part] = max(covered.get(part, 0), repeat.count)


def _parts(text: str) -> set[str]:
    return {text[start:end] for end in range(len(text) + 1) for start in range(end - 1)}
