"""Gathers the licence of everything that is packed, from the packages that were really used."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from importlib import metadata
from pathlib import Path

from identity import ROOT

_LICENCE_FILE = re.compile(r"(LICEN[CS]E|COPYING|NOTICE)[^/]*$|/licenses/|/sboms/.*cdx", re.I)
_QT_PACKAGES = "pyside6", "shiboken6"


def write_notices(folder: Path, sources: list[Path]) -> None:
    """`sources` are the files that went into the programs."""
    shutil.copytree(ROOT / "build" / "licences", folder)
    shutil.copy(ROOT / "resources" / "library" / "README.md", folder / "starter-library.txt")
    parts = [_python(folder), *_python_packages(folder, set(sources))]
    parts += _debian_packages(folder, sources)
    with (folder / "README.txt").open("a", encoding="utf-8") as readme:
        readme.writelines(f"  {part}\n" for part in parts)


def _python(folder: Path) -> str:
    places = Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix)
    licence = next(file for place in places for file in place.glob("LICENSE*"))
    shutil.copy(licence, folder / "Python.txt")
    return f"Python {platform.python_version()}"


def _python_packages(folder: Path, sources: set[Path]) -> list[str]:
    parts = []
    for package in metadata.distributions():
        files = [file for file in package.files or [] if Path(str(file.locate())).exists()]
        packed = any(Path(str(file.locate())) in sources for file in files)
        if package.name == "surgsched" or not (packed or package.name == "pyinstaller"):
            continue
        licences = [file for file in files if _LICENCE_FILE.search(file.as_posix())]
        if not licences and not package.name.lower().startswith(_QT_PACKAGES):
            sys.exit(f"{package.name} is packed, and its licence was not found.")
        for file in licences:
            name = "-".join(file.parts[1:] or file.parts).removeprefix("licenses-")
            target = folder / package.name / name
            target.parent.mkdir(exist_ok=True)
            shutil.copy(str(file.locate()), target)
        parts.append(f"{package.name} {package.version}")
    return sorted(parts, key=str.lower)


def _debian_packages(folder: Path, sources: list[Path]) -> list[str]:
    """The system's libraries. Elsewhere than on Debian and Ubuntu they can only be named."""
    libraries = sorted({s for s in sources if re.match(r"(/usr)?/lib.*/lib[^/]*\.so", str(s))})
    if not libraries or not shutil.which("dpkg-query"):
        return [library.name for library in libraries]
    patterns = [f"*/{library.parent.name}/{library.name}" for library in libraries]
    owners = subprocess.run(["dpkg-query", "-S", *patterns], capture_output=True, text=True).stdout
    names = sorted(set(re.findall(r"^([\w.+-]+):", owners, re.MULTILINE)))
    shutil.copytree("/usr/share/common-licenses", folder / "system" / "common-licenses")
    for name in names:
        shutil.copy(f"/usr/share/doc/{name}/copyright", folder / "system" / f"{name}.txt")
    show = ["dpkg-query", "-W", "-f", "${Package} ${Version}\n", *names]
    return subprocess.run(show, capture_output=True, text=True, check=True).stdout.splitlines()
