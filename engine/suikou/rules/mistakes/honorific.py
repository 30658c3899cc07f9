"""Doubled honorifics, and humble forms for the reader's act, after 文化審議会「敬語の指針」.

The frames around お and ご take any verb, and are found here. Single words are in the table.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from suikou.grammar.inflection import Lexeme, Predicate, inflect, lexeme_named, read_endings
from suikou.rewriting.expressions.words import Words, words_at
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.mistakes._restraint import is_old_style, replacing, restrained, sentence_around
from suikou.rules.table import table_remarks
from suikou.text.spans import longest

WORDS = WordLists("rules/honorific/words.tsv")
say = messages_of("honorific")
_FRAME = re.compile(
    r"[おご御]((?:(?![おご御][^ぁ-ん])[^\W\dA-zがをのはにでもとや]|(?<=[おめ][い出])で|(?<=[上下])が){1,6}?)"
    r"(?=(になられ|して(?:くださ|下さ|いただ|頂)|でき|出来|され|いたし|致し|しま|する))"
)
_NARU, _NARERU = Lexeme("なる", "帰る"), Lexeme("なれる", "見る")


class Frame(NamedTuple):
    """ご・利用・できる: the prefix is at `start`, and what follows the act at `after`."""

    text: str
    words: Words
    start: int
    after: int
    act: str

    @property
    def head(self) -> str:
        return self.text[self.start : self.after]


def check(context: Context) -> Iterable[Remark]:
    remarks = [*_framed(context)]
    if WORDS["site"].regex.search(context.text):
        remarks += table_remarks("honorific", context)
    if not remarks or is_old_style(context.text):
        return ()
    by_span = {(each.start, each.end): each for each in remarks}
    return restrained(context, [by_span[span] for span in longest(by_span)])


def _framed(context: Context) -> Iterator[Remark]:
    for site in _FRAME.finditer(context.text):
        words = words_at(context.sentences, site.start())
        frame = Frame(context.text, words, site.start(), site.end(), site[1])
        if words[words.index_from(frame.start)].start != frame.start or not _is_act(frame):
            continue
        if site[2] == "になられ":
            remark = _doubled(frame)
        elif site[2].startswith("して"):
            remark = _humble_request(frame)
        elif site[2] == "され":
            remark = _humble_with_reru(frame)
        else:
            remark = _humble_for_readers_act(frame, site[2])
        if remark:
            yield remark


def _is_act(frame: Frame) -> bool:
    """A verb's stem or a verbal noun, where the prefix is not simply part of the word."""
    if frame.act in WORDS["readers-acts"] or frame.act in WORDS["acts"]:
        return True
    words = frame.words
    prefix, last = words[words.index_from(frame.start)], words[words.index_from(frame.after) - 1]
    is_stem = last.pos == "動詞" and last.form == "基本連用形"
    count = words.index_from(frame.after) - words.index_from(frame.start)
    is_whole = prefix.pos == "接頭辞" and last.end == frame.after and count <= 2 + is_stem
    return is_whole and (is_stem or last.subpos == "サ変名詞") and frame.act not in WORDS["no-acts"]


def _doubled(frame: Frame) -> Remark | None:
    found = _read(frame, "なられる", frame.after + 1)
    # `redundant` knows the fault by this name, and decisions made there go by it.
    return _remark("doubled", frame, found, [(frame.head + "に", _NARU)], "お〜になられる")


def _humble_request(frame: Frame) -> Remark | None:
    """お待ちしてください. In お客様をご案内してください the deference is to the guest."""
    before = sentence_around(frame.text, frame.start, frame.after)[0]
    if frame.act in WORDS["refined"] or WORDS["third-person"].regex.search(before):
        return None
    end = frame.after + len("して")
    end += next(len(verb) for verb in WORDS["giving"].ordered if frame.text.startswith(verb, end))
    end = max(end, frame.words[frame.words.index_from(end) - 1].end)
    written = frame.text[frame.start : end]
    right = frame.head + frame.text[frame.after + len("して") : end]
    message = say("humble", wrong=written)
    return Remark(
        frame.start, end, message, replacing(frame.start, end, right), None, "お〜してください"
    )


def _humble_with_reru(frame: Frame) -> Remark | None:
    """ご利用される. Where the act has a receiver, it may be a plain passive: ご紹介された."""
    if frame.act in WORDS["refined"] or frame.act in WORDS["done-to-one"]:
        return None
    rights = [(frame.head + "に", _NARU), (frame.head, lexeme_named("なさる"))]
    if frame.head[0] != "お":
        rights.insert(0, (frame.act, lexeme_named("される")))
    return _remark("mixed", frame, _read(frame, "される", frame.after), rights, "お〜される")


def _humble_for_readers_act(frame: Frame, verb: str) -> Remark | None:
    """A humble form needs someone for whom one acts: ご用意できる has one, ご利用できる none."""
    if frame.act not in WORDS["readers-acts"]:
        return None
    if verb in WORDS["can"]:
        rights = [(frame.head + "に", _NARERU), (frame.head, lexeme_named("いただける"))]
        return _remark(
            "humble", frame, _read(frame, verb + "る", frame.after), rights, "お〜できる"
        )
    found = _read(frame, "する" if verb[0] in "しす" else verb[:-1] + "す", frame.after)
    if frame.act in WORDS["also-ones-own"]:
        return None
    return _remark("humble", frame, found, [(frame.head + "に", _NARU)], "お〜する")


def _read(frame: Frame, lemma: str, at: int) -> Predicate | None:
    readings = read_endings(lexeme_named(lemma), frame.text, at)
    return next((found for found in readings if frame.words.ends_at(found.end)), None)


def _remark(
    fault: str,
    frame: Frame,
    found: Predicate | None,
    rights: list[tuple[str, Lexeme]],
    expression: str,
) -> Remark | None:
    if found is None:
        return None
    start, end = frame.start, found.end
    written = frame.text[start:end]
    labels = [
        head + form for head, verb in rights if (form := inflect(verb, found.ending, written))
    ]
    return Remark(
        start, end, say(fault, wrong=written), replacing(start, end, *labels), None, expression
    )
