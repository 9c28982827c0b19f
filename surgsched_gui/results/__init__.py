"""Shows the results of a plan as figures, sentences and tables."""

from surgsched_gui.results.explanation import Explanation
from surgsched_gui.results.plan_table import PlanTable
from surgsched_gui.results.summary import Summary
