"""How a folder offers names to other folders without loading them before they are used.

    if TYPE_CHECKING:
        from solver.search.solving import solve

    offer_lazily()

So the window appears before the readers and the kernel are in, while mypy, import-linter and
PyInstaller see ordinary imports.
"""

import dis
import sys
from importlib import import_module


def offer_lazily() -> None:
    """Call last in an `__init__.py`: each import that it skipped is made on first use."""
    caller = sys._getframe(1)
    package = caller.f_globals
    homes: dict[str, str] = {}
    # A built program has no source to parse, so the imports are read from the bytecode.
    for instruction in dis.get_instructions(caller.f_code):
        if instruction.opname == "IMPORT_NAME":
            home = instruction.argval
        elif instruction.opname == "IMPORT_FROM" and instruction.argval not in package:
            homes[instruction.argval] = home

    def load(name: str) -> object:
        if name not in homes:
            raise AttributeError(f"module {package['__name__']!r} offers no {name!r}")
        package[name] = getattr(import_module(homes[name]), name)
        return package[name]

    package["__getattr__"] = load
    package["__dir__"] = lambda: sorted({*package, *homes})
