"""What would otherwise show only in a built program."""

import re
import runpy
from pathlib import Path

ROOT = Path(__file__).parents[1]
MODULES = runpy.run_path(str(ROOT / "build" / "modules.py"))
PINS = runpy.run_path(str(ROOT / "build" / "pins.py"))


def test_the_build_leaves_out_no_module_that_the_product_uses():
    used = set()
    for source in [*(ROOT / "solver").rglob("*.py"), *(ROOT / "surgsched_gui").rglob("*.py")]:
        used.update(MODULES["imports_of"](source))
        # numpy loads its parts when they are first named.
        parts = re.findall(r"\bnp\.(\w+)\.", source.read_text(encoding="utf-8"))
        used.update(f"numpy.{part}" for part in parts)
    left_out = tuple(f"{name}." for name in MODULES["UNUSED_MODULES"] if name != "cython")
    assert [name for name in used if f"{name}.".startswith(left_out)] == []


def test_each_dependency_is_pinned_by_name_and_version_alone():
    lines = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    assert [line for line in lines if not re.fullmatch(r"[\w.-]+==[\w.]+", line)] == []
    wanted = map(PINS["package_key"], PINS["requirements"]("package"))
    assert set(wanted) - set(PINS["read_pins"]()) == set()
