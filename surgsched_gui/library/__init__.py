"""The procedure library in the window: editing, learning and completion."""

from surgsched_gui.library.actions import LibraryActions
