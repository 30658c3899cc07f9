"""Options and settings that several verbs share."""

import argparse
from pathlib import Path

from suikou.choices import Settings
from suikou.documents.opening import Document
from suikou.errors import SuikouError
from suikou.findings import CATEGORIES
from suikou.i18n import tr
from suikou.rules.catalogue import all_rules, rules_named
from suikou.settings.files import load_settings


def add_format_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--format", choices=("text", "json"), default="text", help=tr("the form of the output")
    )


def add_rules_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rules", type=_rule_names, metavar="A,B", help=tr("run only these rules"))
    parser.add_argument(
        "--category",
        type=_categories,
        metavar="A,B",
        help=tr("run only the rules of these categories: {known}", known=", ".join(CATEGORIES)),
    )


def chosen_rules(args: argparse.Namespace, settings: Settings) -> tuple[str, ...]:
    """--rules overrides the settings; --category only narrows."""
    return tuple(
        name
        for name, rule in all_rules().items()
        if (name in args.rules if args.rules else rule.is_on(settings))
        and rule.category in (args.category or CATEGORIES)
    )


def settings_for(document: Document) -> Settings:
    """Standard input takes the settings of the current folder."""
    return load_settings(document.path or Path.cwd() / "-")


def _rule_names(listed: str) -> tuple[str, ...]:
    return tuple(rule.name for rule in rules_named(_split(listed)))


def _categories(listed: str) -> list[str]:
    for name in _split(listed):
        if name not in CATEGORIES:
            problem = tr("There is no category named {name}. The categories are: {known}")
            raise SuikouError(problem.format(name=name, known=", ".join(CATEGORIES)))
    return _split(listed)


def _split(listed: str) -> list[str]:
    return listed.replace(",", " ").split() or [listed]
