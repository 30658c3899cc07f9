"""Loading the dictionary on a thread, so that surface marks never wait for it."""

import logging
from collections.abc import Callable
from threading import Thread
from typing import TYPE_CHECKING

from suikou.checking.analyzer import Analyzer
from suikou.checking.live.blame import LOADING_DICTIONARY, Blame
from suikou.errors import DictionaryError, SuikouError
from suikou.i18n import tr
from suikou.text.conventions import Conventions
from suikou.text.paragraphs import Paragraph

if TYPE_CHECKING:
    from suikou.grammar.parser import Parser

_WARM_UP = Paragraph(0, "雨が降り、風が吹くことができる。")


class DictionaryLoader:
    def __init__(self, analyzer: Analyzer, blame: Blame, on_settled: Callable[[], None]) -> None:
        self.is_settled = False
        self.error = ""
        self._analyzer = analyzer
        self._blame = blame
        self._on_settled = on_settled
        self._thread = Thread(target=self._load, daemon=True)

    @property
    def is_ready(self) -> bool:
        return self.is_settled and not self.error

    def start(self) -> None:
        """Begin loading, unless that has begun already."""
        if self._thread.ident is None:
            self._thread.start()

    def parser(self) -> "Parser":
        if self.error:
            raise DictionaryError(self.error)
        return self._analyzer.parser

    def _load(self) -> None:
        try:
            if self._blame.is_fatal(LOADING_DICTIONARY):
                raise DictionaryError(tr("The analysis stops whenever it loads the dictionary."))
            with self._blame.doing(LOADING_DICTIONARY):
                self._analyzer.parser.parse(_WARM_UP.source)
                self._warm_rules()
        except SuikouError as error:
            self.error = str(error)
        except Exception as error:
            logging.exception("Cannot load the dictionary")
            self.error = f"{type(error).__name__}: {error}"
        self.is_settled = True
        self._on_settled()

    def _warm_rules(self) -> None:
        """Have the grammar rules read their tables here too. A faulty rule is not our fault."""
        try:
            self._analyzer.analyze(_WARM_UP, Conventions(), grammar=True)
        except Exception:
            logging.exception("A rule failed")
