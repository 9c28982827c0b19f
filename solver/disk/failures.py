"""Explaining why the system refused a file, and trying again where that may help."""

import errno
import time
from collections.abc import Callable
from typing import TypeVar

from solver.language import tr

T = TypeVar("T")

# Windows' own error codes.
_DENIED = 5  # access is denied
_HELD = 32, 33, 1175, 1176, 1177  # another program has the file open or locked
_NETWORK_GONE = 51, 53, 55, 59, 64, 67, 121, 1231  # the network drive cannot be reached

_NETWORK_ERRNOS = errno.ESTALE, errno.EHOSTDOWN, errno.EHOSTUNREACH, errno.ENETUNREACH
# The waits between attempts. Virus scanners and the search indexer hold a new file for a moment.
_RETRY_SECONDS = 0.02, 0.1, 0.3, 0.6


def windows_code(error: OSError) -> int | None:
    """Return Windows' own code for the error, or None if it has none."""
    return getattr(error, "winerror", None)


def patiently(attempt: Callable[[], T]) -> T:
    """Return the result of `attempt`, retrying for a second if the file is locked or denied."""
    for seconds in _RETRY_SECONDS:
        try:
            return attempt()
        except OSError as error:
            if not isinstance(error, PermissionError) and windows_code(error) not in _HELD:
                raise
        time.sleep(seconds)
    return attempt()


def is_network_failure(error: OSError) -> bool:
    return windows_code(error) in _NETWORK_GONE or error.errno in _NETWORK_ERRNOS


def why_not_written(error: OSError) -> str:
    """Return a sentence that tells the user why saving failed and, if known, what to do."""
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return tr("The disk is full: free some space or save elsewhere.")
    if is_network_failure(error):
        return tr("The network drive cannot be reached: try again, or save elsewhere.")
    if windows_code(error) in _HELD:
        return tr("It is open in another program, such as Excel: close it there and try again.")
    if windows_code(error) == _DENIED:
        return tr(
            "You have no right to change it, or it is open in another program: "
            "close it there, or save it elsewhere."
        )
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        return tr("The file or its folder is read-only: save it elsewhere.")
    if error.errno in (errno.ENOENT, errno.ENOTDIR):
        return tr("The folder does not exist, or its drive is not connected.")
    return tr("The system reports: {cause}.", cause=error.strerror)
