import pytest

from suikou.surface import find_compounds


def only(text):
    (compound,) = find_compounds(text)
    return compound


@pytest.mark.parametrize(
    ("text", "parts", "kind"),
    [
        ("制度に関して話す。", ("に", "関し", "て"), "particle"),
        ("忘れてしまった。", ("て", "しまっ", "た"), "aspect"),
        ("それは正解とはいえない。", ("と", "は", "いえ", "ない"), "predicate"),
        (
            "笑うわけではないのである。",
            ("わけ", "で", "は", "ない", "の", "で", "ある"),
            "predicate",
        ),
        ("眠っているようだ。", ("て", "いる", "よう", "だ"), "predicate"),
        ("天候による遅れ", ("に", "よる"), "particle"),
        ("遅れは天候による。", ("に", "よる"), "predicate"),
    ],
)
def test_parts_and_class(text, parts, kind):
    compound = only(text)
    assert (compound.parts, compound.kind) == (parts, kind)


@pytest.mark.parametrize(
    ("expression", "texts"),
    [
        (
            "に関して",
            ["税に関して話す", "税にかんしては話す", "税に関し、話す", "税に関しましても話す"],
        ),
        ("において", ["会議において話す", "会議に於いて話す", "会議に於て話す"]),
        ("ている", ["見ている。", "見ていました。", "読んでいるが、"]),
        ("ことができる", ["読むことができた。", "読むことが出来ます。"]),
        ("かもしれない", ["雨かもしれない。", "雨かも知れません。"]),
        ("ではない", ["雨ではなかった。", "雨ではありません。"]),
        ("とはいえない", ["楽とは言えません。", "楽とはいえなかった。"]),
        ("といわれる", ["名人といわれた。", "名人と言われます。"]),
    ],
)
def test_spellings_and_inflections_share_one_name(expression, texts):
    assert {only(text).expression for text in texts} == {expression}


def test_only_particles_have_a_gloss():
    assert only("雨にもかかわらず出る").gloss == "despite"
    assert only("雨かもしれない").gloss == ""


def test_a_joined_expression_is_a_question_when_any_piece_is():
    compound = only("書いてあることに従って動く")
    assert (compound.parts[0], compound.sure, compound.doubt) == ("て", False, "に従って")


def test_a_verb_before_an_auxiliary_is_no_particle():
    assert find_compounds("指示に従っている。") == []
    assert only("影響を受けている。").parts == ("て", "いる")


def test_a_verb_after_a_particle_is_no_auxiliary():
    assert only("仕組みについて見る。").parts == ("に", "つい", "て")


def test_nothing_is_marked_inside_a_users_word():
    text = "映画ぼくらがいる町について語る。"
    assert [c.expression for c in find_compounds(text)] == ["がいる", "について"]
    assert [c.expression for c in find_compounds(text, ("ぼくらがいる町",))] == ["について"]


def test_users_words_may_overlap():
    assert only("君がいる。").parts == ("が", "いる")
    assert find_compounds("僕と君がいる。", ("僕と君", "君がいる", "")) == []
