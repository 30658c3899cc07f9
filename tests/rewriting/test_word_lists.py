import re
from importlib import import_module
from pathlib import Path

import pytest

import suikou
from suikou.errors import DataError
from suikou.rewriting.word_lists import WordLists


def lists(tmp_path, text):
    (tmp_path / "words.tsv").write_text(text + "lists\tends\n", encoding="utf-8")
    return WordLists(str(tmp_path / "words.tsv"))


def test_rows_of_one_name_add_up(tmp_path):
    ends = lists(tmp_path, "ends\tです\nends\tます\n")["ends"]
    assert ends == {"です", "ます"}
    assert ends.ends("書きます。", 4) and ends.begins("本です", 1) and not ends.ends("書く")


@pytest.mark.parametrize("slip", ["edns\tます", "ends ます", "ends\t@none"])
def test_a_slip_names_its_line(tmp_path, slip):
    with pytest.raises(DataError, match=r"words\.tsv:2: "):
        lists(tmp_path, f"ends\tです\n{slip}\n")["ends"]


def test_asking_for_an_unknown_list_names_the_line_that_asks(tmp_path):
    with pytest.raises(DataError, match=r"test_word_lists\.py:\d+: .*words\.tsv: edns"):
        lists(tmp_path, "ends\tです\n")["edns"]


def test_every_list_that_the_code_names_exists():
    root, asked = Path(suikou.__file__).parent, 0
    for path in [*root.glob("rewriting/**/*.py"), *root.glob("rules/**/*.py")]:
        for name in re.findall(r'WORDS\["(.+?)"\]', path.read_text(encoding="utf-8")):
            module = ".".join(path.relative_to(root.parent).with_suffix("").parts)
            assert import_module(module).WORDS[name]
            asked += 1
    assert asked
