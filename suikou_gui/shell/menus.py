"""The menu bar, and the commands that belong to the editor itself."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from suikou.documents.textfile.encodings import ENCODINGS
from suikou.i18n import tr
from suikou_gui.editor.find_bar import FindBar
from suikou_gui.editor.navigation import go_to_next_mark
from suikou_gui.shell.help_dialogs import KeyLists, show_about, show_guide
from suikou_gui.shell.host import Host
from suikou_gui.widgets.actions import add_action, add_choices

Key = QKeySequence.StandardKey


class Menus:
    """Features add their entries between `begin` and `end`."""

    def __init__(self, window: QMainWindow, host: Host, find_bar: FindBar) -> None:
        self._window, self._host, self._find_bar = window, host, find_bar
        self.key_lists: KeyLists = {}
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
        guide = partial(show_guide, self._window, self.key_lists)
        add_action(self.named["help"], tr("&Marks and Keys"), guide, "F1")
        add_action(self.named["help"], tr("Open the &Sample"), self._host.files.open_sample)

    def end(self) -> None:
        window, role = self._window, QAction.MenuRole
        for name, text, slot, shortcut, its_role in (
            ("file", tr("&Quit"), window.close, "Ctrl+Q", role.QuitRole),
            ("help", tr("&About Suikou"), partial(show_about, window), None, role.AboutRole),
        ):
            self.named[name].addSeparator()
            add_action(self.named[name], text, slot, shortcut).setMenuRole(its_role)

    def _begin_file(self, menu: QMenu) -> None:
        files, document = self._host.files, self._host.tab.document
        add_action(menu, tr("&New"), files.new, Key.New)
        add_action(menu, tr("&Open…"), files.choose_and_open, Key.Open)
        self.recent = menu.addMenu(tr("Open &Recent"))
        self.recent.aboutToShow.connect(self._list_recent)
        menu.addMenu(self.encodings)
        document.opened.connect(self._list_encodings)
        document.saved.connect(self._list_encodings)
        menu.addSeparator()
        add_action(menu, tr("&Save"), files.save, Key.Save)
        add_action(menu, tr("Save &As…"), files.save_as, "Ctrl+Shift+S")

    def _list_recent(self) -> None:
        files = self._host.files
        self.recent.clear()
        for path in files.recent:
            label = f"{path.name}  —  {path.parent}".replace("&", "&&").replace("\t", " ")
            add_action(self.recent, label, partial(files.open, path))
        self.recent.addSeparator()
        clear = add_action(self.recent, tr("&Clear the List"), partial(files.set_recent, []))
        clear.setEnabled(bool(files.recent))

    def _list_encodings(self) -> None:
        file = self._host.tab.document.file
        self.encodings.setEnabled(file.path is not None and not file.is_word)
        if self.encodings.isEmpty():
            labels = {name: encoding.label for name, encoding in ENCODINGS.items()}
            add_choices(self.encodings, labels, "", self._reopen)
        for name, action in zip(ENCODINGS, self.encodings.actions(), strict=True):
            action.setChecked(name == file.encoding)

    def _reopen(self, encoding: str) -> None:
        self._host.files.reopen(encoding)
        self._list_encodings()

    def _begin_edit(self, menu: QMenu) -> None:
        editor, find_bar = self._host.tab.editor, self._find_bar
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
        mark = go_to_next_mark(self._host.tab.editor, forwards, with_notes)
        self._host.announce(mark.message if mark else tr("There are no marks to go to."))
