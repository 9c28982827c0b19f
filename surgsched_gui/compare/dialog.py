"""Runs the algorithms on the open day and compares their scores and convergence."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QHeaderView,
    QProgressBar,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from solver.analysis import room_overtime
from solver.language import tr
from solver.model import Algorithm, Day, InputError, Objective, Settings, format_duration
from surgsched_gui.background import Runner
from surgsched_gui.compare.race import ALGORITHMS, Lap, race
from surgsched_gui.compare.race_plot import RacePlot, best_bound
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import digits

_OVERTIME_COLUMN = 3


class CompareDialog(QDialog):
    def __init__(self, day: Day, settings: Settings, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Compare algorithms"))
        self._day, self._settings = day, settings
        self.laps: tuple[Lap, ...] = ()
        self.runner = Runner(self)
        self.table, self.plot, self.note = _table(), RacePlot(), plain_label(wrap=True)
        self.table.setColumnHidden(_OVERTIME_COLUMN, settings.objective is Objective.MEAN)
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
        self.resize(digits(self, 100), digits(self, 76))

        close.clicked.connect(self.reject)
        self.button.clicked.connect(self._start_or_stop)
        self.runner.progressed.connect(self._show)
        self.runner.finished.connect(self._show)
        self.runner.failed.connect(self._refuse)
        self.runner.running_changed.connect(self._show_running)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not event.spontaneous():
            self._start_or_stop()

    def done(self, result: int) -> None:
        self.runner.shutdown()
        super().done(result)

    def _start_or_stop(self) -> None:
        if self.runner.running:
            self.runner.stop()
        else:
            day, settings = self._day, self._settings
            self.runner.start(lambda job: race(day, settings, job))
            self._show(())

    def _show_running(self, running: bool) -> None:
        self.button.setText(tr("Stop") if running else tr("Run again"))
        self.progress.setVisible(running)

    def _refuse(self, error: InputError) -> None:
        self.note.setText(tr("This day cannot be planned. {cause}", cause=error.faults[0]))

    def _show(self, laps: tuple[Lap, ...]) -> None:
        self.laps = laps
        self.progress.setValue(round(100 * sum(lap.fraction for lap in laps) / len(ALGORITHMS)))
        self.plot.show_laps(laps)
        best = min((lap.plan.score for lap in laps), default=0)
        for row, algorithm in enumerate(ALGORITHMS):
            cells = [f"{algorithm.value}: {_describe(algorithm)}"]
            if row < len(laps):
                cells += self._figures(laps[row], best)
            for column in range(self.table.columnCount()):
                text = cells[column] if column < len(cells) else ""
                self.table.setItem(row, column, QTableWidgetItem(text))
        self.note.setText(self._explain(laps))

    def _figures(self, lap: Lap, best: float) -> list[str]:
        last = lap.history[-1]
        seconds = f"{last.seconds:.2f}"
        if lap.fraction < 1 and not self.runner.running:
            seconds = tr("{seconds} (stopped)", seconds=seconds)
        return [
            f"{lap.plan.score:.1f}",
            f"{lap.plan.score / best - 1:.2%}",
            format_duration(room_overtime(lap.plan).likely),
            f"{last.evaluations:,}",
            seconds,
        ]

    def _explain(self, laps: tuple[Lap, ...]) -> str:
        sentences = [
            tr("The score weighs the shortest, likely and longest day 1 : 2 : 1; lower is better.")
        ]
        if self._settings.objective is Objective.OVERTIME:
            sentences.append(tr("With the goal Finish on time, overtime counts before the score."))
            sentences.append(tr("Overtime is weighed likewise; the table shows the likely day's."))
        if (bound := best_bound(laps)) is not None:
            sentences.append(tr("No plan can score below {bound:.1f}.", bound=bound))
        return " ".join(sentences)


def _table() -> QTableWidget:
    titles = tr("Algorithm"), tr("Score"), tr("Above best"), tr("Overtime"), tr("Plans tried")
    table = QTableWidget(len(ALGORITHMS), len(titles) + 1)
    table.setHorizontalHeaderLabels([*titles, tr("Seconds")])
    table.setAccessibleName(tr("Results by algorithm"))
    table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
    table.setTabKeyNavigation(False)
    table.setWordWrap(False)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(round(1.5 * table.fontMetrics().height()))
    header = table.horizontalHeader()
    header.setDefaultSectionSize(digits(table, 13))
    header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    table.ensurePolished()
    rows = table.verticalHeader().length()
    table.setFixedHeight(rows + header.sizeHint().height() + 2 * table.frameWidth() + 2)
    return table


def _describe(algorithm: Algorithm) -> str:
    return {
        Algorithm.SST: tr("shortest surgery first"),
        Algorithm.GA: tr("genetic algorithm"),
        Algorithm.GA_VNS: tr("with neighbourhood search"),
        Algorithm.HGA_AVNS: tr("the paper's adaptive hybrid"),
        Algorithm.AUTO: tr("SurgSched's own search"),
    }[algorithm]
