"""Conjunctive が more than once in a sentence."""

from collections.abc import Iterator

from suikou.grammar.units import Sentence
from suikou.rewriting.sentences.splitting import best_split, splits_of
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.sentences._statements import by_statement
from suikou.text.brackets import Span

WORDS = WordLists("rules/conjunctive-ga/words.tsv")
say = messages_of("conjunctive-ga")


def check(context: Context) -> Iterator[Remark]:
    text, limit = context.text, context.settings.thresholds.conjunctive_ga
    if len(WORDS["after-predicate"].regex.findall(text)) <= limit:
        return
    for sentence in context.sentences:
        if len(WORDS["after-predicate"].regex.findall(text, sentence.start, sentence.end)) <= limit:
            continue
        places = list(_conjunctive_ga(text, sentence))
        if len(places) <= limit:
            continue
        commas = {end for _, end in places}
        splits = [split for split in splits_of(context, sentence) if split.comma in commas]
        for group in by_statement(text, sentence.start, sentence.end, places):
            if len(group) > limit:
                message = say("repeated", count=len(group))
                start, end = group[0][0], group[-1][1]
                split = best_split(splits, sentence, start, end)
                yield Remark(start, end, message, split, expression="が…が")


def _conjunctive_ga(text: str, sentence: Sentence) -> Iterator[Span]:
    """Each が that joins two clauses, with the word before it."""
    words = sentence.morphemes
    for index, word in enumerate(words):
        if word.text != "が" or index == 0 or word.pos != "助詞":
            continue
        before = words[index - 1]
        if not WORDS["finite-forms"].ends(before.form) or "文語" in before.form:
            continue
        if before.lemma == "まい":
            continue  # 行こうが行くまいが
        opens = index == 1 or words[index - 2].subpos in WORDS["opening-tags"]
        if opens and before.pos == "判定詞":
            continue  # だが, as a conjunction
        idioms = tuple(WORDS["idiom"])
        if not text.startswith(idioms, word.end) and not _is_cut_off(text, word.end):
            yield before.start, word.end


def _is_cut_off(text: str, end: int) -> bool:
    """A が that trails off joins nothing."""
    return text[end : end + 1] in "。…‥」』）)"
