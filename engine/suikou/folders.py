"""Where the user's own files live. $SUIKOU_HOME gathers them all in one folder."""

import os
from pathlib import Path


def config_dir() -> Path:
    return _folder("config")


def cache_dir() -> Path:
    return Path(os.environ.get("SUIKOU_CACHE") or _folder("cache"))


def state_dir() -> Path:
    return _folder("state")


def _folder(purpose: str) -> Path:
    if home := os.environ.get("SUIKOU_HOME"):
        return Path(home, purpose)
    from platformdirs import PlatformDirs

    return Path(getattr(PlatformDirs("suikou", appauthor=False), f"user_{purpose}_dir"))
