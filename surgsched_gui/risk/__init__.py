"""The Risk tab."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from surgsched_gui.risk.panel import RiskPanel

offer_lazily()
