"""Adapts a plan for shortest, likely and longest durations to an edited or running day."""

from itertools import chain

from solver.editing.fuzzy.least_change import OVERTIME_WEIGHT, anchor, least_changed
from solver.encoding import encode_day
from solver.model import Day, Plan
from solver.search import old_order, sst_order, warm_starts

_WORK_A_TASK = 1_500_000
"""The computing effort that the search gets for each patient. More makes an edit slower."""
_MOST_WORK = 100_000_000
"""The most computing effort for one edit, so that a large day still answers quickly."""


def fit_into_fuzzy(plan: Plan, day: Day) -> Plan:
    """Return a plan for the edited `day` that differs little from `plan`.

    It has a schedule each for the shortest, likely and longest durations. Raises InputError if the
    day cannot be planned.
    """
    encoded = encode_day(day, OVERTIME_WEIGHT, plan)
    anchor(encoded)
    keys = old_order(encoded)
    schedules = chain(
        warm_starts(encoded, keys, [set(keys), set()]), [encoded.place(sst_order(encoded))]
    )
    refitted = least_changed(encoded, schedules, min(_MOST_WORK, _WORK_A_TASK * len(keys)))
    assert refitted is not None, "plain placement always gives a schedule"
    return refitted
