"""A paragraph whose last sentence has no full stop."""

from collections.abc import Iterator

from suikou.findings import Suggestion
from suikou.grammar.units import Morpheme, Sentence
from suikou.rewriting.sentences.sentence_end import ends_politely, last_word
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.own_words import is_japanese
from suikou.text.edits import Edit
from suikou.text.spans import paragraph_brackets

WORDS = WordLists("rules/missing-period/words.tsv")
say = messages_of("missing-period")


def check(context: Context) -> Iterator[Remark]:
    text = context.text.rstrip()
    if context.kind != "body" or not (is_japanese(text[-1:]) or text.endswith(("）", ")"))):
        return
    if not context.sentences or WORDS["title"].regex.match(text) or paragraph_brackets(text)[1]:
        return
    if (prose := context.prose) and prose.starts[0] and prose.source[prose.ends[-1] :].strip():
        return  # all in bold or all a link, as a heading of sorts
    sentence = context.sentences[-1]
    last = last_word(sentence)
    if last is not None and _is_sentence(text, sentence, last, len(context.sentences) > 1):
        word = sentence.morphemes[last]
        if "。" not in text[word.end :]:
            edit = Edit(len(text), len(text), "。")
            fix = Suggestion(text[word.start :] + "。", False, (edit,))
            yield Remark(word.start, len(text), say("missing"), (fix,), expression=word.text)


def _is_sentence(text: str, sentence: Sentence, last: int, follows_another: bool) -> bool:
    """In plain text a title is a paragraph too, and a line may break inside a sentence."""
    words = sentence.morphemes
    while last and words[last].text in WORDS["final-particles"]:
        last -= 1
    word = words[last]
    if ends_politely(text, word.end):
        return True
    if not WORDS["finite-forms"].ends(word.form):
        return follows_another and _ends_on_a_noun(text, sentence, word)
    if follows_another or WORDS["statement"].ends(text, word.end):
        return True
    # 環境を構築する may be a title. One with a subject or a comma seldom is.
    is_question = word is not words[-1] and words[-1].text == "か"
    return not is_question and any(each.text in ("は", "が", "、") for each in words)


def _ends_on_a_noun(text: str, sentence: Sentence, word: Morpheme) -> bool:
    """A short one may be a label or a credit, and a long line may have been wrapped."""
    is_statement = any(each.text in ("は", "が", "を") for each in sentence.morphemes)
    return word.pos == "名詞" and is_statement and WORDS["closing-noun"].ends(text, word.end)
