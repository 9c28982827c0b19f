"""Dialogs that compare the booking with improved plans, and the algorithms with each other."""

from surgsched_gui.compare.changes_dialog import ChangesDialog
from surgsched_gui.compare.dialog import CompareDialog
