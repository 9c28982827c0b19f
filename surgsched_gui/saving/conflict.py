"""Detects that someone else has saved the file, and asks what to do if it cannot be merged."""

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

_COPY_NUMBER = re.compile(r"(.+) \((\d\d?)\)")
"""Matches a name such as "Monday (2)". It allows two digits, so that a year does not match."""


class Resolution(Enum):
    """The user's choice when their version and a colleague's saved version cannot be merged."""

    SAVE_COPY = auto()
    RELOAD = auto()
    OVERWRITE = auto()


def fingerprint(path: Path) -> str:
    """Return a hash of the file's content, or "" if the file cannot be read.

    File times would not do: they are coarse on a shared drive, and copying may keep or change them.
    """
    import hashlib  # Slow to load.

    try:
        return hashlib.sha256(read_bytes(path)).hexdigest()
    except InputError:
        return ""


def changed_elsewhere(path: Path, known: str) -> bool:
    """Return True if the file exists and its hash is not `known`.

    A file that cannot be read counts as changed, since it may hold anything.
    """
    return os.path.lexists(path) and not (known and fingerprint(path) == known)


def unused_path(path: Path) -> Path:
    """Return `path` if no such file exists, or else a free numbered name like "Monday (2)"."""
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
