"""What the learned model takes for typing mistakes, less what the writer plainly means."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import TYPE_CHECKING

from suikou.choices import Settings
from suikou.findings import Suggestion
from suikou.rules.catalogue import messages_of
from suikou.rules.context import Remark
from suikou.text.edits import Edit
from suikou.text.sentences import sentence_spans

if TYPE_CHECKING:
    from suikou.typos import Typo

say = messages_of("typo")

_JAPANESE = re.compile("[ぁ-ヿ一-鿿]")
_HIRAGANA = re.compile("[ぁ-ん、。]+")
_CACHED_SENTENCES = 100_000
_HABIT = 3  # uses
_NEIGHBOURS = 2
_REACH = 50_000  # characters either way in which uses count, which keeps time linear
_judged: dict[tuple[str, str], "list[Typo]"] = {}


def suspect(texts: Sequence[str], settings: Settings) -> list[tuple[Remark, ...]]:
    """Each paragraph's likely typos."""
    places = [
        (number, start, text[start:end])
        for number, text in enumerate(texts)
        for start, end in sentence_spans(text)
        if _JAPANESE.search(text, start, end)
    ]
    typos = _typos_of({sentence for _, _, sentence in places}, settings.typo_sensitivity)
    own = [word.text for word in settings.words] + [term.preferred for term in settings.terms]
    found: list[tuple[Remark, ...]] = [() for _ in texts]
    for number, start, sentence in places:
        for typo in typos[sentence]:
            if not any(_respells(word, sentence, typo) for word in own if word in sentence):
                found[number] += (_remark(texts[number], start, typo),)
    return found


def confirm(
    texts: Sequence[str], suspects: Sequence[tuple[int, Remark]]
) -> Iterator[tuple[int, Remark]]:
    """Leave out wording that the document uses again and again."""
    whole = "\n".join(texts)
    starts = [0, *accumulate(len(text) + 1 for text in texts)]
    for number, remark in suspects:
        at = starts[number] + remark.start
        if not _is_habit(remark, texts[number], whole[max(0, at - _REACH) : at + _REACH]):
            yield number, remark


def _typos_of(sentences: set[str], sensitivity: str) -> "dict[str, list[Typo]]":
    if len(_judged) > _CACHED_SENTENCES:
        _judged.clear()
    typos = {each: _judged.get((each, sensitivity)) for each in sentences}
    known = {each: found for each, found in typos.items() if found is not None}
    if new := sorted(sentences - known.keys()):
        from suikou.typos import find_typos

        for each, found in zip(new, find_typos(new, sensitivity), strict=True):
            known[each] = _judged[each, sensitivity] = found
    return known


def _respells(word: str, sentence: str, typo: "Typo") -> bool:
    """Whether the typo lies within a use of the word, or its correction would change one."""
    edit = Edit(typo.start, typo.end, typo.corrections[0]).trimmed(sentence)
    reach = max(0, typo.start - len(word)), typo.end + len(word)
    uses = (use.span() for use in re.compile(re.escape(word)).finditer(sentence, *reach))
    return any(
        (start <= typo.start and typo.end <= end) or (start < edit.end and edit.start < end)
        for start, end in uses
    )


def _is_habit(remark: Remark, text: str, around: str) -> bool:
    """A name counts wherever it stands. Particles and endings count only in the same company."""
    if around.count(text[max(0, remark.start - _NEIGHBOURS) : remark.end + _NEIGHBOURS]) >= _HABIT:
        return True
    written = text[remark.start : remark.end]
    if remark.details["kind"] == "particle" or _HIRAGANA.fullmatch(written):
        return False
    # Where the correction is in use too, this is more likely a slip between two everyday words.
    right = remark.suggestions[0].label
    rights = around.count(right) - around.count(written) * (right in written)
    return around.count(written) >= _HABIT * max(1, rights)


def _remark(text: str, origin: int, typo: "Typo") -> Remark:
    start, end = origin + typo.start, origin + typo.end
    edits = [Edit(start, end, each).trimmed(text) for each in typo.corrections]
    first = edits[0]
    message = say(
        _slip(typo.kind, text[first.start : first.end], first.text),
        written=text[start:end],
        right=typo.corrections[0],
    )
    suggestions = tuple(
        Suggestion(label, False, (edit,))
        for label, edit in zip(typo.corrections, edits, strict=True)
    )
    return Remark(start, end, message, suggestions, details={"kind": typo.kind})


def _slip(kind: str, removed: str, added: str) -> str:
    if kind not in ("kana", "particle"):
        return kind
    if kind == "kana" and len(removed) > 1 and sorted(removed) == sorted(added):
        return "kana-swapped"
    return f"{kind}-{'wrong' if removed and added else 'extra' if removed else 'missing'}"
