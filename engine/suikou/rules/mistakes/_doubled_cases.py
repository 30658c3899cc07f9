"""Two words that claim the same case of one predicate."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from suikou.grammar.units import Bunsetsu, Morpheme, Sentence
from suikou.rewriting.word_lists import WordLists

WORDS = WordLists("rules/doubled-particle/words.tsv")
# Marks after which words are read as a new group.
BREAK = re.compile(r"[、。「」『』（）()【】“”！？：:；／\n\[\]［］|・_→⇒=〜～\u3000]")

_LOOK_BACK = 8


class Doubling(NamedTuple):
    case: str
    first: Bunsetsu
    second: Bunsetsu


def doubled_cases(text: str, sentence: Sentence) -> Iterator[Doubling]:
    """Between one predicate and the next, each case should come once."""
    if not WORDS["may-double"].regex.search(text, sentence.start, sentence.end):
        return
    seen: dict[str, Bunsetsu] = {}
    doubled: dict[str, Doubling] = {}
    units = sentence.bunsetsu
    for index, unit in enumerate(units):
        word = unit.morphemes[-1]
        if "has-predicate" in unit.features:
            if doubled:
                yield from (d for d in doubled.values() if _share_predicate(text, d, units, index))
            # A lone adjective may have a case of its own (背が高い人), but never を.
            keeps_object = "を" in seen and _only_describes(unit)
            seen = {"を": seen["を"]} if keeps_object else {}
            doubled = {}
        elif word.text in WORDS["cases"] and word.pos == "助詞" and len(unit.morphemes) > 1:
            case = word.text
            if case in seen and _is_doubling(text, pair := Doubling(case, seen[case], unit)):
                doubled[case] = pair
            if case not in seen or _is_argument(case, unit):
                seen[case] = unit
            if case == "で":
                seen.pop("が", None)  # 雨が原因で事故が
            elif case == "に" and unit.morphemes[-2].lemma in WORDS["absolute"]:
                seen.pop("を", None)  # 〜を中心に uses up its を without a verb.
        elif word.text == "の":
            seen.pop("が", None)  # 幅が半分のボタンが
        elif word.text in WORDS["pairing"] and "を" not in seen:
            seen = {}  # 春は海で夏は山で


def _for_case(kind: str, case: str) -> frozenset[str]:
    return WORDS[kind + case] if kind + case in WORDS["lists"] else frozenset()


def _only_describes(unit: Bunsetsu) -> bool:
    word, *rest = unit.morphemes
    return not rest and word.pos == "形容詞"


def _is_doubling(text: str, pair: Doubling) -> bool:
    return (
        _is_argument(pair.case, pair.first)
        and _is_argument(pair.case, pair.second)
        and not BREAK.search(text, pair.first.morphemes[-1].start, pair.second.end)
        # 彼は学生で東京で暮らす: the first で is the copula.
        and not (pair.case == "で" and "カテゴリ:人" in _head(pair.first).notes.split())
    )


def _head(unit: Bunsetsu) -> Morpheme:
    return unit.morphemes[-2]


def _is_argument(case: str, unit: Bunsetsu) -> bool:
    """Not a time, a manner or a set phrase, any of which may stand beside a real argument."""
    head = _head(unit)
    if head.pos not in WORDS["argument-pos"] or head.lemma in _for_case("", case):
        return False
    if case in WORDS["core-cases"] or head.lemma in WORDS["person"]:
        return True
    if unit.morphemes[0].subpos == "数詞":
        return False
    return (
        head.pos == "名詞"
        and head.subpos not in WORDS["adverbial-tags"]
        and "時間" not in head.notes
    )


def _share_predicate(text: str, pair: Doubling, units: Sequence[Bunsetsu], index: int) -> bool:
    predicate = units[index]
    if not _closes_clause(text, units, index) or BREAK.search(
        text, pair.second.end, predicate.start
    ):
        return False
    # AをBにCをDに変える pairs its cases off.
    cases = [unit.morphemes[-1].text for unit in units[max(0, index - _LOOK_BACK) : index]]
    if any(cases.count(other) > 1 for other in WORDS["cases"] - {pair.case}):
        return False
    head, *auxiliaries = (word.lemma for word in predicate.morphemes)
    if head in _for_case("verb-", pair.case):
        return False
    if not _for_case("auxiliary-", pair.case).isdisjoint(auxiliaries):
        return False
    if pair.case == "が":
        return "verb" in predicate.features and "可能動詞" not in predicate.morphemes[0].notes
    if pair.case == "に" and pair.second is units[index - 1]:
        return not _is_aim(_head(pair.second), head in WORDS["motion"])
    return True


def _closes_clause(text: str, units: Sequence[Bunsetsu], index: int) -> bool:
    """Otherwise the first word may be waiting for a later predicate: 私が彼が書いた本を読む."""
    unit = units[index]
    if index == len(units) - 1:
        return True
    is_joined = not WORDS["joining"].isdisjoint(unit.features) or text.endswith(
        "ので、", 0, unit.end
    )
    return is_joined and "comma" in unit.features


def _is_aim(noun: Morpheme, moves: bool) -> bool:
    """買い物 in 町に買い物に行く."""
    if noun.subpos in WORDS["place-tags"] or "カテゴリ:場所" in noun.notes:
        return False
    return moves or noun.subpos == "サ変名詞"
