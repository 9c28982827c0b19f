"""The form under the narrow patient list."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QHBoxLayout

from solver.analysis import describe_expected
from solver.language import tr
from solver.model import Scenario, Stage
from surgsched_gui.tables.cell_field import CellChoice, CellField
from surgsched_gui.tables.patient_columns import scenario_column
from surgsched_gui.tables.patient_model import marks
from surgsched_gui.tables.sheet import Sheet
from surgsched_gui.widgets.elided_label import ElidedLabel
from surgsched_gui.widgets.messages import plain_label, plain_tooltip
from surgsched_gui.widgets.style import digits, toned_label


class PatientBox(QFrame):
    """A form for the current patient's alerts, durations, and going first or last in the room.

    Pre-op, surgery and recovery each have a shortest, a likely and a longest duration.
    """

    def __init__(self, sheet: Sheet) -> None:
        super().__init__()
        self.setProperty("tone", "card")
        self._sheet = sheet
        self.title = ElidedLabel()
        self.fields: dict[int, CellField] = {}
        """The fields for the durations, by the number of their column in the model."""
        self._estimates = [toned_label("", "muted") for _ in Stage]
        layout = QGridLayout(self)
        layout.setContentsMargins(10, 6, 10, 8)
        layout.setVerticalSpacing(3)
        layout.addWidget(self.title, 0, 0, 1, 5)
        layout.addWidget(toned_label(tr("Minutes"), "muted"), 1, 0)
        layout.setColumnStretch(4, 1)
        for scenario in Scenario:
            label = toned_label(scenario.label, "muted")
            layout.addWidget(label, 1, 1 + scenario, Qt.AlignmentFlag.AlignRight)
        for stage in Stage:
            layout.addWidget(plain_label(stage.label), 2 + stage, 0)
            layout.addWidget(self._estimates[stage], 2 + stage, 4)
            for scenario in Scenario:
                field = CellField(sheet, scenario_column(stage, scenario).key)
                field.setFixedWidth(digits(self, 9))
                self.fields[field.number] = field
                layout.addWidget(field, 2 + stage, 1 + scenario)
        self.alerts = CellField(sheet, "alerts", tr("such as an allergy"))
        self.turn = CellChoice(sheet, "turn")
        rules = QHBoxLayout()
        rules.setSpacing(6)
        rules.addWidget(self.alerts, 1)
        rules.addWidget(plain_label(tr("Turn")))
        rules.addWidget(self.turn)
        layout.addWidget(plain_label(tr("Alerts")), 5, 0)
        layout.addLayout(rules, 5, 1, 1, 4)
        for signal in sheet.rows.refreshed, sheet.rows.modelReset, sheet.row_chosen:
            signal.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        row = self._sheet.current_row()
        patient = None if row is None else self._sheet.rows.item(row)
        self.setEnabled(patient is not None)
        if patient is None:
            self.title.setText(tr("Select a patient to see their durations, alerts and turn."))
        else:
            parts = patient.id, *(text for _, text in marks(patient)), patient.name
            self.title.setText(" · ".join(filter(None, [*parts, patient.procedure])))
        for stage, label in zip(Stage, self._estimates, strict=True):
            label.setText(tr("estimated") if patient and stage in patient.estimated else "")
        day, label = self._sheet.rows.document.day, self._estimates[Stage.SURGERY]
        label.setToolTip("")
        if patient is None or day.patient_by_id.get(patient.id) != patient:
            return
        if (expected := day.expected[patient.id].surgery) != patient.surgery:
            label.setText(tr("expect {low}–{high}", low=expected.shortest, high=expected.longest))
            label.setToolTip(plain_tooltip(describe_expected(day, patient)))
