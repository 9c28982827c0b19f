"""Adding an emergency. Everything is filled in, so Enter alone will do."""

from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QFormLayout,
    QLineEdit,
    QWidget,
)

from solver.importing import find_doubt, parse_typed
from solver.language import tr
from solver.model import ZERO, Day, Kind, Patient, Stage, certain, find_faults, name_key
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.live.events import emergency_id, with_emergency
from surgsched_gui.tables import procedure_completer, settle, with_procedure
from surgsched_gui.widgets.commands import dialog_buttons
from surgsched_gui.widgets.style import digits, toned_label


class _MinutesField(QLineEdit):
    """A text field for a duration in minutes.

    It is not a spin box, which would drop the point of `1.5` and make it 15.
    """

    def value(self) -> int:
        """Return the typed duration in minutes. Raises ValueError if it cannot be read."""
        return parse_typed(self.text())

    def setValue(self, minutes: int) -> None:
        self.setText(str(minutes))


class EmergencyDialog(QDialog):
    """Asks for an emergency patient's details, with the usual durations filled in."""

    def __init__(self, day: Day, hospital_store: HospitalStore, parent: QWidget) -> None:
        super().__init__(parent)
        self._day = day
        self._hospital = hospital_store.hospital
        self._typed: set[Stage] = set()
        self.setWindowTitle(tr("Add an emergency"))
        self.procedure = QLineEdit()
        self.procedure.setMinimumWidth(digits(self, 34))
        self.procedure.setCompleter(procedure_completer(hospital_store, self))
        self.id = QLineEdit(emergency_id(day))
        self.name = QLineEdit()
        self.alerts = QLineEdit(placeholderText=tr("such as an allergy"))
        self.surgeon = QComboBox(editable=True)
        self.surgeon.addItems(["", *sorted(unit.name for unit in day.units_of_kind(Kind.SURGEON))])
        self.anaesthetist = QComboBox(editable=True)
        self.anaesthetist.addItems(["", *_anaesthetists(day)])
        self.room = QComboBox()
        self.room.addItem(tr("First suitable room"))
        for room in day.units_of_kind(Kind.ROOM):
            if not room.closed:
                self.room.addItem(room.name, room.name)
        self.equipment = QComboBox()
        self.equipment.addItem(tr("None"))
        for resource in day.resources:
            if resource.kind is Kind.EQUIPMENT:
                self.equipment.addItem(resource.name, resource.name)
        self.minutes = [self._minutes_box(stage) for stage in Stage]
        self.usual_note = toned_label("", "news", wrap=True)
        self.problem = toned_label("", "late", wrap=True)
        self._lay_out()
        self._fill_minutes()
        self.procedure.textChanged.connect(self._fill_minutes)
        self.surgeon.currentTextChanged.connect(self._fill_minutes)

    @property
    def patient(self) -> Patient:
        """The patient that the form describes.

        A typed duration gets a shortest and a longest value that are typical of the procedure.
        """
        usual = self._usual_patient()
        typed: dict[str, Any] = {s.key: certain(self.minutes[s].value()) for s in self._typed}
        patient = replace(usual, estimated=usual.estimated - self._typed, **typed)
        return self._hospital.with_spread(patient)

    def accept(self) -> None:
        """Close the dialog, or show what is wrong with the new patient.

        Faults that the day already had do not keep it open.
        """
        if not all(self._settle(stage) for stage in sorted(self._typed)):
            return
        day = with_emergency(self._day, self.patient)
        known = {fault.message for fault in find_faults(self._day)}
        if faults := [fault.message for fault in find_faults(day) if fault.message not in known]:
            self._complain("\n".join(faults))
        else:
            super().accept()

    def _settle(self, stage: Stage) -> bool:
        """Return True if the stage's typed duration can be read and the user means it.

        The user is asked about a doubtful duration, and may correct it.
        """
        field = self.minutes[stage]
        text: str | None = field.text()
        try:
            field.value()
        except ValueError as error:
            self._complain(f"{stage.label}: {error}")
            text = None
        if text and (
            doubt := find_doubt(text, stage, self._usual_patient().duration(stage).likely)
        ):
            text = settle(stage.label, doubt)
        if text is None:
            field.setFocus()
            field.selectAll()
        else:
            field.setText(text)
        return text is not None

    def _complain(self, text: str) -> None:
        self.problem.setText(text)
        self.problem.show()

    def _usual_patient(self) -> Patient:
        """Return the form's patient with the usual durations, ignoring any that were typed."""
        surgeon, device = self.surgeon.currentText().strip(), self.equipment.currentData()
        anaesthetist = self.anaesthetist.currentText().strip()
        patient = Patient(
            self.id.text().strip(),
            self._hospital.default_preop,
            self._hospital.default_surgery,
            self._hospital.default_recovery,
            name=self.name.text().strip(),
            alerts=self.alerts.text().strip(),
            surgeons=(surgeon,) if surgeon else (),
            anaesthetists=(anaesthetist,) if anaesthetist else (),
            equipment=(device,) if device else (),
            locked_room=self.room.currentData(),
            estimated=frozenset(Stage),
        )
        patient = with_procedure(patient, self.procedure.text().strip(), self._hospital)
        if not self._day.units_of_kind(Kind.BED):
            return replace(patient, preop=ZERO, recovery=ZERO)
        return patient

    def _minutes_box(self, stage: Stage) -> _MinutesField:
        box = _MinutesField()
        if stage is not Stage.SURGERY:
            box.setToolTip(tr("0 means that no bed is needed."))
        box.textChanged.connect(lambda: self._keep_typed(stage))
        return box

    def _keep_typed(self, stage: Stage) -> None:
        """Note that the user typed this stage's duration, so that it is not filled in again."""
        self._typed.add(stage)
        self._fill_minutes()

    def _fill_minutes(self) -> None:
        """Put the usual duration in each field that the user has not typed in."""
        usual = self._usual_patient()
        for stage, box in zip(Stage, self.minutes, strict=True):
            if stage not in self._typed:
                box.blockSignals(True)
                box.setValue(usual.duration(stage).likely)
                box.blockSignals(False)
        self.usual_note.setText(self._source_of_minutes(usual))

    def _source_of_minutes(self, usual: Patient) -> str:
        """Say where the surgery's minutes come from, since naming a procedure changes them."""
        if Stage.SURGERY in self._typed:
            return tr("The surgery is planned with the minutes that you typed.")
        if self._hospital.library.duration(usual.procedure, usual.surgeons, Stage.SURGERY) is None:
            return tr("These minutes are a guess. Type your own, or name a known procedure.")
        return tr(
            "{procedure} usually takes {minutes} min, so that is filled in. You can type over it.",
            procedure=usual.procedure,
            minutes=usual.surgery.likely,
        )

    def _lay_out(self) -> None:
        form = QFormLayout(self)
        form.addRow(tr("Procedure"), self.procedure)
        form.addRow(tr("Surgeon"), self.surgeon)
        form.addRow(tr("Anaesthetist"), self.anaesthetist)
        for stage, box in zip(Stage, self.minutes, strict=True):
            form.addRow(tr("{stage} (min)", stage=stage.label), box)
        form.addRow(self.usual_note)
        form.addRow(tr("Room"), self.room)
        form.addRow(tr("Equipment"), self.equipment)
        form.setRowVisible(self.equipment, self.equipment.count() > 1)
        form.addRow(tr("Id"), self.id)
        form.addRow(tr("Name"), self.name)
        form.addRow(tr("Alerts"), self.alerts)
        note = tr("The patient goes ahead of all who have not started.")
        form.addRow(toned_label(note, "muted", wrap=True))
        form.addRow(self.problem)
        self.problem.hide()
        form.addRow(dialog_buttons(self, tr("Add the emergency")))


def _anaesthetists(day: Day) -> list[str]:
    """Return the names to choose an anaesthetist from: those on the list, then the other staff.

    The name of a group of staff means whoever of them is free.
    """
    listed = sorted(name for patient in day.patients for name in patient.anaesthetists)
    staff = (resource.name for resource in day.resources if resource.kind is Kind.STAFF)
    return list({name_key(name): name for name in (*listed, *staff)}.values())
