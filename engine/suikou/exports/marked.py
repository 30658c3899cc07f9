"""The text with each compound expression bracketed as one unit, to prepare it for translation."""

from collections import Counter

from suikou.exports.comments import comment_appendix
from suikou.exports.manuscript import Manuscript
from suikou.i18n import tr
from suikou.text.edits import Edit, apply_edits

RULE = "compound"
_BRACKETS = (("【", "】"), ("⟦", "⟧"), ("〖", "〗"), ("⦃", "⦄"))
_DIVIDER = "-" * 40


def marked_text(manuscript: Manuscript) -> str:
    """The text, a tab-separated table of the expressions, and any comments."""
    text = manuscript.text
    unused = (pair for pair in _BRACKETS if pair[0] not in text and pair[1] not in text)
    opening, closing = next(unused, _BRACKETS[-1])
    edits: list[Edit] = []
    counts: Counter[tuple[str, str]] = Counter()
    unanswered: Counter[tuple[str, str]] = Counter()
    for item in manuscript.items:
        found = item.finding
        if found is None or item.rule != RULE or item.status == "rejected":
            continue
        edits.append(Edit(found.start, found.end, opening + found.text + closing))
        key = (found.expression or found.text, str(found.details.get("gloss") or ""))
        counts[key] += 1
        unanswered[key] += item.level == "question" and item.status != "accepted"
    rows = [(tr("Expression"), tr("Count"), tr("Gloss"), tr("Unconfirmed"))]
    rows += [(key[0], str(n), key[1], str(unanswered[key])) for key, n in counts.most_common()]
    table = "".join("\t".join(row) + "\n" for row in rows)
    body = apply_edits(text, edits).removesuffix("\n")
    return f"{body}\n\n{_DIVIDER}\n{table}{comment_appendix(manuscript)}"
