"""Play a plan out many times with drawn durations."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from hashlib import blake2b
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solver.kernel import Durations, Simulation
from solver.language import tr
from solver.model import MAX_STAGE_MINUTES, Fault, InputError, Plan
from solver.simulation.inputs import RECORD, SimulationInput, simulation_input
from solver.simulation.risk import Risk
from solver.simulation.spread import Spread
from solver.simulation.tally import Tally

MAX_RUNS = 1_000_000
"""The most simulated days that may be asked for."""
LONGEST_DRAW = 2 * MAX_STAGE_MINUTES
"""The minutes at which a drawn duration is cut off."""
# Patients times runs in one batch, which bounds both the memory and the wait after Stop.
_BATCH = 20_000
_MOST_RUNS_A_BATCH = 1_000


def usual_runs(plan: Plan) -> int:
    """Return how many days to simulate: 10,000, or fewer for a long list so that it stays quick."""
    return min(10_000, max(1_000, round(500_000 // len(plan.cases), -3)))


def simulate(
    plan: Plan, runs: int = 10_000, seed: int = 1, stop: Callable[[], bool] | None = None
) -> Risk:
    """Play a plan out on `runs` days with drawn durations, and return what the days show.

    The same plan and seed give the same result. After `stop`, it rests on the runs so far.
    """
    if not 1 <= runs <= MAX_RUNS:
        message = tr(
            "The number of runs must be between 1 and {most}, not {runs}.", most=MAX_RUNS, runs=runs
        )
        raise InputError([Fault(message)])
    if not plan.cases:
        raise InputError([Fault(tr("The plan has no patients to simulate."))])
    inputs = simulation_input(plan)
    tally = Tally(plan, inputs)
    for records in played_days(inputs, runs, seed):
        tally.add(records)
        if stop is not None and stop():
            break
    return tally.risk()


def played_days(inputs: SimulationInput, runs: int, seed: int) -> Iterator[NDArray[Any]]:
    """Yield what happened on the simulated days in batches, each an array by day and case."""
    count = len(inputs.cases)
    durations = drawn_durations({case.patient_id: case.draws for case in inputs.cases}, seed)
    simulation, batch = Simulation(inputs), min(_BATCH // count, _MOST_RUNS_A_BATCH)
    for done in range(0, runs, batch):
        records = simulation.play(durations.draw(min(batch, runs - done)))
        yield np.frombuffer(records, RECORD).reshape(-1, count)


def drawn_durations(spreads: Mapping[str, Sequence[Spread]], seed: int) -> Durations:
    """Return a generator of random minutes for the distributions in `spreads`, by patient id.

    A patient has the same draws in every plan, so two plans never differ by luck.
    """
    seeds = [
        int.from_bytes(blake2b(ascii((seed, who, stage)).encode(), digest_size=8).digest())
        for who, stages in spreads.items()
        for stage in range(len(stages))
    ]
    return Durations([s for stages in spreads.values() for s in stages], LONGEST_DRAW, seeds)
