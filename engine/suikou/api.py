"""The functions of the public API. They import the analyzer on first use."""

from collections.abc import Iterable
from functools import lru_cache
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from suikou.choices import Settings
from suikou.findings import Finding

if TYPE_CHECKING:
    from suikou.checking.analyzer import Analyzer


def check(
    text: str,
    *,
    markdown: bool = False,
    syntax: str | None = None,
    rules: Iterable[str] | None = None,
    surface_only: bool = False,
    settings: Settings | None = None,
) -> list[Finding]:
    """Return the findings in `text`, in order. No settings file is read."""
    analyzer = shared_analyzer(settings or Settings(), _names(rules), surface_only)
    findings = analyzer.check(text, _syntax(syntax, markdown))
    if analyzer.model_error:
        import logging

        logging.getLogger("suikou").warning(analyzer.model_error)
    return findings


def fix(
    text: str,
    *,
    markdown: bool = False,
    syntax: str | None = None,
    rules: Iterable[str] | None = None,
    settings: Settings | None = None,
) -> str:
    """Return `text` with every safe suggestion applied."""
    from suikou.checking.fixing import fix_text, fixing_rules

    settings = settings or Settings()
    analyzer = shared_analyzer(settings, fixing_rules(_names(rules), settings), False, notes=False)
    return fix_text(text, lambda now: analyzer.check(now, _syntax(syntax, markdown))).text


def read_text(path: str | PathLike[str], *, encoding: str | None = None) -> str:
    """Return a text or Word file's text, with no byte-order mark and \\n for every line end."""
    from suikou.documents.opening import open_document

    return open_document(Path(path), encoding).text


def load_settings(document: str | PathLike[str] | None = None) -> Settings:
    """Return the user's settings, under the suikou.toml beside or above `document`."""
    from suikou.settings import files as settings_files

    return settings_files.load_settings(None if document is None else Path(document))


def shared_analyzer(
    settings: Settings, rules: tuple[str, ...] | None, surface_only: bool, notes: bool = True
) -> "Analyzer":
    """One analyzer for each set of choices, so that its dictionary and cache are reused."""
    from suikou.i18n import language

    return _analyzer(settings, rules, surface_only, notes, language())


@lru_cache(maxsize=4)
def _analyzer(
    settings: Settings,
    rules: tuple[str, ...] | None,
    surface_only: bool,
    notes: bool,
    _language: str,
) -> "Analyzer":
    from suikou.checking.analyzer import Analyzer

    return Analyzer(settings, rules, surface_only, notes)


def _syntax(name: str | None, markdown: bool) -> str:
    from suikou.markup.catalogue import syntax_named

    return syntax_named(name) if name else "markdown" if markdown else "plain"


def _names(rules: Iterable[str] | None) -> tuple[str, ...] | None:
    if rules is None:
        return None
    return (rules,) if isinstance(rules, str) else tuple(rules)
