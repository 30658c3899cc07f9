"""Which problems with a document, its settings or its analysis get a banner."""

from PySide6.QtCore import QObject

from suikou.checking.live.messages import Notice
from suikou.i18n import tr
from suikou_gui.shell.host import Host


class ProblemReports(QObject):
    def __init__(self, host: Host) -> None:
        super().__init__(host.owner)
        self._host = host
        tab = host.tab
        tab.analysis.noticed.connect(self._pass_on)
        tab.analysis.finished.connect(lambda: host.dismiss("worker"))
        tab.analysis.gave_up.connect(self._offer_restart)
        tab.settings_changed.connect(self._report_settings)
        tab.document.buffer.refused.connect(lambda reason: host.notify("refusal", reason))
        tab.document.edited.connect(lambda: host.dismiss("refusal"))
        tab.document.saved.connect(lambda: host.dismiss("outside"))
        tab.document.opened.connect(self._start_afresh)
        tab.activated.connect(self.look_for_outside_changes)

    def look_for_outside_changes(self) -> None:
        host = self._host
        if not host.tab.saving.is_busy and host.tab.document.file.changed_outside():
            encoding = host.tab.document.file.encoding
            host.notify(
                "outside",
                tr("Another program has changed “{name}”.", name=host.files.title),
                [(tr("Reload"), lambda: host.files.reopen(encoding))],
            )

    def _start_afresh(self) -> None:
        for key in ("outside", "refusal", "paragraph", "markup", "worker"):
            self._host.dismiss(key)
        self._host.notify("unchecked", self._host.tab.document.file.unchecked_notice)

    def _pass_on(self, notice: Notice) -> None:
        text = notice.text
        if text and notice.topic == "dictionary":
            text = tr(
                "Without the dictionary, only the marks that need no grammar are shown. {cause}",
                cause=text,
            )
        self._host.notify(notice.topic, text)

    def _offer_restart(self) -> None:
        self._host.notify(
            "worker",
            tr("The analysis keeps stopping. Your text is safe, and you can edit and save it."),
            [(tr("Try Again"), self._host.tab.analysis.load)],
        )

    def _report_settings(self) -> None:
        tab = self._host.tab
        if error := tab.settings_error:
            text = tr("The standard settings are in use. {cause}", cause=error)
            self._host.notify("settings", text, [(tr("Read Again"), tab.reload_settings)])
        else:
            self._host.dismiss("settings")
