"""ら抜き: 見れる for 見られる."""

from collections.abc import Iterable

from suikou.findings import Suggestion
from suikou.grammar.inflection import Lexeme, Predicate, read_endings
from suikou.rewriting.expressions.misreading import may_be_misread
from suikou.rewriting.expressions.rewrites import heeding_quotations
from suikou.rewriting.expressions.words import (
    Words,
    is_already_potential,
    is_of_two_classes,
    words_at,
)
from suikou.rewriting.paragraph import Rewrite
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.text.edits import Edit

WORDS = WordLists("rules/dropped-ra/words.tsv")
say = messages_of("dropped-ra")
_RERU = Lexeme("れる", "見る")


def check(context: Context) -> Iterable[Remark]:
    sites = WORDS["site"].regex.finditer(context.text)
    if rewrites := [found for site in sites if (found := _rewrite(context, site.start()))]:
        for each in heeding_quotations(context, rewrites):
            yield Remark(*each[:4], expression=each.expression)


def _rewrite(context: Context, at: int) -> Rewrite | None:
    text, words = context.text, words_at(context.sentences, at)
    index = words.index_from(at) - 1
    stem = words[index]
    found = next((p for p in read_endings(_RERU, text, at) if words.ends_at(p.end)), None)
    if found is None or WORDS["look-without-ra"].ends(text, at + 1):
        return None
    if _is_kuru_in_kana(text, words, index, found):
        # With nowhere to come to, これない may be これ + ない.
        safe = WORDS["before-coming"].ends(text, stem.start)
    elif _is_ichidan_stem(words, index, at):
        is_doubled = WORDS["can-again"].begins(text, found.end)
        safe = not is_doubled and _is_surely_potential(words, index, found)
    elif _is_told_by_its_phrase(text, words, index, at):
        safe = False
    else:
        return None
    written = text[stem.start : found.end]
    if stem.end == at and is_already_potential(stem):
        message = say("extra-re", written=written)
        edit, safe = Edit(at, at + 1, ""), False
    else:
        message = say("dropped", written=written)
        edit = Edit(at, at, "ら")
    label = text[stem.start : at] + edit.text + text[edit.end : found.end]
    expression = text[stem.start : at] + _RERU.lemma
    suggestions = (Suggestion(label, safe, (edit,)),)
    return Rewrite(stem.start, found.end, message, suggestions, expression)


def _is_surely_potential(words: Words, index: int, found: Predicate) -> bool:
    """見れる only says "can", but with its ら it is a passive and an honorific too."""
    stem, after = words[index], words[words.index_from(found.end)]
    is_cut_short = found.ending.form == "continuative" and after.text not in WORDS["after-stem"]
    if is_cut_short or (max(stem.text) <= "ん" and stem.text not in WORDS["clear-in-kana"]):
        return False  # It may be a piece of a word that the dictionary lacks: ひねこびれた.
    if after.lemma == "しまう":
        return False  # 見られてしまう is what happens to one.
    verb = stem.text[: found.start - stem.start] + "る"
    return not may_be_misread(words, index, verb, found.ending)


def _is_kuru_in_kana(text: str, words: Words, index: int, found: Predicate) -> bool:
    """これる. The analyser mostly takes it for the pronoun, so the ending has to tell."""
    start = words[index].start
    if text[start : found.start] != "こ" or text.endswith("あれ", 0, start):
        return False
    if found.ending.form == "adverbial":
        return text.startswith("な", found.end)  # これなくなる, but not これなくして
    return found.ending.form not in ("continuative", "imperative", "volitional")


def _is_ichidan_stem(words: Words, index: int, at: int) -> bool:
    stem = words[index]
    if stem.lemma in WORDS["listed-without-ra"]:
        return True
    if stem.end != at or words[index + 1].lemma != _RERU.lemma:
        return False
    # 降り may be tagged as a form of 降る, but no such form stands before れる.
    # A bare stem is how the analyser reads a potential that it does not know: いじ・れる.
    return (
        stem.pos in WORDS["verbal-pos"]
        and stem.form not in WORDS["bare-forms"]
        and stem.text not in WORDS["other-stems"]  # 入れる and 競れる; これる is judged apart
        and not is_of_two_classes(stem.text + "る")
        and stem.lemma not in WORDS["passive"]
    )


def _is_told_by_its_phrase(text: str, words: Words, index: int, at: int) -> bool:
    """一緒にいれる is 居る, unless there is something to put in."""
    is_listed = WORDS["phrases-without-ra"].ends(text, at)
    return is_listed and not words.arguments(index, "を")
