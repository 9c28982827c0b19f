"""The plot of each algorithm's best score against the time that it has searched."""

import math
from collections.abc import Sequence

import pyqtgraph as pg
from PySide6.QtCore import Qt

from solver.language import tr
from surgsched_gui.compare.race import ALGORITHMS, Lap
from surgsched_gui.widgets.still_plot import COUNT_STEPS, RoundAxis, StillPlot
from surgsched_gui.widgets.theme import colours, translucent

_FIRST_SECONDS = 0.001
"""Earlier points are drawn at this time, because a logarithmic axis has no zero."""
_SYMBOLS = "s", "t", "d", "t1", "o"
"""The pyqtgraph marker of each algorithm, in the order of `ALGORITHMS`."""
_MOST_ABOVE_FINAL = 0.04
"""How far the score axis reaches above the best final score, as a share of that score.

It reaches higher only to show a worse final score. Random first plans are so poor that they would
flatten everything else.
"""


def best_bound(laps: Sequence[Lap]) -> float | None:
    """Return the highest lower bound on the score that any run proved, or None if none did."""
    bounds = (lap.history[-1].lower_bound for lap in laps)
    return max((bound for bound in bounds if bound is not None), default=None)


class RacePlot(StillPlot):
    """Plots how each algorithm's best score fell over time, on a logarithmic time axis."""

    def __init__(self) -> None:
        self._laps: Sequence[Lap] = ()
        super().__init__(
            tr("Score of each algorithm against the time searched"),
            left=RoundAxis("left", COUNT_STEPS),
            bottom=RoundAxis("bottom", [1], lambda power: f"{10.0**power:g}"),
        )
        self.setLabel("left", tr("Score: mean finish in minutes"))
        self.setLabel("bottom", tr("Seconds"))
        self._legend = self.addLegend(offset=(-6, 6))

    def show_laps(self, laps: Sequence[Lap]) -> None:
        """Redraw the plot with one line for each algorithm's run in `laps`."""
        self._laps = laps
        self.redraw()

    def draw(self) -> None:
        if not self._laps:
            return
        scheme = colours()
        self._legend.setLabelTextColor(scheme.text)
        self._legend.setBrush(translucent(scheme.background, 0.8))
        first, last = math.inf, -math.inf
        for lap in self._laps:
            number = ALGORITHMS.index(lap.algorithm)
            ink = scheme.series[len(ALGORITHMS) - 1 - number]
            powers = [math.log10(max(point.seconds, _FIRST_SECONDS)) for point in lap.history]
            scores = [point.score for point in lap.history]
            pen = pg.mkPen(ink, width=2)
            self.plot(powers, scores, pen=pen, stepMode="right")
            end = {"symbol": _SYMBOLS[number], "symbolBrush": ink, "symbolPen": None}
            self.plot(powers[-1:], scores[-1:], pen=pen, name=lap.algorithm.value, **end)
            first, last = min(first, powers[0]), max(last, powers[-1])
        finals = [lap.plan.score for lap in self._laps]
        low, high = min(finals), max(max(finals), min(finals) * (1 + _MOST_ABOVE_FINAL))
        if (bound := best_bound(self._laps)) is not None:
            dots = pg.mkPen(scheme.muted, width=2, style=Qt.PenStyle.DotLine)
            self.plot([first, last + 1], [bound, bound], pen=dots, name=tr("Lower bound"))
            low = max(min(low, bound), 2 * low - high)
        self.setXRange(math.floor(first) - 0.1, last + 0.7, padding=0.02)
        self.setYRange(low, high, padding=0.08)
