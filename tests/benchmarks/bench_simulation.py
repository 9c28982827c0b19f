"""10,000 simulated days against one default search, and memory against the number of runs."""

import time
import tracemalloc

from solver.generator import generate_day
from solver.planners import solve
from solver.simulation import simulate
from tests.shared_days import load_day

RUNS = 10_000


def seconds_to_simulate(plan):
    began = time.perf_counter()
    simulate(plan, RUNS)
    return time.perf_counter() - began


def peak_megabytes(plan, runs):
    """The kernel's arrays are Python's, so this sees them too."""
    tracemalloc.start()
    simulate(plan, runs)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6


def run() -> str:
    lines = ["| What | Target | Measured |", "|---|---|---|"]
    days = {
        "40 patients, 13 rooms, 15 beds": generate_day(13, 15, 40, seed=1),
        "40 patients, 10 rooms, 8 beds": generate_day(10, 8, 40, seed=1),
        "the hospital day, with all rules": load_day("hospital-day"),
    }
    for name, day in days.items():
        result = solve(day)
        seconds = min(seconds_to_simulate(result.plan) for _ in range(3))
        search = result.search_seconds
        lines.append(
            f"| {RUNS:,} runs against a default search: {name} | under 0.2 "
            f"| {seconds / search:.2f} ({seconds:.2f} s against {search:.1f} s) |"
        )
    few, many = (peak_megabytes(result.plan, runs) for runs in (RUNS, 10 * RUNS))
    lines.append(
        f"| Peak memory of {10 * RUNS:,} runs against {RUNS:,} | no growth "
        f"| {many / few:.2f} ({many:.1f} MB against {few:.1f} MB) |"
    )
    return "\n".join(lines)
