"""One open document. All offsets count code points in `text`."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from suikou.checking.live.messages import Patch
from suikou.documents.base import Comment, Document, suffix_of
from suikou.documents.opening import new_document
from suikou.findings import Level
from suikou.markup.looks import Look
from suikou.text.edits import Edit
from suikou.text.paragraphs import Kind, Syntax
from suikou_gui.changes import Change
from suikou_gui.document.buffer import Buffer
from suikou_gui.document.decorations import Decorations, HighlightStyle
from suikou_gui.document.marks import Mark, MarksChange

_LONG_TEXT = 50_000
_LARGE_FILE = 2_000_000


class OpenDocument(QObject):
    """Its text, its file and its marks. It knows nothing of a cursor, settings or a worker."""

    loading = Signal()  # `text` is new, and Qt has yet to take it in
    opened = Signal()
    saving = Signal()  # the text as it is now is about to be written
    renamed = Signal()  # just before `saved`
    saved = Signal(object)  # Path
    closing = Signal()
    syntax_changed = Signal()
    edited = Signal(object)  # Change
    modified_changed = Signal(bool)
    marks_changed = Signal(object)  # MarksChange
    looks_changed = Signal()
    restyled = Signal()  # what is drawn over the text has changed

    def __init__(self) -> None:
        super().__init__()
        self.file: Document = new_document()
        self.buffer = Buffer(self)
        self.decorations = Decorations()
        self.marks = self.decorations.marks
        self.revision = 0
        self.modified = False
        self._other_work_unsaved = False
        self._markup_looks: dict[int, Look] = {}  # by line, near the view
        self._comment_sources: list[Callable[[], Sequence[Comment]]] = []
        self.buffer.refusal = lambda text, edits: self.file.refusal(text, edits)
        self.buffer.changed.connect(self._follow)

    @property
    def text(self) -> str:
        return self.buffer.text

    @property
    def path(self) -> Path | None:
        return self.file.path

    @property
    def syntax(self) -> Syntax:
        return self.file.syntax

    @property
    def is_long(self) -> bool:
        """Whether saving or exporting it would hold the window up."""
        return len(self.text) > _LONG_TEXT or self.file.size > _LARGE_FILE

    @property
    def line_count(self) -> int:
        return self.buffer.document.blockCount()

    def line_of(self, offset: int) -> int:
        return self.buffer.line_of(offset)

    def line_kinds(self) -> tuple[Kind, ...] | None:
        return self.file.line_kinds(self.text)

    def look_of(self, line: int) -> Look | None:
        """None while the worker has not said. The line counts from 0."""
        if (looks := self.file.line_looks(self.text)) is None:
            return self._markup_looks.get(line)
        return looks[line] if line < len(looks) else Look()

    def take_looks(self, first_line: int, looks: Sequence[Look]) -> None:
        self._markup_looks = dict(enumerate(looks, first_line))
        self.looks_changed.emit()

    def set_syntax(self, syntax: Syntax) -> None:
        """Read the text in this syntax, whatever the file is called."""
        if syntax != self.syntax:
            self.file.syntax = syntax
            self.syntax_changed.emit()

    def load(self, file: Document) -> None:
        self.file, self._other_work_unsaved = file, False
        self.revision += 1
        self.decorations.clear()
        self._markup_looks = {}
        self.buffer.load(file.text, meanwhile=self.loading.emit)
        self._update_modified()
        self.opened.emit()

    def keep_saved(self, file: Document) -> None:
        """Carry on with the file as it has just been written."""
        file.take_over_from(self.file)
        if not file.is_word and suffix_of(file.name) == suffix_of(self.file.name):
            file.syntax = self.syntax
        is_renamed, self.file = file.path != self.path, file
        self._update_modified()
        if is_renamed:
            self.renamed.emit()
        self.saved.emit(file.path)

    def set_extra_modified(self, unsaved: bool) -> None:
        """Count work other than the text, such as decisions, as unsaved."""
        self._other_work_unsaved = unsaved
        self._update_modified()

    def add_comment_source(self, source: Callable[[], Sequence[Comment]]) -> None:
        self._comment_sources.append(source)

    def comments(self) -> tuple[Comment, ...]:
        """What a Word file is annotated with when it is saved."""
        return tuple(comment for source in self._comment_sources for comment in source())

    def apply_edits(self, edits: Iterable[Edit]) -> bool:
        """Make edits that all count from the current text, as one undo step, unless refused."""
        return self.buffer.apply(edits)

    def patch_marks(self, patches: list[Patch], in_view: Callable[[], tuple[int, int]]) -> None:
        if change := self.marks.patch(patches, self.text):
            start, end = in_view()
            if any(patch.start <= end and patch.end >= start for patch in patches):
                self.restyled.emit()
            self.marks_changed.emit(change)

    def set_appearance(self, appearance: Callable[[Mark], Level | None]) -> None:
        """Have marks drawn at the level that `appearance` gives, or hidden for None."""
        self.decorations.appearance = appearance
        self.restyled.emit()

    def set_kind_shown(self, kind: str, shown: bool) -> None:
        self.decorations.set_kind_shown(kind, shown)
        self.restyled.emit()

    def set_tones_hidden(self, tones: frozenset[str]) -> None:
        self.decorations.hidden_tones = tones
        self.restyled.emit()

    def set_highlights(
        self, name: str, spans: Iterable[tuple[int, int]], style: HighlightStyle = "fill"
    ) -> None:
        self.decorations.set_highlights(name, spans, style)
        self.restyled.emit()

    def _follow(self, change: Change) -> None:
        self.revision += 1
        if change.moves_lines:
            self._markup_looks = {}
        removed = self.decorations.follow(change.edits)
        self.edited.emit(change)
        if removed:
            self.restyled.emit()  # a mark may reach beyond the edited block
            self.marks_changed.emit(MarksChange(removed=tuple(removed)))
        self._update_modified()

    def _update_modified(self) -> None:
        modified = self._other_work_unsaved or self.text != self.file.text
        if modified != self.modified:
            self.modified = modified
            self.modified_changed.emit(modified)
