"""What the plan comes to, in figures, words and tables."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from surgsched_gui.results.explanation import Explanation
    from surgsched_gui.results.plan_table import PlanTable
    from surgsched_gui.results.summary import Summary

offer_lazily()
