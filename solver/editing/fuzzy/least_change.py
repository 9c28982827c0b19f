"""Of several schedules for an edited plan, polish the one that changes least."""

import math
from collections.abc import Iterable
from dataclasses import replace

from solver.encoding import EncodedDay, Schedule
from solver.kernel import PlacementProblem, TimelineAnnealer
from solver.model import Fuzzy, Plan

OVERTIME_WEIGHT = 0.1
"""An edit heeds overtime where it has the choice, but moves nobody else to avoid it."""

_TEMPERATURES = (10.0, 5.0, 3.0, 1.0, 0.0)
_MARGIN = 400.0
_SEED = 1
# A gain of so few minutes is not worth telling a patient a new time.
_SMALL_GAIN = 15


def anchor(encoded: EncodedDay, free: Iterable[int] = ()) -> None:
    """Put a price on leaving the old plan, for all tasks but `free`. Call before placing."""
    for task, start in encoded.old.starts.items():
        encoded.spec.tasks[task].anchor = None if task in free else max(0, start.likely)
    for need, unit in encoded.old.units.items():
        encoded.spec.needs[need].home = unit


def least_changed(encoded: EncodedDay, schedules: Iterable[Schedule], work: int) -> Plan | None:
    """None if no schedule can keep the fixed times and the orders asked for."""
    annealer = TimelineAnnealer(encoded.problem, True, _MARGIN, _SEED)
    possible = [
        (annealer.energy, Schedule(*annealer.best_found()))
        for schedule in schedules
        if annealer.load(schedule.starts, schedule.units)
    ]
    if not possible:
        return None
    energy, best = min(possible)
    if encoded.spec.needs:
        annealer.load(best.starts, best.units)
        for temperature in _TEMPERATURES:
            annealer.advance(work // len(_TEMPERATURES), temperature)
        found = [(energy, best), (annealer.best_energy, Schedule(*annealer.best_found()))]
        _, best = min(min(pair, _without_small_gains(encoded, pair[1])) for pair in found)
    return encoded.plan(best)


def _without_small_gains(encoded: EncodedDay, schedule: Schedule) -> tuple[float, Schedule]:
    """Hold patients at their old times where they would come only a little earlier."""
    tasks = [
        replace(task, release=task.release.maximum(Fuzzy(0, task.anchor, 0)))
        if task.anchor is not None
        and 0 < task.anchor - start[1] <= _SMALL_GAIN
        and not patient.under_way
        else task
        for task, start, patient in zip(
            encoded.spec.tasks, schedule.starts, encoded.encoder.patients, strict=True
        )
    ]
    if tasks != encoded.spec.tasks:
        problem = PlacementProblem(replace(encoded.spec, tasks=tasks))
        held = TimelineAnnealer(problem, True, _MARGIN, _SEED)
        if held.load(schedule.starts, schedule.units):
            return held.energy, Schedule(*held.best_found())
    return math.inf, schedule
