"""Formal nouns, auxiliaries and particles in kanji, told from the full words by what is around."""

from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.notation._house_spellings import house_spellings
from suikou.rules.own_words import in_own_words

say = messages_of("kana-preferred")


def check(context: Context) -> list[Remark]:
    return in_own_words(context, house_spellings("kana-preferred", context, say))
