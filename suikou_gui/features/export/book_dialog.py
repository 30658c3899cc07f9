"""Exporting all the chapters of the open folder as one file."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from suikou.exports.book import BOOK_TARGETS
from suikou.exports.manuscript import Manuscript
from suikou.exports.targets import TARGETS, Export, check_destination
from suikou.i18n import tr
from suikou_gui.features.export.dialog import ExportDialog
from suikou_gui.features.export.rendering import Chapter, render_chapters
from suikou_gui.features.export.source import ReviewSource
from suikou_gui.shell.host import Host
from suikou_gui.shell.tab import Tab
from suikou_gui.widgets import prompts


class BookExportDialog(ExportDialog):
    """A chapter with a tab goes as it is there, saved or not."""

    def __init__(self, host: Host, folder: Path, review_of: Callable[[Tab], ReviewSource]) -> None:
        super().__init__(host, review_of(host.tab))
        self._book, self._folder, self._review_of = host.tabs.book, folder, review_of
        self._book.refresh()
        self._tabs = {self._book.chapter_at(tab.document.path): tab for tab in host.tabs.all}
        self.setWindowTitle(tr("Export the Whole Book"))
        for row, target in enumerate(TARGETS):
            self.form.targets.setRowHidden(row, target not in BOOK_TARGETS)
        if self.form.target not in BOOK_TARGETS:
            self.choose(BOOK_TARGETS[0])
        for signal in (self._book.progressed, *(tab.analysis.finished for tab in host.tabs.all)):
            signal.connect(self._carry_on)

    def _proposal(self) -> Path:
        return self._folder.parent / (self._folder.name + self.form.export.name_ending())

    def _is_analysing(self) -> bool:
        tabs = (tab for chapter, tab in self._tabs.items() if chapter)
        return self._book.is_busy or any(tab.analysis.is_busy for tab in tabs)

    def _findings_will_do(self, export: Export) -> bool:
        if self._book.unreadable and not prompts.choose(
            self,
            tr("These chapters cannot be read, and will be missing."),
            {"anyway": tr("Export Anyway")},
            "\n".join(list(self._book.unreadable.values())[:10]),
        ):
            return False
        return super()._findings_will_do(export)

    def _render(self, export: Export, path: Path) -> None:
        name = self.form.reviewer.text().strip()
        chapters: dict[str, Chapter] = {}
        for chapter in self._book.chapters:
            if tab := self._tabs.get(chapter):
                file, text, review = tab.document.file, tab.document.text, self._review_of(tab)
            elif closed := self._book.closed.get(chapter):
                file, text, review = closed.file, closed.file.text, closed
            else:
                continue
            check_destination(file, path)
            manuscript = Manuscript(
                file.detached(text), text, review.original, (), name, review.comments()
            )
            chapters[chapter.relative_to(self._folder).as_posix()] = (
                manuscript,
                review.item_lister(),
            )
        known_as = self._host.preferences.reviewer
        work = partial(render_chapters, export, self._folder.name, chapters, known_as)
        done, failed = partial(self._write, export, path), partial(self._fail, export, path)
        self._rendering.run(tr("Exporting…"), work, done, failed, is_long=True)
