"""Questions about a path that never raise. `Path.is_dir` and `exists` do, on a denied folder."""

import os
import threading
from pathlib import Path


def is_folder(path: Path, patience: float | None = None) -> bool:
    """A share that is gone may be silent for a minute, so `patience` limits the seconds."""
    answers: list[bool] = []

    def ask() -> None:
        answers.append(os.path.isdir(path))  # noqa: PTH112

    asker = threading.Thread(target=ask, daemon=True)
    asker.start()
    asker.join(patience)
    return any(answers)


def is_missing(path: Path) -> bool:
    """Known not to be there. Windows also says "not found" of all on a share that is gone."""
    try:
        path.stat()
    except FileNotFoundError:
        return is_folder(path.parent)
    except (OSError, ValueError):
        pass
    return False


def is_same_file(one: Path, other: Path) -> bool:
    """Under any spelling, link or drive letter."""
    try:
        return one.samefile(other)
    except (OSError, ValueError):
        return False
