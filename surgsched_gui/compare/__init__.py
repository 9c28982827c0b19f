"""Plans side by side: the booking and ours, or those of each algorithm."""

from surgsched_gui.compare.changes_dialog import ChangesDialog
from surgsched_gui.compare.dialog import CompareDialog
