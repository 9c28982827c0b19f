"""Remembers the project files that were opened or saved last."""

from pathlib import Path

from surgsched_gui.user_folders import preferences

_KEY = "files/recent"
_MOST = 8
"""The number of files that are remembered."""


def recent_files() -> list[Path]:
    """Return the project files that were opened or saved last, newest first."""
    names = preferences().value(_KEY) or []
    # An INI file gives a list of one back as a string.
    return [Path(name) for name in (names if isinstance(names, list) else [str(names)])]


def add_recent(path: Path) -> None:
    """Put the file first in the list of recent files."""
    _store([path, *(other for other in recent_files() if other != path)][:_MOST])


def remove_recent(path: Path) -> None:
    _store([other for other in recent_files() if other != path])


def _store(paths: list[Path]) -> None:
    preferences().setValue(_KEY, [str(path) for path in paths])
