"""The content of one settings file, checked key by key."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, fields
from typing import Any, NoReturn

from suikou.errors import SettingsError
from suikou.i18n import LANGUAGES, tr
from suikou.rules.catalogue import all_options, all_rules
from suikou.rules.declaration import profiles

FORMAT_VERSION = 1
STYLES = ("auto", "polite", "plain")
SENSITIVITIES = ("normal", "high")


@dataclass(frozen=True, slots=True, repr=False)
class Layer:
    """The fields are the file's keys. None, or an empty field, leaves the choice to those below."""

    profile: str | None = None
    language: str | None = None
    style: str | None = None
    skip_dialogue: bool | None = None
    typo_sensitivity: str | None = None
    watch: list[str] = field(default_factory=list)
    collocations: list[str] = field(default_factory=list)
    prh: list[str] = field(default_factory=list)
    exclude: list[str] = field(default_factory=list)
    rules: dict[str, bool] = field(default_factory=dict)
    thresholds: dict[str, int] = field(default_factory=dict)
    terms: dict[str, list[str]] = field(default_factory=dict)
    words: dict[str, str] = field(default_factory=dict)
    ignore: dict[str, list[str]] = field(default_factory=dict)


def layer_from(data: Mapping[str, Any], origin: str) -> Layer:
    """Raise SettingsError, naming `origin` and the key, at the first wrong value."""
    check = _Checker(origin)
    check.version(data.get("version", FORMAT_VERSION))
    values = {key: value for key, value in data.items() if key != "version"}
    check.keys("", values, [each.name for each in fields(Layer)])
    layer = Layer(**values)
    check.choice("profile", layer.profile, profiles())
    check.choice("language", layer.language, ("auto", *LANGUAGES))
    check.choice("style", layer.style, STYLES)
    check.choice("typo_sensitivity", layer.typo_sensitivity, SENSITIVITIES)
    if layer.skip_dialogue is not None:
        check.switch("skip_dialogue", layer.skip_dialogue)
    for key in ("watch", "collocations", "prh", "exclude"):
        check.strings(key, getattr(layer, key))
    for key, value in check.table("rules", layer.rules, all_rules()):
        check.switch(key, value)
    for key, value in check.table("thresholds", layer.thresholds, all_options()):
        option = all_options()[key.removeprefix("thresholds.")]
        check.count(key, value, option.least, option.most)
    lists = check.table("terms", layer.terms) + check.table("ignore", layer.ignore, all_rules())
    for key, value in lists:
        check.strings(key, value)
    for key, value in check.table("words", layer.words):
        check.text(key, value)
    return layer


class _Checker:
    def __init__(self, origin: str) -> None:
        self.origin = origin

    def fail(self, key: str, problem: str) -> NoReturn:
        raise SettingsError(f"{self.origin}: {key}: {problem}")

    def version(self, value: object) -> None:
        self.count("version", value, 1, 100_000)
        if value != FORMAT_VERSION:
            self.fail("version", tr("A newer Suikou wrote this file. Please update Suikou."))

    def keys(self, prefix: str, table: Mapping[str, object], known: Collection[str]) -> None:
        for key in table:
            if key not in known:
                problem = tr("There is no such key. Use one of: {known}", known=", ".join(known))
                self.fail(prefix + key, problem)

    def table(
        self, key: str, value: object, known: Collection[str] | None = None
    ) -> list[tuple[str, object]]:
        if not isinstance(value, dict):
            self.fail(key, tr("This must be a table, under the heading [{key}].", key=key))
        if known is not None:
            self.keys(f"{key}.", value, known)
        if any(not name.strip() for name in value):
            self.fail(key, tr("A key in this table is empty."))
        return [(f"{key}.{name}", inner) for name, inner in value.items()]

    def choice(self, key: str, value: object, known: Collection[str]) -> None:
        if value is not None and not (isinstance(value, str) and value in known):
            self.fail(key, tr("This must be one of: {known}", known=", ".join(known)))

    def switch(self, key: str, value: object) -> None:
        if not isinstance(value, bool):
            self.fail(key, tr("This must be true or false, without quotation marks."))

    def count(self, key: str, value: object, least: int, most: int) -> None:
        if type(value) is not int or not least <= value <= most:
            problem = tr(
                "This must be a whole number from {least} to {most}.", least=least, most=most
            )
            self.fail(key, problem)

    def text(self, key: str, value: object) -> None:
        if not isinstance(value, str):
            self.fail(key, tr("This must be text in quotation marks."))

    def strings(self, key: str, value: object) -> None:
        if not isinstance(value, list) or not all(isinstance(x, str) and x.strip() for x in value):
            self.fail(key, tr('This must be a list of texts that are not empty: ["…", "…"]'))
