import errno
import os
import stat

import pytest

from suikou.documents import files
from suikou.documents.errors import ChangedOutsideError, FileError, UnencodableError
from suikou.documents.opening import new_document, open_document
from suikou.documents.saving import save_document

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs modes and symbolic links")


@pytest.fixture
def draft(tmp_path):
    path = tmp_path / "下書き.txt"
    path.write_bytes("雨です\r\n".encode("cp932"))
    return path


def test_saved_document_stands_for_the_new_file(draft, tmp_path):
    saved = save_document(open_document(draft), "𠮷\n", tmp_path / "b.md", encoding="utf-8")
    assert (saved.path.name, saved.syntax, saved.format_label) == ("b.md", "markdown", "UTF-8")
    assert save_document(saved, "𠮷野\n").path.read_bytes() == "𠮷野\r\n".encode()


@posix_only
def test_keeps_permissions_and_links(draft, tmp_path):
    draft.chmod(0o640)
    (link := tmp_path / "link.txt").symlink_to(draft)
    save_document(open_document(link), "雪です\n")
    assert link.is_symlink()
    assert stat.S_IMODE(draft.stat().st_mode) == 0o640
    assert open_document(draft).text == "雪です\n"


def test_read_only_file_is_respected(draft):
    draft.chmod(0o444)
    with pytest.raises(FileError, match="読み取り専用"):
        save_document(open_document(draft), "雪")
    assert open_document(draft).text == "雨です\n"


def test_full_disk_loses_nothing(draft, monkeypatch):
    def fail(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(FileError, match="空き容量"):
        save_document(open_document(draft), "雪")
    assert open_document(draft).text == "雨です\n"
    assert list(draft.parent.iterdir()) == [draft]


def test_unencodable_text_leaves_the_file_alone(draft):
    with pytest.raises(UnencodableError):
        save_document(open_document(draft), "𠮷")
    assert open_document(draft).text == "雨です\n"


def test_outside_change_of_the_same_size_and_time_is_noticed(draft):
    document, before = open_document(draft), draft.stat()
    assert not document.changed_outside()
    draft.write_bytes("雪です\r\n".encode("cp932"))
    os.utime(draft, ns=(before.st_atime_ns, before.st_mtime_ns))
    with pytest.raises(ChangedOutsideError):
        save_document(document, "風")
    assert not save_document(document, "風", overwrite=True).changed_outside()


def test_touched_or_deleted_file_is_no_conflict(draft):
    document = open_document(draft)
    os.utime(draft, (1e9, 1e9))
    assert not document.changed_outside()
    draft.unlink()
    assert save_document(document, "風です").path.exists()


def test_missing_file_and_folder_are_named(tmp_path):
    with pytest.raises(FileError, match=r"none\.txt.*見つかりません"):
        open_document(tmp_path / "none.txt")
    with pytest.raises(FileError, match="見つかりません"):
        save_document(new_document(), "雨", tmp_path / "none" / "a.txt")
    with pytest.raises(FileError, match="フォルダーです"):
        open_document(tmp_path)
    with pytest.raises(FileError, match="フォルダーです"):
        save_document(new_document(), "雨", tmp_path)


def test_file_over_the_limit_is_refused(draft):
    os.truncate(draft, files.MAX_BYTES + 1)
    with pytest.raises(FileError, match="50 MB"):
        open_document(draft)
