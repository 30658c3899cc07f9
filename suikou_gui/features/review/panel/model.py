"""The lines of the list: findings in text order, or under a heading for each expression."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from PySide6.QtCore import QAbstractListModel, Qt

from suikou.i18n import tr
from suikou.review.entries import status_label
from suikou.rules.catalogue import all_rules, tone_name
from suikou_gui.document.open_document import OpenDocument
from suikou_gui.features.review.excerpts import one_line
from suikou_gui.features.review.listing import Listing
from suikou_gui.features.review.rows import GroupKey, Row, State
from suikou_gui.widgets.controls import Index


@dataclass(eq=False, slots=True)
class Group:
    rule: str
    expression: str
    rows: list[Row] = field(default_factory=list)
    expanded: bool = False


Line = Row | Group


def rule_title(rule: str) -> str:
    """A review may name a rule that this release does not have."""
    return all_rules()[rule].title if rule in all_rules() else rule


def state_label(state: State) -> str:
    return tr("Text gone") if state == "gone" else status_label(state)


class FindingsModel(QAbstractListModel):
    def __init__(self, document: OpenDocument, listing: Listing) -> None:
        super().__init__(listing)
        self.document = document
        self.lines: list[Line] = []
        self.grouped = False
        self._listing = listing
        self._groups: dict[GroupKey, Group] = {}
        self._largest = Counter[GroupKey]()

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.lines)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if role != Qt.ItemDataRole.AccessibleTextRole:
            return None
        line = self.lines[index.row()]
        if isinstance(line, Group):
            return f"{one_line(line.expression)} ×{len(line.rows)}, {rule_title(line.rule)}"
        where = [tr("Line {line}", line=self.document.line_of(line.span[0]))] if line.span else []
        about = [tone_name(line.tone), rule_title(line.rule), state_label(line.state), line.message]
        return ", ".join([one_line(line.text), *where, *about])

    def group_of(self, row: Row) -> Group | None:
        return self._groups.get((row.rule, row.expression)) if self.grouped else None

    def forget_groups(self) -> None:
        self._groups.clear()
        self._largest.clear()

    def arranged(self) -> list[Line]:
        """The lines as they should now be."""
        rows = self._listing.placed + self._listing.gone
        if not self.grouped:
            return list(rows)
        members = defaultdict(list)
        for row in rows:
            members[row.rule, row.expression].append(row)
        # By the largest size each has had, so that a group stays put while it is worked through.
        self._largest |= Counter({key: len(its_rows) for key, its_rows in members.items()})
        lines: list[Line] = []
        for key in sorted(members, key=self._largest.__getitem__, reverse=True):
            group = self._groups.get(key) or self._groups.setdefault(key, Group(*key))
            group.rows = members[key]
            lines.append(group)
            if group.expanded:
                lines += group.rows
        return lines

    def show(self, lines: list[Line]) -> None:
        self.beginResetModel()
        self.lines = lines
        self.endResetModel()

    def position(self, line: Line | None) -> int | None:
        try:
            return self.lines.index(line) if line else None
        except ValueError:
            return None
