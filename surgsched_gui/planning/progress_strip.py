"""The strip above the chart that shows the progress of a running search."""

import math

from PySide6.QtWidgets import QFrame, QHBoxLayout, QProgressBar, QSizePolicy, QVBoxLayout

from solver.language import tr
from solver.model import Plan, clock_text, format_duration
from solver.search import Point, Progress
from solver.simulation import simulate
from surgsched_gui.background import Runner
from surgsched_gui.planning.convergence import ConvergencePlot
from surgsched_gui.planning.planner import BackgroundPlanner
from surgsched_gui.widgets.commands import push_button
from surgsched_gui.widgets.elided_label import ElidedLabel
from surgsched_gui.widgets.style import heading

_STEPS = 1000
"""The number of steps in the progress bar."""
_MOST_POINTS = 1000
"""When the plot has more points than this, every second one is dropped."""
_SECONDS_BETWEEN_PLOTS = 0.15
"""The least time between two redraws of the plot of the mean finish."""
_SECONDS_BETWEEN_SAMPLES = 0.4
"""The least time between two estimates of the best plan's overtime."""
_CASE_RUNS_A_SAMPLE = 12_000
"""The size of one estimate, in cases times simulated days.

At the interval above, the estimates take a few per cent of one core from the search.
"""
_LEAST_SECONDS_TO_ESTIMATE = 3
"""How long a search must have run before its pace is used to estimate the time left."""
_LEAST_FRACTION_TO_ESTIMATE = 0.01
"""The share of a search that must be done before the time left is estimated."""
_LONG_WAIT_SECONDS = 45
"""The time left is shown only if it is longer than this."""


class ProgressStrip(QFrame):
    """Shows a running search's progress bar, its best result so far and a Stop button."""

    def __init__(self, planner: BackgroundPlanner) -> None:
        super().__init__()
        self.setProperty("tone", "card")
        self._history: list[Point] = []
        self._plan: Plan | None = None
        self._sampler = Runner(self)
        self._sampler.finished.connect(self._show_sample)
        self.bar = QProgressBar(maximum=_STEPS, textVisible=False)
        self.bar.setProperty("tone", "slim")
        self.bar.setAccessibleName(tr("Progress of the search"))
        self.best = ElidedLabel("muted")
        self.left = ElidedLabel("muted")
        self.stop_button = push_button(planner.stop_action)
        self.plot = ConvergencePlot()
        self.plot.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.plot.setMinimumSize(1, 1)
        top = QHBoxLayout()
        top.addWidget(heading(tr("Planning the day…"), 1.25))
        top.addWidget(self.left, 1)
        top.addWidget(self.stop_button)
        words = QVBoxLayout()
        words.setContentsMargins(0, 6, 0, 6)
        words.addLayout(top)
        words.addWidget(self.bar)
        words.addWidget(self.best)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(14, 4, 6, 4)
        layout.setSpacing(14)
        layout.addLayout(words, 4)
        layout.addWidget(self.plot, 3)
        planner.runner.running_changed.connect(self._reset)
        planner.runner.progressed.connect(self._show)

    def shutdown(self) -> None:
        self._sampler.shutdown()

    def _reset(self) -> None:
        self._sampler.cancel()
        self._history, self._plan = [], None
        self.bar.setValue(0)
        self.best.setText("")
        self.left.setText("")
        self.plot.show_history([])

    def _show(self, progress: Progress) -> None:
        """Show the search's progress, and its best plan's mean finish or estimated overtime."""
        self.bar.setValue(round(progress.fraction * _STEPS))
        self.left.setText(_time_left(progress))
        waited = progress.seconds - self._history[-1].seconds if self._history else math.inf
        if progress.plan.has_scenarios:
            self._show_mean_finish(progress, waited)
        elif waited >= _SECONDS_BETWEEN_SAMPLES and not self._sampler.running:
            if progress.plan is self._plan:
                self._show_sample(_point(progress, self._history[-1].score))
            else:
                self._plan = progress.plan
                self._sampler.start(lambda _: _sample(progress))

    def _show_mean_finish(self, progress: Progress, waited: float) -> None:
        """Show the best mean finish so far. `waited` is the seconds since the last point."""
        if waited >= _SECONDS_BETWEEN_PLOTS:
            tip = tr("How the mean finish improved. No plan can go below the dotted line.")
            self._plot(_point(progress, progress.plan.score), tip)
        if (plan := progress.plan) is not self._plan:
            self._plan = plan
            time = clock_text(plan.day, plan.mean_finish.likely)
            self.best.setText(tr("Best so far: mean finish {time} at likely durations", time=time))

    def _show_sample(self, point: Point) -> None:
        """Plot an estimate of overtime, and say how much it has fallen since the first plan."""
        self._plot(point, tr("Roughly how the expected overtime has changed."))
        if (gain := round(self._history[0].score - point.score)) > 0:
            text = tr("About {time} less overtime than the first plan", time=format_duration(gain))
        else:
            text = tr("{count:,} plans tried on simulated days", count=point.evaluations)
        self.best.setText(text)

    def _plot(self, point: Point, tip: str) -> None:
        """Add a point to the plot, and set the plot's tooltip."""
        self._history.append(point)
        if len(self._history) > _MOST_POINTS:  # A search may run for hours.
            del self._history[1:-1:2]
        self.plot.show_history(self._history)
        self.plot.setToolTip(tip)


def _point(progress: Progress, score: float) -> Point:
    """Return the plot's point for a progress report, with the given score."""
    return Point(progress.seconds, progress.evaluations, score, progress.lower_bound)


def _sample(progress: Progress) -> Point:
    """Estimate the overtime of the best plan so far, and return it as a point for the plot.

    Every plan is simulated on the same few days. That is enough to compare plans, but too rough to
    show as a figure.
    """
    runs = max(1, _CASE_RUNS_A_SAMPLE // len(progress.plan.cases))
    return _point(progress, simulate(progress.plan, runs).overtime.minutes)


def _time_left(progress: Progress) -> str:
    """Return a text with the estimated time left, or "" if that is short or not yet known."""
    if (
        progress.seconds < _LEAST_SECONDS_TO_ESTIMATE
        or progress.fraction < _LEAST_FRACTION_TO_ESTIMATE
    ):
        return ""
    seconds = progress.seconds * (1 - progress.fraction) / progress.fraction
    return (
        tr("about {time} left", time=format_duration(seconds / 60))
        if seconds > _LONG_WAIT_SECONDS
        else ""
    )
