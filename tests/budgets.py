"""Short searches that count work, not time, and so give the same plan on any machine."""

from contextlib import contextmanager
from unittest.mock import patch

from solver.editing.timetable import fitting_in as posted
from solver.model import Effort, Settings
from solver.search.fuzzy import auto
from solver.search.timetable import smooth

BRIEF = Settings(effort=Effort.QUICK, threads=1)


@contextmanager
def little_work(a_task=200_000):
    """Within this context, quick effort is a hundredth of the usual."""
    with (
        patch.dict(auto._WORK_A_TASK, {Effort.QUICK: a_task}),
        patch.dict(smooth._WORK_A_CASE, {Effort.QUICK: a_task}),
        patch.object(posted, "_WORK_A_CASE", a_task),
    ):
        yield
