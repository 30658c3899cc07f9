import pytest
from PySide6.QtCore import Qt


@pytest.fixture
def bar(window):
    window.find_bar.start(replacing=True)
    window.find_bar.is_pattern.setChecked(True)
    return window.find_bar


def test_groups_and_line_starts_are_replaced(window, load, bar):
    load("3ヶ月と12ヵ月\n次の行")
    for pattern, replacement in ((r"(\d+)[ヶヵ]月", r"\1か月"), ("^", "　")):
        bar.query.setText(pattern)
        bar.replacement.setText(replacement)
        bar.replace_all()
    assert window.document.text == "　3か月と12か月\n　次の行"
    window.editor.select(0, 0)
    bar.find_next()
    assert window.editor.selection() == (10, 10)


@pytest.mark.parametrize(
    ("pattern", "replacement", "said"),
    [
        ("(あ", "", "正規表現に誤り"),
        ("(あ|ああ)+$", "", "時間がかかりすぎ"),
        ("((あ{999}){999}){999}", "", "時間がかかりすぎ"),
        ("あ", r"\7", "置換後の文字列に誤り"),
    ],
)
def test_a_bad_pattern_gets_a_message(window, load, bar, qtbot, pattern, replacement, said):
    load("あ" * 60 + "。")
    bar.query.setText(pattern)
    bar.replacement.setText(replacement)
    qtbot.keyClick(bar.query, Qt.Key.Key_Return)
    bar.replace_all()
    assert said in bar.problem.text()
    assert not window.document.modified
    bar.query.setText("。")
    bar.find_next()
    assert (bar.problem.isVisible(), window.editor.selection()) == (False, (60, 61))
