import re
from pathlib import Path

import pytest

from generators import rule_reference
from suikou.choices import Thresholds
from suikou.settings.files import merge, parse_layer

PROJECT = Path(__file__).parent.parent
PAGES = sorted([*PROJECT.glob("*.md"), *PROJECT.glob("docs/*.md")])


def block(page, language):
    text = (PROJECT / "docs" / page).read_text(encoding="utf-8")
    return re.search(f"```{language}\n(.*?)```", text, re.DOTALL)[1]


def test_the_rule_reference_is_up_to_date():
    assert rule_reference.PAGE.read_text(encoding="utf-8") == rule_reference.page()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_python_example_runs(capsys):
    exec(block("command-line.md", "python"))
    assert capsys.readouterr().out == "5 することができる 誰でも利用できる。\n"


def test_the_settings_example_loads_and_shows_the_default_thresholds():
    layer = parse_layer(block("settings.md", "toml"), Path("suikou.toml"))
    assert merge([layer]).thresholds == Thresholds()
