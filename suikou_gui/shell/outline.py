"""The outline: each file and its headings, with the findings that are still open in them."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QHeaderView, QTreeWidget, QTreeWidgetItem

from suikou.checking.overview import Heading
from suikou.i18n import tr, tr_as
from suikou_gui.shell.book import ClosedChapter
from suikou_gui.shell.tab import Tab
from suikou_gui.shell.tabs import Tabs
from suikou_gui.widgets import theme
from suikou_gui.widgets.controls import RIGHT, delayed

_REFRESH_MS = 250
_MOST_HEADINGS = 2_000  # in one file; past that, the lowest levels are left out
_END = 2**62


class _Line(QTreeWidgetItem):
    start: int | None = None  # of a heading
    _shown: tuple[str, int | str] | None = None

    def show(self, title: str, count: int | str, tip: str = "") -> None:
        if (title, count) == self._shown:
            return
        self._shown = title, count
        is_number = isinstance(count, int)
        self.setText(0, title)
        self.setText(1, (f"{count:,}" if count else "") if is_number else str(count))
        self.setTextAlignment(1, RIGHT)
        self.setToolTip(0, f"<qt>{escape(tip or title)}</qt>")
        state = tr("{count:,} open", count=count) if is_number else tip or tr("Checking")
        self.setData(0, Qt.ItemDataRole.AccessibleTextRole, f"{title}, {state}")


class _File(_Line):
    def __init__(self, key: Path | Tab) -> None:
        super().__init__()
        self.key = key  # a chapter of the book, or a tab outside it
        self.basis: tuple[object, ...] = ()  # of what was last shown
        self.lines: list[_Line] = []
        self._levels: list[int] = []

    def show_headings(self, headings: Sequence[Heading], findings: list[int]) -> None:
        for deepest in range(5, 0, -1):
            if len(headings) > _MOST_HEADINGS:
                headings = [each for each in headings if each.level <= deepest]
        headings = headings[:_MOST_HEADINGS]
        if (levels := [each.level for each in headings]) != self._levels:
            self._nest(levels)
        for line, heading, end in zip(self.lines, headings, _ends(headings), strict=True):
            line.start = heading.start
            line.show(heading.title, bisect_left(findings, end) - bisect_left(findings, line.start))

    def _nest(self, levels: list[int]) -> None:
        self.takeChildren()
        self.lines, self._levels = [], levels
        above: list[tuple[int, _Line]] = [(0, self)]
        for level in levels:
            while above[-1][0] >= level:
                above.pop()
            self.lines.append(line := _Line(above[-1][1]))
            line.setExpanded(True)
            above.append((level, line))


def _ends(headings: Sequence[Heading]) -> list[int]:
    """Where each section ends: at the next heading that is as high."""
    ends = [_END] * len(headings)
    unended: list[int] = []
    for index, heading in enumerate(headings):
        while unended and headings[unended[-1]].level >= heading.level:
            ends[unended.pop()] = heading.start
        unended.append(index)
    return ends


class Outline(QTreeWidget):
    def __init__(self, tabs: Tabs) -> None:
        super().__init__(columnCount=2)
        self._tabs = tabs
        self._files: dict[Path | Tab, _File] = {}
        self._stale: set[Tab] = set()
        self._front: _File | None = None
        self._followed: QTreeWidgetItem | None = None
        self.setAccessibleName(tr("Outline"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setIndentation(12)
        self.setUniformRowHeights(True)
        self.setExpandsOnDoubleClick(False)
        self.setAllColumnsShowFocus(True)
        self.setMinimumWidth(120)
        self.verticalScrollBar().setStyleSheet(theme.QUIET_SCROLL_BAR)
        self.header().setTextElideMode(Qt.TextElideMode.ElideRight)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self._soon = delayed(self, _REFRESH_MS, self.refresh)
        self.itemClicked.connect(self._visit)
        self.itemActivated.connect(self._visit)
        tabs.added.connect(self._watch)
        for signal in (tabs.changed, tabs.switched, tabs.book.progressed):
            signal.connect(self._schedule)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.refresh()

    def refresh(self) -> None:
        self._soon.stop()
        if not self.isVisible():
            return
        book = self._tabs.book
        tabs = {book.chapter_at(tab.document.path) or tab: tab for tab in self._tabs.all}
        self._list(list(dict.fromkeys([*book.chapters, *tabs])))
        self.setHeaderLabels(
            [book.folder.name if book.folder else tr("Outline"), tr_as("status", "Open")]
        )
        for key, file in self._files.items():
            if isinstance(key, Tab):
                self._show(file, key)
            elif source := tabs.get(key) or book.closed.get(key):
                self._show(file, source)
            else:
                problem = book.unreadable.get(key, "")
                file.show(self._name(file), "!" if problem else "…", problem)
        self._stale.clear()
        self._follow_cursor(
            next(self._files[key] for key in tabs if tabs[key] is self._tabs.current)
        )

    def _watch(self, tab: Tab) -> None:
        def note_change() -> None:
            self._stale.add(tab)
            self._schedule()

        for signal in (tab.overview_changed, tab.findings_changed, tab.analysis.finished):
            signal.connect(note_change)
        tab.editor.cursor_moved.connect(self._schedule)

    def _schedule(self) -> None:
        if self.isVisible() and not self._soon.isActive():
            self._soon.start()

    def _list(self, keys: list[Path | Tab]) -> None:
        if keys != list(self._files):
            opened = {key for key, file in self._files.items() if file.isExpanded()}
            self._files, self._front = {key: _File(key) for key in keys}, None
            self.clear()
            for key, file in self._files.items():
                self.addTopLevelItem(file)
                file.setExpanded(key in opened)

    def _show(self, file: _File, source: Tab | ClosedChapter) -> None:
        """Counting reads every mark, so it is done only where something has changed."""
        findings = (
            None if isinstance(source, Tab) or source.analysis.is_busy else source.open_findings
        )
        basis = (source, source.overview, findings)
        if basis != file.basis or source in self._stale:
            findings = source.open_findings() if isinstance(source, Tab) else findings
            file.basis = basis
            file.show(self._name(file), "…" if findings is None else len(findings))
            file.show_headings(source.overview.headings, findings or [])

    def _name(self, file: _File) -> str:
        if isinstance(file.key, Tab):
            return file.key.title
        return file.key.relative_to(self._tabs.book.folder or "").as_posix()

    def _follow_cursor(self, file: _File) -> None:
        if file is not self._front:
            for each, bold in ((self._front, False), (file, True)):
                if each:
                    font = self.font()
                    font.setBold(bold)
                    each.setFont(0, font)
                    each.setExpanded(bold)
            self._front = file
        cursor = self._tabs.current.editor.selection()[0]
        passed = bisect_right(file.lines, cursor, key=lambda line: line.start or 0)
        exact = file.lines[passed - 1] if passed else file
        line = next((each for each in _lineage(exact) if not each.isExpanded()), exact)
        if line is not self._followed and not (self.hasFocus() and self.currentItem()):
            self.setCurrentItem(line)
        self._followed = line

    def _visit(self, line: _Line) -> None:
        file = next(_lineage(line))
        assert isinstance(file, _File)
        tab = self._tabs.open(file.key) if isinstance(file.key, Path) else file.key
        if tab in self._tabs.all and tab:
            self._tabs.go_to(tab)
            if line.start is not None:
                tab.editor.select(line.start, line.start)
            tab.editor.setFocus()


def _lineage(line: QTreeWidgetItem) -> Iterator[QTreeWidgetItem]:
    """From the file down to the line itself."""
    if parent := line.parent():
        yield from _lineage(parent)
    yield line
