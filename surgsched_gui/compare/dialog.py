"""Runs the algorithms on the open day and compares their plans and convergence."""

from collections.abc import Sequence

from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QProgressBar,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from solver.analysis import forecast
from solver.language import tr
from solver.model import Algorithm, Day, InputError, Objective, Plan, Settings
from solver.simulation import Risk
from surgsched_gui.background import Runner
from surgsched_gui.compare.race import Lap, entrants, race
from surgsched_gui.compare.race_plot import RacePlot, best_bound
from surgsched_gui.compare.search_dialog import SearchDialog, expected_figures
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import digits


class CompareDialog(SearchDialog):
    """Runs every algorithm on the day, and shows the results in a table and a plot."""

    def __init__(
        self, day: Day, settings: Settings, parent: QWidget | None = None, shown: Plan | None = None
    ) -> None:
        """Set up the dialog. `shown` is the plan on the chart, which gets the first row."""
        super().__init__(parent)
        self.setWindowTitle(tr("Compare algorithms"))
        self._day, self._settings = day, settings
        self.laps: tuple[Lap, ...] = ()
        self._entrants = entrants(settings)
        self._first_row = int(shown is not None and bool(shown.cases))
        self.table = _table(self._first_row + len(self._entrants))
        self._forecaster = Runner(self)
        self.plot, self.note = RacePlot(), plain_label(wrap=True)
        self.progress = QProgressBar(maximum=100, textVisible=False)
        self.progress.setProperty("tone", "slim")
        self.progress.setAccessibleName(tr("Algorithms run"))
        self.button, close = QPushButton(), QPushButton(tr("Close"))
        bar, layout = QHBoxLayout(), QVBoxLayout(self)
        bar.addWidget(self.progress, 1)
        bar.addStretch()
        bar.addWidget(self.button)
        bar.addWidget(close)
        layout.addWidget(self.table)
        layout.addWidget(self.plot, 1)
        layout.addWidget(self.note)
        layout.addLayout(bar)
        self.resize(digits(self, 116), digits(self, 76))

        close.clicked.connect(self.reject)
        self.button.clicked.connect(self._start_or_stop)
        self.runner.progressed.connect(self._show)
        self.runner.finished.connect(self._show)
        self.runner.failed.connect(self._show_failure)
        self.runner.running_changed.connect(self._show_running)
        self._forecaster.finished.connect(self._show_chart_plan_risk)
        if shown is not None and shown.cases:
            self._fill(0, [tr("On the chart")])
            self._forecaster.start(lambda job: forecast(shown, job.stopped))

    def done(self, result: int) -> None:
        self._forecaster.shutdown()
        super().done(result)

    def _start(self) -> None:
        day, settings = self._day, self._settings
        self.runner.start(lambda job: race(day, settings, job))
        self._show(())

    def _show_running(self, running: bool) -> None:
        self.button.setText(tr("Stop") if running else tr("Run again"))
        self.progress.setVisible(running)

    def _show_failure(self, error: InputError) -> None:
        cause = error.faults[0]
        self._say_why_empty(tr("Cannot plan this day: see below"))
        if self.laps:
            refusal = tr("The paper's model cannot plan this day. {cause}", cause=cause)
            self.note.setText(f"{refusal} {_fresh_searches()}")
        else:
            self.note.setText(tr("This day cannot be planned. {cause}", cause=cause))

    def _show(self, laps: tuple[Lap, ...]) -> None:
        """Fill the table and the plot with the algorithms' results so far."""
        self.laps = laps
        self.table.clearSpans()
        self.progress.setValue(round(100 * sum(lap.fraction for lap in laps) / len(self._entrants)))
        # Only a plan with the paper's three timetables has a score.
        scored = [lap for lap in laps if lap.plan.has_scenarios]
        self.plot.show_laps(scored)
        best = min((lap.plan.score for lap in scored), default=0)
        for row, entrant in enumerate(self._entrants):
            cells = [f"{entrant.algorithm.value}: {_describe(entrant.algorithm)}"]
            if not entrant.objective.is_the_papers:
                cells = [entrant.objective.label]
            if row < len(laps):
                cells += [*expected_figures(laps[row].risk), *self._figures(laps[row], best)]
            self._fill(self._first_row + row, cells)
        if not self.runner.running:
            self._say_why_empty(tr("Stopped before its turn"))
        self.note.setText(self._explain(scored))

    def _show_chart_plan_risk(self, risk: Risk) -> None:
        self._fill(0, [tr("On the chart"), *expected_figures(risk), *"––––"])

    def _say_why_empty(self, reason: str) -> None:
        """Write the reason across the row of each algorithm that has no result."""
        for row in range(self._first_row + len(self.laps), self.table.rowCount()):
            self.table.setSpan(row, 1, 1, self.table.columnCount() - 1)
            self.table.setItem(row, 1, QTableWidgetItem(reason))

    def _fill(self, row: int, cells: Sequence[str]) -> None:
        """Write the texts into a row of the table, and blank its remaining cells."""
        for column in range(self.table.columnCount()):
            text = cells[column] if column < len(cells) else ""
            self.table.setItem(row, column, QTableWidgetItem(text))

    def _figures(self, lap: Lap, best: float) -> list[str]:
        """Return the texts for a run's score, gap to the best score, plans tried and seconds."""
        last = lap.history[-1]
        seconds = f"{last.seconds:.2f}"
        if lap.fraction < 1 and not self.runner.running:
            seconds = tr("{seconds} (stopped)", seconds=seconds)
        score = ["–", "–"]
        if lap.plan.has_scenarios:
            score = [f"{lap.plan.score:.1f}", f"{lap.plan.score / best - 1:.2%}"]
        return [*score, f"{last.evaluations:,}", seconds]

    def _explain(self, laps: Sequence[Lap]) -> str:
        """Return the note under the plot, which explains how to read the results."""
        sentences = [
            _fresh_searches(),
            tr("Overtime and waiting come from the same simulated days for every plan."),
        ]
        if not self._settings.objective.is_the_papers:
            sentences.append(
                tr("Below Finish on time, the goal is the paper's: Patients out early.")
            )
        sentences.append(
            tr("The score weighs the shortest, likely and longest day 1 : 2 : 1; lower is better.")
        )
        if self._settings.objective is Objective.OVERTIME:
            sentences.append(tr("With this goal, overtime weighed likewise counts before it."))
        if (bound := best_bound(laps)) is not None:
            sentences.append(tr("No plan can score below {bound:.1f}.", bound=bound))
        return " ".join(sentences)


def _fresh_searches() -> str:
    """Return the sentence that explains why the results differ from the plan on the chart."""
    return tr("Each search starts from scratch, so its plan is not the one on the chart.")


def _table(entrants: int) -> QTableWidget:
    """Build an empty results table that is just tall enough for `entrants` rows."""
    titles = [tr("Algorithm"), tr("Expected overtime"), tr("Chance"), tr("Patients wait")]
    titles += tr("Score"), tr("Above best"), tr("Plans tried"), tr("Seconds")
    table = QTableWidget(entrants, len(titles))
    table.setHorizontalHeaderLabels(titles)
    table.setAccessibleName(tr("Results by algorithm"))
    table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
    table.setTabKeyNavigation(False)
    table.setWordWrap(False)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(round(1.5 * table.fontMetrics().height()))
    header = table.horizontalHeader()
    header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    table.ensurePolished()
    rows = table.verticalHeader().length()
    table.setFixedHeight(rows + header.sizeHint().height() + 2 * table.frameWidth() + 2)
    return table


def _describe(algorithm: Algorithm) -> str:
    """Return a few words that say what kind of algorithm this is."""
    return {
        Algorithm.SST: tr("shortest surgery first"),
        Algorithm.GA: tr("genetic algorithm"),
        Algorithm.GA_VNS: tr("with neighbourhood search"),
        Algorithm.HGA_AVNS: tr("the paper's adaptive hybrid"),
        Algorithm.AUTO: tr("SurgSched's own search"),
    }[algorithm]
