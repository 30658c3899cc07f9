"""A folder of chapters. Those with no tab are checked too, so that the book is judged whole."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cached_property, partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from suikou.checking.live.messages import Load, Patch
from suikou.checking.overview import Overview, overview_of
from suikou.choices import Settings
from suikou.documents.base import Comment
from suikou.documents.chapters import chapters_in
from suikou.documents.opening import open_document
from suikou.errors import SuikouError
from suikou.review import review_path
from suikou.review.commenting import comments_of, ledger_of
from suikou.review.outcome import Item, ledger_items, standing_items
from suikou.review.storage.store import load_review
from suikou.settings.exclusions import not_excluded
from suikou_gui.document.marks import Marks
from suikou_gui.shell.memory import Memory, read_settings
from suikou_gui.widgets.controls import delayed
from suikou_gui.worker.client import AnalysisClient
from suikou_gui.worker.shared import Worker


class ClosedChapter(QObject):
    """A chapter as it is on disk, with its review and its findings."""

    def __init__(self, path: Path, book: "Book", worker: Worker) -> None:
        self.file = book.memory.with_syntax(open_document(path))
        self.ledger = ledger_of(self.file, load_review(path, self.file))
        super().__init__(book)
        self.overview = Overview()
        self.settings = book.settings_of(path)
        self.analysis = AnalysisClient(self._snapshot, worker, self)
        self._path, self._book, self._marks = path, book, Marks()
        self._review_time = _time_of(review_path(path))
        self.analysis.patched.connect(self._take_patches)
        self.analysis.loaded.connect(self._ask_overview)
        for signal in (self.analysis.finished, self.analysis.gave_up):
            signal.connect(book.progressed)
        self.analysis.load()

    @property
    def is_stale(self) -> bool:
        return self.file.changed_outside() or self._review_time != _time_of(review_path(self._path))

    @cached_property
    def open_findings(self) -> list[int]:
        """Where the advice and questions that await a decision begin, in order."""
        findings = [mark.finding for mark in self._marks if mark.level != "note"]
        items = ledger_items(self.ledger, findings)
        return [item.finding.start for item in items if item.finding and item.status == "open"]

    @property
    def original(self) -> str:
        return self.ledger.original

    def comments(self) -> list[Comment]:
        return comments_of(self.ledger)

    def item_lister(self) -> Callable[[], list[Item]]:
        return partial(standing_items, self.ledger.standing(""), self._marks.findings())

    def _snapshot(self) -> Load:
        text, place = self.file.text, self._book.place_of(self._path)
        return Load(
            0, text, self.file.syntax, self.file.line_kinds(text), self.settings, (0, 0), *place
        )

    def _take_patches(self, patches: list[Patch]) -> None:
        if self._marks.patch(patches, self.file.text):
            vars(self).pop("open_findings", None)

    def _ask_overview(self) -> None:
        self.analysis.request("overview", overview_of, on_result=self._take_overview)

    def _take_overview(self, overview: Overview) -> None:
        self.overview = overview
        self._book.progressed.emit()


class Book(QObject):
    """It has no folder, and no chapters, until one is opened."""

    changed = Signal()  # its folder or its chapters
    progressed = Signal()

    def __init__(self, worker: Worker, memory: Memory, parent: QObject) -> None:
        super().__init__(parent)
        self.memory = memory
        self.folder: Path | None = None
        self.chapters: list[Path] = []
        self.closed: dict[Path, ClosedChapter] = {}
        self.unreadable: dict[Path, str] = {}  # with the reason
        self._worker = worker
        self._in_tabs: set[Path] = set()
        self._by_real_path: dict[Path, Path] = {}
        self._settings: dict[Path, Settings] = {}  # by folder
        self._reading = delayed(self, 0, self._read_next)  # a file to a turn, between keystrokes

    @property
    def is_busy(self) -> bool:
        return self._reading.isActive() or any(c.analysis.is_busy for c in self.closed.values())

    def open(self, folder: Path | None) -> None:
        """None closes it. Raises FileError for a folder that is no book."""
        chapters = not_excluded(chapters_in(folder)) if folder else []
        self._drop(self.closed)
        self.folder, self._settings = folder, {}
        self._list(chapters)

    def refresh(self) -> None:
        """Take in what has been added, removed or rewritten on disk."""
        if self.folder:
            self._drop(path for path, chapter in self.closed.items() if chapter.is_stale)
            with suppress(SuikouError):  # out of reach for now; the tabs say so when they save
                self._list(not_excluded(chapters_in(self.folder)))

    def refresh_settings(self) -> None:
        self._settings.clear()
        for path, chapter in self.closed.items():
            earlier, chapter.settings = chapter.settings, self.settings_of(path)
            if chapter.settings != earlier:
                chapter.analysis.load()

    def settings_of(self, chapter: Path) -> Settings:
        if chapter.parent not in self._settings:
            switch: list[str] = self.memory.recall(self.folder, "profile", [])
            self._settings[chapter.parent] = read_settings(chapter, switch)[0]
        return self._settings[chapter.parent]

    def chapter_at(self, path: Path | None) -> Path | None:
        """The book's own name for a file, which may have been opened through a link."""
        return self._by_real_path.get(path.resolve()) if path and self.folder else None

    def place_of(self, path: Path | None) -> tuple[str, str]:
        """The book and the chapter, as the worker is told them."""
        return (str(self.folder), str(chapter)) if (chapter := self.chapter_at(path)) else ("", "")

    def leave_to_tabs(self, paths: Iterable[Path | None]) -> None:
        self._in_tabs = {chapter for path in paths if (chapter := self.chapter_at(path))}
        self._drop(self._in_tabs)
        self._read_next()

    def _list(self, chapters: list[Path]) -> None:
        self._by_real_path = {path.resolve(): path for path in reversed(chapters)}
        listed = set(self._by_real_path.values())
        self.chapters, self.unreadable = [path for path in chapters if path in listed], {}
        self._drop(self.closed.keys() - listed)
        self.changed.emit()

    def _drop(self, paths: Iterable[Path]) -> None:
        for path in list(paths):
            self.unreadable.pop(path, None)
            if chapter := self.closed.pop(path, None):
                chapter.analysis.close()
                chapter.deleteLater()

    def _read_next(self) -> None:
        done = self._in_tabs | self.closed.keys() | self.unreadable.keys()
        if path := next((each for each in self.chapters if each not in done), None):
            self._reading.start()
            try:
                self.closed[path] = ClosedChapter(path, self, self._worker)
            except SuikouError as error:
                self.unreadable[path] = str(error)
        self.progressed.emit()


def _time_of(path: Path) -> int | None:
    try:
        return path.stat().st_mtime_ns
    except OSError:
        return None
