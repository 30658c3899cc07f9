"""Which folder and files were open, so that the next start carries on from there."""

from pathlib import Path

from PySide6.QtCore import QObject

from suikou.documents.opening import open_document
from suikou.errors import SuikouError
from suikou_gui.shell.claims import is_open_elsewhere
from suikou_gui.shell.preferences import Preferences
from suikou_gui.shell.tabs import Tabs
from suikou_gui.widgets.controls import delayed

_SOON_MS = 2_000


class Session(QObject):
    """Stored as it changes, and not only at the end, so that it outlasts a crash."""

    def __init__(self, tabs: Tabs, preferences: Preferences) -> None:
        super().__init__(tabs)
        self._tabs, self._preferences = tabs, preferences
        self._stored = {"session.folder": "", "session.files": [], "session.front": ""}
        self._soon = delayed(self, _SOON_MS, self._store_if_changed)
        for signal in (tabs.changed, tabs.switched):
            signal.connect(self._soon.start)

    def store(self) -> None:
        self._store_if_changed()
        self._tabs.note_places(self._tabs.all)

    def restore(self) -> list[str]:
        """Open what was open, but for what another window has. Returns what went wrong."""
        tabs, get, problems = self._tabs, self._preferences.get, []
        names: list[object] = get("session.files", [])
        paths = [Path(name) for name in names if isinstance(name, str) and "\0" not in name]
        free = [path for path in paths if not is_open_elsewhere(path)]
        try:
            if (folder := get("session.folder", "").partition("\0")[0]) and free == paths:
                tabs.book.open(Path(folder))
        except SuikouError as error:
            problems.append(str(error))
        for path in free:
            try:
                if not tabs.holding(path):
                    tabs.show_file(open_document(path))
            except SuikouError as error:
                problems.append(str(error))
        for tab in tabs.all:
            if str(tab.document.path) == get("session.front", ""):
                tabs.go_to(tab)
        if problems:
            self._stored = {}  # or they would be reported at every start
        return problems

    def _store_if_changed(self) -> None:
        """A window that never had a file leaves the last session as it is."""
        self._soon.stop()
        tabs = self._tabs
        session = {
            "session.folder": str(tabs.book.folder or ""),
            "session.files": [str(tab.document.path) for tab in tabs.all if tab.document.path],
            "session.front": str(tabs.current.document.path or ""),
        }
        if session != self._stored:
            self._preferences.update(session)
            tabs.note_places(tabs.all)
            self._stored = session
