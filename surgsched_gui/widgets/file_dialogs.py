"""Asking for a file. The folder is remembered from one question to the next.

`filters` is Qt's form: "Excel workbook (*.xlsx);;CSV (*.csv)".
"""

import os
import re
from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from solver.disk import is_folder
from solver.language import tr
from surgsched_gui.user_folders import preferences
from surgsched_gui.widgets.messages import confirm_loss

_FOLDER_KEY = "files/folder"
_PATIENCE_SECONDS = 3


def ask_open_path(parent: QWidget | None, title: str, filters: str) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, str(_last_folder()), filters)
    return _remember(Path(name)) if name else None


def ask_save_path(parent: QWidget | None, title: str, filters: str, name: str = "") -> Path | None:
    """`name` is the suggestion. The answer always ends in one of the filters' suffixes."""
    typed, chosen = QFileDialog.getSaveFileName(parent, title, str(_last_folder() / name), filters)
    if not typed:
        return None
    path = Path(typed)
    suffixes = re.findall(r"\*(\.\w+)", f"{chosen} {filters}")
    if suffixes and path.suffix.lower() not in suffixes:
        path = path.with_name(path.name + suffixes[0])
        question = tr("{name} already exists. Replace it?", name=path.name)
        if os.path.lexists(path) and not confirm_loss(parent, title, question, tr("Replace")):
            return None
    return _remember(path)


def ask_folder(parent: QWidget | None, title: str) -> Path | None:
    name = QFileDialog.getExistingDirectory(parent, title, str(_last_folder()))
    return Path(name) if name else None


def _last_folder() -> Path:
    folder = str(preferences().value(_FOLDER_KEY, ""))
    if folder and is_folder(Path(folder), _PATIENCE_SECONDS):
        return Path(folder)
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    # A dialog would take a missing folder's name for that of a file.
    return Path(documents) if is_folder(Path(documents), _PATIENCE_SECONDS) else Path.home()


def _remember(path: Path) -> Path:
    preferences().setValue(_FOLDER_KEY, str(path.parent))
    return path
