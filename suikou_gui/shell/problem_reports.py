"""Which events of a session the user is told about in a banner."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from suikou.checking.live.messages import Notice
from suikou.i18n import tr

if TYPE_CHECKING:
    from suikou_gui.shell.window import MainWindow


class Notices(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        session = window.session
        session.analysis.noticed.connect(self._pass_on)
        session.analysis.gave_up.connect(self._offer_restart)
        session.settings_changed.connect(self._report_settings)
        session.edit_refused.connect(lambda reason: window.notify("refusal", reason))
        session.edited.connect(lambda: window.dismiss("refusal"))
        session.saved.connect(lambda: window.dismiss("outside"))
        session.opened.connect(self._forget_document)
        window.notify("preferences", window.preferences.error)

    def look_for_outside_changes(self) -> None:
        window = self._window
        if window.session.document.changed_outside():
            encoding = window.session.document.encoding
            window.notify(
                "outside",
                tr("Another program has changed “{name}”.", name=window.files.title),
                [(tr("Reload"), lambda: window.files.reopen(encoding))],
            )

    def _forget_document(self) -> None:
        for key in ("outside", "refusal", "paragraph", "worker"):
            self._window.dismiss(key)

    def _pass_on(self, notice: Notice) -> None:
        text = notice.text
        if text and notice.topic == "dictionary":
            text = tr(
                "Without the dictionary, only the marks that need no grammar are shown. {cause}",
                cause=text,
            )
        self._window.notify(notice.topic, text)

    def _offer_restart(self) -> None:
        self._window.notify(
            "worker",
            tr("The analysis keeps stopping. Your text is safe, and you can edit and save it."),
            [(tr("Try Again"), self._window.session.analysis.load)],
        )

    def _report_settings(self) -> None:
        session = self._window.session
        if error := session.settings_error:
            text = tr("The standard settings are in use. {cause}", cause=error)
            self._window.notify("settings", text, [(tr("Read Again"), session.reload_settings)])
        else:
            self._window.dismiss("settings")
