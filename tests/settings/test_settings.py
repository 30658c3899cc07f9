import random

import pytest

from suikou.choices import Term, Word
from suikou.errors import SettingsError
from suikou.rules.declaration import profiles
from suikou.settings import user_lists
from suikou.settings.files import load_settings, preferred_language, user_settings_path

VERSION_1 = """version = 1
profile = "technical"
style = "polite"
skip_dialogue = true
watch = ["と思います"]
collocations = ["こと/名詞 に/助詞/格助詞 なる/動詞/*"]

[rules]
compound = false

[thresholds]
sentence_characters = 120

[terms]
"サーバー" = ["サーバ"]

[words]
"深層学習" = "名詞"

[ignore]
continuative = ["であり"]
"""


@pytest.fixture
def team(tmp_path):
    def write(content):
        data = content.encode() if isinstance(content, str) else content
        (tmp_path / "suikou.toml").write_bytes(data)
        return tmp_path / "chapters" / "one.md"

    return write


def write_user_settings(text):
    user_settings_path().parent.mkdir(parents=True, exist_ok=True)
    user_settings_path().write_text(text, encoding="utf-8")


def test_a_version_1_file_above_the_document_opens_whole(team):
    settings = load_settings(team(VERSION_1))
    assert (settings.profile, settings.style, settings.skip_dialogue) == (
        "technical",
        "polite",
        True,
    )
    assert settings.disabled_rules == {"compound"}
    assert settings.thresholds.sentence_characters == 120
    assert settings.terms == (Term("サーバー", ("サーバ",)),)
    assert settings.words == (Word("深層学習", "名詞"),)
    assert settings.ignored == {("continuative", "であり")}
    assert settings.watched == ("と思います",)
    assert len(settings.collocations) == 1
    assert settings.warnings == ()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_settings_as_notepad_saves_them(team, encoding):
    clean = load_settings(team(VERSION_1))
    assert load_settings(team(VERSION_1.replace("\n", "\r\n").encode(encoding))) == clean


def test_the_team_wins_over_the_user_and_lists_add_up(team):
    write_user_settings('watch = ["など"]\n[rules]\ncompound = false\ncontinuative = false\n')
    settings = load_settings(team('watch = ["的"]\n[rules]\ncompound = true\n'))
    assert settings.disabled_rules == {"continuative"}
    assert settings.watched == ("など", "的")


@pytest.mark.parametrize("profile", profiles())
def test_each_profile_loads_and_only_fiction_skips_dialogue(team, profile):
    assert load_settings(team(f'profile = "{profile}"')).skip_dialogue == (profile == "fiction")


@pytest.mark.parametrize(
    ("content", "named"),
    [
        ('profile = "poetry"', "profile"),
        ("profile = []", "profile"),
        ('colour = "red"', "colour"),
        ("rules = 3", "rules"),
        ("[rules]\nredundent = false", "rules.redundent"),
        ('[rules]\ncompound = "no"', "rules.compound"),
        ("[thresholds]\nsentence_characters = 0", "thresholds.sentence_characters"),
        ("[thresholds]\nsentence_characters = true", "thresholds.sentence_characters"),
        ('[terms]\n"甲" = "乙"', "terms.甲"),
        ('watch = [""]', "watch"),
        ("version = 2", "version"),
        ("\n\nprofile = ", "TOML"),
    ],
)
def test_a_wrong_setting_is_named(team, content, named):
    with pytest.raises(SettingsError, match=named) as caught:
        load_settings(team(content))
    assert "suikou.toml" in str(caught.value)


def test_a_bad_dictionary_entry_is_reported_with_its_line_and_the_rest_stay(team):
    settings = load_settings(
        team('collocations = [\n  "こわれた",\n]\n[words]\n"甲乙" = "品詞"\n"丙丁" = "名詞"\n')
    )
    assert settings.words == (Word("丙丁"),)
    assert settings.collocations == ()
    assert sorted(w.partition("suikou.toml:")[2][0] for w in settings.warnings) == ["2", "5"]


def test_lists_are_written_around_the_users_comments():
    write_user_settings("# 私の設定\n[rules]\ncompound = false  # うるさい\n")
    user_lists.add_word(Word("深層学習"))
    user_lists.add_watched('と"思う')
    user_lists.add_ignored("compound", "に関して")
    user_lists.add_ignored("compound", "について")
    user_lists.remove_ignored("compound", "に関して")
    user_lists.choose_language("en")
    settings = load_settings()
    assert settings.words == (Word("深層学習"),)
    assert settings.watched == ('と"思う',)
    assert settings.ignored == {("compound", "について")}
    assert preferred_language() == "en"
    text = user_settings_path().read_text(encoding="utf-8")
    assert all(kept in text for kept in ("# 私の設定", "# うるさい", "version = 1"))


@pytest.mark.parametrize("content", ["version = 99\n", "[broken\n"])
def test_a_newer_or_damaged_file_is_never_overwritten(content):
    write_user_settings(content)
    with pytest.raises(SettingsError):
        user_lists.add_watched("など")
    assert user_settings_path().read_text(encoding="utf-8") == content


def test_damaged_settings_load_or_fail_with_a_message(team):
    chance = random.Random(1)
    pieces = [*'[]{}"=.,\n\0', "1", "1.5", "true", "[[", "1979-05-27", ""]
    outcomes = set()
    for _ in range(400):
        at = chance.randrange(len(VERSION_1))
        damaged = VERSION_1[:at] + chance.choice(pieces) + VERSION_1[at + chance.randrange(9) :]
        try:
            hash(load_settings(team(damaged)))
            outcomes.add("loaded")
        except SettingsError:
            outcomes.add("refused")
    assert outcomes == {"loaded", "refused"}
