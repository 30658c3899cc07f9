"""Bring the gettext catalogue up to date with the code, and compile it.

New messages arrive in ja.po with an empty msgstr: fill them in, and run this again.
"""

import ast
import sys
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

from babel.messages import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

from suikou.i18n import CATALOGUE

PROJECT = Path(__file__).parents[2]
SOURCE = CATALOGUE.with_suffix(".po")


def messages_in(path: Path) -> Iterator[list[str]]:
    """Babel's own extractor misses the calls inside f-strings before Python 3.12."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "tr_as"):
            if not all(isinstance(each, ast.Constant) for each in node.args):
                raise ValueError(f"{path}:{node.lineno}: a message must be a literal")
            yield [ast.literal_eval(each) for each in node.args]


def updated() -> Catalog:
    with SOURCE.open("rb") as file:
        catalogue = read_po(file, abort_invalid=True)
    used = Catalog()
    for path in [*PROJECT.glob("engine/**/*.py"), *PROJECT.glob("suikou_gui/**/*.py")]:
        for *sense, english in messages_in(path):
            used.add(english, context=sense[0] if sense else None)
    catalogue.update(used, no_fuzzy_matching=True, update_creation_date=False)
    for each in catalogue:
        each.flags.clear()  # Babel takes "100% of" for a format string
    return catalogue


def files(catalogue: Catalog) -> dict[Path, bytes]:
    source, compiled = BytesIO(), BytesIO()
    write_po(source, catalogue, width=0, no_location=True, sort_output=True, ignore_obsolete=True)
    write_mo(compiled, catalogue)
    return {SOURCE: source.getvalue(), CATALOGUE: compiled.getvalue()}


if __name__ == "__main__":
    current = updated()
    for path, data in files(current).items():
        path.write_bytes(data)
    if missing := [str(each.id) for each in current if each.id and not each.string]:
        sys.exit("\n  ".join([f"Translate these in {SOURCE.name}, and run this again:", *missing]))
