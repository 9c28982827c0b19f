"""The Risk tab."""

from surgsched_gui.risk.panel import RiskPanel
