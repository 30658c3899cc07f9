"""What a rule's file declares. CONTRIBUTING.md describes the keys."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from string import Formatter
from typing import NamedTuple

from suikou.choices import Settings
from suikou.datafiles import Value, read_file, read_toml
from suikou.findings import CATEGORIES, LEVELS, Category, Level
from suikou.i18n import LANGUAGES, localized, tr

Texts = Mapping[str, str]  # by language

_LAYERS = ("surface", "grammar")
_NEEDED = ("category", "levels", "layer", "title", "why")
_OPTIONAL = ("profiles", "folded", "yields_to", "across_chapters", "learned", "messages", "options")
# Entries and examples are most of a file, and are parsed only when they are needed.
_BODY = re.compile(r"\n(?=[ \t]*\[(?:\[ *entry *\]| *examples\b))")


class Option(NamedTuple):
    """A threshold: the highest value that passes without advice."""

    labels: Texts
    default: int
    least: int
    most: int
    by_profile: Mapping[str, int]

    def default_in(self, profile: str) -> int:
        return self.by_profile.get(profile, self.default)


class Rule(NamedTuple):
    name: str
    category: Category
    levels: tuple[Level, ...]
    layer: str
    titles: Texts
    reasons: Texts
    profiles: tuple[str, ...]  # those that it is on in
    folded: bool
    yields_to: tuple[str, ...]
    across_chapters: bool  # whether `compare` sees a whole book
    learned: bool  # a model's guess: it runs last, and none of its suggestions is safe
    messages: Mapping[str, Texts]
    options: Mapping[str, Option]
    head: Value  # for blaming a line of the file
    parts: tuple[str, ...]  # the file's text: the head, then each entry and the examples

    @property
    def title(self) -> str:
        return localized(self.titles)

    @property
    def why(self) -> str:
        return localized(self.reasons)

    def is_on(self, settings: Settings) -> bool:
        profile = settings.profile if settings.profile in profiles() else "general"
        wanted = profile in self.profiles or self.name in settings.enabled_rules
        return wanted and self.name not in settings.disabled_rules

    def parts_named(self, table: str) -> list[int]:
        return [
            n for n, part in enumerate(self.parts) if n and part.lstrip(" \t[").startswith(table)
        ]

    def read_part(self, number: int, text: str | None = None) -> Value:
        skipped = "".join(self.parts[:number]).count("\n") + number
        return read_toml(self.head.file, text or self.parts[number], skipped)


@cache
def profiles() -> Mapping[str, Value]:
    found = dict(read_toml("profiles.toml").items())
    for profile in found.values():
        profile.only("title", "summary", "settings")
        for key in ("title", "summary"):
            read_texts(profile[key])
    return found


def read_rule(path: Path) -> Rule:
    parts = tuple(_BODY.split(read_file(str(path))))
    head = read_toml(str(path), parts[0]).only(*_NEEDED, *_OPTIONAL)
    rule = Rule(
        path.stem,
        head["category"].one_of(head["category"].data, CATEGORIES),
        tuple(each.one_of(each.data, LEVELS) for each in head["levels"]),
        head["layer"].one_of(head["layer"].data, _LAYERS),
        read_texts(head["title"]),
        read_texts(head["why"]),
        tuple(head.get("profiles", [*profiles()]).choices(profiles())),
        head.get("folded", True).of(bool),
        head.get("yields_to", []).strings(),
        head.get("across_chapters", False).of(bool),
        head.get("learned", False).of(bool),
        {key: read_message(value) for key, value in head.get("messages", {}).items()},
        {key: _read_option(value) for key, value in head.get("options", {}).items()},
        head,
        parts,
    )
    if not rule.levels:
        raise head["levels"].error(tr("This must not be empty."))
    if not rule.folded and rule.layer != "surface":
        raise head["folded"].error(tr("This needs {setting}.", setting='layer = "surface"'))
    return rule


def read_texts(value: Value) -> Texts:
    texts = value.only(*LANGUAGES).data
    for code in LANGUAGES:
        if type(texts.get(code)) is not str or not texts[code].strip():
            value[code].of(str)
            raise value[code].error(tr("This must not be empty."))
    return value.of(dict)


def read_message(value: Value) -> Texts:
    texts = read_texts(value)
    if blanks(value.get("ja", "")) != blanks(value.get("en", "")):
        raise value.error(tr("The blanks differ between the languages."))
    return texts


def blanks(text: Value) -> set[str]:
    try:
        return {name for _, name, _, _ in Formatter().parse(text.data) if name is not None}
    except ValueError as error:
        raise text.error(str(error)) from None


def _read_option(value: Value) -> Option:
    value.only("label", "default", "range", "profiles")
    bounds = [each.of(int) for each in value["range"]]
    by_profile = value.get("profiles", {}).only(*profiles())
    if len(bounds) != 2:
        raise value["range"].error(tr("This needs {setting}.", setting="[least, most]"))
    for each in (value["default"], *dict(by_profile.items()).values()):
        if not bounds[0] <= each.of(int) <= bounds[1]:
            raise each.error(tr("This is outside the range."))
    labels = read_texts(value["label"])
    return Option(labels, value["default"].data, bounds[0], bounds[1], by_profile.data)
