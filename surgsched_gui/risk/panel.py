"""The Risk tab: simulates each new plan in the background and says what may go wrong."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QFrame,
    QGridLayout,
    QHeaderView,
    QScrollArea,
    QSizePolicy,
    QStackedLayout,
    QVBoxLayout,
    QWidget,
)

from solver.analysis import (
    describe_basis,
    describe_bed_demand,
    describe_day_end,
    describe_expected_overtime,
    describe_headline,
    describe_held_rooms,
    describe_last_room,
    describe_planned_peak,
    describe_risky_case,
    describe_waiting,
    forecast,
    known_forecast,
)
from solver.language import tr
from solver.model import Plan, format_duration
from solver.simulation import Risk, RiskyCase
from surgsched_gui.background import Runner, waiting_cursor
from surgsched_gui.document import Document
from surgsched_gui.risk.bed_plot import BedPlot
from surgsched_gui.risk.room_table import RoomTable
from surgsched_gui.tables import Line, Text, TextTable
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import enlarge, heading, toned_label

_PAUSE_MS = 150
"""The milliseconds to wait before simulating, so that a run of edits starts one simulation."""


class RiskPanel(QWidget):
    """The Risk tab, which simulates each new plan in the background and shows the findings."""

    headline_changed = Signal()

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._plan: Plan | None = None
        self._shown: Risk | None = None
        self.risk: Risk | None = None
        self._runner = Runner(self)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self.notice = toned_label("", "muted", wrap=True)
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.findings = RiskFindings(document)
        self._scroller = QScrollArea(widgetResizable=True)  # for a low window
        self._scroller.setFrameShape(QFrame.Shape.NoFrame)
        self._scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._scroller.setWidget(self.findings)
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self.notice)
        self._pages.addWidget(self._scroller)
        self._pause.timeout.connect(self._simulate)
        self._runner.finished.connect(self._take)
        document.loaded.connect(self._forget)
        document.changed.connect(self._follow_plan)
        self._follow_plan()

    def headline(self) -> str:
        """Return the summary of the plan's risk, or "" until the plan has been simulated."""
        return "" if self.risk is None else describe_headline(self.risk)

    def awaited_headline(self) -> str:
        """Return the summary of the plan's risk, simulating the plan first if necessary.

        This blocks. It is meant for printing, since paper cannot be updated a moment later.
        """
        if self.risk is None and self._plan is not None and self._plan.cases:
            self._pause.stop()
            self._runner.cancel()
            with waiting_cursor():
                self._take(forecast(self._plan))
        return self.headline()

    def shutdown(self) -> None:
        """Stop any simulation, before the window closes."""
        self._pause.stop()
        self._runner.shutdown()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _forget(self) -> None:
        """Drop the plan and its results when another project is opened."""
        self._plan = None
        self._runner.cancel()
        self._take(None)

    def _follow_plan(self) -> None:
        """Schedule a simulation if the document's plan has changed, showing any known result."""
        plan = self._document.project.current_plan
        if plan is not self._plan:
            self._plan = plan
            self._runner.cancel()
            self._pause.start()
            self._take(None if plan is None else known_forecast(plan))
        self._refresh()

    def _simulate(self) -> None:
        if (plan := self._plan) is not None and plan.cases and self.risk is None:
            self._runner.start(lambda job: forecast(plan, job.stopped))

    def _take(self, risk: Risk | None) -> None:
        """Store and show a simulation's result, or None, and announce the new headline."""
        if risk is not self.risk:
            self.risk = risk
            self._refresh()
            self.headline_changed.emit()

    def _refresh(self) -> None:
        """Show the findings, or a notice that says why there are none yet."""
        if self._document.project.out_of_date:
            self.notice.setText(tr("The plan is out of date. Plan the day again to see its risk."))
        elif self._plan is None:
            self.notice.setText(tr("Plan the day, and this tab shows how likely it is to hold."))
        else:
            self.notice.setText(tr("Playing the day out thousands of times…"))
        if self.risk and self._plan and self.risk is not self._shown and self.isVisible():
            self._shown = self.risk
            self.findings.show_risk(self.risk, self._plan)
        self._pages.setCurrentWidget(self.notice if self.risk is None else self._scroller)


class RiskFindings(QWidget):
    """Shows a simulation's results: a summary, the rooms, the beds and the cases to watch."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.headline, self.basis = plain_label(wrap=True), toned_label("", "muted", wrap=True)
        enlarge(self.headline, 1.15)
        self.rooms, self.beds = RoomTable(document), BedPlot()
        self.delays, self.peak = plain_label(wrap=True), plain_label(wrap=True)
        self.cases_note = heading("", 1)
        self.cases_note.setWordWrap(True)
        columns = [(tr("Patient"), 20), (tr("Stage"), 9), (tr("Adds"), 10)]
        self.cases = TextTable(document, tr("Cases to watch"), columns)
        self.cases.empty_text = tr("No single case stands out.")
        header = self.cases.horizontalHeader()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self._lay_out()

    def heightForWidth(self, width: int) -> int:
        """Return the least height at this width, including the tables and the plot.

        Qt's own answer leaves those out, so that wrapped text would cover them.
        """
        layout = self.layout()
        assert layout is not None
        return layout.totalMinimumHeightForWidth(width)

    def _lay_out(self) -> None:
        gap = self.fontMetrics().height() // 4
        below = QGridLayout()
        below.addWidget(heading(tr("Beds needed: typically, and on 8 days in 10"), 1), 0, 0)
        below.addWidget(self.beds, 1, 0)
        below.addWidget(self.peak, 2, 0)
        below.addWidget(self.cases_note, 0, 1)
        below.addWidget(self.cases, 1, 1, 2, 1)
        below.setRowStretch(1, 1)
        below.setColumnStretch(0, 4)
        below.setColumnStretch(1, 3)
        below.setHorizontalSpacing(3 * gap)
        below.setVerticalSpacing(gap)
        for view in self.rooms, self.beds, self.cases:
            view.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        below.setRowMinimumHeight(1, 8 * self.fontMetrics().height())
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 8, 4, 0)
        layout.setSpacing(gap)
        layout.addWidget(self.headline)
        layout.addWidget(self.basis)
        layout.addWidget(self.rooms, 8)
        layout.addWidget(self.delays)
        layout.addSpacing(gap)
        layout.addLayout(below, 5)

    def show_risk(self, risk: Risk, plan: Plan) -> None:
        """Fill the texts, tables and plot with the results of simulating `plan`."""
        basis = tr(
            "Unlike the chart, these {runs:,} simulated days let delays add up.",
            runs=risk.runs,
        )
        self.headline.setText(f"{describe_headline(risk)} {describe_expected_overtime(risk)}")
        sentences = (
            basis,
            describe_last_room(risk),
            describe_day_end(risk),
            describe_basis(risk.day),
        )
        self.basis.setText(" ".join(filter(None, sentences)))
        self.rooms.show_risk(risk)
        self.delays.setText(f"{describe_held_rooms(risk)} {describe_waiting(risk)}")
        self.beds.show_risk(risk)
        self.peak.setText(f"{describe_bed_demand(risk)} {describe_planned_peak(plan)}".strip())
        if risk.cases_add_overtime:
            self.cases_note.setText(tr("Cases to watch: more overtime if they run long"))
        else:
            self.cases_note.setText(tr("Cases to watch: a later end if they run long"))
        self.cases.rows.show_lines([_case_line(risk, case) for case in risk.risky_cases])


def _case_line(risk: Risk, case: RiskyCase) -> Line:
    """Return the row for one case in the table of cases to watch."""
    who = f"{case.patient_id}  {risk.day.patient_by_id[case.patient_id].procedure}".strip()
    tip = f"{who}\n{describe_risky_case(risk, case)}"
    minutes = Text(format_duration(case.minutes), round(case.minutes), tip)
    return Line(case.patient_id, [Text(who, tip=tip), Text(case.stage.label, tip=tip), minutes])
