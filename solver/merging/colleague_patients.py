"""Merging two people's edits of the patient list."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

from solver.merging.matching import match_rows
from solver.merging.patient_fields import (
    BLANK,
    free_id,
    joined_remarks,
    patient_fields,
    patient_subject,
    with_fields,
)
from solver.merging.recorded_times import merged_record
from solver.merging.three_way import FieldOwner, Merge, Side
from solver.model import Day, Patient, Stage, name_key

_RESPELT_LIKENESS = 0.85
"""The share of its letters that a name keeps when one slip in it is corrected."""


def merged_patients(
    base: Sequence[Patient], ours: Sequence[Patient], theirs: Sequence[Patient], merge: Merge
) -> tuple[Patient, ...]:
    """Return the patients with both our edits and a colleague's (`theirs`).

    `base` is the version before either edit. `merge` holds the user's choices and collects the
    differences. If both gave one id to different people, our patient keeps it.
    """
    our_keys, their_keys = _keys(base, ours, "ours"), _keys(base, theirs, "theirs")
    added = [n for n, key in enumerate(our_keys) if isinstance(key, tuple)]
    for number, key in enumerate(their_keys):
        twins = (n for n in added if _is_added_twice(ours[n], theirs[number]))
        if isinstance(key, tuple) and (twin := next(twins, None)) is not None:
            their_keys[number] = our_keys[twin]
            added.remove(twin)
    was: dict[Hashable, Patient] = dict(enumerate(base))
    our, their = dict(zip(our_keys, ours, strict=True)), dict(zip(their_keys, theirs, strict=True))
    merged = merge.rows(was, our, their, patient_subject, _merged_patient)
    as_ours = {key for key, patient in merged.items() if key in our and our[key].id == patient.id}
    our_ids, taken = {our[key].id for key in as_ours}, {p.id for p in merged.values()}
    for key, patient in merged.items():
        if key not in as_ours and patient.id in our_ids:
            merged[key] = replace(patient, id=free_id(patient.id, taken))
            subject = patient_subject((key, "renamed"), merged[key])
            merge.decide(subject, "id", patient.id, merged[key].id, Side.THEIRS, Side.THEIRS)
    return tuple(merged.values())


def _keys(base: Sequence[Patient], edited: Sequence[Patient], side: str) -> list[Hashable]:
    """Return each edited patient's index in `base`, the list before the edits, or a key if new.

    That key is `side` ("ours" or "theirs") with the index in `edited`. An id alone proves nothing:
    it can be edited, and a new list can give it to someone else.
    """
    places: dict[int, int] = {}
    for is_same in _is_unchanged, _has_same_row, _is_corrected, _has_only_new_id:
        waiting = [place for place in range(len(base)) if place not in places.values()]
        for number, patient in enumerate(edited):
            found = (place for place in waiting if is_same(base[place], patient))
            if number not in places and (place := next(found, None)) is not None:
                places[number] = place
                waiting.remove(place)
    for place, number in match_rows(Day(tuple(base)), edited).items():
        if number not in places and place not in places.values():
            places[number] = place
    return [places.get(number, (side, number)) for number in range(len(edited))]


def _is_unchanged(old: Patient, new: Patient) -> bool:
    return old.id == new.id and _description(old) == _description(new)


def _description(patient: Patient) -> object:
    return patient.name, patient.procedure, patient.extras


def _has_same_row(old: Patient, new: Patient) -> bool:
    """True if both patients were imported from the same row of the hospital's list."""
    return old.imported_row is not None and old.imported_row == new.imported_row


def _is_corrected(old: Patient, new: Patient) -> bool:
    """True if this is the same patient with an edited procedure, or a name added or respelt."""
    if old.id != new.id or old.imported_row != new.imported_row:
        return False
    if not (old.name and new.name) or name_key(old.name) == name_key(new.name):
        return True
    # A new patient gets the id of the last one who was deleted, so the id is not enough.
    is_respelt = SequenceMatcher(None, old.name, new.name).ratio() >= _RESPELT_LIKENESS
    return replace(old, name=new.name) == new or (is_respelt and old.procedure == new.procedure)


def _has_only_new_id(old: Patient, new: Patient) -> bool:
    return replace(old, id=new.id) == new


def _is_added_twice(ours: Patient, theirs: Patient) -> bool:
    """True if we and a colleague added the same case. In doubt they stay two, in plain sight."""
    if ours == theirs or _has_same_row(ours, theirs):
        return True
    is_named = bool(ours.name) and name_key(ours.name) == name_key(theirs.name)
    is_listed = ours.imported_row is not None and theirs.imported_row is not None
    if not (is_named or is_listed) or name_key(ours.procedure) != name_key(theirs.procedure):
        return False
    return (is_named or ours.id == theirs.id) and bool(match_rows(Day((ours,)), [theirs]))


def _merged_patient(
    merge: Merge, subject: FieldOwner, base: Patient | None, ours: Patient, theirs: Patient
) -> Patient:
    """Merge our and a colleague's edits of one patient, value by value.

    `base` is the patient before either edit, or None if both added them. Differences are listed in
    `merge` under the key and title in `subject`.
    """
    if ours == theirs:
        return ours
    if base is None:
        base = ours.imported_row if _has_same_row(ours, theirs) else None
        base = base or replace(BLANK, id=theirs.id)
    was, our, their = map(patient_fields, (base, ours, theirs))
    alerts = joined_remarks("", ours.alerts, theirs.alerts)  # If both edited them, none may go.
    merged = merge.fields(subject, was, our, their, both={"alerts": alerts})
    preop, surgery, recovery = (
        merged_record(merge, subject, stage, *(p.actual[stage] for p in (base, ours, theirs)))
        for stage in Stage
    )
    booked_by = ours if merged["slot"] == our["slot"] else theirs
    imported_by = theirs if ours.imported_row == base.imported_row else ours
    return replace(
        with_fields(ours, merged),
        actual=(preop, surgery, recovery),
        original_slot=booked_by.original_slot,
        imported_row=imported_by.imported_row,
    )
