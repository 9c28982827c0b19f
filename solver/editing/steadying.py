"""Of several schedules for an edited plan, polish the one that changes least for the worse."""

from collections.abc import Iterable

from solver.kernel.timeline_annealing import TimelineAnnealer
from solver.model.plan import Plan
from solver.search.blueprint import Schedule
from solver.search.groundwork import Groundwork

OVERTIME_WEIGHT = 0.2
"""An edit heeds overtime where it has the choice, but moves nobody else to avoid it."""

_TEMPERATURES = (20.0, 10.0, 5.0, 2.0, 0.0)
_MARGIN = 100.0


def anchor(groundwork: Groundwork, free: Iterable[int] = ()) -> None:
    """Put a price on leaving the old plan, for all visits but `free`. Call before placing."""
    for visit, start in groundwork.old.starts.items():
        groundwork.blueprint.visits[visit].anchor = None if visit in free else start
    for need, unit in groundwork.old.units.items():
        groundwork.blueprint.needs[need].home = unit


def steadiest(groundwork: Groundwork, schedules: Iterable[Schedule], work: int) -> Plan | None:
    """None if no schedule can keep the fixed times and the orders asked for."""
    annealer = TimelineAnnealer(groundwork.problem, True, _MARGIN, 1)
    possible = [
        (annealer.energy, Schedule(*annealer.best_found()))
        for schedule in schedules
        if annealer.load(schedule.starts, schedule.units)
    ]
    if not possible:
        return None
    _, best = min(possible)
    if groundwork.blueprint.needs:
        annealer.load(best.starts, best.units)
        for temperature in _TEMPERATURES:
            annealer.advance(work // len(_TEMPERATURES), temperature)
        best = Schedule(*annealer.best_found())
    return groundwork.plan(best)
