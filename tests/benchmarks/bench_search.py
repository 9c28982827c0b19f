"""`auto` against the reference scores and against HGA-AVNS, and its bound."""

from statistics import mean
from typing import NamedTuple

from solver import Settings, solve
from solver.analysis import is_optimal
from tests.benchmarks.days import fresh_days
from tests.benchmarks.tables import table, targets
from tests.shared_days import LARGE, REFERENCE, TINY, load_day

SEEDS = range(1, 6)


class Duel(NamedTuple):
    paper: float
    paper_seconds: float
    auto: float
    worst: float
    seconds: float
    bound: float

    @property
    def gain(self):
        return 1 - self.auto / self.paper


def duel(day):
    paper = [solve(day, settings=Settings("hga-avns", seed=seed)) for seed in SEEDS]
    score = mean(result.score for result in paper)
    auto = [solve(day, settings=Settings(seed=seed)) for seed in SEEDS]
    return Duel(
        score,
        mean(result.search_seconds for result in paper),
        mean(result.score for result in auto),
        max(result.score for result in auto),
        mean(result.search_seconds for result in auto),
        min(result.lower_bound or 0 for result in auto),
    )


def reference(name, column):
    return float(REFERENCE[name][column])


def run() -> str:
    tiny = {name: solve(load_day(name), settings=Settings(seconds=1)) for name in TINY}
    found = sum(abs(r.score - reference(name, "best_known")) < 0.0051 for name, r in tiny.items())
    proved = sum(is_optimal(result.score, result.lower_bound) for result in tiny.values())
    slowest = max(result.search_seconds for result in tiny.values())
    days = {name: load_day(name) for name in LARGE} | fresh_days()
    duels = {name: duel(day) for name, day in days.items()}
    over_best = mean(duels[name].auto / reference(name, "best_known") - 1 for name in LARGE)
    paper_off = mean(duels[name].paper / reference(name, "hga_avns_mean") - 1 for name in LARGE)
    gain, fresh_gain = (
        mean(d.gain for name, d in duels.items() if name.startswith(start))
        for start in ("tight", "like tight")
    )
    worse = sum(d.auto > d.paper + 1e-6 for d in duels.values())
    bounds = [duels[name].bound / reference(name, "lower_bound") for name in LARGE]
    bounds += [r.lower_bound / reference(name, "lower_bound") for name, r in tiny.items()]
    summary = targets(
        (
            "Optima of the tiny days, in 1 s",
            "15 of 16",
            f"{found} found, {proved} proved, in at most {slowest:.2f} s",
            found >= 15,
        ),
        ("Against the best known", "within 0.2%", f"{over_best:+.2%}", over_best <= 0.002),
        ("Better than HGA-AVNS, tight days", "2.5%", f"{gain:.2%}", gain >= 0.025),
        ("The same on new tight days", "2.5%", f"{fresh_gain:.2%}", fresh_gain >= 0.025),
        ("Days worse than HGA-AVNS", "none", f"{worse} of {len(duels)}", not worse),
        ("Bound, of the reference's", "99.5%", f"at least {min(bounds):.2%}", min(bounds) >= 0.995),
        (
            "`hga-avns` against the reference's",
            "within 1%",
            f"{paper_off:+.2%}",
            abs(paper_off) <= 0.01,
        ),
    )
    header = (
        *("Day", "Best known", "HGA-AVNS", "Its time", "`auto`", "Worst seed", "Time", "Gain"),
        "Bound",
    )
    rows = [
        (
            name,
            REFERENCE[name]["best_known"] if name in REFERENCE else "",
            *(f"{d.paper:.2f}", f"{d.paper_seconds:.2f} s", f"{d.auto:.2f}", f"{d.worst:.2f}"),
            *(f"{d.seconds:.1f} s", f"{d.gain:.2%}", f"{d.bound:.2f}"),
        )
        for name, d in duels.items()
    ]
    return f"{summary}\n\n{table(header, rows)}"
