"""Carrying a file's owner, access list and tags over to the file that replaces it."""

import os
import stat
import sys
from contextlib import suppress
from pathlib import Path

_COPYFILE_ACL, _COPYFILE_XATTR = 1, 4
# These vouch for the old contents, and the kernel keeps them up itself.
_OF_THE_CONTENTS = ("security.capability", "security.ima", "security.evm")


def copy(source: Path, status: os.stat_result, target: Path) -> bool:
    """False if `target` could not be made the same. On Windows, `replace_file` does this."""
    if sys.platform == "win32":
        return True
    else:
        with suppress(OSError):  # only root may give a file away
            os.chown(target, status.st_uid, status.st_gid)
        made = target.stat()
        if (made.st_uid, made.st_gid) != (status.st_uid, status.st_gid):
            return False
        # The access list comes first: without it, the mode's group bits would open the file up.
        if not _copy_extended(source, target):
            return False
        with suppress(OSError):  # FAT has no modes
            target.chmod(stat.S_IMODE(status.st_mode))
        return True


def _copy_extended(source: Path, target: Path) -> bool:
    if sys.platform == "darwin":
        import ctypes

        flags = _COPYFILE_ACL | _COPYFILE_XATTR
        return not ctypes.CDLL(None).copyfile(bytes(source), bytes(target), None, flags)
    if sys.platform == "linux":
        try:
            wanted, present = _extended(source), _extended(target)
            for name in present.keys() - wanted.keys():  # such as the folder's default list
                os.removexattr(target, name)
            for name, value in wanted.items() - present.items():
                os.setxattr(target, name, value)
        except OSError:
            return False
    return True


def _extended(path: Path) -> dict[str, bytes]:
    found: dict[str, bytes] = {}
    if sys.platform == "linux":
        names: list[str] = []
        with suppress(OSError):  # a file system that has none
            names = os.listxattr(path)
        found = {name: os.getxattr(path, name) for name in names if name not in _OF_THE_CONTENTS}
    return found


def replace_file(target: Path, replacement: Path, backup: Path) -> bool:
    """ReplaceFileW, which keeps the access list, the creation time and the named streams."""
    replaced = False
    if sys.platform == "win32":
        import ctypes

        names = map(str, (target, replacement, backup))
        replaced = bool(ctypes.windll.kernel32.ReplaceFileW(*names, 0, None, None))
    return replaced
