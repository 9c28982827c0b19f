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
"""The key of the preference that holds the folder last used."""
_PATIENCE_SECONDS = 3
"""The seconds to wait for a folder, which may be on an unreachable network drive."""


def ask_open_path(parent: QWidget | None, title: str, filters: str) -> Path | None:
    """Ask for a file to open, and return its path, or None if the user cancels."""
    name, _ = QFileDialog.getOpenFileName(parent, title, str(_last_folder()), filters)
    return _remember(Path(name)) if name else None


def ask_save_path(parent: QWidget | None, title: str, filters: str, name: str = "") -> Path | None:
    """Ask where to save a file, suggesting `name`, and return the path, or None on Cancel.

    The path always ends in one of the filters' suffixes.
    """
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
    """Ask for an existing folder, and return it, or None if the user cancels."""
    name = QFileDialog.getExistingDirectory(parent, title, str(_last_folder()))
    return Path(name) if name else None


def _last_folder() -> Path:
    """Return the folder last used or, if it cannot be reached, Documents or the home folder."""
    folder = str(preferences().value(_FOLDER_KEY, ""))
    if folder and is_folder(Path(folder), _PATIENCE_SECONDS):
        return Path(folder)
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    # A dialog would take a missing folder's name for that of a file.
    return Path(documents) if is_folder(Path(documents), _PATIENCE_SECONDS) else Path.home()


def _remember(path: Path) -> Path:
    """Store the path's folder as the one last used, and return the path."""
    preferences().setValue(_FOLDER_KEY, str(path.parent))
    return path
