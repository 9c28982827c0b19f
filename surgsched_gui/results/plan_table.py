"""The Plan table tab: every patient's times and places, and who runs into overtime."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from solver.analysis import describe_range, overtime, plan_words
from solver.language import tr
from solver.model import Case, Kind, Minutes, Patient, Plan, Scenario, clock_text, format_duration
from surgsched_gui.document import Document
from surgsched_gui.tables import Line, Text, TextTable
from surgsched_gui.widgets.style import toned_label

_LEAST_ROOM_DIGITS = 7
"""The width of the column of rooms if all their names are short."""
_SCENARIO_COLUMNS = (3, 4, 5)
"""The overtime table's columns for a plan with shortest, likely and longest timetables."""
_ONE_TIMETABLE_COLUMNS = (6,)
"""The overtime table's columns for a plan with one timetable."""


class PlanTable(QWidget):
    """The tab with a table of every case's times and places, and a table of overtime."""

    scenario_chosen = Signal(object)
    """Emitted with the `Scenario` when shortest, likely or longest durations are chosen."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._shown: tuple[Plan | None, Scenario] | None = None
        self.scenario = QComboBox()
        self.scenario.addItems([scenario.label for scenario in Scenario])
        self.scenario.setCurrentIndex(Scenario.LIKELY)
        self.scenario.setAccessibleName(tr("Durations"))
        columns = [
            (tr("Room"), _LEAST_ROOM_DIGITS),
            (tr("Id"), 7),
            (tr("Procedure"), 20),
            (tr("Surgeon"), 11),
            (tr("Pre-op"), 8),
            (tr("Surgery"), 8),
            (tr("Recovery"), 8),
            (tr("Out"), 8),
            (tr("Pre-op bed"), 8),
            (tr("Recovery bed"), 8),
            (tr("Name"), 14),
        ]
        self.cases = TextTable(document, tr("Plan table"), columns)
        self.cases.empty_text = tr("Press Plan the day to fill this table.")
        columns = [(tr("Overtime in"), 12), (tr("Closes"), 8), (tr("Patient"), 36)]
        columns += [(scenario.label, 13) for scenario in Scenario]
        columns += [(tr("At likely durations"), 17)]
        self.late = TextTable(document, tr("Overtime"), columns)
        self.late.setSortingEnabled(False)
        self.bar = QHBoxLayout()
        self.caption = toned_label("", "muted")
        self.bar.addWidget(self.caption)
        self.bar.addWidget(self.scenario)
        self.bar.addStretch()
        tables = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        tables.addWidget(self.cases)
        tables.addWidget(self.late)
        tables.setSizes([700, 300])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addLayout(self.bar)
        layout.addWidget(tables)
        self.scenario.currentIndexChanged.connect(self._choose_scenario)
        document.changed.connect(self._refresh)
        document.spans_added.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _choose_scenario(self, index: int) -> None:
        self.scenario_chosen.emit(Scenario(index))
        self._refresh()

    def _refresh(self) -> None:
        plan, scenario = self._document.project.plan, Scenario(self.scenario.currentIndex())
        if not self.isVisible() or self._shown == (plan, scenario):
            return
        self._shown = plan, scenario
        one_timetable = plan is not None and plan.has_one_timetable
        scenario = scenario if plan is None else plan.nearest_scenario(scenario)
        self.scenario.setVisible(plan is not None and not one_timetable)
        self.caption.setText("" if plan is None else plan_words(plan).table_caption)
        for column in *_SCENARIO_COLUMNS, *_ONE_TIMETABLE_COLUMNS:
            self.late.setColumnHidden(column, (column in _ONE_TIMETABLE_COLUMNS) != one_timetable)
        self.cases.rows.show_lines(_case_lines(plan, scenario) if plan else [])
        # Rooms' names often differ only at their end, so they must not be cut short.
        longest = max((len(case.room) for case in plan.cases), default=0) if plan else 0
        self.cases.size_column(0, max(_LEAST_ROOM_DIGITS, longest + 1))
        self.late.rows.show_lines(_overtime_lines(plan) if plan else [])
        self.late.setVisible(bool(self.late.rows.lines))


def _case_lines(plan: Plan, scenario: Scenario) -> list[Line]:
    """Return a row for each case, room by room, followed by the patients not in the plan."""
    lines = []
    for room in plan.day.units_of_kind(Kind.ROOM):
        for occupancy in plan.timelines.get((Kind.ROOM, room.name), []):
            late = room.closes is not None and occupancy.leave[scenario] > room.closes
            lines.append(_case_line(plan, plan.case_by_id[occupancy.patient_id], scenario, late))
    return lines + [_left_out(p) for p in plan.day.patients if p.id not in plan.case_by_id]


def _case_line(plan: Plan, case: Case, scenario: Scenario, late: bool) -> Line:
    """Return the row for one case. If `late`, its recovery time has the warning colour."""

    def time(minutes: Minutes, tone: str = "") -> Text:
        clock = clock_text(plan.day, minutes[scenario])
        return Text(clock, minutes[scenario], describe_range(plan, minutes), tone)

    patient = plan.day.patient_by_id[case.patient_id]
    cells = [
        *map(Text, (case.room, patient.id, patient.procedure, ", ".join(case.surgeons))),
        time(case.preop.start) if case.preop.unit else Text("–"),
        time(case.surgery.start),
        time(case.recovery.start, "danger" if late else ""),
        time(case.recovery.end),
        *map(Text, (case.preop.unit or "–", case.recovery.unit or "–", patient.name)),
    ]
    return Line(patient.id, cells)


def _left_out(patient: Patient) -> Line:
    """Return the greyed row for a patient who is not in the plan."""
    texts = [patient.status.label, patient.id, patient.procedure, ", ".join(patient.surgeons)]
    return Line(patient.id, [Text(t, tone="muted") for t in (*texts, *"––––––", patient.name)])


def _overtime_lines(plan: Plan) -> list[Line]:
    """Return a row for each patient who keeps a room or other resource past its closing time.

    Rooms come first, and each resource starts with its last patient. Only planned times are used,
    because the Risk tab shows simulated bad days.
    """
    lines = []
    for late in sorted(
        overtime(plan.without_spans), key=lambda late: list(Kind).index(late.unit.kind)
    ):
        unit = [Text(late.unit.name), Text(clock_text(plan.day, late.unit.closes or 0))]
        for patient_id, minutes in reversed(late.patients):
            who = Text(f"{patient_id}  {plan.day.patient_by_id[patient_id].procedure}".strip())
            tones = "", "danger", ""
            spans = [
                Text(format_duration(m), tone=tone) if m else Text("–")
                for m, tone in zip(minutes, tones, strict=True)
            ]
            lines.append(Line(patient_id, [*unit, who, *spans, spans[Scenario.LIKELY]]))
    return lines
