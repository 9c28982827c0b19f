"""The procedure library in the window: editing, learning and completion."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from surgsched_gui.library.actions import LibraryActions

offer_lazily()
