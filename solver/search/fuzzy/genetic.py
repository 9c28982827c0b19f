"""Run the paper's genetic algorithms: `ga`, `ga-vns` and `hga-avns`."""

import random

from solver.encoding import EncodedDay
from solver.kernel import Evolution, NeighbourhoodSearch
from solver.model import Algorithm, Settings
from solver.search.fuzzy.sst import run_sst
from solver.search.fuzzy.tracker import SearchTracker

# Units of work (each about a nanosecond) between two looks at progress and Stop: about a hundredth
# of a second.
_WORK_BETWEEN_LOOKS = 5_000_000


def run_genetic(encoded: EncodedDay, settings: Settings, tracker: SearchTracker) -> None:
    """Run the algorithm that the settings name, and give each better schedule to `tracker`."""
    tasks, parameters = encoded.free, settings.genetic
    if len(tasks) < 2:
        run_sst(encoded, tracker)
        return
    placer, seeds = encoded.placer(), random.Random(settings.seed)
    seed, search_seed = seeds.getrandbits(64), seeds.getrandbits(64)
    search = None
    if settings.algorithm is not Algorithm.GA:
        adaptive = settings.algorithm is Algorithm.HGA_AVNS
        search = NeighbourhoodSearch(placer, len(tasks), parameters, adaptive, search_seed)
    evolution = Evolution(placer, tasks, parameters, search, seed)
    running, order = True, None
    while running:
        running = evolution.advance(_WORK_BETWEEN_LOOKS)
        tracker.evaluations = placer.evaluations
        if (best_order := evolution.best_order()) != order:
            order = best_order
            tracker.keep_if_best(encoded.place(order))
        running &= tracker.goes_on(evolution.generation / (parameters.generations + 1))
