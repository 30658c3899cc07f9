"""ら抜き: 見れる for 見られる."""

import re
from collections.abc import Iterable

from suikou.findings import Suggestion
from suikou.grammar.inflection import Ending, Lexeme, read_endings
from suikou.i18n import Translator
from suikou.rules.context import Context, Remark
from suikou.rules.support.rewriting.families import word_list
from suikou.rules.support.rewriting.remarks import heeding_quotations
from suikou.rules.support.rewriting.words import Words, is_already_potential, words_at
from suikou.text.edits import Edit

tr = Translator("dropped-ra")

# れ after something that can end the stem of an ichidan verb or of 来る. 見れば is correct.
_SITE = re.compile(
    "(?<=[いきぎじちびみりえけげせぜてでねべめれこ見着寝出来居得煮似観視診看射経])れ(?!ば)"
)
_RERU = Lexeme("れる", "見る")


def check(context: Context) -> Iterable[Remark]:
    sites = (_remark(context, site.start()) for site in _SITE.finditer(context.text))
    remarks = [remark for remark in sites if remark]
    return heeding_quotations(context, remarks) if remarks else ()


def _remark(context: Context, at: int) -> Remark | None:
    text, words = context.text, words_at(context.sentences, at)
    index = words.index_from(at) - 1
    stem = words[index]
    found = next((p for p in read_endings(_RERU, text, at) if words.ends_at(p.end)), None)
    if found is None:
        return None
    if text[at - 1] == "こ":
        if stem.start != at - 1 or found.ending == Ending("continuative"):
            return None
        if found.ending.form in ("imperative", "volitional") or text.startswith("ぬ", at + 1):
            return None
    elif not _is_ichidan_stem(words, index, at):
        return None
    # 読めれる has one れ too many rather than one ら too few.
    extra = is_already_potential(stem)
    edit = Edit(at, at + 1, "") if extra else Edit(at, at, "ら")
    label = text[stem.start : at] + edit.text + text[edit.end : found.end]
    written = text[stem.start : found.end]
    if extra:
        message = tr("“{written}” has a れ too many.", written=written)
    else:
        message = tr("“{written}” leaves out ら, which written Japanese keeps.", written=written)
    suggestion = Suggestion(label, not extra, (edit,))
    expression = text[stem.start : at] + _RERU.lemma
    return Remark(stem.start, found.end, message, (suggestion,), expression=expression)


def _is_ichidan_stem(words: Words, index: int, at: int) -> bool:
    stem = words[index]
    return (
        stem.end == at
        and stem.conjugation in ("母音動詞", "カ変動詞来")
        and words[index + 1].lemma == _RERU.lemma
        and stem.lemma not in word_list("unsure-conjugation")
        and stem.lemma not in ("れる", "られる")
    )
