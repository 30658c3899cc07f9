"""Words that are not the writer's own to change: quoted ones, and ones that are talked about."""

from suikou.rewriting.expressions import WORDS
from suikou.text.brackets import Span
from suikou.text.spans import paragraph_brackets

# Characters either side, so that an endless sentence still takes linear time.
_REACH = 80
_LINK = 2  # characters between two wordings that are set side by side


def quotations_in(text: str) -> list[Span]:
    """What stands in any brackets but parentheses. One left open runs to the paragraph's edge."""
    pairs, loose = paragraph_brackets(text)
    spans = [pair for pair in pairs if text[pair[0]] not in WORDS["own-asides"]]
    spans += [(at, len(text) + 1) for at in loose if text[at] in WORDS["opens-speech"]]
    spans += [(-1, at + 1) for at in loose if text[at] in WORDS["closes-speech"]]
    spans += [found.span() for found in WORDS["other-quotations"].regex.finditer(text)]
    merged: list[Span] = []
    for start, end in sorted(spans):
        if merged and start < merged[-1][1]:
            start, end = merged[-1][0], max(end, merged.pop()[1])
        merged.append((start, end))
    return merged


def is_mention(text: str, start: int, end: int) -> bool:
    """「見れる」は誤り, しかしながらという語, 助詞のをを."""
    before, after = _around(text, start, end)
    if WORDS["naming-before"].regex.search(before) or WORDS["naming-after"].regex.match(after):
        return True
    fills_brackets = WORDS["opens-term"].regex.search(before) and after[:1] in WORDS["closes-term"]
    return bool(fills_brackets) and WORDS["after-mention"].begins(after, 1)


def may_be_borrowed(text: str, start: int, end: int, rewritten: str) -> bool:
    """With no brackets to show it, the sentence reports words, or is about wording."""
    before, after = _around(text, start, end)
    if rewritten and WORDS["compares"].regex.search(after) and rewritten in f"{before} {after}":
        return True  # 見れると見られるの違い
    beside = len(rewritten) + _LINK
    if rewritten and rewritten in f"{before[-beside:]} {after[:beside]}":
        return True  # 見れるか見られるか
    is_reported = WORDS["reported"].regex.search(after) or WORDS["as-noun"].regex.match(text, end)
    return bool(is_reported or WORDS["about-wording"].regex.search(f"{before} {after}"))


def _around(text: str, start: int, end: int) -> tuple[str, str]:
    before = text[max(0, start - _REACH) : start].rpartition("。")[2]
    return before, text[end : end + _REACH].partition("。")[0]
