"""A rule's examples. They run as tests, and the first is shown to the writer."""

from collections.abc import Iterator
from typing import NamedTuple

from suikou.datafiles import Value
from suikou.i18n import tr
from suikou.rules.declaration import Rule

VERDICTS = ("flag", "fix", "ask", "sure", "unsure", "safe", "clear")


class Example(NamedTuple):
    """A sentence with the place marked ⟦ ⟧, and what the rule must make of it."""

    expect: str
    marked: str  # with no place marked, the whole sentence is meant
    answers: tuple[str, ...]

    @property
    def shown(self) -> str:
        """The example on one line, with its rewrite where it has one."""
        text = self.marked.removeprefix("md:").replace("⟦", "【").replace("⟧", "】")
        if self.expect == "fix":
            text += f" → {self.answers[0]}"
        return text.replace("\n", " ")


def examples_of(rule: Rule) -> Iterator[Example]:
    """Those under [examples], then each entry's."""
    for verdict, listed in section_of(rule).items():
        if verdict != "settings":
            yield from (_example(each, verdict) for each in listed)
    for number in rule.parts_named("entry"):
        for entry in rule.read_part(number)["entry"]:
            yield from (_example(each) for each in one_or_more(entry["example"]))


def first_example(rule: Rule) -> Example:
    for example in examples_of(rule):
        if example.expect not in ("unsure", "safe", "clear"):
            return example
    raise rule.head.error(tr("“{name}” is missing.", name="[examples]"))


def one_or_more(value: Value) -> list[Value]:
    return list(value) if isinstance(value.data, list) else [value]


def section_of(rule: Rule) -> Value:
    numbers = rule.parts_named("examples")
    if not numbers:
        return rule.head.get("examples", {})
    text = "\n".join(rule.parts[numbers[0] : numbers[-1] + 1])
    section = rule.read_part(numbers[0], text).only("examples", "entry")["examples"]
    return section.only(*VERDICTS, "settings")


def _example(value: Value, verdict: str = "") -> Example:
    marked, _, answers = value.of(str).partition(" → ")
    if verdict == "fix" and not answers:
        raise value.error(tr("This needs {setting}.", setting="“ → ”"))
    verdict = verdict or ("fix" if answers else "flag")
    return Example(verdict, marked, tuple(answers.split("|")) if answers else ())
