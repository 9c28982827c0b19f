"""The paper's `ga`, `ga-vns` and `hga-avns`."""

import random

from solver.kernel.genetic import Evolution
from solver.kernel.neighbourhoods import NeighbourhoodSearch
from solver.model.settings import Algorithm, Settings
from solver.search.groundwork import Groundwork
from solver.search.sst import run_sst
from solver.search.watch import Watch

_WORK_BETWEEN_LOOKS = 5_000_000


def run_genetic(groundwork: Groundwork, settings: Settings, watch: Watch) -> None:
    visits, parameters = groundwork.free, settings.genetic
    if len(visits) < 2:
        run_sst(groundwork, watch)
        return
    placer, seeds = groundwork.placer(), random.Random(settings.seed)
    seed, search_seed = seeds.getrandbits(64), seeds.getrandbits(64)
    search = None
    if settings.algorithm is not Algorithm.GA:
        adaptive = settings.algorithm is Algorithm.HGA_AVNS
        search = NeighbourhoodSearch(placer, len(visits), parameters, adaptive, search_seed)
    evolution = Evolution(placer, visits, parameters, search, seed)
    running, order = True, None
    while running:
        running = evolution.advance(_WORK_BETWEEN_LOOKS)
        watch.evaluations = placer.evaluations
        if order != (order := evolution.best_order()):
            watch.offer(groundwork.place(order))
        running &= watch.goes_on(evolution.generation / (parameters.generations + 1))
