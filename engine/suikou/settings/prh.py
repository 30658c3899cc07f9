"""A team's dictionary in prh's YAML. A bad entry is named and left out, and the rest work."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import yaml
from yaml import MappingNode, Node, ScalarNode, SequenceNode

from suikou.errors import SettingsError
from suikou.i18n import tr
from suikou.text.edits import apply_edits
from suikou.text.js_regex import translate
from suikou.text.patterns import TermPattern, problem_with

_REGEX = re.compile(r"/(.*)/([gimsuy]*)", re.DOTALL)
_SPECIAL = re.compile(r"[\\*+.?{}()\[\]^$|/-]")
_ALPHANUMERIC = re.compile("[A-Za-z0-9]")
_TO_FULL_WIDTH = 0xFEE0
# Nesting so deep that libyaml would overflow its stack. The slow loader raises an error instead.
_NESTING = re.compile(r"(?:[\[{][^\[\]{}]*+){100}|(?:[-?] ++){100}| {1000}")


class _Entry(NamedTuple):
    pattern: TermPattern
    names: tuple[str, ...]  # what `ignoreRules` may call its pattern


class Reader:
    """Reads dictionaries with their imports, and keeps what was wrong in `warnings`."""

    def __init__(self, read_source: Callable[[Path], str]) -> None:
        self._read_source = read_source
        self._seen: set[Path] = set()
        self.warnings: list[str] = []

    def read(self, paths: list[Path]) -> tuple[TermPattern, ...]:
        """As in prh, the first file that has an `expected` decides its patterns."""
        entries: list[_Entry] = []
        for path in paths:
            entries += _new(self._entries(path, with_imports=True), entries)
        return tuple(entry.pattern for entry in entries)

    def _entries(self, path: Path, with_imports: bool) -> list[_Entry]:
        try:
            if not path.is_file():
                raise SettingsError(f"{path}: " + tr("There is no such dictionary."))
            if path.resolve() in self._seen:
                return []
            self._seen.add(path.resolve())
            own, warnings, imports = _parse(self._read_source(path), str(path))
        except (SettingsError, OSError, ValueError) as error:
            self.warnings.append(str(error))
            return []
        self.warnings += warnings
        entries = list(own)
        for node in imports if with_imports else ():
            keys = _keys(node, "path")
            imported = self._entries(
                path.parent / _text(keys.get("path")), not _is_on(keys.get("disableImports"))
            )
            ignored = [_keys(each, "pattern") for each in _items(keys.get("ignoreRules"))]
            entries += _new(
                [e for e in imported if not any(_is_named(e, by) for by in ignored)], entries
            )
        return entries


def _new(entries: list[_Entry], known: list[_Entry]) -> list[_Entry]:
    taken = {entry.pattern.expected for entry in known}
    return [entry for entry in entries if entry.pattern.expected not in taken]


def _is_named(entry: _Entry, by: dict[str, Node]) -> bool:
    is_expected = "expected" in by and _text(by["expected"]) == entry.pattern.expected
    return is_expected or _text(by.get("pattern")) in entry.names


@lru_cache(maxsize=16)
def _parse(source: str, name: str) -> tuple[list[_Entry], list[str], list[Node]]:
    """Nodes and not values, for their lines, and so that `no` and `1.10` stay as written."""
    loader = (
        yaml.BaseLoader
        if _NESTING.search(source)
        else getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    )
    try:
        root = yaml.compose(source, loader)
    except (yaml.YAMLError, RecursionError) as error:
        reason = " ".join(str(error).replace('in "<unicode string>", ', "").split())
        raise SettingsError(
            f"{name}: " + tr("This is not valid YAML: {reason}", reason=reason)
        ) from error
    keys = _keys(root, "")
    if "rules" not in keys and "imports" not in keys and "targets" not in keys:
        raise SettingsError(f"{name}: " + tr("A prh dictionary needs “rules” or “imports”."))
    entries, warnings = [], []
    for node in _items(keys.get("rules")):
        place = f"{name}:{node.start_mark.line + 1}"
        try:
            entries.append(_entry(_keys(node, "expected"), place))
        except SettingsError as error:
            warnings.append(f"{place}: " + tr("{problem} The entry is left out.", problem=error))
    return entries, warnings, _items(keys.get("imports"))


def _entry(keys: dict[str, Node], place: str) -> _Entry:
    if not isinstance(keys.get("expected"), ScalarNode):
        raise SettingsError(tr("“{name}” is missing.", name="expected"))
    expected = _text(keys["expected"])
    written = [_text(each) for each in _items(keys.get("pattern") or keys.get("patterns"))]
    sources = [_source(each) for each in written] or [(_in_any_form(expected), False)]
    if _is_on(_keys(keys.get("options"), "").get("wordBoundary")):
        sources = [(rf"\b{source}\b", any_case) for source, any_case in sources]
    whole = "|".join(source for source, _ in sources)
    any_case = any(any_case for _, any_case in sources)
    must_be_empty = _text(keys.get("regexpMustEmpty")) or "$0"
    try:
        if not all(written or [expected]) or not re.fullmatch(r"\$\d{1,2}", must_be_empty):
            raise ValueError(must_be_empty if all(written or [expected]) else "''")
        source, clues = translate(whole)
        source = f"(?i){source}" if any_case else source
        pattern = TermPattern(
            source, clues, expected, int(must_be_empty[1:]), _text(keys.get("prh")), place
        )
        for problem in _failed_specs(pattern, keys.get("specs")):
            raise SettingsError(problem)
    except (TimeoutError, ValueError) as error:
        raise SettingsError(problem_with(expected, error)) from error
    flags = "gimu" if any_case else "gmu"
    return _Entry(pattern, (f"/{whole}/{flags}", f"/(?:{whole})/{flags}", *written))


def _failed_specs(pattern: TermPattern, specs: Node | None) -> Iterator[str]:
    for spec in _items(specs):
        before, after = (_text(_keys(spec, "").get(key)) for key in ("from", "to"))
        if (got := apply_edits(before, pattern.replacements(before))) != after:
            yield tr(
                "“{before}” becomes “{got}”, and its spec says “{after}”.",
                before=before,
                got=got,
                after=after,
            )


def _source(pattern: str) -> tuple[str, bool]:
    """Its source in JavaScript's dialect, and whether it matches in any case."""
    if regex := _REGEX.fullmatch(pattern):
        return regex[1], "i" in regex[2]
    return _SPECIAL.sub(r"\\\g<0>", pattern), False


def _in_any_form(expected: str) -> str:
    def forms(match: re.Match[str]) -> str:
        cases = "".join(dict.fromkeys(match[0].upper() + match[0].lower()))
        wide = "".join(chr(ord(char) + _TO_FULL_WIDTH) for char in cases)
        return f"[{cases}{wide}]"

    return _ALPHANUMERIC.sub(forms, _SPECIAL.sub(r"\\\g<0>", expected))


def _keys(node: Node | None, bare: str) -> dict[str, Node]:
    """A bare string stands for a mapping with one key."""
    if isinstance(node, MappingNode):
        return {key.value: value for key, value in node.value if isinstance(key, ScalarNode)}
    return {bare: node} if node else {}


def _items(node: Node | None) -> list[Node]:
    if isinstance(node, SequenceNode):
        return list(node.value)
    is_null = isinstance(node, ScalarNode) and not node.style and node.value in ("", "~", "null")
    return [node] if node and not is_null else []


def _text(node: Node | None) -> str:
    return unicodedata.normalize("NFC", node.value) if isinstance(node, ScalarNode) else ""


def _is_on(node: Node | None) -> bool:
    return _text(node).lower() == "true"
