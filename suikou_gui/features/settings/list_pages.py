"""The settings dialog's pages of lists: the dictionary, and watched or ignored phrases."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from suikou.grammar.entries import word_classes
from suikou.i18n import tr
from suikou.rules.catalogue import all_rules
from suikou.settings.layer import Layer
from suikou_gui.features.settings.entry_table import Column, EntryTable
from suikou_gui.widgets.controls import vbox


class DictionaryPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.words = EntryTable(
            tr("A word listed here is read as one word, with no mark inside it."),
            Column(tr("Word")),
            Column(tr("Part of speech"), {name: name for name in word_classes()}),
        )
        self.collocations = EntryTable(
            tr("A collocation is read as the morphemes you give: こと/名詞 に/助詞 なる/動詞/*"),
            Column(tr("Collocation")),
        )
        vbox(self.words, self.collocations, on=self)

    def show_layer(self, layer: Layer) -> None:
        self.words.set_rows(layer.words.items())
        self.collocations.set_rows([entry] for entry in layer.collocations)

    def changed(self, layer: Layer) -> Layer:
        return replace(
            layer,
            words={row[0]: row[1] for row in self.words.rows()},
            collocations=[entry for (entry,) in self.collocations.rows()],
        )


class PhrasesPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.watched = EntryTable(
            tr("Phrases on the watch list are always underlined."), Column(tr("Watch"))
        )
        self.ignored = EntryTable(
            tr("These expressions are never flagged by the rule beside them."),
            Column(tr("Never flag")),
            Column(tr("Rule"), {name: rule.title for name, rule in all_rules().items()}),
        )
        vbox(self.watched, self.ignored, on=self)

    def show_layer(self, layer: Layer) -> None:
        self.watched.set_rows([text] for text in layer.watch)
        self.ignored.set_rows(
            [text, rule] for rule, texts in layer.ignore.items() for text in texts
        )

    def changed(self, layer: Layer) -> Layer:
        ignore: dict[str, list[str]] = {}
        for text, rule in self.ignored.rows():
            ignore.setdefault(rule, []).append(text)
        return replace(layer, watch=[text for (text,) in self.watched.rows()], ignore=ignore)
