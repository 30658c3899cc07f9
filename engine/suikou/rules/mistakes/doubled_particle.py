"""の three times running, and the same case particle twice for one predicate."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from suikou.findings import Suggestion
from suikou.grammar.units import Bunsetsu, Morpheme, Sentence
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.mistakes._doubled_cases import BREAK, WORDS, doubled_cases
from suikou.text.edits import Edit

say = messages_of("doubled-particle")


def check(context: Context) -> Iterator[Remark]:
    text, limit = context.text, context.settings.thresholds.chained_no
    may_chain, has_slip = _may_chain(limit).search, WORDS["typed-twice"].regex.search(text)
    for sentence in context.sentences:
        if may_chain(text, sentence.start, sentence.end):
            yield from _chains_of_no(text, sentence, limit)
        for case, first, second in doubled_cases(text, sentence):
            message = say("one-predicate", particle=case)
            yield Remark(first.start, second.end, message, expression=f"{case}…{case}")
        if has_slip:
            yield from _typed_twice(sentence.morphemes)


@cache
def _may_chain(limit: int) -> re.Pattern[str]:
    """A quick look at the characters, which spares most sentences the walk."""
    return re.compile(f"の(?:[^の、。を]*+の){{{min(limit, 20)}}}")


def _chains_of_no(text: str, sentence: Sentence, limit: int) -> Iterator[Remark]:
    chain: list[Bunsetsu] = []
    count = 0
    for unit in sentence.bunsetsu:
        if _ends_in_no(unit) and not BREAK.search(text, unit.start, unit.end):
            chain.append(unit)
            count += not _is_set_phrase(text, unit)
            continue
        if count > limit:
            message = say("chained-no", count=count)
            yield Remark(chain[0].start, chain[-1].end, message, expression="の…の…の")
        chain, count = [], 0


def _ends_in_no(unit: Bunsetsu) -> bool:
    word = unit.morphemes[-1]
    if word.text == "の":
        return word.pos in WORDS["no-pos"]
    return word.form == "ダ列特殊連体形"  # 最大の


def _is_set_phrase(text: str, unit: Bunsetsu) -> bool:
    """Whether this の is inside one word, figure or phrase: 身の回り, 3分の1, 楽器の一種."""
    if text[unit.start : unit.end] in WORDS["determiner"] or WORDS["fraction"].regex.match(
        text, unit.end
    ):
        return True
    if WORDS["count"].regex.fullmatch(text, unit.start, unit.end) or WORDS["light-noun"].begins(
        text, unit.end
    ):
        return True
    around = (text[max(0, unit.end - 2) : unit.end + size] for size in (1, 2))
    return not WORDS["one-word"].isdisjoint(around)


def _typed_twice(words: Sequence[Morpheme]) -> Iterator[Remark]:
    for word, again, after in zip(words, words[1:], words[2:], strict=False):
        if after.text[0] <= "ん" and after.pos != "動詞" and again.text != "を":
            continue  # It may begin a word that the dictionary lacks: 束ががさっと.
        if word.pos == again.pos == "助詞" and WORDS["typed-twice"].regex.fullmatch(
            word.text + again.text
        ):
            message = say("typed-twice", particle=word.text)
            fix = Suggestion(word.text, word.text == "を", (Edit(again.start, again.end, ""),))
            yield Remark(word.start, again.end, message, (fix,))
