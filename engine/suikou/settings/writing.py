"""Changing a settings file while keeping its comments and everything else in it."""

from collections.abc import Callable, MutableMapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

import tomlkit

from suikou.documents.files import write_atomically
from suikou.documents.opening import read_document
from suikou.errors import SettingsError
from suikou.i18n import tr
from suikou.settings.files import parse_layer, read_source
from suikou.settings.layer import FORMAT_VERSION, Layer


def update_file(path: Path, change: Callable[[Layer], Layer]) -> None:
    """Raise SettingsError, and write nothing, if the file is damaged or newer."""
    source = read_source(path)
    old = parse_layer(source, path)
    new = change(old)
    if new == old:
        return
    document = tomlkit.parse(source)
    document.setdefault("version", FORMAT_VERSION)
    _update_table(document, asdict(old), asdict(new))
    text = tomlkit.dumps(document)
    parse_layer(text, path)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        data = read_document(path.read_bytes(), str(path)).render(text) if source else text.encode()
    except OSError as error:
        problem = tr("Cannot save the settings: {reason}", reason=error.strerror)
        raise SettingsError(f"{path}: {problem}") from error
    write_atomically(path, data)


def _update_table(
    table: MutableMapping[str, Any], old: dict[str, Any], new: dict[str, Any]
) -> None:
    for key in old | new:
        value = new.get(key)
        if value == old.get(key):
            continue
        if value is None or value in ([], {}):
            table.pop(key, None)
        elif isinstance(value, dict):
            _update_table(table.setdefault(key, tomlkit.table()), old[key], value)
        elif isinstance(value, list):
            items = table.setdefault(key, tomlkit.array())
            for gone in [item for item in items if item not in value]:
                items.remove(gone)
            items.extend(item for item in value if item not in items)
            items.multiline(len(value) > 3)
        else:
            table[key] = value
