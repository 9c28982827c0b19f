"""A patient as the fields that are merged one by one, and the way back."""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from solver.merging.three_way import FieldOwner, field_values
from solver.model import ZERO, BookedSlot, Minutes, Patient, Stage, name_key

EXTRA = "extra:"
"""Begins the name of a field that is one of the list's own columns. Its header follows."""
BLANK = Patient("", ZERO, ZERO, ZERO)
"""The base where none is known. What only one side has is then kept, and the rest conflicts."""
_MERGED_APART = "actual", "imported_row", "original_slot"
_REGROUPED = "booked_room", "booked_start", "estimated", "extras"
_REMARK_SEPARATOR = "; "


class Duration(NamedTuple):
    """A stage's minutes, together with whether they are only an estimate."""

    minutes: Minutes
    estimated: bool


def patient_subject(key: Hashable, patient: Patient) -> FieldOwner:
    return FieldOwner(key, f"{patient.id} {patient.name or patient.procedure}".strip())


def patient_fields(patient: Patient) -> dict[str, Any]:
    """The values by name. Those that make sense only together, as a room and its time, are one."""
    values = field_values(patient, *_MERGED_APART, *_REGROUPED)
    for stage in Stage:
        values[stage.key] = Duration(patient.duration(stage), stage in patient.estimated)
    values["slot"] = BookedSlot(patient.booked_room, patient.booked_start)
    for header, text in patient.extras:  # Two columns may have one header.
        values[EXTRA + header] = (*values.get(EXTRA + header, ()), text)
    return values


def with_fields(patient: Patient, merged: Mapping[str, Any]) -> Patient:
    """The patient with values that are named as by `patient_fields`."""
    values = {name: value for name, value in merged.items() if not name.startswith(EXTRA)}
    slot = values.pop("slot")
    values["estimated"] = frozenset(stage for stage in Stage if merged[stage.key].estimated)
    values |= {stage.key: merged[stage.key].minutes for stage in Stage}
    extras = [
        (name.removeprefix(EXTRA), text)
        for name, texts in merged.items()
        if name.startswith(EXTRA)
        for text in texts or ()
    ]
    if sorted(extras) != sorted(patient.extras):
        values["extras"] = tuple(extras)
    return replace(patient, booked_room=slot.room, booked_start=slot.start, **values)


def as_base(row: Patient) -> Patient:
    """A row as the base for the next list. A colleague's workbook may have moved the case."""
    slot = row.original_slot
    return row if slot is None else row.rebooked(slot.room, slot.start)


def joined_remarks(base: str, ours: str, theirs: str) -> str:
    """All our alerts or notes, followed by those that they have added since the base."""
    known = {name_key(remark) for text in (base, ours) for remark in text.split(";")}
    added = (remark.strip() for remark in theirs.split(";") if name_key(remark) not in known)
    return _REMARK_SEPARATOR.join(filter(None, [ours, *added]))


def free_id(wanted: str, taken: set[str]) -> str:
    """The id, or the id with a number if it is taken. The result is added to `taken`."""
    patient_id, number = wanted, 1
    while patient_id in taken:
        number += 1
        patient_id = f"{wanted}-{number}"
    taken.add(patient_id)
    return patient_id
