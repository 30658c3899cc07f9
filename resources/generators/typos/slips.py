"""Makes up typing mistakes, of the kinds that writers' correction commits show."""

import re
import textwrap
import unicodedata
from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate
from random import Random

from generators.typos.homophones import Homophones
from suikou.text.edits import Edit
from suikou.typos.inputs import KANA
from suikou.typos.stream import END, read_stream

# Close to typos-train.tsv. Doubling is learned quickly, so it gets less.
KINDS = {
    "conversion": 21,
    "doubled": 9,
    "kana_dropped": 14,
    "kana_extra": 9,
    "kana_wrong": 13,
    "particle_extra": 8,
    "particle_missing": 12,
    "particle_wrong": 11,
    "swapped": 3,
}
PARTICLES = {"の": 24, "を": 24, "が": 17, "に": 14, "は": 10, "で": 5, "と": 4, "も": 1.5, "な": 1}
# Either reads well nearly anywhere, so the exchange would teach nothing.
_ALIKE = ({"は", "が"}, {"は", "も"}, {"が", "も"}, {"を", "も"}, {"に", "へ"}, {"と", "や"})
_ROWS = textwrap.wrap(
    "あいうえおかきくけこがぎぐげごさしすせそざじずぜぞたちつてとだぢづでどなにぬねの"
    "はひふへほばびぶべぼぱぴぷぺぽまみむめもやいゆえよらりるれろわいうえを",
    5,
)
_CONFUSED = (
    *("あぁ", "いぃ", "うぅ", "えぇ", "おぉ", "つっ", "やゃ", "ゆゅ", "よょ", "ゃゅょ"),  # in size
    *("ずづ", "じぢ", "おを", "わは", "えへ", "うお"),  # in sound
    *("んっ", "んな", "んの"),  # by a key pressed once too often or too seldom
)
_TO_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ん") + 1)}
_TO_HIRAGANA = {katakana: hiragana for hiragana, katakana in _TO_KATAKANA.items()}
_JAPANESE = re.compile("[ぁ-んァ-ヶー一-鿿]+")
_PARTICLE_TAGS = range(629, 735)
_NOUN_PHRASE = re.compile(
    "(?:^|(?<=[、をは]))[ァ-ヶ一-鿿Ｘ１][^、。「」（）はも]{0,24}?[ァ-ヶー一-鿿Ｘ](?=[をはが])"
)
_TRIES = 200


class Typist:
    """Mistypes one batch of plain sentences. Each kind's method may fail, and is tried again."""

    def __init__(self, sentences: Sequence[str], homophones: Homophones, random: Random) -> None:
        self.text = END.join(sentences) + END
        stream = read_stream(sentences)
        self._edges = [*stream.word_starts.tolist(), len(self.text)]
        self._tags = stream.tags.tolist()
        self._homophones = homophones
        self._random = random
        self._kana = [at for at, char in enumerate(self.text) if char in _KANA]
        self._particles = [
            start
            for word, start in enumerate(self._edges[:-1])
            if self._edges[word + 1] == start + 1
            and self._tags[word] in _PARTICLE_TAGS
            and self.text[start] in "のをがにはでともへか"
        ]

    def slips(self, count: int, mix: Mapping[str, int] = KINDS) -> list[Edit]:
        """About `count` slips in order, none touching another."""
        kinds = self._random.choices(list(mix), list(mix.values()), k=count)
        made = [slip for kind in kinds if (slip := self._attempt(getattr(self, kind)))]
        apart: list[Edit] = []
        for slip in sorted(made, key=lambda slip: slip.start):
            if not apart or apart[-1].end + 2 < slip.start:
                apart.append(slip)
        return apart

    def _attempt(self, make: Callable[[], Edit | None]) -> Edit | None:
        for _ in range(_TRIES):
            if (slip := make()) and slip.text != self.text[slip.start : slip.end]:
                return slip
        return None

    def conversion(self) -> Edit | None:
        start, end = self._word()
        if end - start > 1 and self._chance(0.05):  # one kanji of a compound
            start = self._random.randrange(start, end)
            end = start + 1
        if not (rivals := self._homophones.get(self.text[start:end])):
            return None
        weights = list(accumulate(seen**0.6 for seen in rivals.values()))
        # A word whose rivals are all rare is seldom converted wrongly.
        if not self._chance(min(1, weights[-1] / 40) ** 0.7 * (0.3 if end - start == 1 else 1)):
            return None
        return Edit(
            start, end, list(rivals)[bisect_right(weights, self._random.random() * weights[-1])]
        )

    def doubled(self) -> Edit | None:
        if self._chance(0.45):
            start = self._random.choice(self._particles)
            end = start + 1
        elif self._chance(0.4):
            start = self._random.choice(self._kana)
            end = start + self._random.choice((1, 1, 1, 2))
        else:
            start, end = self._word(self._random.choice((1, 1, 1, 2, 2, 3)))
        again = self.text[start:end]
        return Edit(end, end, again) if len(again) <= 6 and _JAPANESE.fullmatch(again) else None

    def kana_dropped(self) -> Edit | None:
        at = self._inner_kana()
        return Edit(at, at + 1, "") if self.text[at] != "ー" or self._chance(0.2) else None

    def kana_extra(self) -> Edit | None:
        at = self._random.choice(self._kana) + self._chance(0.5)
        beside = self.text[at] if self.text[at] in _KANA else self.text[at - 1]
        way = self._random.random()
        if way < 0.4:  # left from another wording: 確認されたました
            typed = self._follower(at)
        elif way < 0.65:  # a key too many
            typed = _in_script_of(beside, self._random.choice("あいいううえおんんっ"))
            typed = "ー" if typed > "ん" and self._chance(0.3) else typed
        elif way < 0.8:
            typed = self._near(beside)
        else:
            typed = _in_script_of(beside, self.text[self._random.choice(self._kana)])
        return Edit(at, at, typed) if typed in _KANA else None

    def kana_wrong(self) -> Edit | None:
        at = self._inner_kana()
        meant = self.text[at]
        way = self._random.random()
        if way < 0.7:
            typed = self._near(meant)
        elif way < 0.83:
            typed = self._follower(at)
        elif way < 0.9:  # a sound from nearby: プロトロル
            typed = self.text[(at + self._random.choice((-2, -1, 1, 2))) % len(self.text)]
        elif way < 0.94:
            typed = meant.translate(_TO_KATAKANA | _TO_HIRAGANA)
        else:
            typed = _in_script_of(meant, self.text[self._random.choice(self._kana)])
        return Edit(at, at + 1, typed) if typed in _KANA else None

    def particle_extra(self) -> Edit | None:
        if self._chance(0.65):  # the old one stayed beside the new
            at = self._random.choice(self._particles) + self._chance(0.35)
        else:
            at = self._word()[0]
        typed = self._particle()
        is_valid = typed in "はも" and self.text[at - 1] in "にでとてらへ"
        return None if is_valid or self.text[at - 1] in END + "、。" else Edit(at, at, typed)

    def particle_missing(self) -> Edit | None:
        at = self._random.choice(self._particles)
        before, particle, after = self.text[at - 1], self.text[at], self.text[at + 1]
        if particle in "はも" and before in "にでとてらへ":
            return None
        is_optional = after == "、" or (particle == "の" and min(before, after) > "ん")
        return None if is_optional and self._chance(0.75) else Edit(at, at + 1, "")

    def particle_wrong(self) -> Edit | None:
        at = self._random.choice(self._particles)
        typed = self._particle()
        return None if {typed, self.text[at]} in _ALIKE else Edit(at, at + 1, typed)

    def swapped(self) -> Edit | None:
        at = self._inner_kana()
        first, second = self.text[at], self.text[at + 1]
        return Edit(at, at + 2, second + first) if second in _KANA else None

    def _chance(self, share: float) -> bool:
        return self._random.random() < share

    def _word(self, words: int = 1) -> tuple[int, int]:
        word = self._random.randrange(len(self._edges) - words)
        return self._edges[word], self._edges[word + words]

    def _inner_kana(self) -> int:
        """A kana, and seldom a particle: those have kinds of their own."""
        while True:
            at = self._random.choice(self._kana)
            is_particle = self._particles[bisect_right(self._particles, at) - 1] == at
            if self._chance(0.15 if is_particle else 1 if self.text[at] > "ん" else 0.7):
                return at

    def _particle(self) -> str:
        return self._random.choices(list(PARTICLES), list(PARTICLES.values()))[0]

    def _follower(self, at: int) -> str:
        """What comes after the same characters somewhere else in the batch."""
        before = self.text[max(0, at - self._random.choice((1, 2))) : at]
        found = self.text.find(before, self._random.randrange(len(self.text)), -1)
        return self.text[found + len(before)] if found >= 0 else ""

    def _near(self, kana: str) -> str:
        """A kana one key away: another voicing, size, vowel or consonant."""
        near = self._random.choices(_NEAR[kana.translate(_TO_HIRAGANA)], (30, 14, 24, 24, 8))[0]
        return _in_script_of(kana, self._random.choice(near)) if near else ""


def _in_script_of(model: str, kana: str) -> str:
    return kana.translate(_TO_KATAKANA if model > "ん" else _TO_HIRAGANA)


def _neighbours(kana: str) -> tuple[str, ...]:
    bare = unicodedata.normalize("NFD", kana)[0]
    row = next((row for row in _ROWS if kana in row), "")
    groups = (
        "".join(each for each in KANA if unicodedata.normalize("NFD", each)[0] == bare),
        "".join(group for group in _CONFUSED if kana in group) if kana != "ー" else "んっいう",
        row,
        "".join(each[row.index(kana)] for each in _ROWS) if row else "",
        _ROWS[0][row.index(kana)] if row else "",
    )
    return tuple(group.replace(kana, "") for group in groups)


_KANA = frozenset(KANA)
_NEAR = {kana: _neighbours(kana) for kana in KANA}


def mistype(text: str, slips: Sequence[Edit]) -> tuple[str, list[Edit]]:
    """The text as typed, and the edits to it that would bring back what was meant."""
    pieces: list[str] = []
    repairs = []
    done = shift = 0
    for slip in slips:
        start, end, typed = slip.start, slip.end, slip.text
        pieces += (text[done:start], typed)
        repairs.append(Edit(start + shift, start + shift + len(typed), text[start:end]))
        shift += len(typed) - (end - start)
        done = end
    return "".join(pieces) + text[done:], repairs


def as_fragments(sentences: Sequence[str], random: Random) -> list[str]:
    """Turn a few sentences into headings and list items, of which the corpus has too few."""
    return [_fragment(sentence, random) for sentence in sentences]


def _fragment(sentence: str, random: Random) -> str:
    way = random.random()
    if way < 0.1:
        return sentence.removesuffix("。")
    if way < 0.17 and (phrases := _NOUN_PHRASE.findall(sentence)):
        return str(random.choice(phrases))
    return sentence
