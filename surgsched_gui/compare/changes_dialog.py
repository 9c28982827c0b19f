"""The Compare changes dialog, which shows how much overtime each change to the booking saves."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QPushButton,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from solver.language import tr
from solver.model import InputError, Plan, Settings, clock_text
from surgsched_gui.compare.changes import Candidate, Comparison, compare_changes
from surgsched_gui.compare.changes_plot import ChangesPlot, name_first
from surgsched_gui.compare.search_dialog import SearchDialog, expected_figures
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import digits, heading, toned_label


class Column:
    """The widgets that show one plan's figures, with a button that puts it on the chart."""

    def __init__(self, title: str) -> None:
        self.candidate: Candidate | None = None
        self.title = heading(title, 1)
        self.cells = [plain_label() for _ in _row_titles()]
        self.button = QPushButton(tr("Use this plan"), autoDefault=False)
        self.button.setAccessibleDescription(title)
        self.widgets: list[QWidget] = [self.title, *self.cells, self.button]

    def show_candidate(self, candidate: Candidate | None, on_chart: Plan) -> None:
        """Show the figures of one compared plan, or dashes for None.

        The button is disabled if there is no plan, or if it is `on_chart`, the one now displayed.
        """
        self.candidate = candidate
        texts = ["–"] * len(self.cells) if candidate is None else _figures(candidate)
        for cell, text in zip(self.cells, texts, strict=True):
            cell.setText(text)
        self.button.setEnabled(candidate is not None and candidate.plan is not on_chart)


class ChangesDialog(SearchDialog):
    """Shows the booking, the current plan, the suggestions and a full search side by side.

    If the user picks a plan, the dialog is accepted and `chosen` holds that plan.
    """

    def __init__(self, plan: Plan, settings: Settings, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Compare changes"))
        self._plan, self._settings = plan, settings
        self.found: Comparison | None = None
        self.chosen: Plan | None = None
        titles = tr("As booked"), tr("On the chart"), tr("Suggestions"), tr("Free search")
        self.columns = [Column(title) for title in titles]
        self.steps = QSpinBox(minimum=1, maximum=1)
        self.steps.setEnabled(False)
        self.steps.setAccessibleName(tr("Suggestions taken"))
        self.plot, self.note = ChangesPlot(), toned_label("", "muted", wrap=True)
        self.button, close = QPushButton(autoDefault=False), QPushButton(tr("Close"), default=True)
        self._lay_out(close)
        close.clicked.connect(self.reject)
        self.button.clicked.connect(self._start_or_stop)
        for column in self.columns:
            column.button.clicked.connect(partial(self._choose, column))
        self.steps.valueChanged.connect(self._refresh)
        self.plot.picked.connect(lambda step: self.steps.setValue(step + 1))
        self.runner.progressed.connect(self._show_comparison)
        self.runner.finished.connect(self._show_comparison)
        self.runner.failed.connect(self._show_failure)
        self.runner.running_changed.connect(self._refresh)

    def _lay_out(self, close: QPushButton) -> None:
        grid = QGridLayout()
        grid.setVerticalSpacing(2)
        for row, title in enumerate(_row_titles(), 1):
            grid.addWidget(toned_label(title, "muted"), row, 0)
        for place, column in enumerate(self.columns, 1):
            head = QHBoxLayout()
            head.setSpacing(digits(self, 1))
            head.addWidget(column.title)
            if column is self.columns[2]:
                head.addWidget(self.steps)
            head.addStretch()
            grid.addLayout(head, 0, place)
            for row, widget in enumerate(column.widgets[1:], 1):
                grid.addWidget(widget, row, place, Qt.AlignmentFlag.AlignLeft)
            grid.setColumnStretch(place, 1)
        grid.setHorizontalSpacing(digits(self, 3))
        self._grid = grid
        bar, layout = QHBoxLayout(), QVBoxLayout(self)
        bar.addWidget(self.note, 1)
        bar.addWidget(self.button)
        bar.addWidget(close)
        layout.addLayout(grid)
        layout.addWidget(self.plot, 1)
        layout.addLayout(bar)
        self.resize(digits(self, 110), digits(self, 72))

    def _start(self) -> None:
        self.runner.start(partial(compare_changes, self._plan, self._settings))

    def _show_comparison(self, found: Comparison) -> None:
        """Show the results so far. When the suggestions first arrive, all of them are selected."""
        before, self.found = self.found, found
        self.steps.setEnabled(bool(found.steps))
        self.steps.setMaximum(max(1, len(found.steps)))
        if before is None or not before.steps:
            self.steps.setValue(len(found.steps))
        self._refresh()

    def _show_failure(self, error: InputError) -> None:
        self.note.setText(tr("This day cannot be planned. {cause}", cause=error.faults[0]))

    def _refresh(self) -> None:
        running, found, step = self.runner.running, self.found, self.steps.value() - 1
        self.button.setText(tr("Stop") if running else tr("Run again"))
        same = tr("Overtime and waiting come from the same simulated days for every plan.")
        self.note.setText(f"{tr('Looking…')} {same}" if running else same)
        candidates: list[Candidate | None] = [None] * len(self.columns)
        if found is not None:
            taken = found.steps[step] if step < len(found.steps) else None
            candidates = [found.first, found.shown, taken, found.free]
            self.columns[0].title.setText(name_first(found))
            self.plot.show_comparison(found, step)
        for column, candidate in zip(self.columns, candidates, strict=True):
            column.show_candidate(candidate, self._plan)
        for widget in self.columns[1].widgets:
            widget.setVisible(candidates[1] is not None)
        self._grid.setColumnStretch(2, candidates[1] is not None)

    def _choose(self, column: Column) -> None:
        """Close the dialog with this column's plan as the chosen one."""
        assert column.candidate is not None  # or the button is disabled
        self.chosen = column.candidate.plan
        self.accept()


def _row_titles() -> list[str]:
    return [
        tr("Cases that change room or turn"),
        tr("Expected overtime"),
        tr("Chance of overtime"),
        tr("Patients wait"),
        tr("Last out, with delays"),
        tr("Surgeons in several rooms"),
        tr("Problems"),
    ]


def _figures(candidate: Candidate) -> list[str]:
    """Return a compared plan's figures as texts, one for each row of the dialog's table."""
    risk = candidate.risk
    return [
        str(candidate.changes),
        *expected_figures(risk),
        clock_text(risk.day, risk.day_end.likely),
        str(candidate.surgeons_changing_room),
        str(candidate.problems),
    ]
