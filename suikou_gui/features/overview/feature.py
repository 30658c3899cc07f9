"""The status bar's switches for the syntax and the profile, and the offers to use them."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QPoint
from PySide6.QtWidgets import QMenu, QToolButton

from suikou.checking.overview import Measures, measures_of
from suikou.i18n import localized, tr
from suikou.markup.catalogue import all_markups
from suikou.rules.declaration import profiles
from suikou_gui.shell.host import Host
from suikou_gui.widgets.actions import add_choices
from suikou_gui.widgets.controls import tool_button


def _syntax_titles() -> dict[str, str]:
    return {name: each.title for name, each in all_markups().items()} | {"plain": tr("Plain text")}


def _profile_titles() -> dict[str, str]:
    return {name: localized(each["title"].data) for name, each in profiles().items()}


class Overviewing(QObject):
    def __init__(self, host: Host) -> None:
        super().__init__(host.tab)
        self._host, self._tab, self._document = host, host.tab, host.tab.document
        self._offered: set[str] = set()  # to this document
        host.add_separator("proofread")
        self.sheets = tool_button("", tr("Sentence lengths and kanji"), self._ask_measures)
        host.add_status_widget(self.sheets)
        self.profile = self._switch(tr("Profile"), tr("&Kind of Writing"), self._list_profiles)
        self.syntax = self._switch(tr("Syntax"), tr("S&yntax"), self._list_syntaxes)
        host.add_action(
            "proofread", tr("Sentence &Lengths and Kanji"), self._ask_measures, "Ctrl+Shift+K"
        )
        self._document.opened.connect(self._start_over)
        self._tab.overview_changed.connect(self._offer)
        for signal in (
            self._tab.settings_changed,
            self._tab.overview_changed,
            self._document.syntax_changed,
        ):
            signal.connect(self._show)

    def _switch(self, name: str, entry: str, fill: Callable[[QMenu], None]) -> QToolButton:
        menu = QMenu(self._host.owner)
        menu.aboutToShow.connect(menu.clear)
        menu.aboutToShow.connect(partial(fill, menu))
        button = tool_button("", name, lambda: menu.popup(_above(button, menu.sizeHint().height())))
        self._host.add_action("proofread", entry, lambda: None).setMenu(menu)
        self._host.add_status_widget(button)
        fill(menu)
        return button

    def _list_profiles(self, menu: QMenu) -> None:
        add_choices(menu, _profile_titles(), self._tab.settings.profile, self._choose_profile)

    def _list_syntaxes(self, menu: QMenu) -> None:
        add_choices(menu, _syntax_titles(), self._document.syntax, self._choose_syntax)
        for action in menu.actions():
            action.setEnabled(not self._document.file.is_word)

    def _choose_profile(self, name: str) -> None:
        self._host.dismiss("profile")
        self._tab.choose_profile(name)

    def _choose_syntax(self, name: str) -> None:
        self._offered.add("syntax")
        self._host.dismiss("syntax")
        self._document.set_syntax(name)
        if path := self._document.path:
            self._host.tabs.memory.note({path: {"syntax": name}})

    def _start_over(self) -> None:
        self._offered.clear()
        for key in ("syntax", "profile"):
            self._host.dismiss(key)

    def _show(self) -> None:
        for button, text in (
            (self.sheets, tr("Sheets: {count:,}", count=self._tab.overview.sheets)),
            (self.profile, _profile_titles()[self._tab.settings.profile]),
            (self.syntax, _syntax_titles()[self._document.syntax]),
        ):
            button.setText(text)
            button.setAccessibleName(f"{button.toolTip()}: {text}")
        self.sheets.setVisible(self._tab.overview.sheets > 0)
        self.syntax.setVisible(not self._document.file.is_word)
        if self._tab.is_profile_chosen:  # perhaps in another chapter's tab
            self._host.dismiss("profile")

    def _offer(self) -> None:
        tab, document, overview = self._tab, self._document, self._tab.overview
        is_unmarked = document.syntax == "plain" and not document.file.is_word
        is_chosen = self._host.tabs.memory.recall(document.path, "syntax", "")
        if overview.syntax and is_unmarked and not is_chosen and "syntax" not in self._offered:
            self._offer_syntax(overview.syntax)
        is_default = tab.settings.profile == "general" and not tab.is_profile_chosen
        if overview.profile and is_default and "profile" not in self._offered:
            self._offer_profile(overview.profile)

    def _offer_syntax(self, name: str) -> None:
        """A text with no file has no suffix to go by, so it is switched without asking."""
        self._offered.add("syntax")
        title, keep = _syntax_titles()[name], partial(self._choose_syntax, "plain")
        if self._document.path is None:
            self._document.set_syntax(name)
            text = tr("This looks like {syntax}, so it is read as that.", syntax=title)
            actions = [(tr("Read as Plain Text"), keep)]
        else:
            text = tr(
                "This looks like {syntax}, but its markup is being checked as prose.", syntax=title
            )
            switch = partial(self._choose_syntax, name)
            actions = [(tr("Read as {syntax}", syntax=title), switch), (tr("Leave It"), keep)]
        self._host.notify("syntax", text, actions)

    def _offer_profile(self, name: str) -> None:
        self._offered.add("profile")
        title = _profile_titles()[name]
        self._host.notify(
            "profile",
            tr("The profile “{profile}” seems to fit this text.", profile=title),
            [
                (tr("Use “{profile}”", profile=title), partial(self._choose_profile, name)),
                (tr("Leave It"), partial(self._choose_profile, "general")),
            ],
        )

    def _ask_measures(self) -> None:
        on_error = self._host.show_status
        self._tab.analysis.request(
            "measures", measures_of, on_result=self._chart, on_error=on_error
        )

    def _chart(self, measures: Measures) -> None:
        from suikou_gui.features.overview.chart import Chart

        if self.profile.isVisible():  # its tab is still in front
            limit = self._tab.settings.thresholds.sentence_characters
            chart = Chart(measures, self._tab.overview.sheets, limit, self._host.owner)
            chart.adjustSize()
            chart.move(_above(self.profile, chart.height()) - QPoint(chart.width(), 0))
            chart.show()


def _above(button: QToolButton, height: int) -> QPoint:
    return button.mapToGlobal(QPoint(0, -height))
