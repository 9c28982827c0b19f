"""The versions that go into the programs, and what `wine.sh` installs.

python build/pins.py constraints [FILE]    the pins, with those of FILE in their place
python build/pins.py requirements          what the product, the build and the tests need
"""

import re
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def package_key(requirement: str) -> str:
    """The name that it begins with, spelt as pip compares names."""
    return re.sub(r"[-_.]+", "-", re.split(r"[^\w.-]", requirement)[0]).lower()


def read_pins(*overrides: Path) -> dict[str, str]:
    files = ROOT / "constraints.txt", *overrides
    lines = (line for file in files for line in file.read_text(encoding="utf-8").split())
    return {package_key(line): line.partition("==")[2] for line in lines}


def requirements(*extras: str) -> list[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    optional = (line for extra in extras for line in project["optional-dependencies"][extra])
    return [*project["dependencies"], *optional]


if __name__ == "__main__":
    if sys.argv[1] == "constraints":
        print(*map("==".join, read_pins(*map(Path, sys.argv[2:])).items()), sep="\n")
    else:
        print(*requirements("package", "test"), sep="\n")
