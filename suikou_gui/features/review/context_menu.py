"""The suggestions and decisions at the top of the text's context menu."""

from functools import partial

from PySide6.QtWidgets import QMenu

from suikou.i18n import tr
from suikou_gui.features.review.commands import Commands
from suikou_gui.features.review.excerpts import before_and_after, one_line
from suikou_gui.features.review.panel.model import rule_title
from suikou_gui.features.review.rows import Row

_MOST_FINDINGS = 4


def add_entries(menu: QMenu, rows: list[Row], text: str, commands: Commands) -> None:
    """The first finding's entries stand in the menu itself, the others' in submenus."""
    for number, row in enumerate(rows[:_MOST_FINDINGS]):
        title = _literal(f"{rule_title(row.rule)}: {one_line(row.text, 20)}")
        if number == 0:
            menu.addAction(title).setEnabled(False)
            _add_row(menu, row, text, commands)
            menu.addSeparator()
        else:
            _add_row(menu.addMenu(title), row, text, commands)


def _add_row(menu: QMenu, row: Row, text: str, commands: Commands) -> None:
    for choice, suggestion in enumerate(row.suggestions):
        label = _literal(before_and_after(text, suggestion))
        action = menu.addAction(label, partial(commands.apply, row, choice))
        if choice == 0:
            menu.setDefaultAction(action)
    rows = [row]
    if row.may_be_a_word:
        menu.addAction(tr("Add to Dictionary"), partial(commands.add_to_dictionary, rows))
    if row.state in ("open", "deferred"):
        if row.level == "question" or not row.suggestions:
            menu.addAction(tr("Accept"), partial(commands.decide, rows, "accepted"))
        menu.addAction(tr("Reject"), partial(commands.decide, rows, "rejected"))
    if row.state == "open":
        menu.addAction(tr("Defer"), partial(commands.decide, rows, "deferred"))
    else:
        menu.addAction(tr("Reopen"), partial(commands.reopen, rows))
    menu.addAction(tr("Comment…"), partial(commands.comment, rows))
    menu.addAction(tr("Your Own Wording…"), partial(commands.reword, rows))
    menu.addAction(tr("Never Flag This Expression"), partial(commands.never_flag, rows))


def _literal(label: str) -> str:
    return label.replace("&", "&&")
