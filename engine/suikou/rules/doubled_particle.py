"""の three times running, and the same case particle twice for one predicate."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from suikou.findings import Suggestion
from suikou.grammar.units import Bunsetsu, Morpheme, Sentence
from suikou.i18n import Translator
from suikou.rules.context import Context, Remark
from suikou.rules.support.word_lists import word_lists
from suikou.text.edits import Edit

tr = Translator("style")

_RULE = "doubled-particle"
_CASES = frozenset(("が", "を", "に", "で", "へ", "から"))
_TYPED_TWICE = re.compile("をを|がが|にに|へへ|のの")
_BREAK = re.compile(r"[、。「」『』（）()【】“”！？：:；／\n]")
_FRACTION = re.compile(r"(?<=[\d一二三四五六七八九十百千万]分の)[\d一二三四五六七八九十]")


def check(context: Context) -> Iterator[Remark]:
    text = context.text
    for sentence in context.sentences:
        if text.count("の", sentence.start, sentence.end) > context.settings.thresholds.chained_no:
            yield from _chains_of_no(text, sentence, context.settings.thresholds.chained_no)
        yield from _doubled_cases(text, sentence)
        if _TYPED_TWICE.search(text, sentence.start, sentence.end):
            yield from _typed_twice(sentence.morphemes)


def _chains_of_no(text: str, sentence: Sentence, limit: int) -> Iterator[Remark]:
    chain: list[Bunsetsu] = []
    count = 0
    for unit in sentence.bunsetsu:
        if _ends_in_no(unit) and not _BREAK.search(text, unit.start, unit.end):
            chain.append(unit)
            count += not _is_set_phrase(text, unit)
            continue
        if count > limit:
            message = tr("の comes {count} times running.", count=count)
            yield Remark(chain[0].start, chain[-1].end, message, expression="の…の…の")
        chain, count = [], 0


def _ends_in_no(unit: Bunsetsu) -> bool:
    word = unit.morphemes[-1]
    if word.text == "の":
        return word.pos in ("助詞", "判定詞")
    return word.form == "ダ列特殊連体形"  # 最大の


def _is_set_phrase(text: str, unit: Bunsetsu) -> bool:
    """Whether this の is inside one word or figure: 身の回り, 3分の1."""
    lists = word_lists(_RULE)
    if text[unit.start : unit.end] in lists["determiner"] or _FRACTION.match(text, unit.end):
        return True
    around = (text[max(0, unit.end - 2) : unit.end + size] for size in (1, 2))
    return not lists["one-word"].isdisjoint(around)


def _doubled_cases(text: str, sentence: Sentence) -> Iterator[Remark]:
    """Between one predicate and the next, each case should come once."""
    seen: dict[str, Bunsetsu] = {}
    doubled: dict[str, tuple[Bunsetsu, Bunsetsu]] = {}
    units = sentence.bunsetsu
    for index, unit in enumerate(units):
        case = unit.morphemes[-1].text
        if "predicate" in unit.features and not _only_describes(unit):
            for case, (first, second) in doubled.items():
                if _both_belong_to(text, case, first, second, units, index):
                    message = tr("{particle} comes twice for one predicate.", particle=case)
                    yield Remark(first.start, second.end, message, expression=f"{case}…{case}")
            seen, doubled = {}, {}
        elif "predicate" in unit.features and "が" in seen:
            seen, doubled = {}, {}  # 背が高い人が
        elif case in _CASES and unit.morphemes[-1].pos == "助詞":
            if _is_argument(case, unit):
                if case in seen and not _BREAK.search(text, seen[case].start, unit.end):
                    doubled[case] = seen[case], unit
                seen[case] = unit
            if case == "に" and "を" in seen and _is_absolute(unit):
                del seen["を"]


def _only_describes(unit: Bunsetsu) -> bool:
    """A lone adjective before its noun takes no case from the words before it."""
    return (
        "adjective" in unit.features
        and unit.morphemes[-1].form.endswith(("基本形", "連体形"))
        and len(unit.morphemes) == 1
    )


def _is_argument(case: str, unit: Bunsetsu) -> bool:
    """Not a time, a manner or a set phrase, any of which may stand beside a real argument."""
    if len(unit.morphemes) < 2:
        return False
    head = unit.morphemes[-2]
    if head.pos not in ("名詞", "接尾辞", "指示詞") or head.lemma in word_lists(_RULE).get(
        case, ()
    ):
        return False
    if case in ("が", "を"):
        return True
    return head.pos == "名詞" and head.subpos not in ("時相名詞", "副詞的名詞", "形式名詞", "数詞")


def _is_absolute(unit: Bunsetsu) -> bool:
    """〜を中心に uses up its を without a verb."""
    return (
        unit.morphemes[-2].lemma in word_lists(_RULE)["absolute"] if unit.morphemes[1:] else False
    )


def _both_belong_to(
    text: str, case: str, first: Bunsetsu, second: Bunsetsu, units: Sequence[Bunsetsu], index: int
) -> bool:
    """The first might wait for a later predicate, unless this one closes the clause for good."""
    predicate = units[index]
    if _BREAK.search(text, second.end, predicate.start):
        return False
    closes = index == len(units) - 1 or (
        "comma" in predicate.features
        and not predicate.features.isdisjoint(("form:continuative", "conjunctive:が"))
    )
    if not closes or _is_parallel(case, first, second, units[max(0, index - 8) : index]):
        return False
    lemmas = {word.lemma for word in predicate.morphemes}
    lists = word_lists(_RULE)
    if case == "が":
        return lemmas.isdisjoint(lists["takes-ga"]) and "verb" in predicate.features
    if case == "に":
        return lemmas.isdisjoint(lists["takes-ni"]) and not (
            second is units[index - 1] and second.morphemes[-2].subpos == "サ変名詞"
        )
    return True


def _is_parallel(case: str, first: Bunsetsu, second: Bunsetsu, units: Sequence[Bunsetsu]) -> bool:
    """AをBにCをDに変える pairs its cases off, and 右に左に is one phrase."""
    cases = [unit.morphemes[-1].text for unit in units]
    return any(other != case and cases.count(other) > 1 for other in _CASES)


def _typed_twice(words: Sequence[Morpheme]) -> Iterator[Remark]:
    for word, again in pairwise(words):
        if word.pos == again.pos == "助詞" and _TYPED_TWICE.fullmatch(word.text + again.text):
            message = tr("{particle} is typed twice.", particle=word.text)
            fix = Suggestion(word.text, word.text == "を", (Edit(again.start, again.end, ""),))
            yield Remark(word.start, again.end, message, (fix,))
