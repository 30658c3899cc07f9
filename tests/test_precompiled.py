import re

import pytest

from suikou.precompiled import keeping_precompiled, precompiled


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("SUIKOU_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def in_a_command(source, result):
    with keeping_precompiled():
        return precompiled(source, lambda: result)


def test_a_result_serves_later_commands_until_its_source_changes(cache):
    assert in_a_command("source", {"a": [1]}) == {"a": [1]}
    assert in_a_command("source", "not asked for") == {"a": [1]}
    assert in_a_command("edited source", "new") == "new"
    assert precompiled("source", lambda: "outside a command") == "outside a command"


@pytest.mark.parametrize("damage", [lambda b: b"", lambda b: b[:-1], lambda b: b[:-3] + b"XYZ"])
def test_a_damaged_file_is_made_again(cache, damage):
    in_a_command("source", "the first result")
    (file,) = cache.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert in_a_command("source", "second") == "second"
    assert in_a_command("source", "third") == "second"


def test_a_folder_that_cannot_be_made_is_done_without(cache):
    cache.write_text("a file is in the way")
    assert [in_a_command("source", n) for n in (1, 2)] == [1, 2]


def test_the_file_does_not_grow_without_end(cache):
    for number in range(8):
        in_a_command(number, "x" * 600_000)
    assert sum(file.stat().st_size for file in cache.iterdir()) < 2_000_000


@pytest.mark.parametrize("flags", [0, re.IGNORECASE | re.DOTALL])
def test_a_kept_pattern_is_the_one_that_re_compiles(cache, flags):
    source = r"(?P<word>[一-鿿]+)(a.)?(?P<last>\d)"
    plain = re.compile(source, flags)
    for _ in range(2):
        re.purge()
        with keeping_precompiled():
            kept = re.compile(source, flags)
            with pytest.raises(re.error):
                re.compile("(")
        assert kept is not plain
        assert kept == plain
        match = kept.search("の漢字a-1")
        assert (match["word"], match[2], match.lastgroup) == ("漢字", "a-", "last")
