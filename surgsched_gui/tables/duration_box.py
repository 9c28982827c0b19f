"""The nine durations of the current patient, three by three, under the narrow list."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QLineEdit

from solver.language import tr
from solver.model import Scenario, Stage
from surgsched_gui.tables.patient_columns import scenario_column
from surgsched_gui.tables.patient_model import marks
from surgsched_gui.tables.sheet import Sheet
from surgsched_gui.widgets.commands import pass_undo_on
from surgsched_gui.widgets.elided_label import ElidedLabel
from surgsched_gui.widgets.messages import plain_label, plain_tooltip
from surgsched_gui.widgets.style import digits, set_tone, toned_label


class DurationBox(QFrame):
    def __init__(self, sheet: Sheet) -> None:
        super().__init__()
        self.setProperty("tone", "card")
        self._sheet = sheet
        self._model = sheet.rows
        self.title = ElidedLabel()
        self.fields: dict[int, QLineEdit] = {}
        """By the model's column."""
        self._estimates = [toned_label("", "muted") for _ in Stage]
        layout = QGridLayout(self)
        layout.setContentsMargins(10, 6, 10, 8)
        layout.setVerticalSpacing(3)
        layout.addWidget(self.title, 0, 0, 1, 5)
        layout.addWidget(toned_label(tr("Minutes"), "muted"), 1, 0)
        layout.setColumnStretch(4, 1)
        keys = [column.key for column in self._model.columns]
        for scenario in Scenario:
            label = toned_label(scenario.label, "muted")
            layout.addWidget(label, 1, 1 + scenario, Qt.AlignmentFlag.AlignRight)
        for stage in Stage:
            layout.addWidget(plain_label(stage.label), 2 + stage, 0)
            layout.addWidget(self._estimates[stage], 2 + stage, 4)
            for scenario in Scenario:
                field = self._add_field(keys.index(scenario_column(stage, scenario).key))
                layout.addWidget(field, 2 + stage, 1 + scenario)
        self._model.refreshed.connect(self._refresh)
        self._model.modelReset.connect(self._refresh)
        sheet.row_chosen.connect(self._change_patient)
        self._refresh()

    def _add_field(self, column: int) -> QLineEdit:
        field = self.fields[column] = QLineEdit()
        field.setAlignment(Qt.AlignmentFlag.AlignRight)
        field.setFixedWidth(digits(self, 9))
        field.setAccessibleName(" ".join(self._model.columns[column].title.split()))
        pass_undo_on(field)
        field.editingFinished.connect(partial(self._commit, column))
        return field

    def _commit(self, column: int) -> None:
        field, index = self.fields[column], self._sheet.currentIndex()
        if field.isModified() and index.isValid():
            field.setModified(False)
            self._model.setData(index.siblingAtColumn(column), field.text())
            self._refresh()

    def _change_patient(self) -> None:
        for field in self.fields.values():
            field.setModified(False)
        self._refresh()

    def _refresh(self) -> None:
        row = self._sheet.current_row()
        patient = None if row is None else self._model.item(row)
        self.setEnabled(patient is not None)
        if patient is None:
            self.title.setText(tr("Select a patient to see the range of each duration."))
        else:
            parts = patient.id, *(text for _, text in marks(patient)), patient.name
            self.title.setText(" · ".join(filter(None, [*parts, patient.procedure])))
        for stage, label in zip(Stage, self._estimates, strict=True):
            label.setText(tr("estimated") if patient and stage in patient.estimated else "")
        for number, field in self.fields.items():
            column = self._model.columns[number]
            fault = "" if row is None else self._model.fault(self._model.positions[row], column.key)
            text = column.show(patient) if patient else ""
            if not field.isModified() and field.text() != text:
                field.setText(text)
                if field.hasFocus():
                    field.selectAll()
            field.setToolTip(plain_tooltip(fault))
            set_tone(field, "wrong" if fault else "")
