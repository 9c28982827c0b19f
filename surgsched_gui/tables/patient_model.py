"""The patient list as a table."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QCompleter, QWidget

from solver.language import tr
from solver.model import (
    MAX_PATIENTS,
    ZERO,
    Day,
    Fault,
    Kind,
    Patient,
    Stage,
    Status,
    format_clock,
    name_key,
)
from surgsched_gui.document import Document
from surgsched_gui.hospital_store import HospitalStore
from surgsched_gui.tables.cell_editor import name_completer
from surgsched_gui.tables.column import next_name
from surgsched_gui.tables.completion import procedure_completer, with_procedure
from surgsched_gui.tables.day_model import DayModel
from surgsched_gui.tables.patient_columns import patient_columns, stage_of
from surgsched_gui.tables.renaming import with_edited_patients
from surgsched_gui.widgets.icons import icon
from surgsched_gui.widgets.item_types import Index, Role

_KIND_NAMED_IN = {
    "surgeon": Kind.SURGEON,
    "rooms": Kind.ROOM,
    "locked_room": Kind.ROOM,
    "equipment": Kind.EQUIPMENT,
}


class PatientModel(DayModel[Patient]):
    most_rows = MAX_PATIENTS

    def __init__(self, document: Document, store: HospitalStore, parent: QWidget) -> None:
        super().__init__(document, patient_columns(self._with_procedure), parent)
        self._store = store
        self._icons = {name: icon(name) for name in ("hold", "close", "emergency", "lock")}
        self.refresh()

    def items_of(self, day: Day) -> tuple[Patient, ...]:
        return day.patients

    def position_of(self, fault: Fault) -> int | None:
        return fault.patient

    def new_item(self, others: Sequence[Patient], like: Patient | None = None) -> Patient:
        last = others[-1].id.strip() if others else ""
        new_id = next_name(last or "P00", {name_key(patient.id) for patient in others})
        if like is None:
            blank = Patient(new_id, ZERO, ZERO, ZERO, estimated=frozenset(Stage))
            return self._with_procedure(blank, "")
        # The same operation on another person, who cannot share a time or a past.
        return replace(like, id=new_id, name="", fixed_time=None, actual=(None, None, None))

    def commit(self, title: str, items: Sequence[Patient], *, in_place: bool = False) -> None:
        if in_place:
            self.document.edit(title, with_edited_patients(self.document.project, items))
        else:
            self.document.edit_day(title, replace(self.document.day, patients=tuple(items)))

    def completer(self, key: str, editor: QWidget) -> QCompleter | None:
        if key == "procedure":
            return procedure_completer(self._store, editor)
        if key not in _KIND_NAMED_IN or any(column == "count" for _, column in self.faults):
            return None
        kind = _KIND_NAMED_IN[key]
        units = self.document.day.units_of_kind(kind)
        names = (unit.resource if kind is Kind.EQUIPMENT else unit.name for unit in units)
        return name_completer(names, editor)

    def notes(self, item: Patient, key: str) -> list[str]:
        if key == "id":
            return [note for note in (item.name, *(text for _, text in marks(item))) if note]
        if stage_of(key) in item.estimated:
            return [tr("Estimated from the library or your defaults. Type over it if you know.")]
        return []

    def is_faint(self, item: Patient, key: str) -> bool:
        return item.status is not Status.LISTED or (
            bool(item.estimated) and stage_of(key) in item.estimated
        )

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.DecorationRole:
            found = marks(self.item(index.row())) if index.column() == 0 else []
            return self._icons[found[0][0]] if found else None
        return super().data(index, role)

    def _with_procedure(self, patient: Patient, procedure: str) -> Patient:
        return with_procedure(patient, procedure, self._store.hospital)


def marks(patient: Patient) -> list[tuple[str, str]]:
    """The icon and the words for all that sets this patient apart, weightiest first."""
    found = []
    if patient.status is not Status.LISTED:
        found.append(
            ("hold" if patient.status is Status.ON_HOLD else "close", patient.status.label)
        )
    if patient.emergency:
        found.append(("emergency", tr("Emergency")))
    if patient.locked_room is not None:
        found.append(("lock", tr("Locked to {room}", room=patient.locked_room)))
    if patient.fixed_time is not None:
        found.append(("lock", tr("Fixed at {time}", time=format_clock(patient.fixed_time))))
    return found
