"""The algorithms side by side."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from surgsched_gui.compare.dialog import CompareDialog

offer_lazily()
