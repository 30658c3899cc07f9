import pytest

from suikou.surface import find_stops


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("坂を登り、", "verb"),
        ("坂が長く、", "adjective"),
        ("坂を登らず、", "negative"),
        ("道は坂で、", "copula"),
        ("道は坂であり、", "copula"),
        ("道は静かで、", "copula"),
    ],
)
def test_kind(text, kind):
    assert [stop.kind for stop in find_stops(text)] == [kind]


def test_every_stop_in_a_sentence_is_found():
    text = "𠮷野で顔を洗い、服を着替え、朝食をとらず、家を出た。"
    assert [text[stop.start : stop.end] for stop in find_stops(text)] == [
        "洗い",
        "着替え",
        "とらず",
    ]


def test_a_form_without_a_comma_is_left_alone():
    assert find_stops("顔を洗い服を着た。") == []


def test_nothing_is_marked_inside_a_users_word():
    text = "新作は風を待ち、です。"
    assert find_stops(text)
    assert find_stops(text, ("風を待ち",)) == []


def test_a_users_word_may_take_suru():
    text = "原稿を推敲し、送る。"
    assert [text[stop.start : stop.end] for stop in find_stops(text, ("推敲",))] == ["し"]
