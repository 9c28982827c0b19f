"""How often the simulated 80% range holds what really happened.

    python -m tests.benchmarks.calibration HISTORY.csv

The history needs the columns `procedure` and `surgery`. Durations are learnt from one half, and
lists are made of the other half; then the halves change places. Nothing is fitted to the lists.
"""

import csv
import random
import sys
import tempfile
from pathlib import Path

import numpy as np

from solver.importing import learn
from solver.kernel import Simulation
from solver.model import (
    MAX_STAGE_MINUTES,
    Day,
    Patient,
    Settings,
    Stage,
    certain,
    numbered_resources,
)
from solver.planners import solve
from solver.simulation import simulate
from solver.simulation.inputs import RECORD, simulation_input
from tests.posted import as_draws

# The history has surgery only, so the rest is assumed, alike in the forecast and the replay.
PREOP, RECOVERY, TURNOVER = 30, 60, 20
RUNS = 2_000
SHUFFLES = 3
SHAPES = [(1, 1, 2), (2, 1, 2), (3, 1, 2), (5, 1, 2), (18, 6, 6)]
"""Cases, rooms and beds."""


def held_out_halves(history):
    """For each half: its cases as (learnt duration, real minutes), and how many had no entry."""
    with Path(history).open(encoding="utf-8-sig", newline="") as file:
        rows = [(row["procedure"], row["surgery"]) for row in csv.DictReader(file)]
    halves = rows[: len(rows) // 2], rows[len(rows) // 2 :]
    for taught, held_out in halves, halves[::-1]:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "taught.csv"
            with path.open("w", encoding="utf-8", newline="") as file:
                csv.writer(file).writerows([("procedure", "surgery"), *taught])
            library = learn(path).conclude()
        cases = [(library.duration(name, (), Stage.SURGERY), int(real)) for name, real in held_out]
        usable = [case for case in cases if case[0] and 0 < case[1] <= MAX_STAGE_MINUTES]
        yield usable, len(cases) - len(usable)


def replay(cases, rooms, beds):
    """For each room, then for the day: -1 if it really ended before its range, 1 if after."""
    patients = tuple(
        Patient(str(number), certain(PREOP), duration, certain(RECOVERY))
        for number, (duration, _) in enumerate(cases)
    )
    day = Day(patients, numbered_resources(rooms, beds), room_turnover=TURNOVER, exact=True)
    plan = solve(day, settings=Settings("sst")).plan
    risk, inputs = simulate(plan, RUNS), simulation_input(plan)
    real = [(PREOP, cases[int(case.patient_id)][1], RECOVERY) for case in inputs.cases]
    records = np.frombuffer(Simulation(inputs).play(as_draws(inputs, real)), RECORD)
    ends = {}
    for case, record in zip(inputs.cases, records, strict=True):
        ends[plan.case_by_id[case.patient_id].room] = record["start"][Stage.RECOVERY]
    outcomes = [(room.end, ends[room.name]) for room in risk.rooms]
    outcomes.append((risk.day_end, records["end"].max()))
    return [int(end > span.high) - int(end < span.low) for span, end in outcomes]


def row(name, sides):
    shares = " | ".join(f"{sides.count(side) / len(sides):.1%}" for side in (0, -1, 1))
    return f"| {name} | {len(sides):,} | {shares} |"


def run(history):
    halves = list(held_out_halves(history))
    lines = ["| End of | Lists | Within the 80% range | Earlier | Later |", "|---|---|---|---|---|"]
    for size, rooms, beds in SHAPES:
        dice, days = random.Random(1), []
        for cases, _ in halves * (1 if size == 1 else SHUFFLES):
            mixed = dice.sample(cases, len(cases))
            starts = range(0, len(mixed) - size + 1, size)
            days += [replay(mixed[first : first + size], rooms, beds) for first in starts]
        name = f"{size} cases in {rooms} rooms with {beds} beds"
        name = f"list of {size}" if rooms == 1 else name
        lines.append(row(f"A room, {name}", [side for sides in days for side in sides[:-1]]))
        if rooms > 1:
            lines.append(row(f"The day, {name}", [sides[-1] for sides in days]))
    used, left_out = sum(len(cases) for cases, _ in halves), sum(count for _, count in halves)
    return "\n".join([*lines, "", f"{used:,} cases; {left_out} left out as unknown or impossible."])


if __name__ == "__main__":
    print(run(sys.argv[1]))
