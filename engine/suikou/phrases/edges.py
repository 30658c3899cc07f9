"""Does a string start and end where words do? Varied neighbours alone let ール and りの through."""

from suikou.phrases import characters as c
from suikou.phrases.counting import Repeat, Shares
from suikou.phrases.wording import kana, wording

_PAUSES = [c.STOP, c.COMMA, c.EDGE, c.OPENER]
_PARTICLES = c.kana_classes(kana("particles"))
_OBJECT_MARKER = c.kana_classes("を")
_AFTER_NOUN = c.kana_classes(kana("after-noun"))
_CONTINUATIVE = kana("continuative")
_CONTINUATIVES = c.kana_classes(_CONTINUATIVE)
_KANA = list(range(len(c.HIRAGANA)))
# The classes that carry on a word in each script. Kanji are apart: they also join words.
_SAME_WORD = {c.KATAKANA: [c.KATAKANA], c.LETTER: [c.LETTER, c.DIGIT], c.DIGIT: [c.LETTER, c.DIGIT]}
_MOSTLY_INSIDE = 0.45


def is_whole(repeat: Repeat) -> bool:
    return _starts_a_word(repeat) and _ends_a_word(repeat)


def stands_free(repeat: Repeat) -> bool:
    """Whether it can open a phrase, as しかし and 設定 can and という cannot."""
    if repeat.text[0] not in c.HIRAGANA:
        return True
    pauses = _share(repeat.before, _PAUSES)
    opens = pauses + _share(repeat.before, _PARTICLES)
    if is_object(repeat):
        return pauses >= 0.2 or opens >= 0.5
    return pauses >= 0.3 or (pauses >= 0.1 and opens > 0.6)


def is_object(repeat: Repeat) -> bool:
    """Only a noun takes を, however it is spelled: ふるさと, ひらがな."""
    return _share(repeat.after, _OBJECT_MARKER) >= 0.1


def takes_particles(repeat: Repeat) -> bool:
    return _share(repeat.after, _PARTICLES) >= 0.5


def stops_at_commas(repeat: Repeat) -> bool:
    """Whether it is a continuative form, as 接し is, and no noun like 見出し."""
    return repeat.text[-1] in _CONTINUATIVE and _share(repeat.after, [c.COMMA]) >= 0.6


def _share(shares: Shares, classes: list[int]) -> float:
    return float(shares[classes].sum())


def _starts_a_word(repeat: Repeat) -> bool:
    text, before = repeat.text, repeat.before
    if wording().leaning.match(text):
        return True
    if wording().bad_start.match(text):
        return False
    script = c.class_of(text[0])
    if script in _SAME_WORD:
        return _share(before, _SAME_WORD[script]) < _MOSTLY_INSIDE
    if script != c.KANJI:
        return stands_free(repeat)
    if text[1] in c.HIRAGANA:  # not the second half of 呼び|出し or 見|出し
        return _share(before, [c.KANJI, c.DIGIT, *_CONTINUATIVES]) < _MOSTLY_INSIDE
    # A word may often end a compound (会社), but a counter (世紀) is no word alone.
    return _share(before, [c.KANJI, c.DIGIT]) < 0.6 and _share(before, [c.DIGIT]) < 0.35


def _ends_a_word(repeat: Repeat) -> bool:
    text, after = repeat.text, repeat.after
    if wording().bad_end.search(text):
        return False
    script = c.class_of(text[-1])
    if script in _SAME_WORD:
        return _share(after, _SAME_WORD[script]) < _MOSTLY_INSIDE
    closed = _share(after, _PARTICLES + _PAUSES)
    hiragana = _share(after, _KANA)
    if script == c.KANJI:
        if text[-2] in c.HIRAGANA:  # unless a particle follows, this is a stem: を行|う
            return closed >= 0.6
        okurigana = hiragana - _share(after, _AFTER_NOUN)
        return okurigana < 0.4 and okurigana + _share(after, [c.KANJI]) < 0.65
    if _could_start_a_compound_verb(text):
        return closed >= 0.5
    return 1 - hiragana >= 0.4 or 1 - hiragana + _share(after, _PARTICLES) >= 0.7


def _could_start_a_compound_verb(text: str) -> bool:
    """As 取り does in 取り|出す."""
    is_okurigana = text[-1] in _CONTINUATIVE and c.class_of(text[-2]) == c.KANJI
    return is_okurigana and not wording().set_phrases.fullmatch(text)
