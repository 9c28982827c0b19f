"""Following the day as it happens, and re-planning the rest."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from surgsched_gui.live.emergency_dialog import EmergencyDialog
    from surgsched_gui.live.panel import LivePanel

offer_lazily()
