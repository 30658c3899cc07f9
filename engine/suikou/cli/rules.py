"""`suikou rules`: every rule, why it matters, and an example."""

import argparse
from collections.abc import Iterator
from typing import Any

from suikou.cli.options import add_format_option
from suikou.cli.output import paint, uses_colour, write_json, write_lines
from suikou.rules.catalogue import all_rules
from suikou.rules.declaration import Rule
from suikou.rules.examples import first_example


def configure(parser: argparse.ArgumentParser) -> None:
    add_format_option(parser)


def run(args: argparse.Namespace) -> int:
    rules = all_rules().values()
    if args.format == "json":
        write_json({"version": 1, "rules": [_as_json(rule) for rule in rules]})
    else:
        write_lines(line for rule in rules for line in _as_lines(rule, uses_colour()))
    return 0


def _as_json(rule: Rule) -> dict[str, Any]:
    return {
        "name": rule.name,
        "category": rule.category,
        "levels": rule.levels,
        "layer": rule.layer,
        "title": rule.title,
        "why": rule.why,
        "example": first_example(rule).shown,
    }


def _as_lines(rule: Rule, colour: bool) -> Iterator[str]:
    levels = ", ".join(paint(level, level, colour) for level in rule.levels)
    yield f"{paint(rule.name, 'bold', colour)} ({levels})  {rule.title}  [{rule.category}]"
    yield f"    {rule.why}"
    yield f"    {first_example(rule).shown}"
    yield ""
