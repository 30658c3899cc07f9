"""Loading and saving one tab's file, with every question that keeps a writer's work safe."""

import os
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QStandardPaths
from PySide6.QtWidgets import QWidget

from suikou.documents.base import WORD_SUFFIXES, Comment, Document
from suikou.documents.errors import ChangedOutsideError, UnencodableError
from suikou.documents.opening import new_document, open_document
from suikou.documents.saving import save_document
from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou.markup.catalogue import markup_of
from suikou_gui.shell.memory import Memory
from suikou_gui.shell.preferences import Preferences
from suikou_gui.shell.tab import Tab
from suikou_gui.widgets import file_choosers, prompts

_MOST_RECENT = 10


class Files(QObject):
    def __init__(self, tab: Tab, preferences: Preferences, window: QWidget) -> None:
        super().__init__(window)
        self._saved_comments: Sequence[Comment] = ()
        self._document, self._editor = tab.document, tab.editor
        self._tab, self._preferences = tab, preferences
        self._saving = tab.saving
        self.has_succeeded = True  # so far, in the latest save
        self._window, self._memory = window, Memory(preferences)

    @property
    def title(self) -> str:
        return self._tab.title

    @property
    def recent(self) -> list[Path]:
        names: list[object] = self._preferences.get("recent", [])
        return [Path(name) for name in names if isinstance(name, str)]

    def set_recent(self, paths: list[Path]) -> None:
        self._preferences.set("recent", [str(path) for path in paths[:_MOST_RECENT]])

    def new(self) -> bool:
        if not self.may_close():
            return False
        self.show(new_document())
        return True

    def open(self, path: Path | str, encoding: str | None = None) -> bool:
        """A file that cannot be read leaves the present document as it is."""
        path = Path(path).absolute()
        file = self._read(path, encoding)
        if file is None or not self.may_close():
            return False
        if file.changed_outside():  # such as by the save that was just offered
            file = self._read(path, encoding)
        if file is None:
            return False
        self.show(file)
        self.remember(path)
        return True

    def reopen(self, encoding: str | None = None) -> bool:
        path = self._document.path
        return path is not None and self.open(path, encoding)

    def save(self) -> bool:
        """False if it failed or was called off. A long document may still be on its way to disk."""
        self._saving.wait()
        path = self._document.path
        if path is None:
            return self.save_as()
        return self._save_to(path) if os.path.lexists(path) else self._save_missing(path)

    def save_as(self) -> bool:
        self._saving.wait()
        suffix = markup_of(self._document.syntax).suffixes[0]
        proposal = self._document.path or self.folder() / f"{self.title}{suffix}"
        path = file_choosers.file_to_save(self._window, proposal)
        return path is not None and self._save_to(path)

    def show(self, file: Document) -> None:
        if self._document.revision:
            self._document.closing.emit()
        self._saved_comments = ()
        self._editor.drop_composition()
        self._document.load(self._memory.with_syntax(file))

    def _read(self, path: Path, encoding: str | None) -> Document | None:
        try:
            return open_document(path, encoding)
        except SuikouError as error:
            prompts.show_error(self._window, str(error))
            return None

    def may_close(self) -> bool:
        self._editor.finish_composing()
        self._saving.wait()
        if self._document.modified:
            choice = prompts.choose(
                self._window,
                tr("Save the changes to “{name}”?", name=self.title),
                {"save": tr("&Save"), "discard": tr("Do&n't Save")},
                tr("Changes that are not saved will be lost."),
            )
            if choice == "save":
                self.save()
                self._saving.wait()
            # Saving may get the text to disk and still fail on the review beside it.
            return choice == "discard" or (choice == "save" and not self._document.modified)
        return True

    def _save_missing(self, path: Path) -> bool:
        choices = {"save_as": tr("Save &As…"), "recreate": tr("Save Under the &Old Name")}
        text = tr("“{name}” has been moved or deleted.", name=path.name)
        if renamed := self._document.file.renamed_to():
            choices = {"follow": tr("Save Under the &New Name"), **choices}
            text = tr("“{old}” has been renamed to “{new}”.", old=path.name, new=renamed.name)
        choice = prompts.choose(self._window, text, choices)
        if choice == "save_as":
            return self.save_as()
        return bool(choice) and self._save_to(renamed if renamed and choice == "follow" else path)

    def _save_to(self, path: Path) -> bool:
        self._editor.finish_composing()
        self.has_succeeded = True
        if self._is_on_disk(path):
            self._document.saving.emit()
            self._keep(self._saved_comments, self._document.file)
        else:
            self._write(path)
        return self.has_succeeded

    def _keep(self, comments: Sequence[Comment], file: Document) -> None:
        self._saved_comments = comments
        self._document.keep_saved(file)
        if file.path:
            self.remember(file.path)

    def _is_on_disk(self, path: Path) -> bool:
        """Whether the document itself needs no writing, as when only decisions have changed."""
        file = self._document.file
        if path != file.path or self._document.text != file.text or not path.exists():
            return False
        if self._comments_for(path) != self._saved_comments:
            return False
        return self._document.modified or not file.changed_outside()

    def _comments_for(self, path: Path) -> Sequence[Comment]:
        return self._document.comments() if path.suffix.lower() in WORD_SUFFIXES else ()

    def _write(self, path: Path, overwrite: bool = False, encoding: str | None = None) -> None:
        document, comments = self._document, self._comments_for(path)
        document.saving.emit()
        work = partial(
            save_document,
            document.file.detached(document.text),
            document.text,
            path,
            overwrite=overwrite,
            encoding=encoding,
            author=self._preferences.reviewer,
            comments=comments,
        )
        failed = partial(self._offer_remedy, path, overwrite, encoding)
        done = partial(self._keep, comments)
        self._saving.run(tr("Saving…"), work, done, failed, document.is_long)

    def _offer_remedy(
        self, path: Path, overwrite: bool, encoding: str | None, error: SuikouError
    ) -> None:
        if isinstance(error, UnencodableError):
            self._show_character(error)
        if isinstance(error, ChangedOutsideError):
            choices = {"save_as": tr("Save &As…"), "overwrite": tr("&Overwrite")}
            detail = tr("If you overwrite it, those changes will be lost.")
            choice = prompts.choose(self._window, str(error), choices, detail)
            if choice == "overwrite":
                return self._write(path, True, encoding)
            if choice and (other := file_choosers.file_to_save(self._window, path)):
                return self._write(other, encoding=encoding)
        elif isinstance(error, UnencodableError) and not encoding:
            if prompts.choose(self._window, str(error), {"utf-8": tr("Save as &UTF-8")}):
                return self._write(path, overwrite, "utf-8")
        else:
            prompts.show_error(self._window, str(error), tr("Your text is still in the window."))
        self.has_succeeded = False

    def _show_character(self, error: UnencodableError) -> None:
        """Typing may have moved it since the save began."""
        text, start = self._document.text, error.offset
        if not text.startswith(error.character, start):
            start = text.find(error.character)
        if start >= 0:
            self._editor.select(start, start + len(error.character))

    def remember(self, path: Path) -> None:
        self.set_recent([path, *(each for each in self.recent if each != path)])

    def folder(self) -> Path:
        if known := self._document.path or next(iter(self.recent), None):
            return known.parent
        documents = QStandardPaths.StandardLocation.DocumentsLocation
        folder = Path(QStandardPaths.writableLocation(documents))
        return folder if folder.is_dir() else Path.home()
