"""Plots how the best plan improved during a search, beside the lower bound on its score."""

from collections.abc import Sequence

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from solver.analysis import plan_words
from solver.language import tr
from solver.search import Point, Result
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.still_plot import MINUTE_STEPS, RoundAxis, StillPlot
from surgsched_gui.widgets.style import digits
from surgsched_gui.widgets.theme import colours

_MILLISECOND_STEPS = [step * 10**power for power in range(1, 7) for step in (1, 2, 5)]
"""The distances between ticks that the time axis may use."""


def _format_difference(minutes: int) -> str:
    return tr("{minutes:+d} min", minutes=minutes) if minutes else tr("best")


def _format_as_seconds(milliseconds: int) -> str:
    return tr("{seconds:g} s", seconds=round(milliseconds / 1000, 2))


class ConvergencePlot(StillPlot):
    """Plots the best score and its lower bound against the time searched."""

    def __init__(self) -> None:
        name = tr("The best plan against the time searched")
        super().__init__(
            name,
            left=RoundAxis("left", MINUTE_STEPS, _format_difference),
            bottom=RoundAxis("bottom", _MILLISECOND_STEPS, _format_as_seconds),
        )
        self.best = pg.PlotDataItem(stepMode="right", antialias=True)
        self.bound = pg.PlotDataItem(stepMode="right", antialias=True)
        for side in "left", "bottom":
            self.getAxis(side).enableAutoSIPrefix(False)
        self.showGrid(y=False)  # Its line at zero would cover the best plan's.
        self.redraw()

    def show_history(self, history: Sequence[Point]) -> None:
        """Plot the search's history, with each score as its difference from the latest one."""
        best = history[-1].score if history else 0
        times = [1000 * point.seconds for point in history]
        scores = [point.score - best for point in history]
        proved = [(1000 * p.seconds, p.lower_bound) for p in history if p.lower_bound is not None]
        self.best.setData(times, scores)
        self.bound.setData([time for time, _ in proved], [bound - best for _, bound in proved])
        if history:
            # The first bounds are far too low to be of interest.
            least = min(scores + [bound - best for _, bound in proved[-1:]])
            self.setYRange(least, max(*scores, least + 1), padding=0.12)
            self.setXRange(0, max(times[-1], 10), padding=0.01)

    def draw(self) -> None:
        self.addItem(self.bound)
        self.addItem(self.best)
        self.best.setPen(pg.mkPen(colours().accent, width=2))
        self.bound.setPen(pg.mkPen(colours().good, width=2, style=Qt.PenStyle.DotLine))


class SearchReport(QDialog):
    """A dialog that shows how a finished search progressed and how many plans it tried."""

    def __init__(self, result: Result, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("The last search"))
        self.plot = ConvergencePlot()
        words = plan_words(result.plan)
        self.plot.setLabel("left", words.search_measure)
        self.plot.setLabel("bottom", tr("Time searched"))
        legend = self.plot.addLegend(offset=(-10, 10), labelTextColor=colours().text)
        legend.addItem(self.plot.best, tr("Best plan so far"))
        if result.lower_bound is not None:
            legend.addItem(self.plot.bound, tr("No plan can be better than this"))
        self.plot.show_history(result.history)
        summary = tr(
            "{count:,} plans were tried in {seconds:.1f} seconds.",
            count=result.evaluations,
            seconds=result.search_seconds,
        )
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.plot, 1)
        layout.addWidget(plain_label(f"{summary} {words.search_measure_explanation}", wrap=True))
        layout.addWidget(buttons)
        self.resize(digits(self, 90), digits(self, 58))
