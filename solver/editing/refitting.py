"""Carry a plan over to an edited day, or re-plan the rest of a day under way."""

from collections.abc import Callable
from itertools import chain

from solver.editing.least_change import OVERTIME_WEIGHT, anchor, least_changed
from solver.editing.posted import refit_posted
from solver.encoding import encode_day
from solver.model import Day, Objective, Plan, Settings
from solver.search import old_order, sst_order, warm_starts

_WORK_A_TASK = 1_500_000
_MOST_WORK = 100_000_000


def refit(
    plan: Plan, day: Day, settings: Settings | None = None, stop: Callable[[], bool] = bool
) -> Plan:
    """A plan for `day` with few changes from `plan`. Raises InputError if there can be none.

    A posted plan stays one, and under the goal `smooth` any plan becomes one.
    """
    settings = settings or Settings()
    if plan.posted or settings.objective is Objective.SMOOTH:
        return refit_posted(plan, day, settings, stop)
    encoded = encode_day(day, OVERTIME_WEIGHT, plan)
    anchor(encoded)
    keys = old_order(encoded)
    schedules = chain(
        warm_starts(encoded, keys, [set(keys), set()]), [encoded.place(sst_order(encoded))]
    )
    refitted = least_changed(encoded, schedules, min(_MOST_WORK, _WORK_A_TASK * len(keys)))
    assert refitted is not None, "plain placement always gives a schedule"
    return refitted
