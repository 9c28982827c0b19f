"""The Python modules that PyInstaller cannot see are used, and those that it wrongly takes."""

import ast
from collections.abc import Iterator
from pathlib import Path

KERNEL = Path(__file__).resolve().parents[1] / "solver" / "kernel"

UNUSED_MODULES = [
    # The product opens no connection, and hashlib works without OpenSSL.
    *("ssl", "_ssl", "_hashlib", "PySide6.QtNetwork"),
    *("tkinter", "sqlite3", "readline", "curses", "pydoc_data", "setuptools", "Cython", "cython"),
    *(f"PySide6.Qt{name}" for name in ("Svg", "Test", "UiTools", "DBus")),
    *(f"numpy.{name}" for name in ("fft", "polynomial", "f2py", "testing", "distutils")),
    *(f"pyqtgraph.{name}" for name in ("opengl", "examples", "jupyter", "flowchart", "console")),
    # Used by pyqtgraph or openpyxl if they happen to be installed.
    *("pandas", "scipy", "matplotlib", "PIL", "lxml", "numba", "h5py", "OpenGL", "psutil"),
    # numpy names it for type checkers only.
    "typing_extensions",
]
UNSEEN_QT_MODULES = ["PySide6.QtOpenGL", "PySide6.QtOpenGLWidgets"]
"""pyqtgraph imports these by name when it loads, even to draw without OpenGL."""


def kernel_modules() -> list[str]:
    """With all that they import, which compiling hides."""
    sources = sorted(KERNEL.rglob("[!_]*.py"))
    imported = {name for source in sources for name in imports_of(source)}
    at_run_time = {name for name in imported if name.partition(".")[0] != "cython"}
    root = KERNEL.parents[1]
    compiled = (".".join(source.relative_to(root).with_suffix("").parts) for source in sources)
    return sorted({"array", *at_run_time, *compiled})


def imports_of(source: Path) -> Iterator[str]:
    for node in ast.walk(ast.parse(source.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module:
            yield node.module
