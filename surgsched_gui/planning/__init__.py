"""Runs planning in the background, and shows its progress and its settings."""

from surgsched_gui.planning.adviser import Advice
from surgsched_gui.planning.booking import lacks_spans, problems_of
from surgsched_gui.planning.controls import PlanningControls
from surgsched_gui.planning.convergence import SearchReport
from surgsched_gui.planning.made_for import describe_mismatch
from surgsched_gui.planning.planner import BackgroundPlanner
from surgsched_gui.planning.progress_strip import ProgressStrip
from surgsched_gui.planning.replanner import (
    Move,
    Placing,
    Replanner,
    Swap,
    moved_ids,
    with_logged_plan,
)
from surgsched_gui.planning.send_early import SendEarly
