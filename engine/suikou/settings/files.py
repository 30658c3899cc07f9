"""Finding, reading and merging the settings: the profile's, the user's and the team's."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from os.path import isfile
from pathlib import Path
from typing import TYPE_CHECKING

from suikou.choices import THRESHOLD_FIELDS, Settings, Term, Thresholds, Word
from suikou.documents.opening import read_document
from suikou.errors import SettingsError, SuikouError
from suikou.folders import config_dir
from suikou.i18n import tr
from suikou.markup.masking import read_prose
from suikou.rules.catalogue import all_options, all_rules
from suikou.rules.declaration import profiles
from suikou.settings.layer import Layer, layer_from
from suikou.text.paragraphs import Paragraph

if TYPE_CHECKING:
    from suikou.text.patterns import TermPattern

TEAM_FILE_NAME = "suikou.toml"
_MOST_BYTES = 5_000_000
_QUOTED_OR_KEY = r""""([^"]*)"|'([^']*)'|^\s*([\w-]+)\s*=|\#.*"""


def user_settings_path() -> Path:
    return config_dir() / "settings.toml"


def team_settings_path(document_path: Path | None) -> Path | None:
    """The nearest suikou.toml beside or above the document."""
    folders = document_path.resolve().parents if document_path else ()
    # Path.is_file raises in a folder that we may not look into.
    return next((path for f in folders if isfile(path := f / TEAM_FILE_NAME)), None)  # noqa: PTH113


def load_settings(document_path: Path | str | None = None, profile: str | None = None) -> Settings:
    """A document's settings, on another `profile` if one is given. Raises SettingsError."""
    team = team_settings_path(None if document_path is None else Path(document_path))
    return settings_from_files([user_settings_path(), *([team] if team else [])], profile)


def preferred_language() -> str:
    """The user's choice: ja, en or auto. A damaged file is reported when the settings load."""
    try:
        return read_layer(user_settings_path()).language or "auto"
    except SettingsError:
        return "auto"


def settings_from_files(paths: Sequence[Path], profile: str | None = None) -> Settings:
    """Later files win. A bad dictionary entry becomes a warning, and the rest keep working."""
    layers: list[Layer] = []
    warnings: list[str] = []
    entry_places: list[tuple[str, str]] = []
    dictionaries: list[Path] = []
    for path in paths:
        source = read_source(path)
        layer = parse_layer(source, path)
        dictionaries[:0] = [path.parent / name for name in layer.prh]
        problems = dict(entry_problems(layer))
        places = _places(source, path)
        warnings += (f"{places.get(e, path)}: {e}: {why}" for e, why in problems.items())
        entry_places += ((_folded(e), places.get(e, str(path))) for e in layer.collocations)
        words = {text: pos for text, pos in layer.words.items() if text not in problems}
        collocations = [entry for entry in layer.collocations if entry not in problems]
        layers.append(replace(layer, words=words, collocations=collocations))
    layers.append(Layer(profile=profile))
    patterns, faults = read_prh(dictionaries)
    return replace(
        merge(layers),
        warnings=(*warnings, *faults),
        entry_places=tuple(entry_places),
        patterns=patterns,
    )


def read_prh(paths: list[Path]) -> "tuple[tuple[TermPattern, ...], list[str]]":
    """The entries of these dictionaries, and a warning for each that is left out."""
    if not paths:
        return (), []
    from suikou.settings.prh import Reader

    reader = Reader(read_source)
    return reader.read(paths), reader.warnings


def read_layer(path: Path) -> Layer:
    return parse_layer(read_source(path), path)


def read_source(path: Path) -> str:
    """A file that does not exist is empty."""
    try:
        with path.open("rb") as file:
            data = file.read(_MOST_BYTES + 1)
    except (FileNotFoundError, NotADirectoryError):
        return ""
    except OSError as error:
        problem = tr("Cannot read the settings: {reason}", reason=error.strerror)
        raise SettingsError(f"{path}: {problem}") from error
    if len(data) > _MOST_BYTES:
        raise SettingsError(f"{path}: " + tr("A settings file may hold at most 5 MB."))
    try:
        return read_document(data, str(path)).text
    except SuikouError as error:
        raise SettingsError(str(error)) from error


def parse_layer(source: str, path: Path) -> Layer:
    if not source:
        return Layer()
    import tomllib

    try:
        data = tomllib.loads(source)
    except (ValueError, RecursionError) as error:
        problem = tr(
            "This is not valid TOML: {reason}. Japanese keys and values need quotation marks.",
            reason=error,
        )
        raise SettingsError(f"{path}: {problem}") from error
    return layer_from(data, str(path))


def entry_problems(layer: Layer) -> Iterator[tuple[str, str]]:
    """Each word or collocation that the dictionary cannot take, with the reason."""
    if not layer.words and not layer.collocations:
        return
    from suikou.grammar.entries import collocation_problem, word_problem

    for text, pos in layer.words.items():
        if problem := word_problem(Word(_folded(text), pos)):
            yield text, problem
    for entry in layer.collocations:
        if problem := collocation_problem(_folded(entry)):
            yield entry, problem


def merge(layers: Sequence[Layer]) -> Settings:
    """Lay the layers over the profile that the last of them names. Lists add up."""
    profile = next((layer.profile for layer in reversed(layers) if layer.profile), "general")
    layers = [layer_from(profiles()[profile].get("settings", {}).data, profile), *layers]
    off = {name for name, rule in all_rules().items() if profile not in rule.profiles}
    rules = {name: False for name in off if "general" in all_rules()[name].profiles}
    rules |= {name: on for layer in layers for name, on in layer.rules.items()}
    limits = {key: value for layer in layers for key, value in layer.thresholds.items()}
    named = {
        key: limits.pop(key, option.default_in(profile))
        for key, option in all_options().items()
        if key in THRESHOLD_FIELDS
    }
    terms = {good: bad for layer in layers for good, bad in layer.terms.items()}
    words = {_folded(text): pos for layer in layers for text, pos in layer.words.items()}
    dialogue = [layer.skip_dialogue for layer in layers if layer.skip_dialogue is not None]
    return Settings(
        profile=profile,
        disabled_rules=frozenset(name for name, on in rules.items() if not on),
        enabled_rules=frozenset(name for name in off if rules.get(name)),
        thresholds=Thresholds(**named),
        options=tuple(sorted(limits.items())),
        style=next((layer.style for layer in reversed(layers) if layer.style), "auto"),
        skip_dialogue=bool(dialogue and dialogue[-1]),
        typo_sensitivity=next(
            (each.typo_sensitivity for each in reversed(layers) if each.typo_sensitivity), "normal"
        ),
        terms=tuple(Term(_folded(good), _distinct(bad)) for good, bad in terms.items()),
        ignored=frozenset(
            (rule, _folded(expression))
            for layer in layers
            for rule, expressions in layer.ignore.items()
            for expression in expressions
        ),
        watched=_distinct(text for layer in layers for text in layer.watch),
        words=tuple(Word(text, pos) for text, pos in words.items()),
        collocations=_distinct(entry for layer in layers for entry in layer.collocations),
    )


def _folded(text: str) -> str:
    """Entries are compared with folded prose, so they are folded the same way."""
    return read_prose(Paragraph(0, text)).text or text


def _distinct(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(map(_folded, texts)))


def _places(source: str, path: Path) -> dict[str, str]:
    """Where each quoted text or bare key first stands, since tomllib keeps no positions."""
    places: dict[str, str] = {}
    for number, line in enumerate(source.split("\n"), 1):
        for texts in re.findall(_QUOTED_OR_KEY, line) if line else ():
            places.setdefault("".join(texts), f"{path}:{number}")
    return places
