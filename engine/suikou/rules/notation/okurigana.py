"""Okurigana that depart from the main rules of 「送り仮名の付け方」."""

import re
from collections.abc import Iterator
from itertools import pairwise

from suikou.grammar.units import Morpheme
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.notation._house_spellings import house_spellings, words_of
from suikou.rules.notation._respelling import respelled
from suikou.rules.own_words import in_own_words, rewrite
from suikou.text.spans import longest

say = messages_of("okurigana")
_KANA = re.compile("[ぁ-ん]+")


def check(context: Context) -> list[Remark]:
    remarks = (*_compound_verbs(context), *house_spellings("okurigana", context, say))
    found = {
        (each.start, each.end): each for each in remarks if not _ends_a_compound(context, each)
    }
    return in_own_words(context, [found[span] for span in longest(found)])


def _ends_a_compound(context: Context, remark: Remark) -> bool:
    """The analyser cuts a compound that it lacks after the first kanji: 差・押え, 煽・動する."""
    if not "一" <= context.text[remark.start - 1 : remark.start] <= "鿿":
        return False
    before = next((word for word in words_of(context) if word.end == remark.start), None)
    return before is not None and len(before.text) == 1 and before.subpos != "時相名詞"


def _compound_verbs(context: Context) -> Iterator[Remark]:
    """申込む is 申し込む. The noun 申込み may be short, and in official writing it is."""
    words = words_of(context)
    for word, following in pairwise([*words, *words[-1:]]):
        if word.pos == "動詞" and word.lemma not in word.standard and _is_verb(word, following):
            standard = word.standard.partition("/")[0]
            kanji = _KANA.sub("", standard)
            is_short = len(word.lemma) < len(standard) and _KANA.sub("", word.lemma) == kanji
            if (
                is_short
                and len(kanji) > 1
                and (right := respelled(word.text, word.lemma, standard))
            ):
                message = say("spelling", wrong=word.text, right=right)
                fix = rewrite(word.start, word.end, right)
                yield Remark(word.start, word.end, message, fix, expression=word.lemma)


def _is_verb(word: Morpheme, following: Morpheme) -> bool:
    """The analyser takes many nouns for a continuative form or a stem."""
    if word.form in ("基本連用形", "未然形", "命令形", "語幹"):
        return (
            following.subpos in ("動詞性接尾辞", "形容詞性述語接尾辞") and following.lemma != "する"
        )
    return True
