"""The paper's `ga`, `ga-vns` and `hga-avns`."""

import random

from solver.encoding import EncodedDay
from solver.kernel import Evolution, NeighbourhoodSearch
from solver.model import Algorithm, Settings
from solver.search.sst import run_sst
from solver.search.tracker import SearchTracker

_WORK_BETWEEN_LOOKS = 5_000_000


def run_genetic(encoded: EncodedDay, settings: Settings, tracker: SearchTracker) -> None:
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
        if order != (order := evolution.best_order()):
            tracker.keep_if_best(encoded.place(order))
        running &= tracker.goes_on(evolution.generation / (parameters.generations + 1))
