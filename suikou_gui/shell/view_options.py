"""The View menu: which marks show, the size of the text, the colours and the language."""

from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QGuiApplication, QKeySequence
from PySide6.QtWidgets import QMenu

from suikou.i18n import tr
from suikou.settings.files import preferred_language
from suikou_gui.shell.host import Host
from suikou_gui.widgets import theme
from suikou_gui.widgets.actions import add_action, add_choices
from suikou_gui.widgets.labels import kind_names

_ZOOMS = (70, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300)


class ViewOptions(QObject):
    language_chosen = Signal(str)

    def __init__(self, host: Host) -> None:
        super().__init__(host.owner)
        self._host = host
        self._preferences = host.preferences
        theme.apply(self._scheme)
        self._apply_zoom()
        host.tab.editor.zoom_requested.connect(self.zoom_by)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_system)

    def add_mark_switches(self, menu: QMenu) -> None:
        for kind, name in kind_names().items():
            shown = self._preferences.get(f"show.{kind}", True)
            self._host.tab.document.set_kind_shown(kind, shown)
            text = tr("Underline {kind}", kind=name)
            add_action(menu, text, partial(self._show_kind, kind), checked=shown)

    def add_appearance(self, menu: QMenu) -> None:
        larger = add_action(menu, tr("Zoom &In"), partial(self.zoom_by, 1))
        # Plus needs Shift: it shares its key with ; on a Japanese keyboard and with = on others.
        larger.setShortcuts([QKeySequence(keys) for keys in ("Ctrl++", "Ctrl+;", "Ctrl+=")])
        add_action(menu, tr("Zoom &Out"), partial(self.zoom_by, -1), "Ctrl+-")
        add_action(menu, tr("&Actual Size"), partial(self._zoom_to, 100), "Ctrl+0")
        menu.addSeparator()
        schemes = {"auto": tr("As the System"), "light": tr("Light"), "dark": tr("Dark")}
        add_choices(menu.addMenu(tr("&Colours")), schemes, self._scheme, self._choose_colours)
        languages = {"auto": tr("As the System"), "ja": "日本語", "en": "English"}
        submenu = menu.addMenu(tr("&Language (言語)"))
        add_choices(submenu, languages, preferred_language(), self._choose_language)

    def zoom_by(self, steps: int) -> None:
        index = _ZOOMS.index(self._zoom) + steps
        self._zoom_to(_ZOOMS[max(0, min(index, len(_ZOOMS) - 1))])

    @property
    def _zoom(self) -> int:
        zoom = self._preferences.get("zoom", 100)
        return zoom if zoom in _ZOOMS else 100

    @property
    def _scheme(self) -> str:
        return self._preferences.get("colours", "auto")

    def _zoom_to(self, percent: int) -> None:
        self._preferences.set("zoom", percent)
        self._apply_zoom()
        self._host.show_status(tr("Text size {percent}%", percent=percent))

    def _apply_zoom(self) -> None:
        self._host.tab.editor.set_point_size(theme.TEXT_POINT_SIZE * self._zoom / 100)

    def _show_kind(self, kind: str, shown: bool) -> None:
        self._preferences.set(f"show.{kind}", shown)
        self._host.tab.document.set_kind_shown(kind, shown)

    def _choose_colours(self, scheme: str) -> None:
        self._preferences.set("colours", scheme)
        theme.apply(self._scheme)

    def _follow_system(self) -> None:
        if self._scheme == "auto":
            theme.follow_system()

    def _choose_language(self, code: str) -> None:
        from suikou.settings.user_lists import choose_language

        choose_language(code)
        self._host.show_status(tr("The language changes when the window opens again."))
        self.language_chosen.emit(code)
