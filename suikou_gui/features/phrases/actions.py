"""The buttons that act on a phrase: add it to the dictionary, or watch for it."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from suikou.choices import Settings, Word
from suikou.errors import SuikouError
from suikou.i18n import tr
from suikou.phrases.phrase import Phrase
from suikou_gui.shell.tab import Tab
from suikou_gui.widgets import prompts
from suikou_gui.widgets.controls import hbox, push_button


def badge_of(phrase: Phrase, settings: Settings) -> str:
    if phrase.text in settings.watched:
        return tr("✓ watched")
    return tr("✓ added") if _is_added(phrase, settings) else ""


def _is_added(phrase: Phrase, settings: Settings) -> bool:
    return any(word.text == phrase.text for word in settings.words)


class PhraseActions(QWidget):
    done = Signal(str)  # what happened, for the status bar

    def __init__(self, tab: Tab) -> None:
        super().__init__()
        self._tab = tab
        self._phrase: Phrase | None = None
        self.add_button = push_button("", self._add)
        self.watch_button = push_button("", self._toggle_watch)
        self.add_button.setToolTip(tr("Analyse this term as one word, with no marks inside it"))
        self.watch_button.setToolTip(tr("Underline this phrase from now on, in every document"))
        hbox(self.add_button, self.watch_button, on=self, margin=0)

    def offer(self, phrase: Phrase | None, for_terms: bool) -> None:
        self._phrase = phrase
        settings = self._tab.settings
        added = phrase is not None and _is_added(phrase, settings)
        watched = phrase is not None and phrase.text in settings.watched
        self.add_button.setVisible(for_terms)
        self.add_button.setEnabled(phrase is not None and not added)
        self.add_button.setText(tr("In your dictionary") if added else tr("Add to dictionary"))
        self.watch_button.setEnabled(phrase is not None)
        self.watch_button.setText(tr("Stop watching") if watched else tr("Watch for this"))

    def _add(self) -> None:
        from suikou.settings import user_lists  # its TOML writer would slow the window's start

        if self._phrase:
            word = Word(self._phrase.text, self._phrase.pos)
            if self._write(lambda: user_lists.add_word(word)):
                self.done.emit(tr("Added “{text}” to your dictionary.", text=word.text))

    def _toggle_watch(self) -> None:
        from suikou.settings import user_lists

        if not self._phrase:
            return
        text = self._phrase.text
        if text not in self._tab.settings.watched:
            if self._write(lambda: user_lists.add_watched(text)):
                self._report_watching(text)
        elif self._write(lambda: user_lists.remove_watched(text)):
            if text in self._tab.settings.watched:
                self.done.emit(tr("“{text}” is still watched by suikou.toml.", text=text))
            else:
                self.done.emit(tr("“{text}” is no longer watched.", text=text))

    def _report_watching(self, text: str) -> None:
        if "watch" in self._tab.settings.disabled_rules:
            self.done.emit(tr("Added to the watch list, but its rule is off in the settings."))
        else:
            self.done.emit(tr("“{text}” will be underlined from now on.", text=text))

    def _write(self, change: Callable[[], None]) -> bool:
        try:
            change()
        except SuikouError as error:
            prompts.show_error(self, str(error))
            return False
        self._tab.reload_settings()
        return True
