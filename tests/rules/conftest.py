import shutil
import sys

import pytest

from suikou import api, rules
from suikou.rules import catalogue, entries, loading, openings

HEAD = """\
category = "mistake"
levels = ["advice", "note"]
layer = "grammar"
title = { ja = "試し", en = "Trial" }
why = { ja = "試しです。", en = "A trial." }
"""


def forget():
    for cached in (
        api._analyzer,
        catalogue.all_rules,
        catalogue.all_options,
        entries.entry_of,
        openings.openings_of,
        loading.code_of,
        loading._modules,
    ):
        cached.cache_clear()
    for name in [name for name in sys.modules if name.startswith("suikou.rules.trials")]:
        del sys.modules[name]


@pytest.fixture
def add_rule(tmp_path, monkeypatch):
    """Add the rule `trial` to a temporary copy of the rules. `swap` changes the usual head."""
    (tmp_path / "trials").mkdir()
    (tmp_path / "trials" / "__init__.py").touch()
    shutil.copytree(catalogue.FOLDER, tmp_path, dirs_exist_ok=True)
    monkeypatch.setattr(catalogue, "FOLDER", tmp_path)
    monkeypatch.setattr(rules, "__path__", [*rules.__path__, str(tmp_path)])

    def add(body="", code=None, swap=("", "")):
        if body is not None:
            (tmp_path / "trial.toml").write_text(HEAD.replace(*swap) + body, encoding="utf-8")
        if code is not None:
            imports = "from suikou.rules.context import Remark\n"
            (tmp_path / "trials" / "trial.py").write_text(imports + code, encoding="utf-8")
        forget()

    yield add
    forget()
