"""Misspelled words, mangled idioms, and homophones that their neighbours settle."""

from collections.abc import Iterable

from suikou.rewriting.expressions.words import words_at
from suikou.rules.context import Context, Remark
from suikou.rules.mistakes._restraint import is_old_style, restrained
from suikou.rules.table import table_remarks


def check(context: Context) -> Iterable[Remark]:
    remarks = [each for each in table_remarks("misuse", context) if not _cuts_word(context, each)]
    return restrained(context, remarks) if remarks and not is_old_style(context.text) else ()


def _cuts_word(context: Context, remark: Remark) -> bool:
    """高専問題 holds no 専問. The analyser may join a misspelling to kana, but not to more."""
    words, text = words_at(context.sentences, remark.start), context.text
    first = words[words.index_from(remark.start + 1) - 1]
    last = words[words.index_from(remark.end) - 1]
    outside = (first, text[first.start : remark.start]), (last, text[remark.end : last.end])
    return any(word.standard and any(char > "ん" for char in rest) for word, rest in outside)
