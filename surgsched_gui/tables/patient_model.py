"""The patient list as a table."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtGui import QFont, QIcon, QTransform
from PySide6.QtWidgets import QCompleter, QWidget

from solver.analysis import describe_expected
from solver.language import tr
from solver.model import (
    MAX_PATIENTS,
    ZERO,
    Day,
    Fault,
    Kind,
    ListPosition,
    Patient,
    Stage,
    Status,
    format_clock,
    name_key,
)
from surgsched_gui.document import Document
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.tables.cell_editor import name_completer
from surgsched_gui.tables.column import next_name
from surgsched_gui.tables.completion import procedure_completer, with_procedure
from surgsched_gui.tables.day_model import DayModel
from surgsched_gui.tables.patient_columns import extra_column, patient_columns, stage_of
from surgsched_gui.tables.renaming import with_edited_patients
from surgsched_gui.widgets.icons import icon
from surgsched_gui.widgets.item_types import ROOT, Index, Role
from surgsched_gui.widgets.theme import colours

_KIND_NAMED_IN = {
    "surgeon": Kind.SURGEON,
    "rooms": Kind.ROOM,
    "locked_room": Kind.ROOM,
    "booked_room": Kind.ROOM,
    "equipment": Kind.EQUIPMENT,
    "anaesthetist": Kind.STAFF,
    "staff": Kind.STAFF,
}
"""The kind of resource whose names are suggested in each column, by the column's key."""
LIKELY_SURGERY = "surgery", "surgery_likely"
"""The keys of the columns that show a surgery's likely minutes."""
_ARROW_PIXELS = 64
"""The size in pixels at which the arrow icons for first and last are drawn."""
_REPEATED_TEXTS = "service", "ward", "side", "alerts"
"""The columns that suggest the texts that other patients have in them."""
_PERSONAL: dict[str, Any] = {
    **dict.fromkeys(("name", "person", "ward", "side", "alerts", "notes"), ""),
    **dict.fromkeys(("fixed_time", "booked_start", "original_slot", "imported_row")),
    "turn": ListPosition.ANY,
    "extras": (),
    "actual": (None, None, None),
}
"""The fields that are cleared in a duplicate, which is the same operation on another person."""


class PatientModel(DayModel[Patient]):
    """The editable table of the day's patients, with one row for each."""

    most_rows = MAX_PATIENTS

    def __init__(self, document: Document, store: HospitalStore, parent: QWidget) -> None:
        super().__init__(document, patient_columns(self._with_procedure), parent)
        self._store = store
        self._own_columns = len(self.columns)
        self._headers: list[str] = []
        names = "hold", "close", "emergency", "lock"
        self._icons = {name: icon(name) for name in names}
        self._icons["warning"] = icon("warning", colours().danger)
        for name, angle in ("first", -90), ("last", 90):
            arrow = icon("plan").pixmap(_ARROW_PIXELS).transformed(QTransform().rotate(angle))
            self._icons[name] = QIcon(arrow)
        self.refresh()

    def items_of(self, day: Day) -> tuple[Patient, ...]:
        """Return the day's patients."""
        return day.patients

    def position_of(self, fault: Fault) -> int | None:
        """Return the index of the patient who has this fault, or None if no patient has it."""
        return fault.patient

    def new_item(self, others: Sequence[Patient], like: Patient | None = None) -> Patient:
        """Return a patient with the next free id: blank, or with the same operation as `like`."""
        last = others[-1].id.strip() if others else ""
        new_id = next_name(last or "P00", {name_key(patient.id) for patient in others})
        if like is None:
            blank = Patient(new_id, ZERO, ZERO, ZERO, estimated=frozenset(Stage))
            return self._with_procedure(blank, "")
        return replace(like, id=new_id, **_PERSONAL)

    def describe(self, item: Patient) -> str:
        """Return the patient's id, name and procedure on one line."""
        return " · ".join(filter(None, (item.id, item.name, item.procedure)))

    def follow_items(self) -> None:
        """Keep one column for each extra header that the patients' imported rows have."""
        headers = list(dict.fromkeys(name for p in self.items for name, _ in p.extras))
        if headers == self._headers:
            return
        first = self._own_columns
        if self._headers:
            self.beginRemoveColumns(ROOT, first, len(self.columns) - 1)
            del self.columns[first:]
            self.endRemoveColumns()
        self._headers = headers
        if headers:
            self.beginInsertColumns(ROOT, first, first + len(headers) - 1)
            self.columns += [extra_column(header, headers) for header in headers]
            self.endInsertColumns()

    def commit(self, title: str, items: Sequence[Patient], *, in_place: bool = False) -> None:
        """Replace the day's patients, as one undoable step named `title`.

        `in_place` says that none were reordered or removed, so a changed id is a renaming and is
        carried into the plan.
        """
        if in_place:
            typed = [*map(_unless_pasted_over, self.items, items), *items[len(self.items) :]]
            self.document.edit(title, with_edited_patients(self.document.project, typed))
        else:
            self.document.edit_day(title, replace(self.document.day, patients=tuple(items)))

    def completer(self, key: str, editor: QWidget) -> QCompleter | None:
        """Return a completer of known procedures, texts or names for this column, or None."""
        if key == "procedure":
            return procedure_completer(self._store, editor)
        if key in _REPEATED_TEXTS:
            texts = [getattr(patient, key) for patient in self.items]
            return name_completer([*texts, *(self._services() if key == "service" else ())], editor)
        if key not in _KIND_NAMED_IN or any(column == "count" for _, column in self.faults):
            return None
        kind = _KIND_NAMED_IN[key]
        units = self.document.day.units_of_kind(kind)
        names = (unit.resource if kind is Kind.EQUIPMENT else unit.name for unit in units)
        pools = (unit.resource for unit in units if kind is Kind.STAFF)
        return name_completer([*names, *pools], editor, several=not key.endswith("_room"))

    def notes(self, item: Patient, key: str) -> list[str]:
        """Return a cell's extra tooltip lines: facts about the patient, or about a duration."""
        if key == "id":
            return [note for note in (item.name, *(text for _, text in marks(item))) if note]
        notes = []
        if stage_of(key) is Stage.SURGERY and self._is_forecast(item):
            notes.append(describe_expected(self.document.day, item))
        if stage_of(key) in item.estimated:
            notes.append(
                tr("Estimated from the library or your defaults. Type over it if you know.")
            )
        return [note for note in notes if note]

    def is_faint(self, item: Patient, key: str) -> bool:
        """Return whether a cell is greyed, as estimates and held or cancelled patients are."""
        return item.status is not Status.LISTED or (
            bool(item.estimated) and stage_of(key) in item.estimated
        )

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.DecorationRole:
            found = marks(self.item(index.row())) if index.column() == 0 else []
            return self._icons[found[0][0]] if found else None
        is_alert = self.columns[index.column()].key == "alerts"
        if is_alert and role == Role.ForegroundRole:
            return colours().danger
        if is_alert and role == Role.FontRole:
            font = QFont()
            font.setBold(True)
            return font
        shown = super().data(index, role)
        if role == Role.DisplayRole and self.columns[index.column()].key in LIKELY_SURGERY:
            return self._with_expected(self.item(index.row()), shown)
        return shown

    def _with_expected(self, patient: Patient, shown: str) -> str:
        """Follow a surgery's minutes with those that we expect, if they differ: `60 → 85`."""
        if not self._is_forecast(patient):
            return shown
        expected = self.document.day.expected[patient.id].surgery.likely
        return shown if expected == patient.surgery.likely else f"{shown} → {expected}"

    def _is_forecast(self, patient: Patient) -> bool:
        """True if the day has a forecast for this row. Of two rows with one id, only one has."""
        return self.document.day.patient_by_id.get(patient.id) == patient

    def _services(self) -> list[str]:
        """Return the names for which rooms are kept, other than those of the day's surgeons."""
        day = self.document.day
        surgeons = {name_key(name) for patient in day.patients for name in patient.surgeons}
        owners = (block.owner for resource in day.resources for block in resource.blocks)
        return [owner for owner in owners if name_key(owner) not in surgeons]

    def _with_procedure(self, patient: Patient, procedure: str) -> Patient:
        return with_procedure(patient, procedure, self._store.hospital)


def _unless_pasted_over(old: Patient, new: Patient) -> Patient:
    """Return `new`, without its imported row and original booking if it is another patient.

    It counts as another patient if at least two of the id, name and procedure were replaced.
    """
    pairs = (old.id, new.id), (old.name, new.name), (old.procedure, new.procedure)
    if sum(before not in ("", after) for before, after in pairs) > 1:
        return replace(new, imported_row=None, original_slot=None)
    return new


def marks(patient: Patient) -> list[tuple[str, str]]:
    """Return an icon name and a text for each special fact about a patient, such as an alert.

    The most important comes first.
    """
    found = []
    if patient.status is not Status.LISTED:
        found.append(
            ("hold" if patient.status is Status.ON_HOLD else "close", patient.status.label)
        )
    if patient.alerts:
        found.append(("warning", patient.alerts))
    if patient.emergency:
        found.append(("emergency", tr("Emergency")))
    if patient.turn is not ListPosition.ANY:
        found.append(
            ("first" if patient.turn is ListPosition.FIRST else "last", patient.turn.label)
        )
    if patient.locked_room is not None:
        found.append(("lock", tr("Locked to {room}", room=patient.locked_room)))
    if patient.fixed_time is not None:
        found.append(("lock", tr("Fixed at {time}", time=format_clock(patient.fixed_time))))
    return found
