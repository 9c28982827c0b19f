"""The kernel's speed: against its twin, without the vectoriser, with rules, on two threads."""

import random
import sys
import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from solver import GeneticParameters, Kind, Settings, solve
from solver.encoding import EncodedDay
from solver.planners import move_case, why_not_in_room
from tests.benchmarks.builds import build_current, rebuilt, run_in_turn
from tests.benchmarks.days import with_all_rules
from tests.benchmarks.tables import table, targets
from tests.shared_days import FOLDER, LARGE, REFERENCE, load_day
from tests.solver_tests.kernel.placement_twin import PlacementTwin

REPEATS = 5
# One pair of runs can be a fifth off, and the target is judged by the worst of seven days.
BUILD_SEEDS = range(1, 16)
NO_VECTORISER = "-O2", "-fno-tree-vectorize"
# It answers with the evaluations in a second of processor time, and the score.
WORKER = """
import json, sys, time
from solver import Settings, read_day, solve
for line in sys.stdin:
    day, seed = json.loads(line)
    day, began = read_day(**day), time.process_time()
    result = solve(day, settings=Settings("hga-avns", seed=seed, threads=1))
    rate = result.evaluations / (time.process_time() - began)
    print(json.dumps([rate, result.score]), flush=True)
"""


def rate(day, settings):
    return median(rates_in_turn(day, settings)[0])


def rates_in_turn(day, *settings):
    """By settings, the rate of each run. Taking turns, they meet the same load."""
    turns = [[solve(day, settings=one) for one in settings] for _ in range(REPEATS)]
    return [[r.evaluations / r.search_seconds for r in runs] for runs in zip(*turns, strict=True)]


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


def days_for_builds():
    """The arguments of `read_day`."""
    days = {
        name: {key: int(REFERENCE[name][key]) for key in ("rooms", "beds")} for name in LARGE
    } | {"hospital-day": {"resources": str(FOLDER / "hospital-resources.csv")}}
    return {name: {"path": str(FOLDER / f"{name}.csv"), **more} for name, more in days.items()}


def with_other_flags(scratch):
    current = build_current(scratch / "current")
    builds = [
        current,
        rebuilt(current, scratch / "off", *NO_VECTORISER),
        rebuilt(current, scratch / "plain", "-O3", "-DSURGSCHED_SCALAR"),
    ]
    rows, kept, unlike = [], [], 0
    for name, day in days_for_builds().items():
        results = run_in_turn(builds, WORKER, [(day, seed) for seed in BUILD_SEEDS])
        usual, off, plain = ([rate for rate, _ in runs] for runs in results)
        scores, *others = ([score for _, score in runs] for runs in results)
        kept.append(ratio(off, usual))
        unlike += any(other != scores for other in others)
        rows.append(
            (name, f"{median(usual):,.0f}", f"{kept[-1]:.2f}", f"{ratio(plain, usual):.2f}")
        )
    summary = targets(
        ("Rate kept with the vectoriser off", "0.85", span(kept), min(kept) >= 0.85),
        ("Days on which the builds' scores differ", "none", f"{unlike} of {len(rows)}", not unlike),
    )
    header = "Day", "Evaluations a second", "Vectoriser off", "Plain twins"
    return f"{summary}\n\n{table(header, rows)}"


def ratio(rates, others):
    return median(rate / other for rate, other in zip(rates, others, strict=True))


def span(ratios):
    return f"{min(ratios):.2f} to {max(ratios):.2f}, median {median(ratios):.2f}"


def run() -> str:
    if sys.platform == "win32":
        return f"{within_this_build()}\n\nComparing builds needs GCC or Clang."
    with TemporaryDirectory() as scratch:
        return f"{within_this_build()}\n\n{with_other_flags(Path(scratch))}"


def within_this_build():
    thirty, forty = load_day("roomy-1"), load_day("tight-3")
    plain, twin = random_orders_a_second(thirty), twin_orders_a_second(thirty)
    ruled = random_orders_a_second(with_all_rules(thirty))
    paper = rate(thirty, Settings("hga-avns", threads=1))
    paper_tight = rate(load_day("tight-2"), Settings("hga-avns", threads=1))
    one, two = rates_in_turn(forty, *(Settings(seconds=3, threads=count) for count in (1, 2)))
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
            f"{ratio(two, one):.2f} times",
            ratio(two, one) >= 1.7,
        ),
        (
            "A drop, 40 patients, all rules",
            "16.7 ms",
            f"median {typical:.1f} ms, 95% within {slow:.1f} ms",
            slow <= 1000 / 60,
        ),
    )
