"""400 patients, 100 rooms and 130 beds."""

import time

import psutil

from solver import Settings, solve
from solver.generator import generate_day
from tests.benchmarks.days import with_all_rules
from tests.benchmarks.tables import targets


def measure(name, day):
    began, first, memory = time.perf_counter(), [], []

    def note(_):
        first.append(time.perf_counter() - began)
        memory.append(psutil.Process().memory_info().rss / 1e6)

    result = solve(day, on_progress=note, settings=Settings(seconds=60))
    gap = result.score / result.lower_bound - 1
    return (
        (f"{name}: first checked plan", "1 s", f"{first[0]:.2f} s", first[0] <= 1),
        (f"{name}: proved gap after 60 s", "3%", f"{gap:.2%}", gap <= 0.03),
        (f"{name}: peak memory", "300 MB", f"{max(memory):.0f} MB", max(memory) < 300),
    )


def run() -> str:
    day = generate_day(100, 130, 400, seed=9001)
    return targets(*measure("Plain", day), *measure("All rules", with_all_rules(day)))
