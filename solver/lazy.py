"""Letting a package export a few slow names without importing them until they are used.

A package's `__init__.py` uses it like this:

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
    """Return a `__getattr__` and a `__dir__` for a package, which import each name on first use.

    `module_by_name` gives the module that defines each name.
    """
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
