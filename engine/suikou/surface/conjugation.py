"""Generate every form of a verb or adjective from its class."""

from functools import cache

from suikou.surface.tables import rows

Forms = frozenset[str]  # the names of the forms that one spelling may be
_BARE, _NONE = "0", "-"
POTENTIAL_CLASS = "一段"


def conjugate(word: str, conjugation: str) -> tuple[str, dict[str, Forms]]:
    """Return the stem, and each ending with the forms that it makes."""
    return word.removesuffix(_rows()[conjugation]["辞書"]), _endings(conjugation)


def potential_of(word: str, conjugation: str) -> str:
    """The potential verb, which is of POTENTIAL_CLASS; empty where the class has none."""
    row = _rows()[conjugation]
    return "" if row["可能"] == _NONE else conjugate(word, conjugation)[0] + row["可能"] + "る"


def negative_of(word: str, conjugation: str) -> str:
    """The plain negative. ある has no form that takes ない, and gives ない itself."""
    stem, endings = conjugate(word, conjugation)
    bases = (stem + end for end, forms in endings.items() if not forms.isdisjoint(("ない", "く")))
    return next(bases, "") + "ない"


@cache
def _rows() -> dict[str, dict[str, str]]:
    (_, *columns), *table = rows("conjugations.tsv")
    return {name: dict(zip(columns, cells, strict=True)) for name, *cells in table}


@cache
def _endings(conjugation: str) -> dict[str, Forms]:
    """An ending makes its column's form, unless the cell names another after a colon."""
    endings: dict[str, Forms] = {}
    for column, cell in _rows()[conjugation].items():
        if column not in ("辞書", "可能") and cell != _NONE:
            for item in cell.split():
                ending, _, form = item.removeprefix(_BARE).partition(":")
                endings[ending] = endings.get(ending, frozenset()) | {form or column}
    return endings
