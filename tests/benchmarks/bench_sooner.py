"""How long a `smooth` plan and a what-if take beside an earlier release, and what that costs."""

from pathlib import Path
from tempfile import TemporaryDirectory

from tests.benchmarks.builds import ROOT, build_release, run_in_turn
from tests.benchmarks.tables import table, targets
from tests.shared_days import FOLDER

RELEASE = "1a7e424"
MOST_TIME = 0.5
MOST_EXTRA_OVERTIME = 0.02
BEDS = {"enough beds": "resources", "one bed a room": "few-beds"}
# Both builds have these names. A what-if starts from the plan that its own build has just made.
WORKER = """
import json, sys, time
from solver import Settings, read_day, solve
from solver.simulation import simulate
from solver.what_if import explore

def measured(work, plans_of):
    clock, processor = time.perf_counter(), time.process_time()
    found = work()
    times = {"clock": time.perf_counter() - clock, "processor": time.process_time() - processor}
    plans = plans_of(found).items()
    overtime = {key: simulate(plan, 10_000, 77).overtime.minutes for key, plan in plans if plan}
    return found, {**times, "overtime": overtime}

def by_option(found):
    # The best split counts as one option, however many beds it gives to pre-op.
    return {
        o.variation + ("" if o.variation == "split_beds" else str(o.units)): o.plan
        for o in found.options
    }

settings = Settings(objective="smooth")
for line in sys.stdin:
    day = read_day(**json.loads(line))
    result, plan = measured(lambda: solve(day, settings=settings), lambda r: {"plan": r.plan})
    _, what_if = measured(lambda: explore(result.plan, settings), by_option)
    print(json.dumps({"A plan": plan, "A what-if": what_if}), flush=True)
"""


def days(beds):
    """The arguments of `read_day` for each of the six days of surgeons' lists."""
    lists = FOLDER / "lists"
    return [
        {"path": str(lists / f"lists-{n}.csv"), "resources": str(lists / f"lists-{n}-{beds}.csv")}
        for n in range(1, 7)
    ]


def sums(runs, others):
    """Seconds by the clock and of the processor, and overtime over the plans that both have."""
    overtime = sum(
        minutes
        for run, other in zip(runs, others, strict=True)
        for key, minutes in run["overtime"].items()
        if key in other["overtime"]
    )
    return sum(run["clock"] for run in runs), sum(run["processor"] for run in runs), overtime


def against(release):
    met, rows = [], []
    for name, beds in BEDS.items():
        results = run_in_turn([release, ROOT], WORKER, days(beds))
        for task in "A plan", "A what-if":
            old_runs, new_runs = ([run[task] for run in runs] for runs in results)
            old, new = sums(old_runs, new_runs), sums(new_runs, old_runs)
            time, extra = new[0] / old[0], new[2] / old[2] - 1
            what = f"{task}, {name}"
            met += [
                (f"{what}: time, of {RELEASE}'s", MOST_TIME, f"{time:.2f}", time <= MOST_TIME),
                (
                    f"{what}: more overtime",
                    f"{MOST_EXTRA_OVERTIME:.0%}",
                    f"{extra:+.1%}",
                    extra <= MOST_EXTRA_OVERTIME,
                ),
            ]
            rows.append((what, *(f"{a:,.1f} → {b:,.1f}" for a, b in zip(old, new, strict=True))))
    header = f"From {RELEASE} to now", "Seconds", "Seconds of processor time", "Overtime"
    return f"{targets(*met)}\n\n{table(header, rows)}"


def run() -> str:
    with TemporaryDirectory() as scratch:
        return against(build_release(Path(scratch), RELEASE))
