import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtWidgets import QApplication, QDialog, QLineEdit

from suikou.choices import Term
from suikou.errors import SettingsError
from suikou.settings import user_lists
from suikou.settings.files import load_settings, user_settings_path
from suikou_gui.features.settings.dialog import SettingsDialog


@pytest.fixture
def open_dialog(qtbot, tmp_path):
    def show():
        dialog = SettingsDialog(tmp_path / "draft.md")
        qtbot.addWidget(dialog)
        dialog.show()
        return dialog

    return show


def fill_cell(qtbot, table, text):
    QApplication.processEvents()
    (editor,) = [each for each in table.findChildren(QLineEdit) if each.isVisible()]
    event = QInputMethodEvent()
    event.setCommitString(text)
    QApplication.sendEvent(editor, event)
    qtbot.keyClick(editor, Qt.Key.Key_Return)
    QApplication.processEvents()


def test_nothing_is_written_when_nothing_changed(open_dialog, tmp_path):
    dialog = open_dialog()
    dialog.scope.setCurrentIndex(1)
    dialog.accept()
    assert not user_settings_path().exists()
    assert not (tmp_path / "suikou.toml").exists()


def test_profile_rule_and_threshold_from_the_keyboard(open_dialog, qtbot):
    dialog = open_dialog()
    page = dialog.rules
    qtbot.keyClick(page.profile, Qt.Key.Key_End)
    assert page.skip_dialogue.isChecked()
    page.rule_list.setCurrentItem(page.rule_items["compound"])
    qtbot.keyClick(page.rule_list, Qt.Key.Key_Space)
    page.thresholds["sentence_characters"].selectAll()
    qtbot.keyClicks(page.thresholds["sentence_characters"], "77")
    qtbot.keyClick(dialog, Qt.Key.Key_Return)
    settings = load_settings()
    assert (settings.profile, settings.thresholds.sentence_characters) == ("fiction", 77)
    assert "compound" in settings.disabled_rules
    assert "sentence_clauses" not in user_settings_path().read_text(encoding="utf-8")


def test_a_term_is_shared_with_the_team(open_dialog, qtbot, tmp_path):
    dialog = open_dialog()
    dialog.scope.setCurrentIndex(1)
    dialog.tabs.setCurrentWidget(dialog.terms)
    table = dialog.terms.table
    qtbot.mouseClick(table.add_button, Qt.MouseButton.LeftButton)
    fill_cell(qtbot, table, "サーバー")
    qtbot.keyClick(table.view, Qt.Key.Key_Right)
    table.view.edit(table.view.currentIndex())
    fill_cell(qtbot, table, "サーバ、鯖")
    dialog.accept()
    assert load_settings(tmp_path / "other.txt").terms == (Term("サーバー", ("サーバ", "鯖")),)
    assert load_settings().terms == ()


def test_the_never_flag_list_can_be_seen_and_edited(open_dialog, qtbot):
    user_lists.add_ignored("compound", "に関して")
    user_lists.add_ignored("compound", "について")
    dialog = open_dialog()
    table = dialog.phrases.ignored
    assert [text for text, _ in table.rows()] == ["に関して", "について"]
    table.view.setCurrentCell(0, 0)
    qtbot.mouseClick(table.remove_button, Qt.MouseButton.LeftButton)
    dialog.accept()
    assert load_settings().ignored == {("compound", "について")}


def test_a_bad_collocation_keeps_the_dialog_open(open_dialog, answers):
    dialog = open_dialog()
    dialog.dictionary.collocations.set_rows([["こわれた"]])
    dialog.accept()
    assert dialog.result() != QDialog.DialogCode.Accepted
    assert "こわれた" in answers.errors[0]
    assert not user_settings_path().exists()


def test_a_damaged_team_file_is_reported(open_dialog, tmp_path):
    (tmp_path / "suikou.toml").write_text("profile = 3", encoding="utf-8")
    with pytest.raises(SettingsError, match="profile"):
        open_dialog()


def test_the_tabs_can_be_changed_by_key_at_once(open_dialog, qtbot):
    dialog = open_dialog()
    qtbot.keyClick(dialog.focusWidget(), Qt.Key.Key_Tab, Qt.KeyboardModifier.ControlModifier)
    assert dialog.tabs.currentWidget() is dialog.terms


def test_it_fits_a_full_hd_screen_at_200_percent(open_dialog):
    dialog = open_dialog()
    dialog.resize(760, 480)
    assert dialog.height() == 480
    assert dialog.minimumSizeHint().height() <= 480


def test_the_table_of_terms_fills_its_page(open_dialog):
    dialog = open_dialog()
    dialog.tabs.setCurrentWidget(dialog.terms)
    QApplication.processEvents()
    assert dialog.terms.table.view.height() > 0.5 * dialog.terms.height()


def test_terms_come_in_from_excel_and_prh_and_go_out_again(
    open_dialog, qtbot, tmp_path, monkeypatch
):
    (tmp_path / "in.csv").write_bytes("正,誤\r\nサーバー,サーバ\r\n".encode("cp932"))
    (tmp_path / "words.yml").write_text("rules:\n  - GitHub\n", encoding="utf-8")
    chosen = [tmp_path / name for name in ("in.csv", "words.yml", "out.csv")]
    monkeypatch.setattr("suikou_gui.widgets.file_choosers._ask", lambda _: chosen.pop(0))
    dialog = open_dialog()
    dialog.scope.setCurrentIndex(1)
    for button in (dialog.terms.import_csv, dialog.terms.import_prh, dialog.terms.export_csv):
        qtbot.keyClick(button, Qt.Key.Key_Space)
    dialog.accept()
    settings = load_settings(tmp_path / "draft.md")
    assert settings.terms == (Term("サーバー", ("サーバ",)),)
    assert [pattern.expected for pattern in settings.patterns] == ["GitHub"]
    assert 'prh = ["words.yml"]' in (tmp_path / "suikou.toml").read_text(encoding="utf-8")
    assert (tmp_path / "out.csv").read_bytes().endswith("サーバー,サーバ\r\n".encode())
