"""The kernel's speed: against its twin, with all rules on, on two threads, and for a drop."""

import random
import time
from statistics import median

from solver import GeneticParameters, Kind, Settings, solve
from solver.editing import move_case, why_not_in_room
from solver.encoding import EncodedDay
from tests.benchmarks.days import with_all_rules
from tests.benchmarks.tables import targets
from tests.shared_days import load_day
from tests.solver_tests.kernel.placement_twin import PlacementTwin

REPEATS = 5


def rate(day, settings):
    results = [solve(day, settings=settings) for _ in range(REPEATS)]
    return median(result.evaluations / result.search_seconds for result in results)


def random_orders_a_second(day):
    """A first generation is random orders, each placed from scratch."""
    return rate(day, Settings("ga", genetic=GeneticParameters(1, 10_000, 0, 0)))


def twin_orders_a_second(day):
    encoded, dice, orders = EncodedDay(day), random.Random(1), 100
    twin = PlacementTwin(encoded.spec)
    began = time.perf_counter()
    for _ in range(orders):
        twin.schedule(dice.sample(encoded.free, len(encoded.free)))
    return orders / (time.perf_counter() - began)


def drop_seconds(day):
    plan, dice, seconds = solve(day, settings=Settings(effort="quick")).plan, random.Random(1), []
    while len(seconds) < 200:
        who, room = dice.choice(day.listed).id, dice.choice(day.units_of_kind(Kind.ROOM)).name
        if not why_not_in_room(day, who, room):
            began = time.perf_counter()
            move_case(plan, who, room, dice.randint(0, 3))
            seconds.append(time.perf_counter() - began)
    return sorted(seconds)


def run() -> str:
    thirty, forty = load_day("roomy-1"), load_day("tight-3")
    plain, twin = random_orders_a_second(thirty), twin_orders_a_second(thirty)
    ruled = random_orders_a_second(with_all_rules(thirty))
    paper = rate(thirty, Settings("hga-avns", threads=1))
    paper_tight = rate(load_day("tight-2"), Settings("hga-avns", threads=1))
    one, two = (rate(forty, Settings(seconds=3, threads=threads)) for threads in (1, 2))
    drops = drop_seconds(with_all_rules(forty))
    typical, slow = 1000 * median(drops), 1000 * drops[len(drops) * 95 // 100]
    return targets(
        (
            "Random orders placed from scratch, against the twin",
            "150 times",
            f"{plain / twin:,.0f} times ({plain:,.0f} a second against {twin:,.0f})",
            plain >= 150 * twin,
        ),
        (
            "`hga-avns`, one thread, 30 patients",
            "200,000 a second",
            f"{paper:,.0f} roomy, {paper_tight:,.0f} tight; {paper / twin:,.0f} times the twin",
            min(paper, paper_tight) >= 200_000,
        ),
        (
            "Cost of placing with all rules on",
            "3 times",
            f"{plain / ruled:.2f} times",
            plain <= 3 * ruled,
        ),
        (
            "`auto`, two threads against one",
            "1.7 times",
            f"{two / one:.2f} times",
            two >= 1.7 * one,
        ),
        (
            "A drop, 40 patients, all rules",
            "16.7 ms",
            f"median {typical:.1f} ms, 95% within {slow:.1f} ms",
            slow <= 1000 / 60,
        ),
    )
