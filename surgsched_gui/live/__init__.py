"""Following the day as it happens, and re-planning the rest."""

from surgsched_gui.live.emergency_dialog import EmergencyDialog
from surgsched_gui.live.panel import LivePanel
