"""Does some work in a window, says so, and waits to be killed."""

import sys

from PySide6.QtWidgets import QApplication

from suikou.text.edits import Edit
from suikou_gui.features.review.feature import Reviewing
from suikou_gui.shell.window import MainWindow
from suikou_gui.startup.assembly import install_features

if __name__ == "__main__":
    application = QApplication([])
    window = MainWindow(install_features)
    window.show()
    window.files.open(sys.argv[1])
    parts = window.findChild(Reviewing)

    def work():
        window.tab.analysis.finished.disconnect(work)
        parts.panel.run("reject")
        parts.recorder.flush_now()  # so that the rest is appended, as in a long sitting
        parts.panel.run("accept")
        window.document.apply_edits([Edit(0, 0, "題名\n")])
        print("done", flush=True)

    window.tab.analysis.finished.connect(work)
    application.exec()
