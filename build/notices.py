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


def packed_packages(sources: set[Path]) -> list[metadata.Distribution]:
    """`sources` are the files that went into the programs. PyInstaller's loader is in each."""
    packages = (
        package
        for package in metadata.distributions()
        if package.name == "pyinstaller"
        or any(Path(str(file.locate())) in sources for file in package.files or [])
    )
    return sorted((p for p in packages if p.name != "surgsched"), key=lambda p: p.name.lower())


def write_notices(folder: Path, packages: list[metadata.Distribution], sources: list[Path]) -> None:
    shutil.copytree(ROOT / "build" / "licences", folder)
    shutil.copy(ROOT / "resources" / "library" / "README.md", folder / "starter-library.txt")
    parts = [_python(folder), *(_python_package(folder, package) for package in packages)]
    parts += _debian_packages(folder, sources)
    with (folder / "README.txt").open("a", encoding="utf-8") as readme:
        readme.writelines(f"  {part}\n" for part in parts)


def _python(folder: Path) -> str:
    places = Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix)
    licence = next(file for place in places for file in place.glob("LICENSE*"))
    shutil.copy(licence, folder / "Python.txt")
    return f"Python {platform.python_version()}"


def _python_package(folder: Path, package: metadata.Distribution) -> str:
    name = f"{package.name} {package.version}"
    if package.name.lower().startswith(_QT_PACKAGES):
        # Their wheels hold the commercial licence, or none. We use them under the LGPL.
        return f"{name}: LGPL-3.0.txt"
    licences = [file for file in _files(package) if _LICENCE_FILE.search(file.as_posix())]
    if not licences:
        sys.exit(f"{package.name} is packed, and its licence was not found.")
    for file in licences:
        flat = "-".join(file.parts[1:] or file.parts).removeprefix("licenses-")
        target = folder / package.name / flat
        target.parent.mkdir(exist_ok=True)
        shutil.copy(str(file.locate()), target)
    return name


def _files(package: metadata.Distribution) -> list[metadata.PackagePath]:
    return [file for file in package.files or [] if Path(str(file.locate())).is_file()]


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
