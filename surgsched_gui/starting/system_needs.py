"""What Qt needs from a Linux system, and the command that installs it.

The start script uses this before anything is installed, so it imports only the standard library.
"""

import ctypes
import shutil
import sys
from pathlib import Path

# The libraries that Qt always needs, each with its Debian package.
_ALWAYS = {
    "libGL.so.1": "libgl1",
    "libEGL.so.1": "libegl1",
    "libX11.so.6": "libx11-6",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libzstd.so.1": "libzstd1",
}
# These are needed only to show the window on a real display.
_ON_SCREEN = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
FONT = "fonts-dejavu-core"
"""The Debian package that is proposed if the system has no font."""
_FONT_FOLDERS = "/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts"


def find_missing(*, on_screen: bool) -> list[str]:
    """Return the libraries that Qt needs but cannot load, and `FONT` if there is no font.

    `on_screen` includes those for a real display. The list is always empty except on Linux.
    """
    if sys.platform != "linux":
        return []
    libraries = _ALWAYS | _ON_SCREEN if on_screen else _ALWAYS
    return [name for name in libraries if not _loads(name)] + ([] if _has_font() else [FONT])


def install_commands(missing: list[str]) -> list[list[str]]:
    """Return the commands that install what is missing, to be run as root.

    The list is empty if the system has neither apt-get nor dnf.
    """
    if shutil.which("apt-get"):
        packages = [(_ALWAYS | _ON_SCREEN).get(name, name) for name in missing]
        install = ["apt-get", "install", "-y", "--no-install-recommends", *packages]
        return [["apt-get", "update"], install]
    if shutil.which("dnf"):
        packages = ["dejavu-sans-fonts" if name == FONT else f"{name}()(64bit)" for name in missing]
        return [["dnf", "install", "-y", *packages]]
    return []


def advice(missing: list[str]) -> str:
    """Return a message that names what is missing and says how to install it."""
    lacking = f"SurgSched needs what this system lacks: {', '.join(missing)}."
    commands = [
        "    sudo " + " ".join(f"'{word}'" if "(" in word else word for word in command)
        for command in install_commands(missing)
    ]
    if not commands:
        return f"{lacking}\nInstall that with the system's package manager, then try again."
    return "\n".join(
        [lacking, "Run this, or ask your administrator to, then try again:", *commands]
    )


def _loads(library: str) -> bool:
    """Return True if the shared library can be loaded."""
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _has_font() -> bool:
    return any(any(Path(folder).expanduser().rglob("*.[ot]t[fc]")) for folder in _FONT_FOLDERS)
