"""Builds dist/surgsched/ and its archive. `python start.py build` sets up and runs this.

Arguments are files whose pins replace those of constraints.txt.
"""

import platform
import shutil
import subprocess
import sys
from importlib import metadata
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from identity import MAC_APP, ROOT, VERSION
from notices import packed_packages, write_notices
from pins import package_key, read_pins

DIST = ROOT / "dist"
FOLDER = DIST / "surgsched"
SCRATCH = ROOT / ".scratch" / "pyinstaller"
MOST_MEGABYTES = {"linux": 200, "win32": 150}


def main() -> None:
    freeze()
    if sys.platform == "linux":
        strip_python()
    if sys.platform == "darwin":
        move_into_app()
    for name in "examples", "manual":
        shutil.copytree(ROOT / "resources" / name, FOLDER / name)
    shutil.copy(ROOT / "LICENSE", FOLDER / "LICENSE.txt")
    listed = (SCRATCH / "surgsched" / "sources.txt").read_text(encoding="utf-8").splitlines()
    sources = [Path(source) for source in listed]
    packages = packed_packages(set(sources))
    check_pins(packages, read_pins(*map(Path, sys.argv[1:])))
    write_notices(FOLDER / "licences", packages, sources)
    size = check_size()
    archive = pack()
    print(f"{FOLDER}: {size:.0f} MB\n{archive}: {archive.stat().st_size / 1e6:.0f} MB")


def freeze() -> None:
    options = ["--noconfirm", "--clean", "--log-level", "WARN"]
    places = ["--distpath", str(DIST), "--workpath", str(SCRATCH)]
    recipe = str(ROOT / "build" / "surgsched.spec")
    # -B keeps caches out of build/.
    command = [sys.executable, "-B", "-m", "PyInstaller", *options, *places, recipe]
    subprocess.run(command, check=True)
    for source in (ROOT / "solver" / "kernel").rglob("[!_]*.py"):
        packed = FOLDER / "_internal" / source.relative_to(ROOT)
        if not any(packed.with_suffix(suffix).exists() for suffix in EXTENSION_SUFFIXES):
            sys.exit(f"{source} is not compiled. Build with `python start.py build`.")


def check_pins(packages: list[metadata.Distribution], pins: dict[str, str]) -> None:
    for package in packages:
        if package.version != (pin := pins.get(package_key(package.name), "no version")):
            sys.exit(f"{package.name} {package.version} is packed, but constraints.txt has {pin}.")


def strip_python() -> None:
    """A home-built Python carries debugging symbols. Stripping numpy's libraries breaks them."""
    inside = FOLDER / "_internal"
    files = [*inside.glob("libpython*"), *inside.glob("**/lib-dynload/*.so")]
    subprocess.run(["strip", "--strip-unneeded", *files], check=True)


def move_into_app() -> None:
    """On macOS only an app has an icon, so both programs are links into one."""
    shutil.rmtree(FOLDER)
    FOLDER.mkdir()
    (DIST / MAC_APP).rename(FOLDER / MAC_APP)
    for program in "surgsched", "surgsched-gui":
        (FOLDER / program).symlink_to(Path(MAC_APP, "Contents", "MacOS", program))


def check_size() -> float:
    size = sum(file.lstat().st_size for file in FOLDER.rglob("*") if not file.is_dir()) / 1e6
    if size > (most := MOST_MEGABYTES.get(sys.platform, size)):
        sys.exit(f"{FOLDER} weighs {size:.0f} MB, and may weigh {most} MB.")
    return size


def pack() -> Path:
    """Only tar keeps links and the right to run."""
    system = platform.system().lower().replace("darwin", "macos")
    processor = platform.machine().lower()
    for old in DIST.glob(f"surgsched-*-{system}-*"):
        old.unlink()
    name = DIST / f"surgsched-{VERSION}-{system}-{processor}"
    kind = "zip" if sys.platform == "win32" else "gztar"
    return Path(shutil.make_archive(str(name), kind, DIST, FOLDER.name))


if __name__ == "__main__":
    main()
