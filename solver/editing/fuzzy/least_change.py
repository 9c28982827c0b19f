"""Picks the schedule that least disturbs an edited plan for shortest, likely and longest times."""

import math
from collections.abc import Iterable
from dataclasses import replace

from solver.encoding import EncodedDay, Schedule
from solver.kernel import PlacementProblem, TimelineAnnealer
from solver.model import Fuzzy, Plan

OVERTIME_WEIGHT = 0.1
"""What a minute of overtime costs during an edit, in minutes of one patient's delay.

It is small, so an edit avoids overtime where it has the choice but moves nobody else to do so.
"""

_TEMPERATURES = (10.0, 5.0, 3.0, 1.0, 0.0)
"""The annealing temperatures, in the units of a schedule's cost. Each gets equal work."""
_MARGIN = 400.0
"""The extra cost that a move may cause among its nearest tasks before the annealer gives it up."""
_SEED = 1
"""The annealer's seed is fixed, so that the same edit always gives the same plan."""
_SMALL_GAIN = 15
"""A start that is earlier by at most this many minutes is not worth telling a patient."""


def anchor(encoded: EncodedDay, free: Iterable[int] = ()) -> None:
    """Note the old plan's starts, rooms, beds and staff in the search's input, so changes cost.

    `free` holds the indexes of the patients whose start may change at no cost. Call this before any
    patient is scheduled.
    """
    for task, start in encoded.old.starts.items():
        encoded.spec.tasks[task].anchor = None if task in free else max(0, start.likely)
    for need, unit in encoded.old.units.items():
        encoded.spec.needs[need].home = unit


def least_changed(encoded: EncodedDay, schedules: Iterable[Schedule], work: int) -> Plan | None:
    """Return the cheapest of these schedules as a plan, improved by simulated annealing.

    The cost includes changes from the old plan, and `work` limits the computing effort. The result
    is None if no schedule can keep the fixed times and the orders asked for.
    """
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
    """Keep patients at their old times where they would come only a little earlier.

    Return the cost and the new schedule. The cost is infinite if there is no such patient, or if
    keeping them is impossible.
    """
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
