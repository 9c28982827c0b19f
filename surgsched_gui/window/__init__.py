"""The main window: the frame around the panels, and the wiring between them."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from surgsched_gui.window.main_window import MainWindow
    from surgsched_gui.window.workspace import Workspace

offer_lazily()
