"""Play a plan out many times with drawn durations."""

from collections.abc import Callable

import numpy as np

from solver.kernel import Durations, Simulation
from solver.language import tr
from solver.model import MAX_STAGE_MINUTES, Fault, InputError, Plan
from solver.simulation.inputs import RECORD, simulation_input
from solver.simulation.risk import Risk
from solver.simulation.tally import Tally

MAX_RUNS = 1_000_000
_LONGEST_DRAW = 2 * MAX_STAGE_MINUTES
# Patients times runs in one batch, which bounds both the memory and the wait after Stop.
_BATCH = 20_000
_MOST_RUNS_A_BATCH = 1_000


def simulate(
    plan: Plan, runs: int = 10_000, seed: int = 1, stop: Callable[[], bool] | None = None
) -> Risk:
    """The same plan and seed give the same result. After `stop`, it rests on the runs so far."""
    if not 1 <= runs <= MAX_RUNS:
        message = tr(
            "The number of runs must be between 1 and {most}, not {runs}.", most=MAX_RUNS, runs=runs
        )
        raise InputError([Fault(message)])
    if not plan.cases:
        raise InputError([Fault(tr("The plan has no patients to simulate."))])
    inputs = simulation_input(plan)
    spreads = [spread for case in inputs.cases for spread in case.spreads]
    durations = Durations(spreads, _LONGEST_DRAW, seed)
    simulation, tally = Simulation(inputs), Tally(plan, inputs)
    batch = min(_BATCH // len(plan.cases), _MOST_RUNS_A_BATCH)
    for done in range(0, runs, batch):
        records = simulation.play(durations.draw(min(batch, runs - done)))
        tally.add(np.frombuffer(records, RECORD).reshape(-1, len(plan.cases)))
        if stop is not None and stop():
            break
    return tally.risk()
