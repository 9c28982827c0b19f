"""The paper's L16(4^5) study of the five parameters of HGA-AVNS, and its main-effects plot."""

import os
from pathlib import Path
from statistics import mean, variance

from solver import GeneticParameters, Settings, solve
from solver.generator import generate_day
from tests.benchmarks.tables import table

LEVELS = {
    "generations": (50, 100, 150, 200),
    "population": (50, 100, 150, 200),
    "crossover": (0.6, 0.7, 0.8, 0.9),
    "mutation": (0.03, 0.05, 0.07, 0.09),
    "rounds": (50, 70, 90, 110),
}
SEEDS = range(1, 11)
PLOT = Path(__file__).parents[2] / "docs" / "images" / "main-effects.png"
# In the field of four elements, sums are exclusive or, and these are the multiples of 2 and 3.
TWICE, THRICE = (0, 2, 3, 1), (0, 3, 1, 2)
L16 = [(a, b, a ^ b, TWICE[a] ^ b, THRICE[a] ^ b) for a in range(4) for b in range(4)]


def draw(effects):
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    import pyqtgraph as pg

    pg.mkQApp()
    pg.setConfigOptions(background="w", foreground="k", antialias=True)
    sheet = pg.GraphicsLayoutWidget(size=(1100, 300), show=True)
    scores = [score for by_level in effects.values() for score in by_level]
    for name, by_level in effects.items():
        plot = sheet.addPlot(title=name)
        plot.plot(by_level, pen=pg.mkPen("#2b6ca3", width=2), symbol="o", symbolBrush="#2b6ca3")
        plot.getAxis("bottom").setTicks([[(i, str(v)) for i, v in enumerate(LEVELS[name])]])
        plot.setRange(xRange=(-0.4, 3.4), yRange=(min(scores), max(scores)), padding=0.1)
        plot.getAxis("left").setWidth(70)
        plot.hideButtons()
    sheet.getItem(0, 0).setLabel("left", "mean score")
    pg.QtWidgets.QApplication.processEvents()
    assert sheet.grab().save(str(PLOT))


def run() -> str:
    day = generate_day(13, 15, 30, seed=101)
    trials = [{n: LEVELS[n][i] for n, i in zip(LEVELS, row, strict=True)} for row in L16]
    scores = [
        [
            solve(day, settings=Settings("hga-avns", seed=s, genetic=GeneticParameters(**t))).score
            for s in SEEDS
        ]
        for t in trials
    ]
    means = list(map(mean, scores))
    effects = {
        name: [mean(m for m, t in zip(means, trials, strict=True) if t[name] == v) for v in levels]
        for name, levels in LEVELS.items()
    }
    draw(effects)
    error = (mean(map(variance, scores)) / (4 * len(SEEDS))) ** 0.5
    best = [
        (
            name,
            getattr(GeneticParameters(), name),
            LEVELS[name][by_level.index(min(by_level))],
            f"{max(by_level) - min(by_level):.3f}",
        )
        for name, by_level in effects.items()
    ]
    rows = [(*trial.values(), f"{score:.3f}") for trial, score in zip(trials, means, strict=True)]
    return "\n\n".join(
        [
            table(
                ("Parameter", "The paper's level", "Best level here", "Range of its effect"), best
            ),
            f"The standard error of one level's mean is {error:.3f}.",
            table((*LEVELS, "Mean score"), rows),
        ]
    )
