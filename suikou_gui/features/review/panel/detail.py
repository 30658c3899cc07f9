"""What is said about the chosen findings, and the buttons that decide them."""

from collections.abc import Sequence
from functools import cache, partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QMenu, QPushButton, QTextBrowser, QWidget

from suikou.i18n import tr
from suikou.review.entries import Entry, status_label
from suikou.rules.catalogue import all_rules, tone_name
from suikou.rules.examples import first_example
from suikou.text.edits import Edit
from suikou_gui.document.open_document import OpenDocument
from suikou_gui.features.review.excerpts import (
    Run,
    change_html,
    local_time,
    muted_html,
    one_line,
    plain_html,
    runs_html,
    sentence_runs,
)
from suikou_gui.features.review.panel.model import rule_title
from suikou_gui.features.review.rows import Row
from suikou_gui.widgets.controls import hbox, push_button, tool_button, vbox
from suikou_gui.widgets.theme import colours

_ON_FINDINGS = ("accept", "reject", "defer", "reword", "never")


class Detail(QWidget):
    commanded = Signal(str)

    def __init__(self, document: OpenDocument) -> None:
        super().__init__()
        self._document = document
        self._html = ""
        self.page = QTextBrowser(openLinks=False)
        self.page.setAccessibleName(tr("About the finding"))
        self.page.document().setDocumentMargin(8)
        self.page.anchorClicked.connect(lambda link: self.commanded.emit(link.path()))

        self.buttons: dict[str, QPushButton] = {}
        for command, label, key in (
            ("accept", tr("Accept"), "A"),
            ("reject", tr("Reject"), "R"),
            ("defer", tr("Defer"), "D"),
            ("comment", tr("Comment"), "C"),
        ):
            button = self.buttons[command] = push_button(
                f"{label} {key}", partial(self.commanded.emit, command)
            )
            button.setAccessibleName(label)
            button.setMinimumWidth(button.fontMetrics().horizontalAdvance(button.text()) + 10)
        self.more = tool_button("…", tr("More actions"), self._pop_up_menu)
        self.more.setAutoRaise(False)
        self.menu = self._menu()
        vbox(self.page, hbox(*self.buttons.values(), self.more, gap=4), on=self, margin=0)
        for each in (*self.buttons.values(), self.more):
            each.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def show_rows(self, rows: Sequence[Row]) -> None:
        html = _keys_html() if not rows else self._one(rows[0]) if len(rows) == 1 else _many(rows)
        if html != self._html:
            self._html = html
            self.page.setHtml(html)
        states = {row.state for row in rows}
        possible = {
            "comment": True,  # with no finding, it is about the text at the cursor
            "reopen": states - {"open", "gone"},
            "learn": len(rows) == 1 and rows[0].may_be_a_word,
            "forget": states & {"gone"},
            **dict.fromkeys(_ON_FINDINGS, states - {"applied", "gone"}),
        }
        for command, action in self._actions.items():
            action.setEnabled(bool(possible.get(command, True)))
        for command, button in self.buttons.items():
            button.setEnabled(bool(possible[command]))

    def _menu(self) -> QMenu:
        menu = QMenu(self)
        self._actions = {}
        for command, label in (
            ("accept", tr("Accept") + "\tA"),
            ("reject", tr("Reject") + "\tR"),
            ("defer", tr("Defer") + "\tD"),
            ("comment", tr("Comment…") + "\tC"),
            ("reword", tr("Your Own Wording…") + "\tE"),
            ("reopen", tr("Reopen") + "\tU"),
            ("never", tr("Never Flag This Expression") + "\tN"),
            ("learn", tr("Add to Dictionary") + "\tW"),
            ("forget", tr("Remove the Record") + "\tDel"),
            ("undo", tr("Undo Decision") + "\tZ"),
            ("redo", tr("Redo Decision") + "\tY"),
        ):
            self._actions[command] = menu.addAction(label, partial(self.commanded.emit, command))
        return menu

    def _pop_up_menu(self) -> None:
        self.menu.popup(self.more.mapToGlobal(self.more.rect().bottomLeft()))

    def _one(self, row: Row) -> str:
        # One's own comment comes first, since a small screen shows only the first few lines.
        parts = [_heading(row), *_comment_parts(row.entry), plain_html(row.message)]
        if row.mark and (readings := row.mark.finding.details.get("readings")):
            parts += (
                f"<b>{label}</b>: {plain_html(readings[key])}"
                for label, key in ((tr("Accept"), "accept"), (tr("Reject"), "reject"))
            )
        for number, suggestion in enumerate(row.suggestions, 1):
            link = f'<a href="{number}">{tr("Apply ({number})", number=number)}</a>'
            risk = tr("keeps the meaning") if suggestion.safe else tr("check the meaning")
            change = change_html(self._document.text, suggestion.edits)
            parts.append(f"{link} {muted_html(f'· {risk}')}{change}")
        if row.may_be_a_word:
            parts.append(f'<a href="learn">{tr("Add to Dictionary")} (W)</a>')
        if row.entry:
            parts += _entry_parts(row.entry, gone=row.state == "gone")
        if rule := all_rules().get(row.rule):
            parts.append(muted_html(plain_html(rule.why)))
            parts.append(muted_html(plain_html(tr("Example: {text}", text=_example(row.rule)))))
        return _blocks(parts)


@cache
def _example(rule: str) -> str:
    return first_example(all_rules()[rule]).shown


def _blocks(parts: Sequence[str]) -> str:
    return "".join(f'<div style="margin-bottom: 6px;">{part}</div>' for part in parts)


def _heading(row: Row) -> str:
    level = f'<b style="color: {colours().level(row.tone).name()};">{tone_name(row.tone)}</b>'
    return f"{level}&nbsp; <b>{plain_html(rule_title(row.rule))}</b>"


def _entry_parts(entry: Entry, gone: bool) -> list[str]:
    parts = []
    anchor = entry.anchor
    if gone:
        text, start = anchor.before + anchor.text + anchor.after, len(anchor.before)
        sentence = runs_html(sentence_runs(text, (start, start + len(anchor.text))))
        parts += [f"<b>{tr('This text is no longer in the document.')}</b>", sentence]
    if entry.status == "applied":
        parts.append(change_html(entry.was, [Edit(0, len(entry.was), anchor.text)]))
    if entry.status != "open":
        stamp = muted_html(plain_html(f"{entry.reviewer} {local_time(entry.time)}"))
        parts.append(f"<b>{status_label(entry.status)}</b>&nbsp; {stamp}")
    return parts


def _comment_parts(entry: Entry | None) -> list[str]:
    if entry is None or not entry.comment:
        return []
    facts = [entry.commenter, entry.replies and tr("Replies: {count}", count=len(entry.replies))]
    who = muted_html(plain_html(" · ".join(fact for fact in facts if fact)))
    return [f"<b>{tr('Comment')}</b>&nbsp; {plain_html(entry.comment)}&nbsp; {who}"]


def _many(rows: Sequence[Row]) -> str:
    first = rows[0]
    count = plain_html(tr("A decision goes for all {count:,} findings.", count=len(rows)))
    if any(row.expression != first.expression or row.rule != first.rule for row in rows):
        return _blocks([f"<b>{count}</b>"])
    expression = runs_html([Run(one_line(first.expression), "phrase")])
    parts = [_heading(first), f"{expression} ×{len(rows):,}", f"<b>{count}</b>"]
    if rule := all_rules().get(first.rule):
        parts.append(muted_html(plain_html(rule.why)))
    return _blocks(parts)


def _keys_html() -> str:
    keys = (
        ("↑ ↓", tr("Move; with Shift, select several")),
        ("A R D", tr("Accept, reject, defer")),
        ("C E", tr("Comment, your own wording")),
        ("Z Y", tr("Undo, redo")),
        ("Enter", tr("Go to the text")),
    )
    cells = (f"<tr><td><b>{key}</b>&nbsp;&nbsp;</td><td>{what}</td></tr>" for key, what in keys)
    return f'<table style="color: {colours().muted.name()};">{"".join(cells)}</table>'
