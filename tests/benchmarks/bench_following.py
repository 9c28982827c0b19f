"""Simulated days on which every suggestion is taken, against keeping to the morning's plan."""

import statistics
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from unittest.mock import patch

import numpy as np

from solver import Kind, Settings, solve
from solver.advice import suggest, suggestions
from solver.model import Actual, Stage
from solver.planners import refit
from solver.simulation import drawn_durations, simulate, spans, stage_spread
from tests.benchmarks.tables import targets
from tests.posted import played
from tests.shared_days import load_lists

DAYS_EACH, REAL_SEED = 60, 4242
SMOOTH = Settings(objective="smooth", threads=1)


def overtime(plan, records):
    closes = {room.name: room.closes for room in plan.day.units_of_kind(Kind.ROOM)}
    ends = dict(closes)
    for case in plan.cases:
        ends[case.room] = max(ends[case.room], records[case.patient_id]["start"][Stage.RECOVERY])
    return int(sum(ends.values()) - sum(closes.values()))


def as_known_at(plan, records, now):
    day = plan.day
    patients = []
    for patient in day.patients:
        record, actual = records[patient.id], [None] * len(Stage)
        for stage in Stage:
            start, end = int(record["start"][stage]), int(record["end"][stage])
            if start <= now:
                unit = day.units[record["bed"][stage]].name
                unit = plan.case_by_id[patient.id].room if stage is Stage.SURGERY else unit
                actual[stage] = Actual(
                    day.clock(start), day.clock(end) if end <= now else None, unit
                )
        patients.append(replace(patient, actual=tuple(actual)))
    return replace(day, patients=tuple(patients), now=day.clock(now))


def follow(plan, minutes):
    """Each time that a surgery ends, re-plan and take the best suggestion."""
    now, taken = 0, 0
    while True:
        records = played(plan, minutes)
        now = min(int(end) for r in records.values() if (end := r["end"][Stage.SURGERY]) > now)
        if all(record["start"][Stage.SURGERY] <= now for record in records.values()):
            return overtime(plan, records), taken
        plan = refit(plan, as_known_at(plan, records, now), SMOOTH)
        for found in suggest(plan, SMOOTH, most=1):
            plan, taken = found.plan, taken + 1


def one_day(number, count=DAYS_EACH):
    day = load_lists(number)
    morning = solve(day, settings=SMOOTH).plan
    spreads = {p.id: [stage_spread(day, p, None, stage) for stage in Stage] for p in day.listed}
    drawn = np.frombuffer(drawn_durations(spreads, REAL_SEED).draw(count), np.int32)
    outcomes = []
    # Fewer runs for the figures shown, which decide little here and would take most of the time.
    with (
        patch.object(suggestions, "forecast", partial(simulate, runs=500)),
        patch.object(spans, "_MOST_RUNS", 100),
    ):
        for real in drawn.reshape(count, -1, len(Stage)):
            minutes = dict(zip(spreads, real, strict=True))
            outcomes.append(
                (overtime(morning, played(morning, minutes)), *follow(morning, minutes))
            )
    return outcomes


def run() -> str:
    with ProcessPoolExecutor() as pool:
        outcomes = [outcome for day in pool.map(one_day, range(6, 0, -1)) for outcome in day]
    kept, followed, taken = map(sum, zip(*outcomes, strict=True))
    error = statistics.stdev(a - b for a, b, _ in outcomes) * len(outcomes) ** 0.5 / kept
    saved = 1 - followed / kept
    measured = f"{saved:.1%} ± {error:.1%}, for {taken / len(outcomes):.1f} suggestions a day"
    return targets(("Less overtime than with the morning's plan", "8%", measured, saved >= 0.08))
