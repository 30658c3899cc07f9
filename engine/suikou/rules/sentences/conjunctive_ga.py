"""Conjunctive が more than once in a sentence."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile

from suikou.grammar.units import Morpheme, Sentence
from suikou.rewriting.sentences import WORDS as SPLITTING
from suikou.rewriting.sentences.splitting import Splitter, best_split
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.sentences._statements import by_statement
from suikou.text.brackets import Span

WORDS = WordLists("rules/conjunctive-ga/words.tsv")
say = messages_of("conjunctive-ga")
_REACH = 14  # words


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
        splitter = Splitter(context, sentence)
        places = [place for place in places if _turns_sentence(splitter, place)]
        commas = {end for _, end in places}
        splits = [split for split in splitter.all() if split.comma in commas]
        for group in by_statement(text, sentence.start, sentence.end, places):
            if len(group) > limit:
                message = say("repeated", count=len(group))
                start, end = group[0][0], group[-1][1]
                split = best_split(splits, sentence, start, end)
                yield Remark(start, end, message, split, expression="が…が")


def _turns_sentence(splitter: Splitter, place: Span) -> bool:
    """A courtesy (恐れ入りますが) or a が inside a modifier (高いが丈夫な鞄) blurs nothing."""
    outline = splitter.outline
    node = outline.tree.at(place[1] - 1)
    near = (*node.dependents[-1:], node)
    if any(word.lemma in WORDS["courtesy"] for each in near for word in each.morphemes):
        return False
    is_modifier = node.head is not None and outline.label(node.head).startswith("連体節/連体節")
    following = outline.tree.at(node.end)
    is_pair = "adjective" in node.features & following.features and not node.dependents
    is_described = is_pair and following.head is not None and "noun" in following.head.features
    return "comma" in node.features or not (is_modifier or is_described)


def _conjunctive_ga(text: str, sentence: Sentence) -> Iterator[Span]:
    """Each が that joins two clauses, with the word before it."""
    words = sentence.morphemes
    for index, word in enumerate(words):
        if word.text != "が" or index == 0 or word.pos != "助詞":
            continue
        before = words[index - 1]
        if not WORDS["finite-forms"].ends(before.form) or "文語" in before.form:
            continue
        if before.lemma == "まい" or _is_concession(words, index) or _is_counsel(words, index):
            continue
        opens = index == 1 or words[index - 2].subpos in WORDS["opening-tags"]
        if opens and before.pos == "判定詞":
            continue  # だが, as a conjunction
        idioms = tuple(WORDS["idiom"])
        if not text.startswith(idioms, word.end) and not _is_cut_off(text, word.end):
            yield before.start, word.end


def _is_concession(words: Sequence[Morpheme], index: int) -> bool:
    """A guess with が means “whether” when it has a partner, or a word such as どんなに."""
    if not WORDS["guess-forms"].ends(words[index - 1].form) and words[index - 1].text != "だろう":
        return False
    first = max(0, index - _REACH)
    near = words[first : index + _REACH]
    has_partner = any(
        following is not words[index]
        and following.text in ("が", "と")
        and (WORDS["guess-forms"].ends(word.form) or word.text in ("だろう", "まい"))
        for word, following in pairwise(near)
    )
    clause = takewhile(lambda word: word.text != "、", reversed(words[first:index]))
    return has_partner or any(word.text in WORDS["however"] for word in clause)


def _is_counsel(words: Sequence[Morpheme], index: int) -> bool:
    """行くがよい is a recommendation. In 狭いがよい店だ, が does join two clauses."""
    good, *rest = words[index + 1 : index + 3] or words[-1:]
    is_predicate = good.text.startswith(SPLITTING["good"].ordered) and all(
        w.pos != "名詞" for w in rest
    )
    return is_predicate and words[index - 1].pos != "形容詞" and words[index - 1].form == "基本形"


def _is_cut_off(text: str, end: int) -> bool:
    """A が that trails off joins nothing."""
    return text[end : end + 2].removeprefix("、")[:1] in "。.？?！!…‥」』）)―—"
