"""Checks on a path that never raise. `Path.is_dir` and `exists` do raise on a denied folder."""

import os
import threading
from pathlib import Path


def is_folder(path: Path, patience: float | None = None) -> bool:
    """Return True if the path is a folder, or False if no answer comes within `patience` seconds.

    The limit is needed because a network share that is gone may be silent for a minute.
    """
    answers: list[bool] = []

    def ask() -> None:
        answers.append(os.path.isdir(path))  # noqa: PTH112

    asker = threading.Thread(target=ask, daemon=True)
    asker.start()
    asker.join(patience)
    return any(answers)


def is_missing(path: Path) -> bool:
    """Return True only if the file is known not to exist: its folder is there, and it is not.

    The folder is checked because Windows also says "not found" of a file on a share that is gone.
    """
    try:
        path.stat()
    except FileNotFoundError:
        return is_folder(path.parent)
    except (OSError, ValueError):
        pass
    return False


def is_same_file(one: Path, other: Path) -> bool:
    """Return True if both paths lead to one existing file, by any spelling, link or drive."""
    try:
        return one.samefile(other)
    except (OSError, ValueError):
        return False
