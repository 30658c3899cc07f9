"""The View menu: which marks show, how the page is set, the colours and the language."""

from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QFontDatabase, QGuiApplication, QKeySequence
from PySide6.QtWidgets import QInputDialog, QMenu

from suikou.i18n import tr
from suikou.settings.files import preferred_language
from suikou_gui.editor.page import Appearance
from suikou_gui.shell.preferences import Preferences
from suikou_gui.shell.tab import Tab
from suikou_gui.shell.tabs import Tabs
from suikou_gui.widgets import theme
from suikou_gui.widgets.actions import add_action, add_choices
from suikou_gui.widgets.labels import kind_names

_ZOOMS = (70, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300)
_SPACINGS = {"tight": 1.6, "normal": 1.9, "loose": 2.3}
_WIDTHS = {"30": 30, "42": 42, "54": 54, "window": 1000}


class ViewOptions(QObject):
    """They hold for every tab."""

    language_chosen = Signal(str)
    reported = Signal(str)  # for the status bar

    def __init__(self, tabs: Tabs, preferences: Preferences) -> None:
        super().__init__(tabs)
        self._tabs, self._preferences = tabs, preferences
        theme.apply(self._scheme)
        tabs.added.connect(self._dress)
        tabs.added.connect(lambda tab: tab.editor.zoom_requested.connect(self.zoom_by))
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_system)

    def add_mark_switches(self, menu: QMenu) -> None:
        for kind, name in kind_names().items():
            shown = self._preferences.get(f"show.{kind}", True)
            text = tr("Underline {kind}", kind=name)
            add_action(menu, text, partial(self._set, f"show.{kind}"), checked=shown)
        everywhere = self._preferences.get("show.everyday", False)
        text = tr("Underline Everyday Expressions Everywhere")
        add_action(menu, text, partial(self._set, "show.everyday"), checked=everywhere)

    def add_appearance(self, menu: QMenu) -> None:
        larger = add_action(menu, tr("Zoom &In"), partial(self.zoom_by, 1))
        # Plus needs Shift: it shares its key with ; on a Japanese keyboard and with = on others.
        larger.setShortcuts([QKeySequence(keys) for keys in ("Ctrl++", "Ctrl+;", "Ctrl+=")])
        add_action(menu, tr("Zoom &Out"), partial(self.zoom_by, -1), "Ctrl+-")
        add_action(menu, tr("&Actual Size"), partial(self._zoom_to, 100), "Ctrl+0")
        menu.addSeparator()
        self._add_page_setup(menu)
        schemes = {"auto": tr("As the System"), "light": tr("Light"), "dark": tr("Dark")}
        add_choices(menu.addMenu(tr("&Colours")), schemes, self._scheme, self._choose_colours)
        languages = {"auto": tr("As the System"), "ja": "日本語", "en": "English"}
        submenu = menu.addMenu(tr("&Language (言語)"))
        add_choices(submenu, languages, preferred_language(), self._choose_language)

    def zoom_by(self, steps: int) -> None:
        index = _ZOOMS.index(self._zoom) + steps
        self._zoom_to(_ZOOMS[max(0, min(index, len(_ZOOMS) - 1))])

    def _add_page_setup(self, menu: QMenu) -> None:
        get = self._preferences.get
        fonts = {"gothic": tr("Gothic"), "mincho": tr("Mincho"), "other": tr("Another Font…")}
        chosen = font if (font := get("font", "gothic")) in fonts else "other"
        submenu = menu.addMenu(tr("&Font"))
        add_choices(submenu, fonts, chosen, partial(self._choose_font, submenu))
        spacings = {"tight": tr("Tight"), "normal": tr("Normal"), "loose": tr("Loose")}
        widths = {key: tr("{count:,} characters", count=count) for key, count in _WIDTHS.items()}
        widths["window"] = tr("As Wide as the Window")
        for title, key, labels, usual in (
            (tr("Line &Spacing"), "spacing", spacings, "normal"),
            (tr("Line &Width"), "width", widths, "42"),
        ):
            add_choices(menu.addMenu(title), labels, get(key, usual), partial(self._set, key))
        numbers = get("line-numbers", True)
        add_action(menu, tr("Line N&umbers"), partial(self._set, "line-numbers"), checked=numbers)

    def _choose_font(self, menu: QMenu, name: str) -> None:
        if name == "other":
            families = QFontDatabase.families(QFontDatabase.WritingSystem.Japanese)
            editor = self._tabs.current.editor
            at = families.index(now) if (now := editor.font().family()) in families else 0
            name, is_chosen = QInputDialog.getItem(
                editor, tr("Font"), tr("Font"), families, at, editable=False
            )
            name = name if is_chosen else self._preferences.get("font", "gothic")
            menu.actions()[{"gothic": 0, "mincho": 1}.get(name, 2)].setChecked(True)
        elif name == "mincho" and not theme.has_mincho():
            self.reported.emit(tr("No Mincho font is installed on this computer."))
        self._set("font", name)

    @property
    def _zoom(self) -> int:
        zoom = self._preferences.get("zoom", 100)
        return zoom if zoom in _ZOOMS else 100

    @property
    def _scheme(self) -> str:
        return self._preferences.get("colours", "auto")

    def _zoom_to(self, percent: int) -> None:
        self._set("zoom", percent)
        self.reported.emit(tr("Text size {percent}%", percent=percent))

    def _set(self, key: str, value: object) -> None:
        self._preferences.set(key, value)
        for tab in self._tabs.all:
            self._dress(tab)

    def _dress(self, tab: Tab) -> None:
        get, usual = self._preferences.get, Appearance()
        appearance = Appearance(
            usual.point_size * self._zoom / 100,
            get("font", usual.font),
            _SPACINGS.get(get("spacing", ""), usual.spacing),
            _WIDTHS.get(get("width", ""), usual.characters),
            get("line-numbers", usual.line_numbers),
        )
        tab.editor.set_appearance(appearance)
        tab.document.set_kind_shown("everyday", get("show.everyday", False))
        for kind in kind_names():
            tab.document.set_kind_shown(kind, self._preferences.get(f"show.{kind}", True))

    def _choose_colours(self, scheme: str) -> None:
        self._preferences.set("colours", scheme)
        theme.apply(self._scheme)

    def _follow_system(self) -> None:
        if self._scheme == "auto":
            theme.follow_system()

    def _choose_language(self, code: str) -> None:
        from suikou.settings.user_lists import choose_language

        choose_language(code)
        self.reported.emit(tr("The language changes when the window opens again."))
        self.language_chosen.emit(code)
