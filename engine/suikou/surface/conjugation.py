"""Generate every form of a verb or adjective from its class."""

from functools import cache

from suikou.datafiles import EMPTY, NONE, Table

Forms = frozenset[str]  # the names of the forms that one spelling may be
POTENTIAL_CLASS = "一段"
_NO_FORMS = ("辞書", "可能")


def conjugate(word: str, conjugation: str) -> tuple[str, dict[str, Forms]]:
    """Return the stem, and each ending with the forms that it makes."""
    return word.removesuffix(classes()[conjugation]["辞書"]), _endings(conjugation)


def potential_of(word: str, conjugation: str) -> str:
    """The potential verb, which is of POTENTIAL_CLASS; empty where the class has none."""
    row = classes()[conjugation]
    return "" if row["可能"] == NONE else conjugate(word, conjugation)[0] + row["可能"] + "る"


def negative_of(word: str, conjugation: str) -> str:
    """The plain negative. ある has no form that takes ない, and gives ない itself."""
    stem, endings = conjugate(word, conjugation)
    bases = (stem + end for end, forms in endings.items() if not forms.isdisjoint(("ない", "く")))
    return next(bases, "") + "ない"


@cache
def classes() -> dict[str, dict[str, str]]:
    """The cells of each class, by their column."""
    header, *rows = Table("surface/conjugations.tsv").keyed().values()
    header.all_of(_NO_FORMS, header)
    return {name: dict(zip(header[1:], cells, strict=True)) for name, *cells in rows}


@cache
def _endings(conjugation: str) -> dict[str, Forms]:
    endings: dict[str, Forms] = {}
    for form, cell in classes()[conjugation].items():
        if form not in _NO_FORMS and cell != NONE:
            for ending in (item.removeprefix(EMPTY) for item in cell.split()):
                endings[ending] = endings.get(ending, frozenset()) | {form}
    return endings
