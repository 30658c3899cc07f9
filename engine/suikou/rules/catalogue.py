"""The rules, found by their folders under the resources: there is no registry to keep."""

from collections.abc import Iterable, Mapping
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

from suikou.errors import SuikouError
from suikou.findings import Level
from suikou.i18n import localized, tr
from suikou_resources import ROOT, read_rows, read_toml


class Example(NamedTuple):
    """A sentence with the place marked ⟦ ⟧, and what the rule must make of it."""

    expect: str
    marked: str
    answers: tuple[str, ...]

    @property
    def shown(self) -> str:
        """The example on one line, with its rewrite where it has one."""
        text = self.marked.removeprefix("md:").replace("⟦", "【").replace("⟧", "】")
        if self.expect == "fix":
            text += f" → {self.answers[0]}"
        return text.replace("\\n", " ")


class RuleInfo(NamedTuple):
    name: str
    levels: tuple[Level, ...]
    layer: str
    titles: Mapping[str, str]
    reasons: Mapping[str, str]

    @property
    def title(self) -> str:
        return localized(self.titles)

    @property
    def why(self) -> str:
        return localized(self.reasons)

    def examples(self) -> list[Example]:
        return [
            Example(expect, marked, tuple(answers[0].split("|")) if answers else ())
            for expect, marked, *answers in read_rows(f"rules/{self.name}/examples.tsv")
        ]

    def module(self) -> ModuleType:
        return _import_rule(self.name)


@cache
def all_rules() -> Mapping[str, RuleInfo]:
    names = sorted(path.parent.name for path in (ROOT / "rules").glob("*/rule.toml"))
    return {name: _read_rule(name) for name in names}


def rules_named(names: Iterable[str]) -> list[RuleInfo]:
    wanted = set(names)
    if unknown := wanted - set(all_rules()):
        raise SuikouError(
            tr(
                "There is no rule named {name}. The rules are: {known}",
                name=", ".join(sorted(unknown)),
                known=", ".join(all_rules()),
            )
        )
    return [rule for rule in all_rules().values() if rule.name in wanted]


def _read_rule(name: str) -> RuleInfo:
    data = read_toml(f"rules/{name}/rule.toml")
    return RuleInfo(name, tuple(data["levels"]), data["layer"], data["title"], data["why"])


@cache
def _import_rule(name: str) -> ModuleType:
    (path,) = Path(__file__).parent.glob(f"*/{name.replace('-', '_')}.py")
    return import_module(f"suikou.rules.{path.parent.name}.{path.stem}")
