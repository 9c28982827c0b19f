"""Remakes licences/Qt-third-party.txt from Qt's own pages on what it takes from others.

    python build/qt_notices.py FOLDER VERSION

FOLDER is Debian's package qt6-base-doc-html, unpacked with `dpkg-deb -x`. Qt's wheels lack them.
"""

import html
import re
import sys
from pathlib import Path

_TARGET = Path(__file__).resolve().parent / "licences" / "Qt-third-party.txt"
_PACKED_MODULES = "qtcore", "qtgui", "qtdbus", "qtwidgets", "qtopengl", "qtprintsupport"
_NOT_IN_THE_LIBRARIES = re.compile("android|cmake|kwin")


def main(folder: Path, version: str) -> None:
    pages = [
        page
        for module in _PACKED_MODULES
        for page in sorted(folder.rglob(f"{module}-attribution-*.html"))
        if not _NOT_IN_THE_LIBRARIES.search(page.name)
    ]
    if not pages:
        sys.exit(f"{folder} has none of Qt's attribution pages.")
    heading = f"What Qt takes from others, as the documentation of Qt {version} lists it"
    text = f"\n\n{'=' * 79}\n".join([heading, *map(_notice, pages)])
    _TARGET.write_text(text + "\n", encoding="utf-8", newline="\n")


def _notice(page: Path) -> str:
    found = re.search(r"<h1.*?(?=<!-- @@@)", page.read_text(encoding="utf-8"), re.DOTALL)
    if found is None:
        sys.exit(f"{page} is not laid out as expected.")
    linked = re.sub(r'<a href="([^"]+)">Project Homepage</a>', r"Homepage: \1", found[0])
    text = html.unescape(re.sub(r"<[^>]+>", "", linked))
    return re.sub(r"\n{3,}", "\n\n", "\n".join(line.rstrip() for line in text.splitlines())).strip()


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
