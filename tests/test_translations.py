import ast
from collections import defaultdict
from functools import cache
from pathlib import Path
from string import Formatter

import pytest

from suikou import i18n
from suikou_resources import ROOT, read_toml

PROJECT = Path(__file__).parent.parent
DOMAINS = sorted(path.stem for path in (ROOT / "translations" / "ja").glob("*.toml"))


def first_arguments(tree, function):
    calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
    return [call.args[0] for call in calls if ast.unparse(call.func).split(".")[-1] == function]


@cache
def messages_by_domain():
    messages = defaultdict(set)
    for path in [*PROJECT.glob("engine/**/*.py"), *PROJECT.glob("suikou_gui/**/*.py")]:
        tree = ast.parse(path.read_text(encoding="utf-8"))
        if used := first_arguments(tree, "tr"):
            (domain,) = first_arguments(tree, "Translator")
            assert all(isinstance(each, ast.Constant) for each in used), f"{path}: not a literal"
            messages[domain.value] |= {each.value for each in used}
    return messages


def test_every_domain_has_a_catalogue():
    assert sorted(messages_by_domain()) == DOMAINS


@pytest.mark.parametrize("domain", DOMAINS)
def test_catalogue_matches_the_code(domain):
    def blanks(text):
        return {name for _, name, _, _ in Formatter().parse(text) if name}

    catalogue = read_toml(f"translations/ja/{domain}.toml")
    assert set(catalogue) == messages_by_domain()[domain]
    assert [key for key, text in catalogue.items() if blanks(key) != blanks(text)] == []


@pytest.mark.parametrize(
    ("locale", "expected"), [("ja_JP.UTF-8", "ja"), ("de_DE.UTF-8", "en"), ("C.UTF-8", "ja")]
)
def test_the_language_follows_the_system(monkeypatch, locale, expected):
    monkeypatch.delenv("LANGUAGE", raising=False)
    monkeypatch.setenv("LC_ALL", locale)
    i18n.set_language("auto")
    assert i18n.language() == expected
