"""ら抜き: 見れる for 見られる."""

import re
from collections.abc import Iterable

from suikou.findings import Suggestion
from suikou.grammar.inflection import Lexeme, Predicate, read_endings
from suikou.i18n import Translator
from suikou.rules.context import Context, Remark
from suikou.rules.support.rewriting.families import word_list
from suikou.rules.support.rewriting.remarks import heeding_quotations
from suikou.rules.support.rewriting.words import Words, is_already_potential, words_at
from suikou.text.edits import Edit

tr = Translator("dropped-ra")

# れ after something that can end the stem of an ichidan verb or of 来る. 見れば is correct.
_STEM_ENDS = "いきぎじちびみりえけげせぜてでねべめれこ見着寝出来居得煮似観視診看射経"
_SITE = re.compile(f"れ(?<=[{_STEM_ENDS}]れ)(?![ばはがをにのでもらか])")
_RERU = Lexeme("れる", "見る")


def check(context: Context) -> Iterable[Remark]:
    remarks = [
        remark
        for site in _SITE.finditer(context.text)
        if (remark := _remark(context, site.start()))
    ]
    return heeding_quotations(context, remarks) if remarks else ()


def _remark(context: Context, at: int) -> Remark | None:
    text, words = context.text, words_at(context.sentences, at)
    index = words.index_from(at) - 1
    stem = words[index]
    found = next((p for p in read_endings(_RERU, text, at) if words.ends_at(p.end)), None)
    is_kuru = found is not None and _is_kuru_in_kana(words, index, found)
    if found is None or not (is_kuru or _is_ichidan_stem(words, index, at)):
        return None
    written = text[stem.start : found.end]
    if stem.end == at and is_already_potential(stem):
        message = tr("“{written}” has a れ too many.", written=written)
        edit, safe = Edit(at, at + 1, ""), False
    else:
        message = tr("“{written}” leaves out ら, which written Japanese keeps.", written=written)
        # With nowhere to come to, これない may be これ + ない.
        edit, safe = (
            Edit(at, at, "ら"),
            not is_kuru or words[index - 1].text[-1:] in tuple("てでにへ"),
        )
    label = text[stem.start : at] + edit.text + text[edit.end : found.end]
    expression = text[stem.start : at] + _RERU.lemma
    suggestions = (Suggestion(label, safe, (edit,)),)
    return Remark(stem.start, found.end, message, suggestions, expression=expression)


def _is_kuru_in_kana(words: Words, index: int, found: Predicate) -> bool:
    """これる. The analyser mostly takes it for the pronoun, so the ending has to tell."""
    stem = words[index]
    return (
        stem.text.startswith("こ")
        and stem.start == found.start - 1
        and found.ending.form not in ("continuative", "imperative", "volitional")
    )


def _is_ichidan_stem(words: Words, index: int, at: int) -> bool:
    stem = words[index]
    if stem.lemma in word_list("listed-without-ra"):
        return True
    # 降り may be tagged as a form of 降る, but no such form stands before れる.
    return (
        stem.end == at
        and stem.pos in ("動詞", "接尾辞")
        and words[index + 1].lemma == _RERU.lemma
        and stem.text + "る" not in word_list("unsure-conjugation")
        and stem.text != "い"  # いれる is 入れる
        and stem.lemma not in ("れる", "られる")
    )
