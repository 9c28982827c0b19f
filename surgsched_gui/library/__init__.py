"""The dialogs and commands that edit the library of procedure durations and learn from cases."""

from surgsched_gui.library.actions import LibraryActions
