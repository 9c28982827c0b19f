"""Converts a patient to the named fields that are merged one by one, and back again."""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from solver.merging.three_way import FieldOwner, field_values
from solver.model import ZERO, BookedSlot, Minutes, Patient, Stage, name_key

EXTRA = "extra:"
"""Begins the name of a field that is one of the list's own columns. Its header follows."""
BLANK = Patient("", ZERO, ZERO, ZERO)
"""An empty patient, used as the base of a merge when the real base is unknown."""
_MERGED_APART = "actual", "imported_row", "original_slot"
"""The fields of `Patient` that are merged by rules of their own."""
_REGROUPED = "booked_room", "booked_start", "estimated", "extras"
"""The fields of `Patient` that are joined with others, or split up, for merging."""
_REMARK_SEPARATOR = "; "


class Duration(NamedTuple):
    """A stage's minutes, together with whether they are only an estimate."""

    minutes: Minutes
    estimated: bool


def patient_subject(key: Hashable, patient: Patient) -> FieldOwner:
    """Return `key` with a title such as `12 Ann Lee`, to list a merge's differences by patient."""
    return FieldOwner(key, f"{patient.id} {patient.name or patient.procedure}".strip())


def patient_fields(patient: Patient) -> dict[str, Any]:
    """Return the patient's values by name.

    Those that belong together, such as the booked room and time, are one value.
    """
    values = field_values(patient, *_MERGED_APART, *_REGROUPED)
    for stage in Stage:
        values[stage.key] = Duration(patient.duration(stage), stage in patient.estimated)
    values["slot"] = BookedSlot(patient.booked_room, patient.booked_start)
    for header, text in patient.extras:  # Two columns may have one header.
        values[EXTRA + header] = (*values.get(EXTRA + header, ()), text)
    return values


def with_fields(patient: Patient, merged: Mapping[str, Any]) -> Patient:
    """Return the patient with the values that came out of a merge.

    `merged` is by attribute name, except that `slot` has the booked room and start, and
    `extra:HEADER` one of the list's own columns.
    """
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
    """Return an imported patient as the hospital booked them, to compare its next list against.

    A row from a colleague's workbook may have been moved to another room or time since.
    """
    slot = row.original_slot
    return row if slot is None else row.rebooked(slot.room, slot.start)


def joined_remarks(base: str, ours: str, theirs: str) -> str:
    """Return our alerts or notes, followed by those in `theirs` that are new since `base`.

    Each text holds remarks separated by semicolons. `base` is the version before either edit.
    """
    known = {name_key(remark) for text in (base, ours) for remark in text.split(";")}
    added = (remark.strip() for remark in theirs.split(";") if name_key(remark) not in known)
    return _REMARK_SEPARATOR.join(filter(None, [ours, *added]))


def free_id(wanted: str, taken: set[str]) -> str:
    """Return the id, with a number appended if it is taken, and add the result to `taken`."""
    patient_id, number = wanted, 1
    while patient_id in taken:
        number += 1
        patient_id = f"{wanted}-{number}"
    taken.add(patient_id)
    return patient_id
