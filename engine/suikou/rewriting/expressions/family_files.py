"""Reading and checking the family files. docs/rewrites.md describes their format."""

from collections.abc import Iterator
from functools import cache

from suikou.datafiles import Value, read_toml
from suikou.rewriting.expressions import WORDS
from suikou.rewriting.expressions.conditions import CONDITIONS
from suikou.rewriting.expressions.families import Family, Index, Pattern, index_of, read_rewrite
from suikou.rewriting.expressions.methods import HOST_METHODS, NOUN_METHODS
from suikou_resources import ROOT

_LISTS = ("when", "after", "not_after", "before", "not_before", "kept_in", "unsafe_when")


def patterns_of(folder: str) -> Iterator[Pattern]:
    for path in sorted((ROOT / folder).glob("*.toml")):
        file = read_toml(f"{folder}/{path.name}")
        for name, entry in file.items():
            if name != "message":
                yield from _read_family(name, entry, file["message"])


@cache
def folder_index(folder: str) -> Index:
    return index_of(patterns_of(folder))


def _read_family(name: str, entry: Value, message: Value) -> Iterator[Pattern]:
    entry.only("rewrites", "example", "message", "safe", "expression", *_LISTS)
    message = (entry["message"] if "message" in entry.data else message).only("ja", "en")
    lists = (entry.get(key, "") for key in _LISTS)
    family = Family(
        name,
        {language: message[language].of(str) for language in ("ja", "en")},
        entry["example"].of(str),
        entry.get("safe", False).of(bool),
        *(tuple(WORDS.table.words(each.of(str), each)) for each in lists),
    )
    for key, conditions in (("when", family.when), ("unsafe_when", family.unsafe_when)):
        for condition in conditions:
            entry[key].one_of(condition.removeprefix("not-"), CONDITIONS)
    for profile in family.kept_in:
        entry["kept_in"].one_of(profile, _profiles())
    for line in entry["rewrites"]:
        for pattern in read_rewrite(family, line, entry.get("expression", "").of(str)):
            if gap := pattern.wordy.slot:
                line.one_of(f"gap-{gap}", WORDS["lists"])
            line.one_of(pattern.short.slot, (gap, *HOST_METHODS, *NOUN_METHODS))
            yield pattern


@cache
def _profiles() -> list[str]:
    return list(read_toml("profiles.toml").of(dict))
