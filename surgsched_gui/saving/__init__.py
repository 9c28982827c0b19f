"""Opens, saves, autosaves and exports the user's work, and keeps it after unexpected errors."""

from typing import TYPE_CHECKING

from solver.lazy import import_on_first_use
from surgsched_gui.saving.project_files import ProjectFiles
from surgsched_gui.saving.recent import recent_files
from surgsched_gui.saving.safety_net import SafetyNet

if TYPE_CHECKING:
    from surgsched_gui.saving.exports import Exports
else:  # It would delay the first window.
    __getattr__, __dir__ = import_on_first_use(
        __name__, {"Exports": "surgsched_gui.saving.exports"}
    )
