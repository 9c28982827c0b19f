"""The compiled hot loops. Each `.pxd` file gives the C layout of the `.py` file beside it."""

from importlib.machinery import EXTENSION_SUFFIXES
from importlib.util import find_spec

_spec = find_spec(f"{__name__}.placement")
if _spec is None or not str(_spec.origin).endswith(tuple(EXTENSION_SUFFIXES)):
    raise ImportError(
        "The SurgSched kernel is not compiled. In the project's folder, run: pip install -e ."
    )
