import shutil

import pytest

from suikou.typos import ModelError, find_typos, model

SHIPPED = model.FOLDER


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(model, "FOLDER", tmp_path / "typos")
    model.load_model.cache_clear()
    yield tmp_path / "typos"
    model.load_model.cache_clear()


def test_the_model_keeps_to_its_size():
    assert sum(path.stat().st_size for path in SHIPPED.rglob("*.*")) <= 25_000_000


def test_a_missing_model_is_named(folder):
    with pytest.raises(ModelError, match=r"arrays\.tsv"):
        find_typos(["雨が降る。"], "normal")


@pytest.mark.parametrize(
    "damage",
    [
        lambda path: path.unlink(),
        lambda path: path.write_bytes(b""),
        lambda path: path.write_bytes(path.read_bytes()[:-1]),
        lambda path: path.write_bytes(path.read_bytes()[:-4] + b"oops"),
    ],
    ids=["gone", "empty", "cut short", "changed"],
)
def test_a_damaged_array_is_named(folder, damage):
    shutil.copytree(SHIPPED, folder)
    damage(folder / "tagger/conv1.npy")
    with pytest.raises(ModelError, match=r"conv1\.npy"):
        find_typos(["雨が降る。"], "normal")
