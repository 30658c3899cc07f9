"""The menu bar, and the commands that belong to the editor itself."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu

from suikou.documents.textfile.encodings import ENCODINGS
from suikou.i18n import tr
from suikou_gui.shell.help_dialogs import show_about, show_guide
from suikou_gui.shell.navigation import neighbouring_mark

if TYPE_CHECKING:
    from suikou_gui.shell.window import MainWindow


Key = QKeySequence.StandardKey
Shortcut = QKeySequence | QKeySequence.StandardKey | str | None


def add_action(
    menu: QMenu,
    text: str,
    slot: Callable[..., Any],
    shortcut: Shortcut = None,
    checked: bool | None = None,
) -> QAction:
    """With `checked` the action is a switch, and its slot is given the new state."""
    action = menu.addAction(text)
    action.setMenuRole(QAction.MenuRole.NoRole)  # or macOS guesses one from the English text
    if isinstance(shortcut, QKeySequence.StandardKey):
        action.setShortcuts(shortcut)
    elif shortcut:
        action.setShortcut(QKeySequence(shortcut))
    if checked is None:
        action.triggered.connect(lambda: slot())
    else:
        action.setCheckable(True)
        action.setChecked(checked)
        action.toggled.connect(lambda state: slot(state))
    return action


def add_choices(
    menu: QMenu, labels: dict[str, str], chosen: str, slot: Callable[[str], object]
) -> None:
    group = QActionGroup(menu)
    for value, label in labels.items():
        action = add_action(menu, label, partial(slot, value))
        action.setCheckable(True)
        action.setChecked(value == chosen)
        group.addAction(action)


class Menus:
    """Features add their entries between `begin` and `end`."""

    def __init__(self, window: "MainWindow") -> None:
        self._window = window
        titles = {
            "file": tr("&File"),
            "edit": tr("&Edit"),
            "view": tr("&View"),
            "proofread": tr("&Proofread"),
            "help": tr("&Help"),
        }
        self.named = {name: window.menuBar().addMenu(title) for name, title in titles.items()}
        self.encodings = QMenu(tr("Reopen with &Encoding"), window)
        self.editing: list[QAction] = []  # also in the context menu

    def begin(self) -> None:
        self._begin_file(self.named["file"])
        self._begin_edit(self.named["edit"])
        self._begin_proofread(self.named["proofread"])
        add_action(
            self.named["help"], tr("&Marks and Keys"), partial(show_guide, self._window), "F1"
        )
        add_action(self.named["help"], tr("Open the &Sample"), self._window.files.open_sample)

    def end(self) -> None:
        window, role = self._window, QAction.MenuRole
        for name, text, slot, shortcut, its_role in (
            ("file", tr("&Quit"), window.close, "Ctrl+Q", role.QuitRole),
            ("proofread", tr("&Settings…"), self._edit_settings, "Ctrl+,", role.PreferencesRole),
            ("help", tr("&About Suikou"), partial(show_about, window), None, role.AboutRole),
        ):
            self.named[name].addSeparator()
            add_action(self.named[name], text, slot, shortcut).setMenuRole(its_role)

    def _begin_file(self, menu: QMenu) -> None:
        files, session = self._window.files, self._window.session
        add_action(menu, tr("&New"), files.new, Key.New)
        add_action(menu, tr("&Open…"), files.choose_and_open, Key.Open)
        self.recent = menu.addMenu(tr("Open &Recent"))
        self.recent.aboutToShow.connect(self._list_recent)
        menu.addMenu(self.encodings)
        session.opened.connect(self._list_encodings)
        session.saved.connect(self._list_encodings)
        menu.addSeparator()
        add_action(menu, tr("&Save"), files.save, Key.Save)
        add_action(menu, tr("Save &As…"), files.save_as, "Ctrl+Shift+S")

    def _list_recent(self) -> None:
        files = self._window.files
        self.recent.clear()
        for path in files.recent:
            label = f"{path.name}  —  {path.parent}".replace("&", "&&").replace("\t", " ")
            add_action(self.recent, label, partial(files.open, path))
        self.recent.addSeparator()
        clear = add_action(self.recent, tr("&Clear the List"), partial(files.set_recent, []))
        clear.setEnabled(bool(files.recent))

    def _list_encodings(self) -> None:
        document = self._window.session.document
        self.encodings.setEnabled(document.path is not None and not document.is_word)
        if self.encodings.isEmpty():
            labels = {name: encoding.label for name, encoding in ENCODINGS.items()}
            add_choices(self.encodings, labels, "", self._reopen)
        for name, action in zip(ENCODINGS, self.encodings.actions(), strict=True):
            action.setChecked(name == document.encoding)

    def _reopen(self, encoding: str) -> None:
        self._window.files.reopen(encoding)
        self._list_encodings()

    def _begin_edit(self, menu: QMenu) -> None:
        editor, find_bar = self._window.editor, self._window.find_bar
        undo = add_action(menu, tr("&Undo"), editor.undo, Key.Undo)
        redo = add_action(menu, tr("&Redo"), editor.redo, Key.Redo)
        menu.addSeparator()
        cut = add_action(menu, tr("Cu&t"), editor.cut, Key.Cut)
        copy = add_action(menu, tr("&Copy"), editor.copy, Key.Copy)
        paste = add_action(menu, tr("&Paste"), editor.paste, Key.Paste)
        select_all = add_action(menu, tr("Select &All"), editor.selectAll, Key.SelectAll)
        for action in (cut, copy, paste, select_all):  # in a panel, these keys are the panel's
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            editor.addAction(action)
        for action, signal in (
            (undo, editor.undoAvailable),
            (redo, editor.redoAvailable),
            (cut, editor.copyAvailable),
            (copy, editor.copyAvailable),
        ):
            action.setEnabled(False)
            signal.connect(action.setEnabled)
        self.editing = menu.actions()
        menu.addSeparator()
        add_action(menu, tr("&Find…"), partial(find_bar.start, replacing=False), Key.Find)
        add_action(menu, tr("Find &Next"), find_bar.find_next, Key.FindNext)
        add_action(menu, tr("Find Pre&vious"), find_bar.find_previous, Key.FindPrevious)
        replace = add_action(menu, tr("R&eplace…"), partial(find_bar.start, replacing=True))
        # On macOS the first of these hides the application.
        replace.setShortcuts([QKeySequence("Ctrl+H"), QKeySequence("Ctrl+Alt+F")])
        menu.addSeparator()

    def _begin_proofread(self, menu: QMenu) -> None:
        for text, shortcut, forwards, with_notes in (
            (tr("&Next Mark"), "F8", True, True),
            (tr("&Previous Mark"), "Shift+F8", False, True),
            (tr("Next Advice or Question"), "F9", True, False),
            (tr("Previous Advice or Question"), "Shift+F9", False, False),
        ):
            add_action(menu, text, partial(self._visit_mark, forwards, with_notes), shortcut)
        menu.addSeparator()

    def _visit_mark(self, forwards: bool, with_notes: bool) -> None:
        session = self._window.session
        if mark := neighbouring_mark(session, forwards, with_notes):
            session.go_to(mark)
            self._window.announce(mark.message)
        else:
            self._window.announce(tr("There are no marks to go to."))

    def _edit_settings(self) -> None:
        from suikou_gui.features.settings.dialog import SettingsDialog

        session = self._window.session
        dialog = SettingsDialog(session.path, self._window)
        if dialog.exec():
            session.reload_settings()
        dialog.deleteLater()
