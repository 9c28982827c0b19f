"""The user's own folders, which nobody else may read: autosaves hold patient data."""

import sys
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths

_home: Path | None = None


def keep_everything_in(folder: Path | None) -> None:
    """Leave the user's real folders alone, as a test must. None goes back to them."""
    global _home
    _home = folder


def settings_folder() -> Path:
    return _private(QStandardPaths.StandardLocation.GenericConfigLocation, "settings")


def roaming_folder() -> Path:
    """For what follows the user from PC to PC. Only Windows keeps that apart from the settings."""
    if sys.platform != "win32" or _home is not None:
        return settings_folder()
    # This location ends in the program's name.
    folder = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.AppDataLocation))
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    return folder


def autosave_folder() -> Path:
    return _private(QStandardPaths.StandardLocation.GenericDataLocation, "autosaves")


def log_folder() -> Path:
    return _private(QStandardPaths.StandardLocation.GenericDataLocation, "logs")


def preferences() -> QSettings:
    """Layout, theme, recent files and the like. A file, so that Windows' registry stays clean."""
    return QSettings(str(settings_folder() / "window.ini"), QSettings.Format.IniFormat)


def _private(location: QStandardPaths.StandardLocation, name: str) -> Path:
    root = _home or Path(QStandardPaths.writableLocation(location), "SurgSched")
    # The program must start even so; whoever writes here reports the failure.
    with suppress(OSError):
        root.mkdir(mode=0o700, parents=True, exist_ok=True)
        (root / name).mkdir(mode=0o700, exist_ok=True)
    return root / name
