import os

import pytest
from hypothesis import settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile("quick", derandomize=True, deadline=None, database=None)
settings.load_profile("quick")

from suikou import i18n  # noqa: E402

i18n.set_language("ja")


@pytest.fixture(scope="session", autouse=True)
def session_home(tmp_path_factory):
    """Keep fixtures wider than a test away from the user's files, and share compiled caches."""
    home = tmp_path_factory.mktemp("home")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SUIKOU_HOME", str(home))
        patch.setenv("SUIKOU_CACHE", str(home / "cache"))
        yield home


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    """Each test has its own settings and state, and starts in Japanese."""
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("SUIKOU_HOME", str(folder))
    i18n.set_language("ja")
    yield folder
    i18n.set_language("ja")
