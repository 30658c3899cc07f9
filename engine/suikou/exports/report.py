"""A review as one printable HTML file, with no script and nothing to fetch."""

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import date

from suikou.documents.base import Comment, Reply
from suikou.exports.comments import place_label
from suikou.exports.manuscript import Manuscript, rule_title
from suikou.exports.report_text import as_html, marked_lines
from suikou.findings import TONES
from suikou.i18n import language, tr, tr_as
from suikou.review.entries import STATUSES, status_label
from suikou.review.outcome import Item
from suikou.rules.catalogue import tone_name
from suikou.text.lines import LineIndex
from suikou_resources import read_text

_LONGEST_QUOTE = 120


def html_report(manuscript: Manuscript) -> str:
    return page(manuscript.name, sections(manuscript))


def page(name: str, body: str) -> str:
    title = as_html(tr("Review of {name}", name=name))
    return f"""<!DOCTYPE html>
<html lang="{language()}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{read_text("formats/report.css")}</style>
</head>
<body>
<h1>{title}</h1>
{body}</body>
</html>
"""


def sections(manuscript: Manuscript) -> str:
    # Notes are no faults and far outnumber the rest, so only those with a decision get a row.
    listed = [item for item in manuscript.items if item.level != "note" or item.entry]
    listed.sort(key=lambda item: item.tone != "mistake")
    return f"""\
<p class="muted">{as_html(_byline(manuscript))}</p>
<h2>{tr("Summary")}</h2>
{summary(manuscript.items)}{_unchecked(manuscript)}
{_comments(manuscript)}
<h2>{tr("Marked text")}</h2>
<p class="legend">{_legend()}</p>
<div class="manuscript" lang="ja">
{marked_lines(manuscript, listed)}
</div>
{_findings(manuscript, listed)}
{_compounds(manuscript.items)}
"""


def _byline(manuscript: Manuscript) -> str:
    characters = len(manuscript.text) - manuscript.text.count("\n")
    facts = [date.today().isoformat(), tr("{count:,} characters", count=characters)]
    if manuscript.reviewer:
        facts.append(tr("Reviewer: {name}", name=manuscript.reviewer))
    return " · ".join(facts)


def _unchecked(manuscript: Manuscript) -> str:
    notice = manuscript.document.unchecked_notice
    return notice and f"\n<p>{as_html(notice)}</p>"


def _legend() -> str:
    levels = (f'<span class="{tone}">{tone_name(tone)}</span>' for tone in reversed(TONES))
    commented = f"<mark>{tr('Comment')}</mark>"
    return " ".join(
        (*levels, commented, f"<del>{tr('Deleted')}</del>", f"<ins>{tr('Inserted')}</ins>")
    )


def summary(items: Sequence[Item]) -> str:
    if not items:
        return f"<p>{tr('There are no findings.')}</p>"
    groups: dict[tuple[int, str], list[Item]] = {}
    for item in items:
        groups.setdefault((TONES.index(item.tone), item.rule), []).append(item)
    ranked = sorted(groups.items(), key=lambda pair: (-pair[0][0], -len(pair[1])))
    rows = [
        [_badge(group[0]), as_html(rule_title(group[0].rule)), *tally(group)] for _, group in ranked
    ]
    headings = [tr("Level"), tr("Rule"), tr("Count"), *map(status_label, STATUSES)]
    return table("summary", headings, [*rows, ["", tr("Total"), *tally(items)]])


def tally(items: Sequence[Item]) -> list[str]:
    """A note awaits no decision, so it does not count as open."""
    counts = Counter(item.status for item in items if item.level != "note" or item.entry)
    return [f"{count:,}" if count else "" for count in (len(items), *(counts[s] for s in STATUSES))]


def _comments(manuscript: Manuscript) -> str:
    lines = LineIndex(manuscript.text)
    rows = [
        [
            f'<a class="pin" id="thread{number}" href="#on{number}">{number}</a>'
            if comment.is_placed
            else f'<span class="pin">{number}</span>',
            str(lines.position(comment.start)[0]) if comment.is_placed else "—",
            _commented_words(manuscript, comment),
            "".join(map(_remark, comment.messages)),
            tr("Resolved") if comment.resolved else "",
        ]
        for number, comment in enumerate(manuscript.threads, 1)
    ]
    headings = [tr("No."), tr("Line"), tr_as("column", "Text"), tr("Comment"), tr("Status")]
    return f"<h2>{tr('Comments')}</h2>\n{table('threads', headings, rows)}" if rows else ""


def _commented_words(manuscript: Manuscript, comment: Comment) -> str:
    html = place_label(comment)
    if comment.is_placed:
        before, after = map(as_html, manuscript.context_at(comment.start, comment.end))
        words = _shortened(manuscript.text[comment.start : comment.end])
        html = f'<div lang="ja" class="muted">{before}<b>{words}</b>{after}</div>'
    if comment.quote:
        html += (
            f'<div class="gone">{tr("Written about: {text}", text=_shortened(comment.quote))}</div>'
        )
    return html


def _remark(said: Reply) -> str:
    return f'<div class="remark">{as_html(said.text)}{_signature(said.author)}</div>'


def _findings(manuscript: Manuscript, listed: Sequence[Item]) -> str:
    if not listed:
        return ""
    lines = LineIndex(manuscript.text)
    rows = [
        [
            f'<a id="item{number}" href="#at{number}">{number}</a>' if item.span else str(number),
            str(lines.position(item.span[0])[0]) if item.span else "—",
            _quotation(manuscript, item),
            _explanation(manuscript, item),
            _decision(item),
        ]
        for number, item in enumerate(listed, 1)
    ]
    headings = [
        tr("No."),
        tr("Line"),
        tr_as("column", "Text"),
        tr("Message"),
        tr("Decision and comment"),
    ]
    return f"<h2>{tr_as('heading', 'Findings')}</h2>\n{table('findings', headings, rows)}"


def _quotation(manuscript: Manuscript, item: Item) -> str:
    before, after = map(as_html, manuscript.context_of(item))
    quoted = f'<div lang="ja" class="muted">{before}<b>{_shortened(item.text)}</b>{after}</div>'
    return quoted + (f'<div class="gone">{tr("Text gone")}</div>' if item.gone else "")


def _explanation(manuscript: Manuscript, item: Item) -> str:
    rewrites = "".join(
        f'<div lang="ja"><del>{_shortened(was)}</del> → <ins>{_shortened(now)}</ins></div>'
        for was, now in manuscript.rewrites_of(item)
    )
    heading = f"{_badge(item)} <b>{as_html(rule_title(item.rule))}</b>"
    return f"{heading}<div>{as_html(item.message)}</div>{rewrites}"


def _decision(item: Item) -> str:
    decision = f'<span class="{item.status}">{status_label(item.status)}</span>'
    if item.entry is None:
        return decision
    if item.status != "open":
        decision += _signature(item.entry.reviewer)
    if item.comment:
        signature = _signature(item.entry.commenter)
        decision += f'<div class="comment">{as_html(item.comment)}{signature}</div>'
    return decision


def _signature(name: str) -> str:
    return name and f' <span class="muted">({as_html(name)})</span>'


def _compounds(items: Iterable[Item]) -> str:
    counts = Counter(
        item.finding.expression or item.text
        for item in items
        if item.finding and item.rule == "compound" and item.status != "rejected"
    )
    entries = "".join(
        f'<li>{as_html(expression)} <span class="muted">×{count:,}</span></li>'
        for expression, count in counts.most_common()
    )
    heading = f"<h2>{as_html(rule_title('compound'))}</h2>"
    return entries and f'{heading}\n<ul class="expressions" lang="ja">{entries}</ul>'


def _badge(item: Item) -> str:
    return f'<span class="badge {item.tone}-badge">{tone_name(item.tone)}</span>'


def _shortened(text: str) -> str:
    half = _LONGEST_QUOTE // 2
    return as_html(text if len(text) <= _LONGEST_QUOTE else f"{text[:half]}…{text[-half:]}")


def table(name: str, headings: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    head = "".join(f"<th>{heading}</th>" for heading in headings)
    body = "\n".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>" for row in rows)
    return f'<table class="{name}"><thead><tr>{head}</tr></thead><tbody>\n{body}\n</tbody></table>'
