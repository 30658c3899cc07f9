"""The menu bar, and the commands that belong to the editor itself."""

import sys
from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QInputDialog, QMainWindow, QMenu

from suikou.documents.textfile.encodings import ENCODINGS
from suikou.i18n import tr
from suikou_gui.editor.find_bar import FindBar
from suikou_gui.editor.navigation import go_to_next_mark
from suikou_gui.editor.page import Editor
from suikou_gui.shell.files import Files
from suikou_gui.shell.help_dialogs import KeyLists, show_about, show_guide
from suikou_gui.shell.tab import Tab
from suikou_gui.shell.tabs import Tabs
from suikou_gui.widgets.actions import add_action, add_choices

Key = QKeySequence.StandardKey


class Menus:
    """The entries of the tab in front stand after what `begin` has put in each menu."""

    def __init__(
        self,
        window: QMainWindow,
        tabs: Tabs,
        find_bar: Callable[[], FindBar],
        announce: Callable[[str], None],
    ) -> None:
        self._window, self._tabs = window, tabs
        self._find_bar, self._announce = find_bar, announce
        self._entries: Mapping[str, QMenu] = {}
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
        tabs.added.connect(self._watch)

    def begin(self) -> None:
        self._begin_file(self.named["file"])
        self._begin_edit(self.named["edit"])
        self._begin_proofread(self.named["proofread"])
        guide = partial(show_guide, self._window, self.key_lists)
        add_action(self.named["help"], tr("&Marks and Keys"), guide, "F1")
        add_action(self.named["help"], tr("Open the &Sample"), self._tabs.open_sample)

    def keep_room_for_features(self) -> None:
        self._places = {name: menu.addSeparator() for name, menu in self.named.items()}

    def show_entries(self, entries: Mapping[str, QMenu]) -> None:
        """Change to another tab's. An action that is in no shown menu has no shortcut."""
        for name, menu in self._entries.items():
            for action in menu.actions():
                self.named[name].removeAction(action)
        self._entries = entries
        for name, menu in entries.items():
            self.named[name].insertActions(self._places[name], menu.actions())
        self._list_encodings()
        self._enable_editing()

    def end(self) -> None:
        window, role, tabs = self._window, QAction.MenuRole, self._tabs
        add_action(
            self.named["file"], tr("&Close Tab"), lambda: tabs.close_tab(tabs.current), "Ctrl+W"
        )
        close = add_action(self.named["file"], tr("Close Fol&der"), lambda: tabs.book.open(None))
        close.setEnabled(False)
        tabs.book.changed.connect(lambda: close.setEnabled(tabs.book.folder is not None))
        for name, text, slot, shortcut, its_role in (
            ("file", tr("&Quit"), window.close, "Ctrl+Q", role.QuitRole),
            ("help", tr("&About Suikou"), partial(show_about, window), None, role.AboutRole),
        ):
            self.named[name].addSeparator()
            add_action(self.named[name], text, slot, shortcut).setMenuRole(its_role)

    def add_tab_switches(self, menu: QMenu) -> None:
        control = "Meta" if sys.platform == "darwin" else "Ctrl"  # Command+Tab is the system's
        for text, by, keys in (
            (tr("Next Tab"), 1, (f"{control}+Tab", "Ctrl+PgDown")),
            (tr("Previous Tab"), -1, (f"{control}+Shift+Tab", "Ctrl+PgUp")),
        ):
            action = add_action(menu, text, partial(self._tabs.step, by))
            action.setShortcuts([QKeySequence(each) for each in keys])

    @property
    def _files(self) -> Files:
        return self._tabs.files[self._tabs.current]

    @property
    def _editor(self) -> Editor:
        return self._tabs.current.editor

    def _watch(self, tab: Tab) -> None:
        editor = tab.editor
        editor.addActions(self._clipboard)
        for signal in (tab.document.opened, tab.document.saved):
            signal.connect(self._list_encodings)
        for signal in (editor.undoAvailable, editor.redoAvailable, editor.copyAvailable):
            signal.connect(self._enable_editing)

    def _begin_file(self, menu: QMenu) -> None:
        add_action(menu, tr("&New"), self._tabs.new, Key.New)
        add_action(menu, tr("&Open…"), self._tabs.choose_and_open, Key.Open)
        add_action(menu, tr("Open &Folder…"), self._tabs.choose_and_open_folder, "Ctrl+Shift+O")
        self.recent = menu.addMenu(tr("Open &Recent"))
        self.recent.aboutToShow.connect(self._list_recent)
        menu.addMenu(self.encodings)
        menu.addSeparator()
        add_action(menu, tr("&Save"), lambda: self._files.save(), Key.Save)
        add_action(menu, tr("Save &As…"), lambda: self._files.save_as(), "Ctrl+Shift+S")
        add_action(menu, tr("Save A&ll"), self._tabs.save_all, "Ctrl+Alt+S")

    def _list_recent(self) -> None:
        files = self._files
        self.recent.clear()
        for path in files.recent:
            label = f"{path.name}  —  {path.parent}".replace("&", "&&").replace("\t", " ")
            add_action(self.recent, label, partial(self._tabs.open, path))
        self.recent.addSeparator()
        clear = add_action(self.recent, tr("&Clear the List"), partial(files.set_recent, []))
        clear.setEnabled(bool(files.recent))

    def _list_encodings(self) -> None:
        file = self._tabs.current.document.file
        self.encodings.setEnabled(file.path is not None and not file.is_word)
        if self.encodings.isEmpty():
            labels = {name: encoding.label for name, encoding in ENCODINGS.items()}
            add_choices(self.encodings, labels, "", self._reopen)
        for name, action in zip(ENCODINGS, self.encodings.actions(), strict=True):
            action.setChecked(name == file.encoding)

    def _reopen(self, encoding: str) -> None:
        self._files.reopen(encoding)
        self._list_encodings()

    def _begin_edit(self, menu: QMenu) -> None:
        self._undo = add_action(menu, tr("&Undo"), lambda: self._editor.undo(), Key.Undo)
        self._redo = add_action(menu, tr("&Redo"), lambda: self._editor.redo(), Key.Redo)
        menu.addSeparator()
        self._clipboard = [
            add_action(menu, tr("Cu&t"), lambda: self._editor.cut(), Key.Cut),
            add_action(menu, tr("&Copy"), lambda: self._editor.copy(), Key.Copy),
            add_action(menu, tr("&Paste"), lambda: self._editor.paste(), Key.Paste),
            add_action(menu, tr("Select &All"), lambda: self._editor.selectAll(), Key.SelectAll),
        ]
        for action in self._clipboard:  # in a panel, these keys are the panel's
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.editing = menu.actions()
        menu.addSeparator()
        bar = self._find_bar
        add_action(menu, tr("&Find…"), lambda: bar().start(replacing=False), Key.Find)
        add_action(menu, tr("Find &Next"), lambda: bar().find_next(), Key.FindNext)
        add_action(menu, tr("Find Pre&vious"), lambda: bar().find_previous(), Key.FindPrevious)
        replace = add_action(menu, tr("R&eplace…"), lambda: bar().start(replacing=True))
        keys = ["Ctrl+Alt+F"] if sys.platform == "darwin" else ["Ctrl+H", "Ctrl+Alt+F"]  # ⌘H hides
        replace.setShortcuts([QKeySequence(key) for key in keys])
        add_action(menu, tr("&Go to Line…"), self._go_to_line, "Ctrl+L")
        menu.addSeparator()

    def _go_to_line(self) -> None:
        editor = self._editor
        now, last = editor.textCursor().blockNumber() + 1, editor.blockCount()
        label = tr("Line (1–{last}):", last=last)
        line, is_given = QInputDialog.getInt(self._window, tr("Go to Line"), label, now, 1, last)
        if is_given:
            editor.go_to_line(line)

    def _enable_editing(self) -> None:
        self._undo.setEnabled(self._editor.document().isUndoAvailable())
        self._redo.setEnabled(self._editor.document().isRedoAvailable())
        for action in self._clipboard[:2]:
            action.setEnabled(self._editor.textCursor().hasSelection())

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
        mark = go_to_next_mark(self._editor, forwards, with_notes)
        self._announce(mark.message if mark else tr("There are no marks to go to."))
