"""The user's preferred spellings, matched on word boundaries."""

import re
from collections.abc import Iterator, Sequence

from suikou.choices import Term
from suikou.findings import Suggestion
from suikou.grammar.units import Morpheme
from suikou.grammar.word_edges import cuts_a_loanword
from suikou.rewriting.word_lists import WordLists
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Context, Remark
from suikou.rules.notation._clues import Clues
from suikou.rules.notation._respelling import respelled
from suikou.text.brackets import Span, quoted_spans
from suikou.text.edits import Edit
from suikou.text.spans import covers, longest, occurrences, overlaps

WORDS = WordLists("rules/term/words.tsv")
say = messages_of("term")
_LETTER_AND_DIGIT = re.compile(r"[A-Za-z][0-9]")
_INSIDE_NAME = re.compile(r"[0-9A-Za-z][-./@][0-9A-Za-z]")  # github.com
_KATAKANA = re.compile("[ァ-ヶー]+")
_HIRAGANA = re.compile("[ぁ-ん]+")
_SHORTEST_PART = 3
# Without the last two letters, which an inflected form may change: 来る, 察する.
_CLUES: Clues[Term] = Clues(
    lambda term: [each[: max(1, len(each) - 2)] for each in (term.preferred, *term.avoid)]
)

# A place, with the avoided entry, the preferred spelling, and what to write there (or nothing).
Match = tuple[Span, tuple[str, str, str]]


def check(context: Context) -> Iterator[Remark]:
    settings = context.settings
    remarks = list(_term_remarks(context)) if settings.terms else []
    yield from remarks
    if settings.patterns:
        from suikou.rules.notation._prh import prh_remarks

        taken = [remark[:2] for remark in remarks]
        yield from (each for each in prh_remarks(context) if not overlaps(taken, *each[:2]))


def _term_remarks(context: Context) -> Iterator[Remark]:
    text = context.text
    terms = _CLUES.met_in(text, context.settings.terms)
    if not terms:
        return
    words = [word for sentence in context.sentences for word in sentence.morphemes]
    found = dict(_inflected(words, terms)) | dict(_literal(context, words, terms))
    if not found:
        return
    right = longest(span for term in terms for span in occurrences(text, term.preferred))
    quotes = quoted_spans(text)
    for span in longest(span for span in found if not covers(right, *span)):
        avoided, preferred, replacement = found[span]
        # A quotation or a button's name has to keep the spelling of its source.
        safe = context.kind != "quote" and not covers(quotes, *span)
        if _KATAKANA.fullmatch(avoided[-1]) and WORDS["r-row"].begins(text, span[1]):
            safe = False
        edit = Edit(*span, replacement).trimmed(text)
        suggestions = (Suggestion(replacement, safe, (edit,)),) if replacement else ()
        message = say("preferred", preferred=preferred)
        yield Remark(*span, message, suggestions, expression=avoided)


def _literal(context: Context, words: Sequence[Morpheme], terms: Sequence[Term]) -> Iterator[Match]:
    text = context.text
    matches = [
        (span, (avoided, term.preferred, term.preferred))
        for term in terms
        for avoided in term.avoid
        if avoided in text
        for span in occurrences(text, avoided)
    ]
    if not matches:
        return
    edges = {edge for word in words for edge in (word.start, word.end)}
    # The dictionary often takes a run of katakana for one word: ユーザインタフェース.
    unsplit = [(w.start, w.end) for w in words if _is_katakana_run(w)]
    readings = {(word.start, word.end): word.reading for word in words if len(word.text) == 1}
    for span, entry in matches:
        # A lone kanji is several words: 時 is not とき in 9時.
        if span in readings and _HIRAGANA.fullmatch(entry[1]) and readings[span] != entry[1]:
            continue
        if all(_is_boundary(text, at, span, edges, unsplit) for at in span):
            yield span, entry


def _is_katakana_run(word: Morpheme) -> bool:
    is_listed = bool(word.standard) and "自動獲得" not in word.notes
    return not is_listed and bool(_KATAKANA.fullmatch(word.text))


def _is_boundary(text: str, at: int, span: Span, edges: set[int], unsplit: list[Span]) -> bool:
    around = text[max(0, at - 1) : at + 1]
    if WORDS["joined"].regex.fullmatch(around):
        return at == span[1] and bool(_LETTER_AND_DIGIT.fullmatch(around))
    outward = text[at - 1 : at + 2] if at == span[1] else text[max(0, at - 2) : at + 1]
    if _INSIDE_NAME.fullmatch(outward):
        return False
    if (
        len(around) == 2
        and _KATAKANA.fullmatch(around)
        and cuts_a_loanword(text, at, at == span[1])
    ):
        return False
    if at in edges or around.isascii():
        return True
    is_long = span[1] - span[0] >= _SHORTEST_PART
    return is_long and covers(unsplit, at - _SHORTEST_PART, at + _SHORTEST_PART)


def _inflected(words: Sequence[Morpheme], terms: Sequence[Term]) -> Iterator[Match]:
    """An entry in its dictionary form stands for all its forms: 行なう for 行なった."""
    inflected = [word for word in words if word.conjugation != "*"]
    lemmas = {word.lemma for word in inflected}
    preferred = {each: term.preferred for term in terms for each in term.avoid if each in lemmas}
    for word in inflected:
        if word.lemma in preferred:
            wanted = preferred[word.lemma]
            alike = _conjugates_alike(word, wanted)
            replacement = respelled(word.text, word.lemma, wanted) if alike else None
            yield (word.start, word.end), (word.lemma, wanted, replacement or "")


def _conjugates_alike(word: Morpheme, wanted: str) -> bool:
    """The last letter does not tell: 終えた is not 終わた."""
    shorter, longer = sorted((word.lemma, wanted), key=len)
    letters = iter(longer)
    return (
        wanted in word.standard.split("/")
        or all(letter in letters for letter in shorter)  # only okurigana differs
        or not WORDS["two-classes"].ends(wanted)
        or wanted[-2:] == word.lemma[-2:]
    )
