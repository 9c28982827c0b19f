"""Writing a whole file, so that a failure leaves the old one as it was."""

import errno
import os
import shutil
import stat
import sys
from contextlib import suppress
from pathlib import Path

from solver.disk import windows
from solver.disk.failures import patiently, why_not_written, windows_code
from solver.disk.reading import FilePath
from solver.language import tr
from solver.model import refusal

_CANNOT_REPLACE = 1, 50, 87
"""Windows' error codes for a drive that does not support ReplaceFile."""


def write_atomically(path: FilePath, data: bytes) -> None:
    """Save the data so that a failure leaves the old file whole.

    It is written to a temporary file, which is then swapped in. Raises InputError with the cause if
    the file cannot be saved.
    """
    try:
        _write(Path(path), data)
    except OSError as error:
        message = tr(
            "{path} was not saved. {cause} Any earlier version of the file is unchanged.",
            path=path,
            cause=why_not_written(error),
        )
        raise refusal(message) from None


def _write(path: Path, data: bytes) -> None:
    """Write a temporary file beside `path` and swap it in.

    Raises OSError, also if it is read-only.
    """
    old = path.stat() if path.exists() else None
    if old is not None and not stat.S_ISREG(old.st_mode):
        path.write_bytes(data)  # a device or pipe must not be replaced by a file
        return
    target = path.resolve()
    if old is not None and not (old.st_mode & stat.S_IWUSR and os.access(target, os.W_OK)):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    draft = target.with_name(f".{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            if old is not None:
                _copy_rights(target, old, draft)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        _swap(draft, target)
    finally:
        with suppress(OSError):
            patiently(lambda: _remove(draft))


def _copy_rights(target: Path, old: os.stat_result, draft: Path) -> None:
    """Give the new file `draft` the group and permissions of `target`, whose status is `old`.

    Colleagues thus keep their access. What the drive does not support is skipped. On Windows,
    ReplaceFile does this instead.
    """
    if sys.platform != "win32":
        for owner in -1, old.st_uid:  # Only root may keep the owner too.
            with suppress(OSError):
                os.chown(draft, owner, old.st_gid)
        with suppress(OSError):
            shutil.copystat(target, draft)


def _swap(draft: Path, target: Path) -> None:
    """Put the new file `draft` in the place of `target`, and restore the old one if that fails.

    Windows' ReplaceFile takes several steps, so without a backup such a failure would lose it.
    """
    backup = draft.with_suffix(".old")
    try:
        patiently(lambda: _replace(draft, target, backup))
    except OSError as error:
        if os.path.lexists(backup) and not os.path.lexists(target):
            _put_back(backup, target, error)
        raise
    with suppress(OSError):
        patiently(lambda: _remove(backup))


def _replace(draft: Path, target: Path, backup: Path) -> None:
    """Replace `target` with the new file `draft`, by Windows' ReplaceFile or else by renaming.

    ReplaceFile keeps the old file as `backup`.
    """
    if windows.replace_file is not None and target.exists():
        try:
            windows.replace_file(target, draft, backup)
        except OSError as error:
            if windows_code(error) not in _CANNOT_REPLACE:
                raise
        else:
            return
    draft.replace(target)


def _put_back(backup: Path, target: Path, cause: OSError) -> None:
    """Rename the backup to the target, or raise an InputError that says where the backup is.

    `cause` is the error that made the saving fail.
    """
    try:
        patiently(lambda: backup.rename(target))
    except OSError:
        message = tr(
            "{path} was not saved. {cause} Its earlier version is kept as {backup}.",
            path=target,
            cause=why_not_written(cause),
            backup=backup,
        )
        raise refusal(message) from None


def _remove(path: Path) -> None:
    if os.path.lexists(path):  # A denied folder would be tried again in vain.
        path.unlink()
