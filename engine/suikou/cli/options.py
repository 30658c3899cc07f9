"""Options and settings that several verbs share."""

import argparse
from pathlib import Path

from suikou.documents.opening import Document
from suikou.i18n import tr
from suikou.rules.catalogue import rules_named
from suikou.settings.choices import Settings
from suikou.settings.files import load_settings


def add_format_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--format", choices=("text", "json"), default="text", help=tr("the form of the output")
    )


def add_rules_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rules", type=_rule_names, metavar="A,B", help=tr("run only these rules"))


def settings_for(document: Document) -> Settings:
    """Standard input takes the settings of the current folder."""
    return load_settings(document.path or Path.cwd() / "-")


def _rule_names(listed: str) -> tuple[str, ...]:
    names = listed.replace(",", " ").split() or [listed]
    return tuple(rule.name for rule in rules_named(names))
