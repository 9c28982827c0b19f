"""Fits an edit of the day into a plan with a single schedule, with few changes."""

from collections.abc import Callable
from dataclasses import replace
from enum import IntEnum, auto

from solver.editing.timetable.needless import without_needless_changes
from solver.encoding import (
    Lineup,
    TheatreEncoder,
    Weights,
    around_set_times,
    carried_over,
    check_day,
    hold_times,
    room_orders,
)
from solver.model import Day, Plan, PlanKind, Settings, checked, is_sound
from solver.search import Draws, SmoothDay
from solver.simulation import with_spans

_CHANGE = 1_000.0
"""The cost of moving a case from its room or position, in minutes of overtime.

It is so high that a case moves only where a rule or an emergency demands it. A move that would only
gain something is suggested, not made.
"""
_NEW_CALL = 4.0
"""The cost of changing how early a patient is sent for, in minutes of overtime."""
_TEMPERATURES = 5.0, 2.0, 1.0, 0.3, 0.0
"""The annealing temperatures, in minutes of overtime. Each gets an equal share of the work."""
_WORK_A_CASE = 4_000_000
"""The computing effort that the search gets for each case. More makes an edit slower."""
_MOST_WORK = 300_000_000
"""The most computing effort for one edit, so that a large day still answers quickly."""
_REFIT_DRAWS = Draws(runs=256, whole_day_runs=32)
"""The numbers of simulated days on which an edit is judged. They are small, for speed."""


class _Attempt(IntEnum):
    """The ways to fit an edit in, from the one that disturbs least. Each is tried in turn."""

    HOLD_ALL = auto()
    """No case starts earlier than it did, unless its room comes free sooner."""
    FREE_TROUBLED_ROOMS = auto()
    """Cases may start earlier in the rooms where the first attempt broke a rule."""
    FREE_ALL = auto()
    """Cases may start earlier in every room."""
    SETTLE_THOSE_WAITING = auto()
    """In addition, the patients in pre-op get a room and a time before all others."""


def fit_into_timetable(plan: Plan, day: Day, settings: Settings, stop: Callable[[], bool]) -> Plan:
    """Return a single schedule for the edited `day` that differs as little as it can from `plan`.

    If `stop` returns True, the result is valid but less refined, and does not say how early or late
    its times may fall. Raises InputError if the day cannot be planned.
    """
    check_day(day)
    kept = replace(plan, day=day)
    if plan.kind is PlanKind.TIMETABLE and plan.day.plans_like(day) and is_sound(kept):
        return kept
    weights = Weights.sending_early(settings.send_early)._replace(
        change=_CHANGE, new_call=_NEW_CALL
    )
    free_rooms: set[int] = set()
    for attempt in _Attempt:
        encoder = TheatreEncoder(day, weights, plan, attempt is _Attempt.SETTLE_THOSE_WAITING)
        carried = carried_over(encoder, room_orders(plan))
        starts = [carried, *(around_set_times(encoder, carried, fill) for fill in (True, False))]
        if attempt <= _Attempt.FREE_TROUBLED_ROOMS:
            hold_times(encoder, carried, free_rooms)
        smooth = SmoothDay(encoder, _REFIT_DRAWS)
        is_first = attempt is _Attempt.HOLD_ALL
        lineup = min(starts, key=smooth.cost) if is_first else smooth.best_of(starts)
        if smooth.keeps_rules(lineup):
            polished = _polished(smooth, lineup, stop)
            refitted = smooth.plan(without_needless_changes(smooth, plan, lineup, polished))
            return refitted if stop() else checked(with_spans(refitted, settings.seed))
        slots = smooth.slots(lineup)
        free_rooms = {
            room for room, order in enumerate(lineup.orders) if any(slots[n].broken for n in order)
        }
    raise smooth.clashes(lineup)


def with_best_calls(plan: Plan, settings: Settings, stop: Callable[[], bool]) -> Plan:
    """Return the plan with the same rooms and orders, and the best time to send for each patient.

    If those orders cannot keep the rules, the plan is returned unchanged. `stop` is polled to cut
    the search short.
    """
    encoder = TheatreEncoder(plan.day, Weights.sending_early(settings.send_early), plan)
    encoder.spec.most_changes = 0
    lineup = carried_over(encoder, room_orders(plan))
    smooth = SmoothDay(encoder, _REFIT_DRAWS)
    if not smooth.keeps_rules(lineup):
        return plan
    return checked(with_spans(smooth.plan(_polished(smooth, lineup, stop)), settings.seed))


def _polished(smooth: SmoothDay, lineup: Lineup, stop: Callable[[], bool]) -> Lineup:
    """Return the rooms' orders and times of sending for patients, improved by a short search.

    `smooth` judges them on simulated days, and `stop` cuts the search short. If the result would
    break a rule, `lineup` is returned as it was.
    """
    count = len(smooth.encoder.patients)
    if not count:
        return lineup
    annealer = smooth.annealer(lineup, seed=1)
    for temperature in _TEMPERATURES:
        if not stop():
            annealer.advance(
                min(_MOST_WORK, _WORK_A_CASE * count) // len(_TEMPERATURES), temperature
            )
    best = Lineup(*annealer.best.saved())
    return best if smooth.keeps_rules(best) else lineup
