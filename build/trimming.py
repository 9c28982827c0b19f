"""What PyInstaller would pack although the product never uses it."""

import os
import re
import sys
from collections.abc import Iterable
from pathlib import Path, PurePath

from PyInstaller.depend.bindepend import get_imports, resolve_library_path

Entry = tuple[str, str, str]
"""PyInstaller's record of a file: its place in the folder, its source and its kind."""

_USED_PLUGINS = re.compile(
    r"platforms/(lib)?q(xcb|windows|cocoa|offscreen)\."
    r"|platforminputcontexts/lib(compose|ibus)|platformthemes/libqxdg|printsupport/"
)
_UNUSED_FILES = re.compile(
    r"opengl32sw\.dll|PySide6/.*translations/(?!qtbase_zh_CN)|pyqtgraph/(colors/maps|icons/peegee)"
)
# Printing must go through the system's own CUPS, so none of its libraries is packed.
_USES_SYSTEM_LIBRARIES = "libcupsprintersupport.so"


def gl_dispatchers() -> list[tuple[str, str]]:
    """Qt links to these without calling them, and not every Linux PC has them."""
    if sys.platform != "linux":
        return []
    names = "libGL.so.1", "libEGL.so.1", "libGLX.so.0", "libGLdispatch.so.0"
    return [(resolve_library_path(name), ".") for name in names]


def trim(entries: list[Entry]) -> list[Entry]:
    """Without the unused files, and without the libraries that only those need."""
    needs = {
        _name(place): {_name(library) for library, _ in get_imports(source)}
        for place, source, kind in set(entries)
        if kind in ("BINARY", "EXTENSION")
    }
    unused = {_name(place) for place, _, _ in entries if _is_unused(place)} & needs.keys()
    doubtful = _with_needs(unused, needs) | needs.get(_USES_SYSTEM_LIBRARIES, set())
    used = _with_needs(needs.keys() - doubtful - {_USES_SYSTEM_LIBRARIES}, needs)
    kept = [
        (place, source, kind)
        for place, source, kind in dict.fromkeys(entries)
        if not _is_unused(place) and _name(place) not in doubtful - used
    ]
    return _without_dead_links(kept)


def _name(path: str) -> str:
    return PurePath(path).name.lower()


def _is_unused(place: str) -> bool:
    place = PurePath(place).as_posix()
    if place.startswith("PySide6/") and "/plugins/" in place:
        return not _USED_PLUGINS.search(place)
    return bool(_UNUSED_FILES.search(place))


def _with_needs(names: Iterable[str], needs: dict[str, set[str]]) -> set[str]:
    found, waiting = set(), list(names)
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += needs.get(name, ())
    return found


def _without_dead_links(entries: list[Entry]) -> list[Entry]:
    """A link into a macOS framework may lead through another link, so its folder is enough."""
    places = {Path(place) for place, _, kind in entries if kind != "SYMLINK"}
    places |= {folder for place in places for folder in place.parents}

    def leads_somewhere(place: str, target: str) -> bool:
        path = Path(os.path.normpath(Path(place).parent / target))
        return path in places or (path.parent.name == "Current" and path.parent.parent in places)

    return [e for e in entries if e[2] != "SYMLINK" or leads_somewhere(e[0], e[1])]
