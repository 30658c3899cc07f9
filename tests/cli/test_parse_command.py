from pathlib import Path

SOURCE = "# 題\r\n\r\n𠮷田は**本を**読み，\r\n`a b`をか\u3099んばった．\r\n"


def sentences(outcome):
    return outcome.json["files"][0]["sentences"]


def test_json_offsets_point_into_the_source(suikou):
    Path("a.md").write_bytes(b"\xef\xbb\xbf" + SOURCE.encode())
    outcome = suikou("parse", "--format", "json", "a.md")
    text = SOURCE.replace("\r\n", "\n")
    _, sentence = sentences(outcome)
    assert outcome.status == 0
    assert all(text[m["start"] : m["end"]] == m["text"] for m in sentence["morphemes"])
    assert [(text[c["start"] : c["end"]], c["label"]) for c in sentence["clauses"]] == [
        ("𠮷田は", "主題"),
        ("本を**読み，", "並列節/順接的/連用形"),
        ("`a b`をか\u3099んばった．", "主節"),
    ]
    code, _, verb, _ = sentence["morphemes"][-4:]
    assert (code["text"], code["pos"]) == ("`a b`", "名詞")
    assert (verb["lemma"], verb["form"]) == ("がんばる", "タ形")


def test_text_shows_a_clause_to_a_line(suikou):
    outcome = suikou("parse", "-", stdin="\n雨が降れば中止だ。".encode())
    assert outcome.out.splitlines() == [
        "-:2:1",
        "  雨 が | 降れば  [副詞節 · 条件]",
        "  中止 だ 。  [主節]",
    ]


def test_morphemes_can_be_listed(suikou):
    outcome = suikou("parse", "--morphemes", "-", stdin="降れば".encode())
    assert "降れば\t降る\t動詞 · 基本条件形" in outcome.out


def test_collocations_can_be_left_out(suikou):
    def tags(*options):
        outcome = suikou(
            "parse", "--format", "json", *options, "-", stdin="本物ではない。".encode()
        )
        return {m["text"]: m["pos"] for m in sentences(outcome)[0]["morphemes"]}

    assert (tags()["で"], tags("--no-collocations")["で"]) == ("判定詞", "助詞")


def test_an_unreadable_file_does_not_stop_the_others(suikou):
    Path("empty.txt").touch()
    outcome = suikou("parse", "--format", "json", "missing.txt", "empty.txt")
    assert outcome.status == 2
    assert "missing.txt" in outcome.err
    assert outcome.json == {"version": 1, "files": [{"path": "empty.txt", "sentences": []}]}


def test_json_gives_each_bunsetsu_its_head(suikou):
    outcome = suikou("parse", "--format", "json", "-", stdin="雨。弟は赤い花を買った。".encode())
    heads = [[unit["head"] for unit in each["bunsetsu"]] for each in sentences(outcome)]
    assert heads == [[None], [3, 2, 3, None]]
