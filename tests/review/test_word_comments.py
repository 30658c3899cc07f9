import io
import zipfile
from dataclasses import replace

import docx
import pytest
from lxml import etree

from suikou.documents.opening import read_document
from suikou.documents.word.package import pack
from suikou.review.commenting import comments_of, drop_twins, take_in_comments
from suikou.review.entries import Review
from suikou.review.merging import plan_merge
from suikou.text.edits import Edit
from tests.documents.word_samples import MANUSCRIPT, W
from tests.review.helpers import Desk
from tests.review.test_comments import rewrite, threads, words

W14 = "{http://schemas.microsoft.com/office/word/2010/wordml}"
W15 = "{http://schemas.microsoft.com/office/word/2012/wordml}"


class WordDesk(Desk):
    def __init__(self, data=MANUSCRIPT, review=None):
        self.document = read_document(data, "a.docx")
        super().__init__(self.document.text, review)
        take_in_comments(self.ledger, self.document)

    def comment(self, phrase, text):
        start = self.text.index(phrase)
        return self.triage.comment_on((start, start + len(phrase)), text)

    def written(self):
        return self.document.render(self.text, author="校閲", comments=comments_of(self.ledger))

    def again(self):
        return WordDesk(self.written(), self.saved())


def parts(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def in_word(data):
    """Each comment's author and text, the text of the one that it answers, and its state."""
    trees = {name: etree.fromstring(part) for name, part in parts(data).items() if ".xml" in name}
    comments = list(docx.Document(io.BytesIO(data)).comments)
    for tag in ("commentRangeStart", "commentRangeEnd", "commentReference"):
        marked = [int(each.get(W + "id")) for each in trees["word/document.xml"].iter(W + tag)]
        assert sorted(marked) == sorted(each.comment_id for each in comments)
    keys = [each[-1].get(W14 + "paraId") for each in trees["word/comments.xml"]]
    texts = {key: each.text for key, each in zip(keys, comments, strict=True) if key}
    more = {each.get(W15 + "paraId"): each for each in trees.get("word/commentsExtended.xml", ())}
    assert set(more) <= set(keys)
    return [
        (each.author, each.text, texts.get(its.get(W15 + "paraIdParent")), its.get(W15 + "done"))
        for each, its in zip(comments, (more.get(key, {}) for key in keys), strict=True)
    ]


def test_a_comment_in_the_file_shows_with_its_author_and_is_left_as_it_is():
    desk = WordDesk()
    assert [(each.author, each.text) for each in comments_of(desk.ledger)] == [
        ("前任者", "運動靴ですか")
    ]
    assert words(desk) == ["靴"]
    assert desk.written() == MANUSCRIPT


def test_answering_and_resolving_is_written_once():
    desk = WordDesk()
    (record,) = desk.ledger.kept()
    desk.triage.reply(record, "<はい>\n運動靴です")
    desk.triage.resolve(record)
    desk.triage.comment_on(None, "全体に短い")
    desk.comment("体育館", "どこの")
    expected = [
        ("前任者", "運動靴ですか", None, "1"),
        ("校閲", "全体に短い", None, "0"),
        ("校閲", "<はい>\n運動靴です", "運動靴ですか", "1"),
        ("校閲", "「体育館」どこの", None, "0"),
    ]
    assert in_word(desk.written()) == in_word(desk.written()) == expected
    assert desk.again().again().written() == desk.written()
    assert threads(desk.again()) == threads(desk)
    assert in_word(WordDesk(desk.written()).written()) == expected  # without the review file


@pytest.mark.parametrize(("new", "expected"), [("お茶", "お茶"), ("", "を用意する")])
def test_retyping_or_deleting_keeps_the_comment_in_the_file(new, expected):
    desk = WordDesk()
    desk.comment("水", "量は")
    rewrite(desk, "水", new)
    rewrite(desk, "靴", "草履")
    assert words(WordDesk(desk.written())) == words(desk.again()) == [expected, "草履"]


def test_a_moved_sentence_takes_the_comment_of_the_file_along():
    desk = WordDesk()
    desk.triage.reply(desk.ledger.kept()[0], "はい")
    rewrite(desk, "靴を履く", "")
    desk.apply_edits([Edit(0, 0, "靴を履く")])
    assert len(in_word(desk.written())) == 2
    assert words(WordDesk(desk.written())) == ["靴"]


def test_editing_and_deleting_after_reopening():
    desk = WordDesk()
    desk.triage.reply(desk.comment("水", "量は"), "二本")
    desk = desk.again()
    own, earlier = desk.ledger.kept()
    desk.triage.comment([own], "何本ですか")
    desk.triage.reword_reply(own, own.entry.replies[0].key, "")
    desk.triage.comment([earlier], "")
    assert in_word(desk.written()) == [("校閲", "何本ですか", None, "0")]


def test_what_the_author_did_in_word_is_taken_in():
    desk = WordDesk()
    desk.comment("水", "量は")
    author = WordDesk(desk.written())
    own, earlier = author.ledger.kept()
    author.triage.reply(own, "二本です")
    author.triage.resolve(own)
    author.triage.comment([earlier], "")
    rewrite(author, "水を用意", "飲み物を準備")
    returned = WordDesk(author.written(), desk.saved())
    assert threads(returned) == [(["量は", "二本です"], True)]
    assert "飲み物" in words(returned)[0]


def test_a_file_that_lost_the_keys_gets_no_second_copy():
    """As version 1 wrote it, or as another word processor saves it."""
    desk = WordDesk()
    desk.comment("水", "量は")
    stripped = {n: p.replace(b":paraId=", b":other=") for n, p in parts(desk.written()).items()}
    review = desk.saved()
    review = replace(review, entries=tuple(replace(e, comment_id="") for e in review.entries))
    reopened = WordDesk(pack(stripped), review)
    assert threads(reopened) == threads(desk)
    assert reopened.written() == pack(stripped)


def test_carrying_a_review_over_to_a_renamed_file_doubles_nothing():
    desk = WordDesk()
    desk.comment("水", "量は")
    renamed = WordDesk(desk.written())
    plan_merge(renamed.ledger, Review(), desk.saved()).carry_out(renamed.ledger)
    drop_twins(renamed.ledger)
    assert threads(renamed) == threads(desk)
    assert in_word(renamed.written()) == in_word(desk.written())


def test_replies_that_another_program_set_apart_are_joined_again():
    desk = WordDesk()
    desk.triage.reply(desk.comment("水", "量は"), "二本")
    apart = {name: part for name, part in parts(desk.written()).items() if "Extended" not in name}
    reopened = WordDesk(pack(apart), desk.saved())
    assert threads(reopened) == threads(desk)
    assert in_word(reopened.written()) == in_word(desk.written())
