"""Noticing that someone else has saved the file, and what to do if it cannot be merged."""

import os
import re
from enum import Enum, auto
from itertools import chain, count
from pathlib import Path

from PySide6.QtWidgets import QWidget

from solver.disk import read_bytes
from solver.language import tr
from solver.model import InputError
from surgsched_gui.widgets.messages import choose

_COPY_NUMBER = re.compile(r"(.+) \((\d\d?)\)")  # not a year


class Resolution(Enum):
    SAVE_COPY = auto()
    RELOAD = auto()
    OVERWRITE = auto()


def fingerprint(path: Path) -> str:
    """Of the content: a shared drive's times are coarse, and copying keeps or changes them.

    Empty if the file cannot be read.
    """
    import hashlib  # Slow to load.

    try:
        return hashlib.sha256(read_bytes(path)).hexdigest()
    except InputError:
        return ""


def changed_elsewhere(path: Path, known: str) -> bool:
    """A file that is there but cannot be read may hold anything."""
    return os.path.lexists(path) and not (known and fingerprint(path) == known)


def unused_path(path: Path) -> Path:
    """`path` itself if it is free, or else with a number, as in "Monday (2)"."""
    copy = _COPY_NUMBER.fullmatch(path.stem)
    stem, number = (copy[1], int(copy[2])) if copy else (path.stem, 1)
    copies = (path.with_stem(f"{stem} ({n})") for n in count(number + 1))
    return next(each for each in chain([path], copies) if not os.path.lexists(each))


def ask_resolution(parent: QWidget, path: Path, reason: str) -> Resolution | None:
    """Ask which whole version to keep. `reason` says why the two cannot be merged."""
    lines = (
        tr("{name} has been changed elsewhere since you opened it.", name=path.name),
        reason,
        "",
        tr("Save a copy keeps both: yours becomes {name}.", name=unused_path(path).name),
        tr("Reload shows their version, and drops your changes."),
        tr("Overwrite saves your version, and drops their changes."),
    )
    actions = [tr("Save a copy"), tr("Reload"), tr("Overwrite")]
    answer = choose(parent, tr("Someone else has saved this day"), "\n".join(lines), actions)
    return None if answer is None else list(Resolution)[answer]
