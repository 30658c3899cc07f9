"""The system's dialogs for choosing a document."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from suikou.documents.opening import SUFFIXES
from suikou.i18n import tr
from suikou.markup.catalogue import all_markups


def file_to_open(parent: QWidget, folder: Path) -> Path | None:
    patterns = " ".join(f"*{suffix}" for suffix in SUFFIXES)
    dialog = QFileDialog(parent, tr("Open"), str(folder))
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.setNameFilters([f"{tr('Documents')} ({patterns})", f"{tr('All files')} (*)"])
    return _ask(dialog)


def folder_to_open(parent: QWidget, folder: Path) -> Path | None:
    dialog = QFileDialog(parent, tr("Open Folder"), str(folder))
    dialog.setFileMode(QFileDialog.FileMode.Directory)
    return _ask(dialog)


def file_to_save(parent: QWidget, proposal: Path) -> Path | None:
    markups = all_markups().values()
    filters = {
        **{m.suffixes[0]: f"{m.title} (*{' *'.join(m.suffixes)})" for m in markups},
        ".docx": f"{tr('Word documents')} (*.docx)",
        "": f"{tr('All files')} (*)",
    }
    suffixes = {label: suffix for suffix, label in filters.items()}
    suffix = proposal.suffix.lower()
    suffix = next((m.suffixes[0] for m in markups if suffix in m.suffixes), suffix)
    dialog = QFileDialog(parent, tr("Save As"), str(proposal))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(list(suffixes))
    dialog.selectNameFilter(filters.get(suffix, filters[""]))
    # The dialog adds the suffix itself, so that it asks about the file that would be replaced.
    dialog.setDefaultSuffix(suffix if suffix in filters else "")
    dialog.filterSelected.connect(lambda label: dialog.setDefaultSuffix(suffixes.get(label, "")))
    return _ask(dialog)


def file_to_import(parent: QWidget, kinds: str) -> Path | None:
    dialog = QFileDialog(parent, tr("Open"))
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.setNameFilters([kinds, f"{tr('All files')} (*)"])
    return _ask(dialog)


def file_to_export(parent: QWidget, proposal: Path, kind: str) -> Path | None:
    dialog = QFileDialog(parent, parent.windowTitle(), str(proposal))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilter(f"{kind} (*{proposal.suffix})")
    dialog.setDefaultSuffix(proposal.suffix)
    return _ask(dialog)


def _ask(dialog: QFileDialog) -> Path | None:
    # Qt's own Japanese lacks these two.
    dialog.setLabelText(QFileDialog.DialogLabel.LookIn, tr("&Look in:"))
    dialog.setLabelText(QFileDialog.DialogLabel.FileType, tr("Files of &type:"))
    path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return path
