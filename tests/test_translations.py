import re
from io import BytesIO
from string import Formatter

import pytest
from babel.messages.mofile import read_mo

from generators import translations
from suikou import i18n


@pytest.fixture(scope="module")
def catalogue():
    return translations.updated()


def test_the_catalogue_is_up_to_date_and_compiled(catalogue):
    stale = [p.name for p, data in translations.files(catalogue).items() if not same(p, data)]
    assert stale == [], "run python -m generators.translations"


def same(path, data):
    """But for the header's line that names Babel's version."""
    if path.suffix == ".mo":
        return messages(path.read_bytes()) == messages(data)
    return path.read_bytes().split(b"\n\n")[1:] == data.split(b"\n\n")[1:]


def messages(compiled):
    return {(each.context, each.id): each.string for each in read_mo(BytesIO(compiled)) if each.id}


def test_every_message_is_translated_with_the_same_blanks(catalogue):
    def blanks(text):
        return {name for _, name, _, _ in Formatter().parse(text) if name}

    wrong = [m.id for m in catalogue if m.id and (not m.string or blanks(m.id) != blanks(m.string))]
    assert wrong == []


def test_the_interface_has_one_japanese_word_for_each_thing(catalogue):
    drifted = re.compile("(?<!プ)レビュー|レポート|本文にない")
    assert [each.string for each in catalogue if drifted.search(each.string)] == []


@pytest.mark.parametrize(
    ("locale", "expected"), [("ja_JP.UTF-8", "ja"), ("de_DE.UTF-8", "en"), ("C.UTF-8", "ja")]
)
def test_the_language_follows_the_system(monkeypatch, locale, expected):
    monkeypatch.delenv("LANGUAGE", raising=False)
    monkeypatch.setenv("LC_ALL", locale)
    i18n.set_language("auto")
    assert i18n.language() == expected
