"""The paper's comparison of algorithms, on the reconstructed generator."""

from itertools import product
from statistics import mean, stdev

from solver import Fuzzy, Settings, solve
from solver.generator import generate_day
from tests.benchmarks.tables import table

PROBLEMS = list(product((7, 10, 13, 16), (15, 20), (30, 40)))
ALGORITHMS = "sst", "ga", "ga-vns", "hga-avns", "auto"
SEEDS = range(1, 11)


def study(day, algorithm):
    """The fuzzy mean over the seeds, and the mean time."""
    results = [solve(day, settings=Settings(algorithm, effort="quick", seed=s)) for s in SEEDS]
    finishes = zip(*(result.mean_finish for result in results), strict=True)
    return Fuzzy(*map(mean, finishes)), mean(result.search_seconds for result in results)


def conclusions(scores, deviations):
    def wins(one, other):
        return sum(s[one] < s[other] - 1e-9 for s in scores)

    def holds(true):
        return "holds" if true else "**does not hold**"

    average = {name: mean(d[name] for d in deviations) for name in ALGORITHMS[:4]}
    ranking = sorted(average, key=average.get)
    over_sst = {name: wins(name, "sst") for name in ALGORITHMS[1:4]}
    over_ga = min(wins("ga-vns", "ga"), wins("hga-avns", "ga"))
    lead = [d["ga-vns"] - d["hga-avns"] for d in deviations]
    won, lost, half = wins("hga-avns", "ga-vns"), wins("ga-vns", "hga-avns"), len(scores) / 2
    rows = [
        (
            "1. From best to worst: HGA-AVNS, GA-VNS, GA, SST",
            holds(ranking == ["hga-avns", "ga-vns", "ga", "sst"]),
            "By mean deviation: " + ", ".join(f"`{name}`" for name in ranking),
        ),
        (
            "2. All three searches clearly beat SST",
            holds(all(count == len(scores) for count in over_sst.values())),
            "Problems won: " + ", ".join(f"`{name}` {count}" for name, count in over_sst.items()),
        ),
        (
            "3. Both hybrids beat GA",
            holds(over_ga > half),
            f"Each wins at least {over_ga} of {len(scores)}",
        ),
        (
            "4. HGA-AVNS beats GA-VNS on most problems",
            holds(won > half),
            f"Wins {won}, loses {lost}, ties {len(scores) - won - lost}; mean lead "
            f"{mean(lead):+.3%}, standard error {stdev(lead) / len(lead) ** 0.5:.3%}",
        ),
    ]
    return table(("The paper's conclusion", "Here", "Evidence"), rows)


def run() -> str:
    rows, scores, deviations, times = [], [], [], []
    for seed, problem in enumerate(PROBLEMS, 101):
        found = {name: study(generate_day(*problem, seed), name) for name in ALGORITHMS}
        scores.append({name: finish.value for name, (finish, _) in found.items()})
        best = min(scores[-1][name] for name in ALGORITHMS[:4])
        deviations.append({name: score / best - 1 for name, score in scores[-1].items()})
        times.append({name: seconds for name, (_, seconds) in found.items()})
        cells = (
            "{:.0f} / {:.0f} / {:.0f}<br>".format(*finish)
            + f"{finish.value:.2f}, {deviations[-1][name]:+.2%}, {seconds:.2f} s"
            for name, (finish, seconds) in found.items()
        )
        rows.append((", ".join(map(str, problem)), *cells))
    means = (
        f"{mean(d[name] for d in deviations):+.2%}, {mean(t[name] for t in times):.2f} s"
        for name in ALGORITHMS
    )
    header = "Rooms, beds, patients", *(f"`{name}`" for name in ALGORITHMS)
    return f"{conclusions(scores, deviations)}\n\n{table(header, [*rows, ('Mean', *means)])}"
