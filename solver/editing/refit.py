"""Carry a plan over to an edited day, or re-plan the rest of a day under way."""

from itertools import chain

from solver.editing.steadying import OVERTIME_WEIGHT, anchor, steadiest
from solver.model.day import Day
from solver.model.plan import Plan
from solver.search.obstacles import lay_groundwork
from solver.search.replay import old_order, replays
from solver.search.sst import sst_order

_WORK_A_VISIT = 1_500_000
_MOST_WORK = 100_000_000


def refit(plan: Plan, day: Day) -> Plan:
    """A plan for `day` with few changes from `plan`. Raises InputError if there can be none."""
    groundwork = lay_groundwork(day, OVERTIME_WEIGHT, plan)
    anchor(groundwork)
    keys = old_order(groundwork)
    schedules = chain(
        replays(groundwork, keys, [set(keys), set()]), [groundwork.place(sst_order(groundwork))]
    )
    refitted = steadiest(groundwork, schedules, min(_MOST_WORK, _WORK_A_VISIT * len(keys)))
    assert refitted is not None, "plain placement always gives a schedule"
    return refitted
