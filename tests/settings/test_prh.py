import pytest

import suikou
from suikou.checking.analyzer import Analyzer


@pytest.fixture
def team(tmp_path):
    def load(rules, encoding="utf-8", head="version: 1\nrules:\n", **others):
        (tmp_path / "suikou.toml").write_text('prh = ["words.yml"]', encoding="utf-8")
        (tmp_path / "words.yml").write_bytes((head + rules).encode(encoding))
        for name, source in others.items():
            (tmp_path / f"{name}.yml").write_text(source, encoding="utf-8")
        return suikou.load_settings(tmp_path / "draft.md")

    return load


def fixed(text, settings):
    return suikou.fix(text, rules=["term"], settings=settings, markdown=True)


@pytest.mark.parametrize(
    ("rules", "text", "wanted"),
    [
        ("- GitHub", "githubとＧＩＴＨＵＢと`github`。", "GitHubとGitHubと`github`。"),
        ("- expected: Vue.js", "vue.jsとvuexjs。", "Vue.jsとvuexjs。"),
        ("- {expected: サーバー, pattern: サーバ}", "サーバとサーバー。", "サーバーとサーバー。"),
        ("- {expected: モニター, pattern: モニタ}", "モニタリング。", "モニタリング。"),
        ("- {expected: C++, patterns: [c++, シープラ]}", "c++とシープラ。", "C++とC++。"),
        ("- {expected: $1か月, pattern: '/(\\d+)[ヶケ]月/'}", "3ヶ月と３ヶ月。", "3か月と３ヶ月。"),
        ("- {expected: JS, pattern: '/\\bjs\\b/i'}", "Jsでjsonを読む。", "JSでjsonを読む。"),
        ("- {expected: JS, options: {wordBoundary: true}}", "jsでjsonを。", "JSでjsonを。"),
        (
            "- {expected: こと, pattern: '/(記|大)?事/', regexpMustEmpty: $1}",
            "記事を書く事だ。",
            "記事を書くことだ。",
        ),
        ("- {expected: 'no', pattern: いいえ}", "答えは、いいえ。", "答えは、no。"),
        ("- {expected: 、, pattern: ，}", "朝，昼，夜に，飲む。", "朝、昼、夜に、飲む。"),
        ("- {expected: 吉, pattern: '/\\uD842\\uDFB7/'}", "𠮷と出た。", "吉と出た。"),
        (
            "- {expected: ガイド, pattern: ガイダ}",
            "カ\u3099イタ\u3099を読む。",
            "カ\u3099イト\u3099を読む。",
        ),
        ("- {expected: 雨と$1, pattern: /雨(.)/}", "雨が降る。", "雨が降る。"),
    ],
)
def test_entries_read_as_in_prh(team, rules, text, wanted):
    settings = team(rules)
    assert (fixed(text, settings), settings.warnings) == (wanted, ())


@pytest.mark.parametrize("encoding", ["cp932", "utf-8-sig", "utf-16"])
def test_the_message_is_the_teams_own_in_any_encoding(team, encoding):
    settings = team(
        "- expected: 子ども\r\n  pattern: 子供\r\n  prh: 社内の{決まり}です\r\n", encoding
    )
    (finding,) = suikou.check("子供が来た。", rules=["term"], settings=settings)
    assert (finding.text, finding.message) == ("子供", "社内の{決まり}です")


def test_imports_can_leave_rules_out_and_may_form_a_ring(team):
    imports = "imports:\n- path: base.yml\n  ignoreRules: [{expected: Ruby}, /ぱーる/gmu]\nrules:\n"
    base = "imports: [words.yml]\nrules: [Ruby, PHP, {expected: Perl, pattern: ぱーる}, Go]"
    settings = team("- {expected: Go, pattern: golang}", head=imports, base=base)
    assert fixed("rubyとphpとぱーるとgoとgolang。", settings) == "rubyとPHPとぱーるとgoとGo。"


@pytest.mark.parametrize(
    "bad",
    [
        "{expected: 甲, pattern: '/(乙/'}",
        "{expected: 甲, pattern: '/*乙/'}",
        "{expected: 甲, pattern: ''}",
        "{expected: 甲, pattern: '/((a{999}){999}){999}/'}",
        "{pattern: 乙}",
        "{expected: 甲, pattern: 乙, specs: [{from: 乙, to: 丙}]}",
        "{expected: 甲, pattern: '/乙[ん-あ]/'}",
        "{expected: 甲, pattern: '/(あ|ああ)+[^あ。]/'}",
    ],
)
def test_a_bad_or_runaway_entry_is_named_and_the_rest_work(team, bad):
    analyzer = Analyzer(team(f"- {bad}\n- PHP"), ["term"])
    found = analyzer.check("乙のphp。" + "あ" * 60 + "。")
    assert [finding.text for finding in found] == ["php"]
    (warning,) = analyzer.warnings
    assert "words.yml:3: " in warning


@pytest.mark.parametrize(
    "source", ["rules: [", "- a", "[" * 9000, "imports: [gone.yml]"], ids=range(4)
)
def test_a_damaged_dictionary_is_a_warning(team, source):
    (warning,) = team(source, head="").warnings
    assert ".yml: " in warning
