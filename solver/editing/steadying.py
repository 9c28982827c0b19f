"""Of several schedules for an edited plan, polish the one that changes least."""

import math
from collections.abc import Iterable
from dataclasses import replace

from solver.kernel.problem import Problem
from solver.kernel.timeline_annealing import TimelineAnnealer
from solver.model.fuzzy import Fuzzy
from solver.model.plan import Plan
from solver.search.blueprint import Schedule
from solver.search.groundwork import Groundwork

OVERTIME_WEIGHT = 0.1
"""An edit heeds overtime where it has the choice, but moves nobody else to avoid it."""

_TEMPERATURES = (10.0, 5.0, 3.0, 1.0, 0.0)
_MARGIN = 400.0
_SEED = 1
# A gain of so few minutes is not worth telling a patient a new time.
_SMALL_GAIN = 15


def anchor(groundwork: Groundwork, free: Iterable[int] = ()) -> None:
    """Put a price on leaving the old plan, for all visits but `free`. Call before placing."""
    for visit, start in groundwork.old.starts.items():
        groundwork.blueprint.visits[visit].anchor = None if visit in free else max(0, start.likely)
    for need, unit in groundwork.old.units.items():
        groundwork.blueprint.needs[need].home = unit


def steadiest(groundwork: Groundwork, schedules: Iterable[Schedule], work: int) -> Plan | None:
    """None if no schedule can keep the fixed times and the orders asked for."""
    annealer = TimelineAnnealer(groundwork.problem, True, _MARGIN, _SEED)
    possible = [
        (annealer.energy, Schedule(*annealer.best_found()))
        for schedule in schedules
        if annealer.load(schedule.starts, schedule.units)
    ]
    if not possible:
        return None
    energy, best = min(possible)
    if groundwork.blueprint.needs:
        annealer.load(best.starts, best.units)
        for temperature in _TEMPERATURES:
            annealer.advance(work // len(_TEMPERATURES), temperature)
        found = [(energy, best), (annealer.best_energy, Schedule(*annealer.best_found()))]
        _, best = min(min(pair, _without_small_gains(groundwork, pair[1])) for pair in found)
    return groundwork.plan(best)


def _without_small_gains(groundwork: Groundwork, schedule: Schedule) -> tuple[float, Schedule]:
    """Hold patients at their old times where they would come only a little earlier."""
    visits = [
        replace(visit, release=visit.release.maximum(Fuzzy(0, visit.anchor, 0)))
        if visit.anchor is not None
        and 0 < visit.anchor - start[1] <= _SMALL_GAIN
        and not patient.under_way
        else visit
        for visit, start, patient in zip(
            groundwork.blueprint.visits, schedule.starts, groundwork.encoding.patients, strict=True
        )
    ]
    if visits != groundwork.blueprint.visits:
        problem = Problem(replace(groundwork.blueprint, visits=visits))
        held = TimelineAnnealer(problem, True, _MARGIN, _SEED)
        if held.load(schedule.starts, schedule.units):
            return held.energy, Schedule(*held.best_found())
    return math.inf, schedule
