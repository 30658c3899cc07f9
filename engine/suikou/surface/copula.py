"""Tell the copula で from the particle で, by weighing the characters around it."""

import re
from functools import cache

from suikou.surface.characters import is_foreign, is_hiragana, is_kanji
from suikou.surface.tables import rows

_REACH = 60  # characters on either side
_LONGEST_WORD = 6
# A clause ends at a full stop, or at a comma after a predicate; "Xは、" does not end one.
_CLAUSE_START = re.compile(r".*(?:[。！？]|(?:[てでばらりしきれずくが]|ため)、)", re.DOTALL)
_TOPIC = re.compile("(?<![にでてとらへ])は(?!じめ)|とは")
_NEXT_SUBJECT = re.compile("[^、。をにで]{1,12}?[^、。をにでて]([はがも])")
_NOMINAL_END = re.compile("(?:[^ぁ-ん]|です|だ|である|でした|だった|であった|こと|もの)$")


def copula_odds(text: str, at: int) -> float:
    """The log-odds that the で at an offset, before a comma, is the copula."""
    weights = _learned_weights()
    learned = sum([weights.get(name, 0.0) for name in features(text, at)])
    return learned + grammar_weight(text, at)


def grammar_weight(text: str, at: int) -> float:
    weights = _grammar_weights()
    for start in range(max(0, at - _LONGEST_WORD), at):
        if text[start:at] in weights:
            return weights[text[start:at]]
    return 0.0


def features(text: str, at: int) -> list[str]:
    """What the learned table weighs, by the names that it uses."""
    before = text[max(0, at - _REACH) : at]
    after = text[at + 2 : at + _REACH].partition("。")[0]
    boundary = _CLAUSE_START.match(before)
    clause = before[boundary.end() :] if boundary else before
    next_clause = after.partition("、")[0]
    names = ["always", f"ends in {before[-1:]}", f"ends in {_script(before[-1:])}"]
    names.append(f"noun follows {_modifier(clause)}")
    if _TOPIC.search(clause):
        names.append("clause has は")
    elif "が" in clause:
        names.append("clause has が")
    elif len(clause) < 8:
        names.append("clause is short")
    if "では" in clause or "には" in clause:
        names.append("clause has では or には")
    if subject := _NEXT_SUBJECT.match(next_clause):
        names.append(f"next clause opens with {subject[1]}")
    if "を" in next_clause:
        names.append("next clause has を")
    if _NOMINAL_END.search(after[-4:]):
        names.append("sentence ends on a noun")
    return names


def _modifier(clause: str) -> str:
    """The kana or comma before the last run of kanji or katakana."""
    for character in reversed(clause.rstrip("きしりちみいびえけめれさ")):
        if is_hiragana(character) or character == "、":
            return character
    return "nothing"


def _script(character: str) -> str:
    if is_kanji(character):
        return "kanji"
    if is_hiragana(character):
        return "hiragana"
    return "a foreign word" if is_foreign(character) else "a sign"


@cache
def _grammar_weights() -> dict[str, float]:
    return {word: float(weight) for weight, words in rows("copula.tsv") for word in words.split()}


@cache
def _learned_weights() -> dict[str, float]:
    return {name: float(weight) for weight, name in rows("copula-weights.tsv")}
