"""What stands above the chart while a search runs."""

from PySide6.QtWidgets import QFrame, QHBoxLayout, QProgressBar, QSizePolicy, QVBoxLayout

from solver.analysis import room_overtime
from solver.language import tr
from solver.model import Plan, clock_text, format_duration
from solver.search import Point, Progress
from surgsched_gui.planning.convergence import ConvergencePlot
from surgsched_gui.planning.planner import Planner
from surgsched_gui.widgets.commands import push_button
from surgsched_gui.widgets.elided_label import ElidedLabel
from surgsched_gui.widgets.style import heading

_STEPS = 1000
_SECONDS_BETWEEN_PLOTS = 0.15


class ProgressStrip(QFrame):
    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self.setProperty("tone", "card")
        self._history: list[Point] = []
        self._plan: Plan | None = None
        self.bar = QProgressBar(maximum=_STEPS, textVisible=False)
        self.bar.setProperty("tone", "slim")
        self.bar.setAccessibleName(tr("Progress of the search"))
        self.best = ElidedLabel("muted")
        self.left = ElidedLabel("muted")
        self.stop_button = push_button(planner.stop_action)
        self.plot = ConvergencePlot()
        self.plot.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.plot.setMinimumSize(1, 1)
        self.plot.setToolTip(
            tr("How the mean finish improved. No plan can go below the dotted line.")
        )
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

    def _reset(self) -> None:
        self._history, self._plan = [], None
        self.bar.setValue(0)
        self.best.setText("")
        self.left.setText("")
        self.plot.show_history([])

    def _show(self, progress: Progress) -> None:
        plan, history = progress.plan, self._history
        self.bar.setValue(round(progress.fraction * _STEPS))
        self.left.setText(_time_left(progress))
        if not history or progress.seconds - history[-1].seconds >= _SECONDS_BETWEEN_PLOTS:
            history.append(
                Point(progress.seconds, progress.evaluations, plan.score, progress.lower_bound)
            )
            if len(history) > _STEPS:  # A search may run for hours.
                del history[1:-1:2]
            self.plot.show_history(history)
        if plan is not self._plan:
            self._plan = plan
            self.best.setText(_describe_best(plan))


def _describe_best(plan: Plan) -> str:
    time = clock_text(plan.day, plan.mean_finish.likely)
    if not (late := room_overtime(plan).likely):
        return tr("Best so far: mean finish {time}", time=time)
    overtime = format_duration(late)
    return tr("Best so far: mean finish {time}, overtime {overtime}", time=time, overtime=overtime)


def _time_left(progress: Progress) -> str:
    """Only for a long search, and once its pace is known."""
    if progress.seconds < 3 or progress.fraction < 0.01:
        return ""
    seconds = progress.seconds * (1 - progress.fraction) / progress.fraction
    return tr("about {time} left", time=format_duration(seconds / 60)) if seconds > 45 else ""
