"""How a folder offers the few names that are too slow to import along with the rest.

    if TYPE_CHECKING:
        from solver.planners import solve
    else:
        __getattr__, __dir__ = import_on_first_use(__name__, {"solve": "solver.planners"})

The first branch is what mypy, import-linter and PyInstaller see. `tests/test_layout.py` checks
that each of its names is in the table.
"""

import sys
from collections.abc import Callable, Mapping
from importlib import import_module


def import_on_first_use(
    package_name: str, module_by_name: Mapping[str, str]
) -> tuple[Callable[[str], object], Callable[[], list[str]]]:
    """Return a package's `__getattr__` and `__dir__`, which add these names to it when asked."""
    package = sys.modules[package_name]

    def load(name: str) -> object:
        if name not in module_by_name:
            raise AttributeError(f"module {package_name!r} has no attribute {name!r}")
        value = getattr(import_module(module_by_name[name]), name)
        setattr(package, name, value)
        return value

    def names() -> list[str]:
        return sorted({*vars(package), *module_by_name})

    return load, names
