"""Generate every form of a verb or adjective from its class."""

from functools import cache

from suikou.surface.tables import rows

Forms = frozenset[str]  # the names of the forms that one spelling may be
_BARE, _NONE = "0", "-"
_POTENTIAL_CLASS = "一段"


def conjugate(word: str, conjugation: str) -> tuple[str, dict[str, Forms]]:
    """Return the stem, and each ending with the forms that it makes."""
    dictionary_ending, endings = _classes()[conjugation]
    return word.removesuffix(dictionary_ending), endings


def negative_of(word: str, conjugation: str) -> str:
    """The plain negative. ある has no form that takes ない, and gives ない itself."""
    stem, endings = conjugate(word, conjugation)
    bases = (stem + end for end, forms in endings.items() if not forms.isdisjoint(("ない", "く")))
    return next(bases, "") + "ない"


@cache
def _classes() -> dict[str, tuple[str, dict[str, Forms]]]:
    (_, *names), *table = rows("conjugations.tsv")
    cells = {name: dict(zip(names, row, strict=True)) for name, *row in table}
    return {
        name: (row["辞書"].strip(_BARE), _endings(row, cells[_POTENTIAL_CLASS]))
        for name, row in cells.items()
    }


def _endings(row: dict[str, str], potential_row: dict[str, str]) -> dict[str, Forms]:
    pairs = _pairs(row)
    if row["可能"] != _NONE:
        pairs += [(row["可能"] + ending, form) for ending, form in _pairs(potential_row)]
    endings: dict[str, Forms] = {}
    for ending, form in pairs:
        endings[ending] = endings.get(ending, frozenset()) | {form}
    return endings


def _pairs(row: dict[str, str]) -> list[tuple[str, str]]:
    """Each ending with its form: the column's, unless the cell names one after a colon."""
    pairs = []
    for column, cell in row.items():
        if column not in ("辞書", "可能") and cell != _NONE:
            for item in cell.split():
                ending, _, form = item.partition(":")
                pairs.append((ending.strip(_BARE), form or column))
    return pairs
