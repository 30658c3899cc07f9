"""Word lists, rule tables, learned models, translations, the icon and the sample."""

from pathlib import Path

ROOT = Path(__file__).parent


def read_text(name: str) -> str:
    return (ROOT / name).read_text(encoding="utf-8")
