"""The main window: the frame around the panels, and the wiring between them."""

from typing import TYPE_CHECKING

from solver.lazy import import_on_first_use
from surgsched_gui.window.main_window import MainWindow

if TYPE_CHECKING:
    from surgsched_gui.window.workspace import Workspace
else:  # It would delay the first window.
    __getattr__, __dir__ = import_on_first_use(
        __name__, {"Workspace": "surgsched_gui.window.workspace"}
    )
