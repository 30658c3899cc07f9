"""Colours and fonts: ink on paper by day, and the reverse by night."""

from dataclasses import dataclass
from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication, QToolTip

from suikou.findings import Tone

TEXT_POINT_SIZE = 13.0
# Named, because under another locale Qt may pick a font with Chinese glyph shapes.
_TEXT_FAMILIES = (
    "Hiragino Sans",
    "Yu Gothic Medium",
    "Yu Gothic",
    "Meiryo",
    "Noto Sans CJK JP",
    "Noto Sans JP",
    "Source Han Sans JP",
    "IPAexGothic",
    "IPAGothic",
    "TakaoPGothic",
    "VL PGothic",
    "MS Gothic",
)
_MINCHO_FAMILIES = (
    "Hiragino Mincho ProN",
    "Yu Mincho",
    "BIZ UDPMincho",
    "Noto Serif CJK JP",
    "Noto Serif JP",
    "Source Han Serif JP",
    "IPAexMincho",
    "IPAMincho",
    "TakaoPMincho",
    "MS Mincho",
)
_CODE_FAMILIES = ("Menlo", "Consolas", "DejaVu Sans Mono", "Noto Sans Mono CJK JP")
_INTERFACE_FAMILIES = ("Yu Gothic UI", "Meiryo UI", *_TEXT_FAMILIES)
# A translucent grey suits both themes.
QUIET_SCROLL_BAR = """
QScrollBar { width: 12px; background: transparent; }
QScrollBar::handle { background: #5a808080; border-radius: 4px; margin: 2px; min-height: 32px; }
QScrollBar::handle:hover, QScrollBar::handle:pressed { background: #aa808080; }
QScrollBar::add-line, QScrollBar::sub-line { height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: none; }
"""
_TINT_HUES = (212, 32, 140, 285, 355, 180, 55, 245)


@dataclass(frozen=True, slots=True)
class Colours:
    dark: bool
    page: QColor
    panel: QColor
    text: QColor
    muted: QColor
    faint: QColor
    border: QColor
    accent: QColor
    selection: QColor
    note: QColor
    continuative: QColor
    question: QColor
    advice: QColor
    mistake: QColor
    highlight: QColor
    focus: QColor
    added: QColor
    removed: QColor

    def level(self, tone: Tone) -> QColor:
        colour: QColor = getattr(self, tone)
        return colour

    def tint(self, index: int) -> QColor:
        """One of eight soft backgrounds that `text` can be read on."""
        hue = _TINT_HUES[index % len(_TINT_HUES)]
        return QColor.fromHsl(hue, 70, 62) if self.dark else QColor.fromHsl(hue, 150, 230)


_LIGHT = Colours(
    dark=False,
    page=QColor("#fffefb"),
    panel=QColor("#f5f3ee"),
    text=QColor("#26272b"),
    muted=QColor("#6b6a66"),
    faint=QColor("#96938b"),
    border=QColor("#dcd8cf"),
    accent=QColor("#2f5d8c"),
    selection=QColor("#cfe0f2"),
    note=QColor("#6f93b3"),
    continuative=QColor("#5d9b76"),
    question=QColor("#a8700a"),
    advice=QColor("#7a55b3"),
    mistake=QColor("#d0201a"),
    highlight=QColor("#fbf0bd"),
    focus=QColor("#f7d98b"),
    added=QColor("#d9efd9"),
    removed=QColor("#fadfd9"),
)
_DARK = Colours(
    dark=True,
    page=QColor("#1d1f23"),
    panel=QColor("#27292e"),
    text=QColor("#e2e0da"),
    muted=QColor("#a09f9b"),
    faint=QColor("#767a82"),
    border=QColor("#3e4148"),
    accent=QColor("#8db8e6"),
    selection=QColor("#34506f"),
    note=QColor("#6f90ad"),
    continuative=QColor("#69a583"),
    question=QColor("#e0b04f"),
    advice=QColor("#b9a0ea"),
    mistake=QColor("#ff7365"),
    highlight=QColor("#47411f"),
    focus=QColor("#6b5720"),
    added=QColor("#27442e"),
    removed=QColor("#53302c"),
)
# Fusion draws outlines a shade darker than Window, and menus in Base. In the dark both vanish.
_DARK_OUTLINES = (
    ("QCheckBox", QPalette.ColorRole.Window, "#a0a4ad"),
    ("QRadioButton", QPalette.ColorRole.Window, "#a0a4ad"),
    ("QListWidget", QPalette.ColorRole.Window, "#6c7079"),
    ("QTableView", QPalette.ColorRole.Window, "#6c7079"),
    ("QLineEdit", QPalette.ColorRole.Window, "#6c7079"),
    ("QMenu", QPalette.ColorRole.Base, "#33363d"),
)
_current = _LIGHT


def colours() -> Colours:
    return _current


def colours_for(dark: bool) -> Colours:
    return _DARK if dark else _LIGHT


def apply(scheme: str) -> None:
    """Use "light" or "dark". Anything else takes what the system uses now."""
    wanted = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}.get(scheme)
    QGuiApplication.styleHints().setColorScheme(wanted or Qt.ColorScheme.Unknown)  # the title bar
    if wanted:
        _use(wanted)
    else:
        follow_system()


def follow_system() -> None:
    _use(QGuiApplication.styleHints().colorScheme())


def _use(scheme: Qt.ColorScheme) -> None:
    global _current
    _current = _DARK if scheme == Qt.ColorScheme.Dark else _LIGHT
    QApplication.setPalette(palette := _palette(_current))
    QToolTip.setPalette(palette)
    for widgets, role, colour in _DARK_OUTLINES if _current.dark else ():
        QApplication.setPalette(_with(palette, role, colour), widgets)  # type: ignore[arg-type]


def _with(palette: QPalette, role: QPalette.ColorRole, colour: str) -> QPalette:
    changed = QPalette(palette)
    changed.setColor(role, QColor(colour))
    return changed


def style_application() -> None:
    # Fusion is the one style that follows a palette on every system.
    QApplication.setStyle("Fusion")
    font = QApplication.font()
    font.setFamilies(_installed(_INTERFACE_FAMILIES) or font.families())
    font.setPointSizeF(max(font.pointSizeF(), 10))
    QApplication.setFont(font)


def text_font(point_size: float | None = None, name: str = "gothic") -> QFont:
    """`name` is "gothic", "mincho" or a family. One that is not installed gives way to gothic."""
    font = QFont(QApplication.font())
    wanted = {"gothic": (), "mincho": _MINCHO_FAMILIES}.get(name, (name,))
    font.setFamilies(_installed(wanted) + _installed(_TEXT_FAMILIES) or font.families())
    # macOS counts 72 points to the inch where the others count 96.
    scale = 96 / min(96.0, QGuiApplication.primaryScreen().logicalDotsPerInch())
    font.setPointSizeF((point_size or TEXT_POINT_SIZE) * scale)
    return font


@cache
def code_family() -> str:
    fixed = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
    return [*_installed(_CODE_FAMILIES), fixed.family()][0]


def has_mincho() -> bool:
    return bool(_installed(_MINCHO_FAMILIES))


def has_japanese_font() -> bool:
    japanese = QFontDatabase.WritingSystem.Japanese
    return bool(_installed(_TEXT_FAMILIES) or QFontDatabase.families(japanese))


@cache
def _installed(families: tuple[str, ...]) -> list[str]:
    return [family for family in families if QFontDatabase.hasFamily(family)][:1]


def _palette(colours: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(colours.panel.lighter(125) if colours.dark else colours.panel, colours.panel)
    inks = (role.Text, role.WindowText, role.ButtonText)
    for colour, its_roles in (
        (colours.page, (role.Base, role.ToolTipBase)),
        (colours.panel, (role.AlternateBase,)),
        (colours.text, (*inks, role.ToolTipText, role.HighlightedText)),
        (colours.muted, (role.PlaceholderText,)),
        (colours.border, (role.Mid,)),
        (colours.accent, (role.Link, role.LinkVisited, role.Accent)),
        (colours.selection, (role.Highlight,)),
    ):
        for each in its_roles:
            palette.setColor(each, colour)
    faded = QColor(colours.muted)
    faded.setAlpha(150)
    for each in inks:
        palette.setColor(QPalette.ColorGroup.Disabled, each, faded)
    return palette
