"""Word lists, rule tables, learned models, translations, the icon and the sample."""

import tomllib
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parent


def read_text(name: str) -> str:
    return (ROOT / name).read_text(encoding="utf-8")


def read_toml(name: str) -> dict[str, Any]:
    return tomllib.loads(read_text(name))


def read_rows(name: str) -> list[list[str]]:
    """Read a tab-separated table, without its blank lines and # comments."""
    lines = read_text(name).split("\n")
    return [line.split("\t") for line in lines if line and not line.startswith("#")]
