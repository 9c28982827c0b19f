"""Plans side by side: the booking and ours, or those of each algorithm."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from surgsched_gui.compare.changes_dialog import ChangesDialog
    from surgsched_gui.compare.dialog import CompareDialog

offer_lazily()
