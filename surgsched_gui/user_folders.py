"""The folders for the user's settings, autosaves and logs.

Only the user may read them, because autosaves hold patient data.
"""

import sys
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths

_home: Path | None = None


def keep_everything_in(folder: Path | None) -> None:
    """Put settings, autosaves and logs under `folder`, so that tests leave the real ones alone.

    None goes back to the user's real folders.
    """
    global _home
    _home = folder


def settings_folder() -> Path:
    return _private(QStandardPaths.StandardLocation.GenericConfigLocation, "settings")


def roaming_folder() -> Path:
    """Return the folder for files that follow the user from PC to PC.

    Except on Windows, this is the settings folder.
    """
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
    """Return the stored window preferences, such as the layout, theme and recent files.

    They are kept in a file, so that the Windows registry stays clean.
    """
    return QSettings(str(settings_folder() / "window.ini"), QSettings.Format.IniFormat)


def _private(location: QStandardPaths.StandardLocation, name: str) -> Path:
    """Return SurgSched's subfolder `name` in a standard location, creating it for the user only."""
    root = _home or Path(QStandardPaths.writableLocation(location), "SurgSched")
    # The program must start even so; whoever writes here reports the failure.
    with suppress(OSError):
        root.mkdir(mode=0o700, parents=True, exist_ok=True)
        (root / name).mkdir(mode=0o700, exist_ok=True)
    return root / name
