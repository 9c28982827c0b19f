"""Telling a project file from a list, without the readers, which are slow to load."""

import re
from pathlib import Path

from solver.disk import FilePath

PROJECT_SUFFIX = ".surgsched"
_OPENING_BYTES = 100
"""How much of a file's beginning is searched for the name of the format."""
_OPENING = re.compile(rb'\{\s*"format"\s*:\s*"surgsched-project"')


def is_project_file(path: FilePath) -> bool:
    """True if the file has the project suffix, or begins as a project file does."""
    path = Path(path)
    if path.suffix.lower() == PROJECT_SUFFIX:
        return True
    try:
        if not path.is_file():  # peeking into a pipe would eat its first bytes
            return False
        with path.open("rb") as file:
            return _OPENING.search(file.read(_OPENING_BYTES)) is not None
    except OSError:
        return False
