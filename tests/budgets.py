"""Short searches that count work, not time, and so give the same plan on any machine."""

from unittest.mock import patch

from solver.model import Effort, Settings
from solver.search import auto

BRIEF = Settings(effort=Effort.QUICK, threads=1)


def little_work(a_task=200_000):
    """Within this context, quick effort is a hundredth of the usual."""
    return patch.dict(auto._WORK_A_TASK, {Effort.QUICK: a_task})
