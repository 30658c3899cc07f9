"""The Help menu's two dialogs."""

from collections.abc import Iterator, Sequence
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence, QPainter, QPixmap
from PySide6.QtWidgets import (
    QDialog,
    QFormLayout,
    QLabel,
    QMainWindow,
    QMenu,
    QMessageBox,
    QScrollArea,
    QWidget,
)

from suikou.i18n import tr
from suikou.version import __version__
from suikou_gui.editor.painting import draw_underline
from suikou_gui.widgets import theme
from suikou_gui.widgets.controls import Button, dialog_buttons, vbox
from suikou_gui.widgets.labels import application_name, kind_names

KeyLists = dict[str, Sequence[tuple[str, str]]]  # under a title, keys that are in no menu


def show_about(parent: QWidget) -> None:
    paragraphs = (
        tr("A proofreader for Japanese. It works offline: your text never leaves this computer."),
        tr(
            "Free software under the MIT licence. It uses Qt and PySide6 (LGPL 3), MeCab and the "
            "JUMAN dictionary (BSD), and models learned from Kyoto University's Wikipedia "
            "Annotated Corpus (CC BY-SA 4.0). NOTICE.md has the details."
        ),
    )
    body = "".join(f"<p>{escape(paragraph)}</p>" for paragraph in paragraphs)
    QMessageBox.about(parent, application_name(), f"<h3>推敲 Suikou {__version__}</h3>{body}")


def show_guide(window: QMainWindow, key_lists: KeyLists) -> None:
    dialog = Guide(window, key_lists)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.show()


class Guide(QDialog):
    """What each underline means, and every key: those of the menus, then those of the panels."""

    def __init__(self, window: QMainWindow, key_lists: KeyLists) -> None:
        super().__init__(window)
        self.setWindowTitle(tr("Marks and Keys"))
        form = QFormLayout(page := QWidget())
        form.setContentsMargins(20, 12, 20, 16)
        form.setHorizontalSpacing(24)
        form.addRow(_heading(tr("Marks")))
        for kind, example, meaning in _legend():
            text = f"<b>{escape(kind_names()[kind])}</b><br>{escape(meaning)}"
            form.addRow(self._specimen(kind, example), QLabel(text, wordWrap=True))
        form.addRow(_heading(tr("Keys")))
        for action in _with_shortcuts(window):
            keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            form.addRow(QLabel(keys), QLabel(_plain_name(action.text())))
        for title, its_keys in key_lists.items():
            form.addRow(_heading(title))
            for keys, meaning in its_keys:
                form.addRow(QLabel(keys), QLabel(meaning))
        scroller = QScrollArea(widgetResizable=True)
        scroller.setAccessibleName(self.windowTitle())
        scroller.setWidget(page)
        scroller.setBackgroundRole(self.palette().ColorRole.Base)
        vbox(scroller, dialog_buttons(self, Button.Close), on=self)
        self.resize(720, min(640, round(self.screen().availableSize().height() * 0.85)))

    def _specimen(self, kind: str, example: str) -> QLabel:
        em, ratio = 17, self.devicePixelRatioF()
        font = theme.text_font()
        font.setPixelSize(em)
        width, baseline = em * len(example), em + 4
        picture = QPixmap(round(width * ratio), round(2 * em * ratio))
        picture.setDevicePixelRatio(ratio)
        picture.fill(Qt.GlobalColor.transparent)
        with QPainter(picture) as painter:
            painter.setFont(font)
            painter.setPen(theme.colours().text)
            painter.drawText(0, baseline, example)
            draw_underline(painter, kind, (0, width), baseline, em)
        label = QLabel(pixmap=picture)
        label.setAccessibleName(example)
        return label


def _legend() -> list[tuple[str, str, str]]:
    advice = tr("Probably reads better changed. Right-click for rewrites.")
    return [
        ("mistake", "ご確認くだい", tr("A typo or a misused word. F2 corrects it.")),
        ("advice", "することができる", advice),
        ("question", "に従って", tr("Depends on the meaning, which only the writer knows.")),
        ("compound", "に関して", tr("Several words that work as one. This is no fault.")),
        ("continuative", "降り", tr("The sentence pauses here and goes on. This is no fault.")),
    ]


def _heading(text: str) -> QLabel:
    label = QLabel(f"<h3>{escape(text)}</h3>")
    label.setContentsMargins(0, 10, 0, 2)
    return label


def _with_shortcuts(window: QMainWindow) -> Iterator[QAction]:
    for menu in window.menuBar().findChildren(QMenu):
        yield from (action for action in menu.actions() if not action.shortcut().isEmpty())


def _plain_name(text: str) -> str:
    """Without the access key, which Japanese menus add in brackets."""
    return text.split("(&")[0].replace("&", "").removesuffix("…")
