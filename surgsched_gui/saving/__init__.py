"""Never losing work: project files, autosaves, exports and unexpected errors."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from surgsched_gui.saving.exports import Exports
    from surgsched_gui.saving.project_files import ProjectFiles
    from surgsched_gui.saving.recent import recent_files
    from surgsched_gui.saving.safety_net import SafetyNet

offer_lazily()
