"""A few words and a moving bar, for work whose length is not known."""

from PySide6.QtWidgets import QHBoxLayout, QLabel, QProgressBar, QWidget


class Activity(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.label = QLabel()
        self._bar = QProgressBar(textVisible=False, maximum=0)
        self._bar.setFixedSize(120, 8)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addStretch()
        row.addWidget(self.label)
        row.addWidget(self._bar)

    def show_work(self, text: str) -> None:
        self.label.setText(text)
        self._bar.setAccessibleName(text)
        self.setVisible(bool(text))
