"""Too many commas in one sentence. Those that only part the nouns of a list do not count."""

from collections.abc import Iterator, Sequence

from suikou.grammar.units import Morpheme
from suikou.rewriting.sentences.splitting import Splitter, best_split
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of, threshold
from suikou.rules.context import Context, Remark
from suikou.rules.own_words import in_own_words
from suikou.rules.sentences._statements import clipped, statements, within

WORDS = WordLists("rules/comma-count/words.tsv")
say = messages_of("comma-count")


def check(context: Context) -> list[Remark]:
    limit = threshold(context.settings, "commas")
    return (
        in_own_words(context, _crowded(context, limit)) if context.text.count("、") > limit else []
    )


def _crowded(context: Context, limit: int) -> Iterator[Remark]:
    for sentence in context.sentences:
        words = sentence.morphemes
        commas = [
            (word.start, word.end)
            for index, word in enumerate(words)
            if word.text == "、" and not _parts_a_list(words, index)
        ]
        if len(commas) <= limit:
            continue
        for pieces in statements(context.text, sentence.start, sentence.end):
            if (count := sum(len(within(commas, piece)) for piece in pieces)) > limit:
                start, end = pieces[0][0], pieces[-1][1]
                message = say("many", count=count, limit=limit)
                splits = list(Splitter(context, clipped(sentence, start, end), rewords=True).all())
                yield Remark(start, end, message, best_split(splits, sentence, start, end))


def _parts_a_list(words: Sequence[Morpheme], index: int) -> bool:
    if not 0 < index < len(words) - 1:
        return True
    before, after = words[index - 1], words[index + 1]
    if before.lemma in WORDS["ends-clause"] or after.pos in WORDS["no-item"]:
        return False
    # The dictionary has many nouns only as verbs: 読み込み、書き込み、削除.
    is_item = (
        index > 1
        and words[index - 2].text == "、"
        and (before.pos, before.form) == ("動詞", "基本連用形")
    )
    return is_item or not WORDS["ends-item"].isdisjoint((before.pos, before.subpos))
