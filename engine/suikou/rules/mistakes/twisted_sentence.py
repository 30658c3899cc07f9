"""ねじれ: the end of a sentence does not answer its start."""

from collections.abc import Iterator

from suikou.grammar.dependencies import tree_of
from suikou.rules.context import Context, Remark
from suikou.rules.mistakes._twisted_topics import topic_cue, unanswered_topic
from suikou.rules.mistakes._twisted_voice import mismatched_voice, voice_cue


def check(context: Context) -> Iterator[Remark]:
    text = context.text
    for cue, fault in ((topic_cue(), unanswered_topic), (voice_cue(), mismatched_voice)):
        if not cue.search(text):
            continue
        for sentence in context.sentences:
            is_statement = text[sentence.end - 1] in "。！!"
            if is_statement and cue.search(text, sentence.start, sentence.end):
                yield from fault(text, tree_of(sentence))
