import os

import pytest
from hypothesis import settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# Tests of other things neither depend on the model's guesses nor wait for it. See `typo_model`.
os.environ["SUIKOU_SKIP_TYPOS"] = "1"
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


@pytest.fixture
def typo_model(monkeypatch):
    """Run the typo rule with the shipped model, here and in processes started from now on."""
    monkeypatch.delenv("SUIKOU_SKIP_TYPOS")


@pytest.fixture
def scripted_model(monkeypatch):
    """Run the typo rule in this process with a model that knows five slips. Lists its batches."""
    from suikou import api, typos
    from suikou.rules.mistakes import typo

    script = {  # a cue, and in it the slip
        "くだい": ("くだい", ("ください", "くだり"), "kana"),
        "ミナモリ": ("ミナモリ", ("ミマモリ",), "kana"),
        "者意外": ("意外", ("以外",), "conversion"),
        "見れ": ("見れ", ("見られ",), "kana"),
    }
    doubtful = {"駅を着": ("駅を", ("駅に",), "particle")}
    batches = []

    def find_typos(sentences, sensitivity):
        batches.append(sentences)
        known = script | doubtful if sensitivity == "high" else script
        return [
            sorted(
                typos.Typo(at := sentence.index(slip), at + len(slip), corrections, kind, 1.0)
                for cue, (slip, corrections, kind) in known.items()
                if cue in sentence
            )
            for sentence in sentences
        ]

    monkeypatch.delenv("SUIKOU_SKIP_TYPOS")
    monkeypatch.setattr(typos, "find_typos", find_typos)
    monkeypatch.setattr(typo, "_judged", {})
    api._analyzer.cache_clear()
    yield batches
    api._analyzer.cache_clear()
