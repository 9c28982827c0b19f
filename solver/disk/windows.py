"""Windows' own way to replace a file. Unlike renaming, it keeps the file's permissions."""

import sys
from collections.abc import Callable
from pathlib import Path

replace_file: Callable[[Path, Path, Path], None] | None = None
"""Windows' ReplaceFile, or None on other systems.

It takes the target, its replacement and a path at which to keep the old file.
"""

if sys.platform == "win32":
    import ctypes
    from ctypes import wintypes

    # A user who may change a file but not its permissions must still be able to save it.
    _IGNORE_MERGE_AND_ACL_ERRORS = 0x2 | 0x4

    def _replace_file(target: Path, draft: Path, backup: Path) -> None:
        call = ctypes.WinDLL("kernel32", use_last_error=True).ReplaceFileW
        call.argtypes = [*[wintypes.LPCWSTR] * 3, wintypes.DWORD, *[wintypes.LPVOID] * 2]
        call.restype = wintypes.BOOL
        if not call(str(target), str(draft), str(backup), _IGNORE_MERGE_AND_ACL_ERRORS, None, None):
            raise ctypes.WinError(ctypes.get_last_error())

    replace_file = _replace_file
