"""Whatever data file has a slip, loading it gives an error that names the file and line."""

import inspect
import os
import re
import shutil
import subprocess
import sys
from functools import partial
from importlib import import_module
from pathlib import Path

import pytest

import suikou
from suikou import datafiles
from suikou.errors import DataError
from suikou.grammar.dictionary.loading import Dictionaries, shipped_collocations
from suikou.grammar.names import english_names
from suikou.grammar.tables import rule_table
from suikou.phrases.trees import shipped_tree
from suikou.phrases.wording import kana
from suikou.rewriting.expressions.family_files import patterns_of
from suikou.rewriting.word_lists import WordLists
from suikou.rules.notation._house_spellings import spellings_of
from suikou.rules.notation._spellings import listed
from suikou.surface.tables import PATTERNS, pattern
from suikou_resources import ROOT

FILES = sorted(
    path.relative_to(ROOT).as_posix()
    for path in ROOT.rglob("*")
    if path.suffix in (".tsv", ".toml")
)
ENGINE = Path(suikou.__file__).parent
MODULES = [
    import_module(
        ".".join(path.relative_to(ENGINE.parent).with_suffix("").parts).removesuffix(".__init__")
    )
    for path in sorted(ENGINE.rglob("*.py"))
    if re.search("datafiles|WordLists|read_rule", path.read_text(encoding="utf-8"))
]
VALUES = [value for module in MODULES for value in vars(module).values()]
# Most files are read by a cached function without arguments, so a new one needs no entry here.
CACHED = {
    value: None
    for value in VALUES
    if inspect.isfunction(getattr(value, "__wrapped__", None))
    and hasattr(value, "cache_clear")
    and not inspect.signature(value).parameters
}
LOADERS = [
    *CACHED,
    *(partial(rule_table, name) for name in ("bunsetsu", "clauses", "repairs", "word-marks")),
    *(partial(shipped_tree, side) for side in ("left", "right")),
    *(lambda f=f: WordLists(f).table for f in {v.file for v in VALUES if type(v) is WordLists}),
    *(
        lambda folder=folder: list(patterns_of(folder.relative_to(ROOT).as_posix()))
        for folder in ROOT.glob("rules/*/families")
    ),
    *(partial(spellings_of, file.parent.name) for file in ROOT.glob("rules/*/spellings.tsv")),
    partial(datafiles.read_lists, "rules/misuse/words.tsv"),
    partial(kana, "particles"),
    partial(listed, "lemma"),
    lambda: [pattern(name) for name in PATTERNS],
    lambda: Dictionaries((), [*shipped_collocations()])._compile(),
]


def forget():
    for function in (*CACHED, rule_table, english_names, shipped_tree, kana, listed, pattern):
        function.cache_clear()
    spellings_of.cache_clear()


def relative(file):
    return (ROOT / file).relative_to(ROOT).as_posix()


@pytest.fixture(scope="module")
def loaders():
    """For each file, the loaders that read it."""
    found = {}
    read_bytes = Path.read_bytes
    for loader in LOADERS:

        def spy(path, *args, loader=loader, **options):
            if path.is_relative_to(ROOT):
                found.setdefault(relative(path), {})[loader] = None
            return read_bytes(path, *args, **options)

        forget()
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(Path, "read_bytes", spy)
            loader()
    yield found
    forget()


@pytest.fixture
def blamed_line(loaders, monkeypatch):
    """Load a file as if it held other text, and give the line that the error names."""
    read_bytes = Path.read_bytes

    def load(file, text):
        def damaged(path, *args, **options):
            return text.encode() if path == ROOT / file else read_bytes(path, *args, **options)

        monkeypatch.setattr(Path, "read_bytes", damaged)
        forget()
        with pytest.raises(DataError, match=re.escape(f"{ROOT / file}:")) as caught:
            for loader in loaders[file]:
                loader()
        return int(re.search(r":(\d+): ", str(caught.value))[1])

    yield load
    forget()


def damages(file, line):
    if file.endswith(".toml"):
        return [f"{line} = ]", "nonsense = 1", f"{line}\\"]
    return [line + "\tx" * 20, f"\t{line}", "@list\t@nowhere", "@list"]


@pytest.mark.parametrize("file", FILES)
def test_a_damaged_line_is_named(file, blamed_line):
    lines = datafiles.read_file(file).split("\n")
    filled = [n for n, line in enumerate(lines) if line and not line.startswith("#")]
    at = filled[0 if file.endswith(".toml") else -1]
    for damage in damages(file, lines[at]):
        assert blamed_line(file, "\n".join([*lines[:at], damage, *lines[at:]])) == at + 1


SLIPS = [
    ("brackets.tsv", "\taside", "\tasside"),
    ("surface/conjugations.tsv", "class\t辞書", "class\t辞典"),
    ("surface/conjugations.tsv", "行く\tく", "カ行\tく"),
    ("surface/copula.tsv", "-1.5\t", "-1,5\t"),
    ("surface/copula-facts.tsv", "\tnext\t", "\tnxt\t"),
    ("surface/copula-facts.tsv", "では|には", "では|(には"),
    ("surface/copula-weights.tsv", "clause is short", "clause is brief"),
    ("surface/expressions.tsv", "\tによって\n", "\tによつて\n"),
    ("surface/following.tsv", "ねば\tず\t", "ねば\tづ\t"),
    ("surface/following.tsv", "ず\tず\tず形", "ず\tず\tず形 ず型"),
    ("surface/following.tsv", "\t一段", "\t二段"),
    ("surface/following.tsv", "@finite", "@finit"),
    ("surface/lookalikes.tsv", "@not-after-kanji", "@not-after"),
    ("surface/patterns.tsv", "sentence\t[", "sentence\t(["),
    ("surface/patterns.tsv", "stem\t", "stems\t"),
    ("surface/preceding.tsv", "必ずしも", "必ずも"),
    ("surface/senses.tsv", "\tsure\t", "\tshure\t"),
    ("surface/senses.tsv", "\tbefore:", "\tbefor:"),
    ("surface/senses.tsv", "before:@述語", "before:@術語"),
    ("surface/stop-contexts.tsv", "verb\tsure", "verb\tyes"),
    ("surface/stop-contexts.tsv", "\tgenitive", "\tgenetive"),
    ("surface/stop-endings.tsv", "adjective\t", "adjectiv\t"),
    ("surface/stop-words.tsv", "suru\tし", "sure\tし"),
    ("surface/verbs.tsv", "\tラ行\t", "\tラ業\t"),
    ("surface/verbs.tsv", "\tset\n", "\tsets\n"),
    ("grammar/bunsetsu.tsv", "join\t", "joins\t"),
    ("grammar/bunsetsu.tsv", "[括弧始]", "[括弧初]"),
    ("grammar/bunsetsu.tsv", "[@koto]", "[@kot]"),
    ("grammar/bunsetsu.tsv", "\tlemma:こと", "\tlema:こと"),
    ("grammar/clauses.tsv", "!predicate", "!predicat"),
    ("grammar/clauses.tsv", "form:te particle", "form:ta particle"),
    ("grammar/clauses.tsv", "副詞節/目的\t", "副詞節/目標\t"),
    ("grammar/clauses.tsv", "(case:に !predicate)", "(case:に|comma !predicate)"),
    ("grammar/collocations.tsv", "で/判定詞", "で/判定誌"),
    ("grammar/collocations.tsv", "は/助詞/副助詞", "は/助詞/福助詞"),
    ("grammar/endings.tsv", "母音動詞\t", "母音同士\t"),
    ("grammar/features.tsv", "@kinds", "@kind"),
    ("grammar/repaired-words.tsv", "\t624\t", "\t62A\t"),
    ("grammar/repairs.tsv", "〃/副詞", "〃/服詞"),
    ("grammar/word-classes.tsv", "机/名詞/普通名詞", "机/動詞"),
    ("grammar/word-marks.tsv", "polite\t", "polit\t"),
    ("inflection/endings.tsv", "verb\tfinal", "verb\tfinale"),
    ("inflection/endings.tsv", "\tpast\t", "\tpassed\t"),
    ("inflection/endings.tsv", "{masu}", "{mas}"),
    ("inflection/endings.tsv", "{masu}", "{masu"),
    ("inflection/homographs.tsv", "\t買う", "\t飼う"),
    ("inflection/irregular.tsv", "母音動詞\t", "母音同士\t"),
    ("inflection/paradigms.tsv", "\tverb\t", "\tvreb\t"),
    ("inflection/telling-ends.tsv", "帰る\t", "返る\t"),
    ("rules/okurigana/spellings.tsv", "浮/浮か", "浮 浮か"),
    ("rules/okurigana/spellings.tsv", "\tsafe", "\tsave"),
    ("phrases/classes.toml", 'sh = "', 'shh = "'),
    ("phrases/classes.toml", "share = 0.1", 'share = "0.1"'),
    ("phrases/kana.tsv", "は が", "はが"),
    ("phrases/left-tree.tsv", "\tjr\t", "\tjl\t"),
    ("phrases/right-tree.tsv", "\t1\n", "\t1 1\n"),
    ("phrases/wording.toml", "lone_predicate = ['", "lone_predicate = ['("),
]


@pytest.mark.parametrize(("file", "right", "wrong"), SLIPS)
def test_a_slip_is_named(file, right, wrong, blamed_line):
    text = datafiles.read_file(file)
    at = re.search(f"(?m)^(?!#).*?{re.escape(right)}", text).start()
    damaged = text[:at] + text[at:].replace(right, wrong, 1)
    assert blamed_line(file, damaged) == text.count("\n", 0, at) + 1


@pytest.mark.parametrize(
    ("verb", "file"),
    [
        ("check", "grammar/clauses.tsv"),
        ("check", "brackets.tsv"),
        ("phrases", "phrases/kana.tsv"),
    ],
)
def test_the_command_line_gives_the_message_alone(verb, file, tmp_path):
    copy = shutil.copytree(ROOT, tmp_path / ROOT.name)
    (copy / file).write_text("# A note\nslip\n", encoding="utf-8")
    path = os.pathsep.join([str(tmp_path), *sys.path])
    result = subprocess.run(
        [sys.executable, "-m", "suikou", verb, str(ROOT / "sample.txt")],
        env={**os.environ, "PYTHONPATH": path, "PYTHONUTF8": "1"},
        cwd=tmp_path,
        capture_output=True,
        encoding="utf-8",
    )
    assert result.returncode == 2
    assert f"{copy / file}:2: " in result.stderr
    assert "Traceback" not in result.stderr
