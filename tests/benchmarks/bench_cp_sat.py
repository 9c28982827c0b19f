"""One second of `auto` against a minute of CP-SAT, which starts from the `sst` plan."""

from solver import Settings, solve
from tests.benchmarks.days import with_all_rules, without_spread
from tests.benchmarks.tables import table, targets
from tests.cp_sat import solve_with_cp_sat
from tests.shared_days import LARGE, load_day

# Fewer workers would leave out CP-SAT's neighbourhood searches, which find its best plans.
WORKERS = 8


def duel(day):
    hint = solve(day, settings=Settings("sst")).plan
    rival = solve_with_cp_sat(day, 60, WORKERS, hint)
    ours = solve(day, settings=Settings(seconds=1))
    return ours.score, hint.score if rival is None else rival.score


def run() -> str:
    days = {name: load_day(name) for name in [*LARGE, "hospital-day"]}
    days["tight-1, all rules"] = with_all_rules(days["tight-1"])
    scores = {name: (duel(without_spread(day)), duel(day)) for name, day in days.items()}
    duels = [pair for both in scores.values() for pair in both]
    held = sum(ours <= rival + 1e-6 for ours, rival in duels)
    header = "Day", "One duration: ours", "CP-SAT", "Fuzzy: ours", "CP-SAT"
    rows = [(name, *(f"{s:.2f}" for pair in both for s in pair)) for name, both in scores.items()]
    verdict = (
        "As good as CP-SAT or better",
        "every day",
        f"{held} of {len(duels)}",
        held == len(duels),
    )
    return f"{targets(verdict)}\n\n{table(header, rows)}"
