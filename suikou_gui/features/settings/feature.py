"""The menu entry. The dialog is imported on first use, to keep the start quick."""

from PySide6.QtGui import QAction

from suikou.i18n import tr
from suikou_gui.shell.host import Host


def install_settings(host: Host) -> None:
    host.add_separator("proofread")
    action = host.add_action("proofread", tr("&Settings…"), lambda: edit_settings(host), "Ctrl+,")
    action.setMenuRole(QAction.MenuRole.PreferencesRole)


def edit_settings(host: Host, at_own_phrases: bool = False) -> None:
    from suikou_gui.features.settings.dialog import SettingsDialog

    dialog = SettingsDialog(host.tab.document.path, host.owner)
    if at_own_phrases:
        dialog.scope.setCurrentIndex(0)
        dialog.tabs.setCurrentWidget(dialog.phrases)
    if dialog.exec():
        host.tab.reload_settings()
    dialog.deleteLater()
