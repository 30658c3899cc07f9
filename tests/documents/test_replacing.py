import ctypes
import errno
import os
import struct
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from suikou.documents import attributes, replacing
from suikou.documents.errors import FileError
from suikou.documents.files import write_atomically
from suikou.documents.opening import open_document

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's attributes")
ACCESS, DEFAULT = "system.posix_acl_access", "system.posix_acl_default"
# The owner and user 4321 may read and write; the group may not.
ENTRIES = ((1, 6, -1), (2, 6, 4321), (4, 0, -1), (16, 6, -1), (32, 0, -1))
ACCESS_LIST = struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *each) for each in ENTRIES)


@pytest.fixture
def draft(tmp_path):
    path = tmp_path / "原稿.txt"
    path.write_bytes(b"old text")
    return path


def contents(folder):
    return sorted(path.read_bytes() for path in folder.iterdir())


def set_attribute(path, name, value):
    try:
        os.setxattr(path, name, value)
    except OSError:
        pytest.skip("this file system has no such attributes")


def refuse(*_):
    raise OSError(errno.EPERM, "refused")


@linux_only
@pytest.mark.parametrize("can_copy", [True, False])
def test_access_list_and_tags_stay(draft, monkeypatch, can_copy):
    kept = {ACCESS: ACCESS_LIST, "user.xdg.tags": "重要".encode()}
    for name, value in kept.items():
        set_attribute(draft, name, value)
    before = draft.stat()
    if not can_copy:
        monkeypatch.setattr(os, "setxattr", refuse)
    write_atomically(draft, b"new")
    assert {name: os.getxattr(draft, name) for name in kept} == kept
    assert (draft.stat().st_ino != before.st_ino) == can_copy
    assert contents(draft.parent) == [b"new"]


@linux_only
def test_folders_default_list_does_not_open_the_file_up(draft):
    set_attribute(draft.parent, DEFAULT, ACCESS_LIST)
    write_atomically(draft, b"new")
    assert ACCESS not in os.listxattr(draft)


@pytest.mark.skipif(os.name != "posix" or os.geteuid(), reason="only root can give a file away")
@pytest.mark.parametrize("may_give_away", [True, False])
def test_owner_stays(draft, monkeypatch, may_give_away):
    os.chown(draft, 4321, 4322)
    if not may_give_away:
        monkeypatch.setattr(os, "chown", refuse)
    write_atomically(draft, b"new")
    assert (draft.stat().st_uid, draft.stat().st_gid) == (4321, 4322)
    assert contents(draft.parent) == [b"new"]


def test_hard_link_gets_the_new_text(draft):
    os.link(draft, draft.with_name("link.txt"))
    write_atomically(draft, b"new")
    assert contents(draft.parent) == [b"new", b"new"]


@pytest.mark.parametrize("failing", [{1}, {2}, {2, 3}], ids=["backup", "writing", "undoing too"])
def test_failure_in_writing_over_a_link_keeps_the_old_text(draft, monkeypatch, failing):
    os.link(draft, draft.with_name("link.txt"))
    write, calls = replacing._write, []

    def fail(file, data):
        calls.append(data)
        write(file, data[:1] if len(calls) in failing else data)
        if len(calls) in failing:
            raise OSError(errno.ENOSPC, "full")

    monkeypatch.setattr(replacing, "_write", fail)
    with pytest.raises(FileError, match="backup" if 3 in failing else "空き容量"):
        write_atomically(draft, b"new")
    left = [b"o", b"o", b"old text"] if 3 in failing else [b"old text"] * 2
    assert contents(draft.parent) == left


def test_killed_save_is_cleared_away_by_the_next(draft):
    script = (
        "import os, sys; from suikou.documents.files import write_atomically\n"
        "os.fsync = lambda _: os._exit(9); write_atomically(sys.argv[1], b'killed')"
    )
    subprocess.run([sys.executable, "-c", script, draft])
    assert contents(draft.parent) == [b"killed", b"old text"]
    write_atomically(draft, b"new")
    assert contents(draft.parent) == [b"new"]


def test_save_in_progress_is_not_cleared_away(draft, monkeypatch):
    def save_another(_):
        monkeypatch.setattr(os, "fsync", lambda _: None)
        write_atomically(draft.with_name("other.txt"), b"other")

    monkeypatch.setattr(os, "fsync", save_another)
    write_atomically(draft, b"new")
    assert contents(draft.parent) == [b"new", b"other"]


@pytest.mark.parametrize("steps", [0, 1, 2], ids=["refused", "half way", "done"])
def test_windows_keeps_the_file_however_far_its_call_gets(draft, monkeypatch, steps):
    def replace_file(target, replacement, backup, *_):
        for source, name in ((target, backup), (replacement, target))[:steps]:
            Path(source).rename(name)
        return steps == 2

    windll = SimpleNamespace(kernel32=SimpleNamespace(ReplaceFileW=replace_file))
    monkeypatch.setattr(ctypes, "windll", windll, raising=False)
    for module in (attributes, replacing):
        monkeypatch.setattr(module, "sys", SimpleNamespace(platform="win32"))
    before = draft.stat()
    write_atomically(draft, b"new")
    assert contents(draft.parent) == [b"new"]
    assert (draft.stat().st_ino != before.st_ino) == (steps == 2)


@linux_only
@pytest.mark.parametrize("result", [0, -1])
def test_macos_copies_the_list_and_tags_or_else_writes_over(draft, monkeypatch, result):
    calls = []
    library = SimpleNamespace(copyfile=lambda *arguments: calls.append(arguments) or result)
    monkeypatch.setattr(ctypes, "CDLL", lambda _: library)
    monkeypatch.setattr(attributes, "sys", SimpleNamespace(platform="darwin"))
    before = draft.stat()
    write_atomically(draft, b"new")
    assert [(source, flags) for source, _, _, flags in calls] == [(bytes(draft), 5)]
    assert (draft.stat().st_ino != before.st_ino) == (result == 0)
    assert contents(draft.parent) == [b"new"]


def test_renamed_file_is_found_but_not_a_copy(draft):
    document = open_document(draft)
    draft.with_name("copy.txt").write_bytes(draft.read_bytes())
    assert document.renamed_to() is None
    renamed = draft.rename(draft.with_name("第2稿.txt"))
    assert document.renamed_to() == renamed
    renamed.unlink()
    assert document.renamed_to() is None
