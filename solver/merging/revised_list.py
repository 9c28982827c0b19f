"""Bringing a day up to date with the hospital's revised list, without losing the user's work.

Each patient's `imported_row` is the base of the merge. A patient who was typed in, or saved by an
older release, has none. All their values then count as the user's own.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from solver.language import tr
from solver.merging.matching import is_row_number, match_listed
from solver.merging.patient_fields import (
    BLANK,
    EXTRA,
    as_base,
    free_id,
    joined_remarks,
    patient_fields,
    patient_subject,
    with_fields,
)
from solver.merging.three_way import (
    PRESENCE,
    FieldOwner,
    Merge,
    Presence,
    Side,
    interleaved,
    who_changed,
)
from solver.model import BookedSlot, Patient, Project, Stage, Status

_BLANK_FIELDS = patient_fields(BLANK)
_REMARKS_ON_A_CASE = "alerts", "notes", "name", "ward"
"""The fields that a list may still change once the case has begun."""


def with_revised_list(project: Project, rows: Sequence[Patient], merge: Merge) -> Project:
    """Return the project with the revised list's values, keeping what the user has entered.

    `rows` are the patients on the hospital's new list. `merge` holds the user's choices and
    collects the differences.
    """
    return _ListUpdate(project, rows, merge).result()


def deleted_ids(project: Project) -> set[str]:
    """Return the ids on the hospital's last list whose patients the user has since deleted."""
    present = {p.imported_row.id for p in project.day.patients if p.imported_row}
    return set(project.imported_ids) - present


class _ListUpdate:
    """One merge of the hospital's revised list into a project. `result` carries it out.

    `rows` are the patients on that list. `merge` holds the user's choices and collects the
    differences.
    """

    def __init__(self, project: Project, rows: Sequence[Patient], merge: Merge) -> None:
        self._project, self._rows, self._merge = project, rows, merge
        self._patients = patients = project.day.patients
        self._matches = match_listed(project.day, rows)
        self._deleted_ids = deleted_ids(project)
        self._given = {
            name
            for row in rows
            for name, value in patient_fields(row).items()
            if value != _BLANK_FIELDS.get(name)
        }
        """The fields that some row fills. An empty or missing column must not erase a value."""
        self._last_ids = {
            place: patient.imported_row.id
            for place, patient in enumerate(patients)
            if patient.imported_row and patient.imported_row.id in project.imported_ids
        }
        """By place in the day, the ids that the patients had on the last list."""
        self._is_whole = 2 * len(self._last_ids.keys() & self._matches) >= len(self._last_ids)
        """False if the rows lack most of the last list, as one department's list would."""

    def result(self) -> Project:
        merged = {place: self._updated(place) for place in range(len(self._patients))}
        places = {number: place for place, number in self._matches.items()}
        taken = {patient.id for patient in (*self._patients, *self._rows)}
        for number, row in enumerate(self._rows):
            if number not in places and self._takes(row):
                is_free = row.id not in self._project.day.patient_by_id
                patient_id = row.id if is_free else free_id(row.id, taken)
                places[number] = len(merged)
                merged[places[number]] = replace(row, id=patient_id, imported_row=as_base(row))
        order = self._order(list(merged), [places[number] for number in sorted(places)])
        day = replace(self._project.day, patients=tuple(merged[place] for place in order))
        ids = [row.id for row in self._rows]
        if not self._is_whole:
            ids = list(dict.fromkeys([*self._project.imported_ids, *ids]))
        return replace(self._project.with_day(day), imported_ids=tuple(ids))

    def _updated(self, place: int) -> Patient:
        """Return the patient at this index merged with their new row, or on hold if dropped."""
        patient = self._patients[place]
        subject = patient_subject(place, patient)
        if place in self._matches:
            return self._merged(subject, patient, self._rows[self._matches[place]])
        if patient.status is not Status.LISTED and place not in self._last_ids:
            return patient
        must_stay = patient.under_way or patient.emergency
        if place in self._last_ids and self._is_whole:
            changed_by = Side.BOTH if must_stay else Side.THEIRS
        elif self._project.imported_ids or must_stay:
            changed_by = Side.OURS
        else:  # Nothing says whether the user added the patient or the hospital dropped them.
            changed_by = Side.BOTH
        goes_on_hold = changed_by is Side.THEIRS and patient.status is Status.LISTED
        suggested = Side.THEIRS if goes_on_hold else Side.OURS
        kept = self._merge.decide(
            subject, PRESENCE, Presence.PRESENT, Presence.DROPPED, changed_by, suggested
        )
        if kept is Presence.PRESENT or patient.status is not Status.LISTED:
            return patient
        # The hold goes into the base too, so that it is lifted if the list has the patient again.
        base = patient.imported_row and replace(patient.imported_row, status=Status.ON_HOLD)
        return replace(patient, status=Status.ON_HOLD, imported_row=base)

    def _takes(self, row: Patient) -> bool:
        """Decide whether a row that matches none of the day's patients joins the day."""
        subject = patient_subject(("new", row.id), row)
        ours, changed_by, suggested = Presence.ABSENT, Side.THEIRS, Side.THEIRS
        if row.id in self._deleted_ids:
            # Only the id of a deleted patient is known. If it may have passed to someone else,
            # the row comes in, because a patient too many is seen and one too few is not.
            ours, changed_by = Presence.DELETED, Side.BOTH
            suggested = Side.OURS if self._ids_hold() and not is_row_number(row.id) else Side.THEIRS
        kept = self._merge.decide(subject, PRESENCE, ours, Presence.PRESENT, changed_by, suggested)
        return kept is Presence.PRESENT

    def _ids_hold(self) -> bool:
        """True if the patients of the last list are here again, each under the same id."""
        known = self._last_ids.keys() & self._matches
        same = (self._last_ids[place] == self._rows[self._matches[place]].id for place in known)
        return bool(known) and self._is_whole and all(same)

    def _order(self, ours: list[int], theirs: list[int]) -> list[int]:
        """Return the patients' indexes in their new order.

        New rows go last, unless a booked case has no time, so that the order of the rows matters.
        `ours` has the indexes in the day's order, and `theirs` in the revised list's.
        """
        if not any(row.booked_room and row.booked_start is None for row in self._rows):
            return ours
        position = {patient_id: n for n, patient_id in enumerate(self._project.imported_ids)}
        shared = [place for place in self._matches if place in self._last_ids or not position]
        base = sorted(shared, key=lambda place: position[self._last_ids[place]]) if position else []
        was, our, their = (
            tuple(self._patients[place].id for place in order if place in shared)
            for order in (base, ours, theirs)
        )
        subject = FieldOwner("day", tr("The day"))
        kept = self._merge.value(subject, "order", was, our, their, prefer=Side.THEIRS)
        old = ours[: len(self._patients)]
        return interleaved(old, theirs) if kept == our else interleaved(theirs, old)

    def _merged(self, subject: FieldOwner, patient: Patient, row: Patient) -> Patient:
        """Return the patient with the values of their `row` on the revised list merged in.

        `subject` is the key and title under which this patient's differences are listed.
        """
        ours, theirs = patient_fields(patient), patient_fields(row)
        base = patient_fields(patient.imported_row or BLANK)
        if patient.imported_row is None and patient.original_slot is not None:
            base["slot"] = patient.original_slot
        merged, new_base = dict(ours), dict(theirs)
        for name in {**base, **ours, **theirs}:
            was, our, their = (values.get(name) for values in (base, ours, theirs))
            is_unsaid = name not in self._given and name != "status"
            if is_unsaid:
                was = their
            elif name in (stage.key for stage in Stage):
                was = _base_duration(base, ours, theirs, name)
            if name != "id" and our != their:
                merged[name] = self._field(subject, patient, name, was, our, their)
            if is_unsaid and merged.get(name) != their:
                new_base[name] = base.get(name)
        original = patient.original_slot and new_base["slot"]
        if merged["slot"] == new_base["slot"]:
            original = row.original_slot
        return replace(
            with_fields(patient, merged),
            original_slot=original,
            imported_row=as_base(with_fields(row, new_base)),
        )

    def _field(
        self, subject: FieldOwner, patient: Patient, name: str, base: Any, ours: Any, theirs: Any
    ) -> Any:
        """Merge a patient's attribute `name`. If both changed it, the user's value mostly stays.

        `base` is its value on the hospital's last list, `ours` the user's, and `theirs` the new
        list's. `subject` is the key and title under which the difference is listed.
        """
        changed_by = who_changed(base, ours, theirs)
        suggested = Side.THEIRS if changed_by is Side.THEIRS else Side.OURS
        both = None
        if name == "alerts" or (name == "notes" and changed_by is Side.BOTH):
            # No list takes an alert away, so the user's text is always the start of the result.
            both = joined_remarks(base, ours, theirs)
            suggested = {theirs: Side.THEIRS, ours: Side.OURS}.get(both, Side.BOTH)
        elif changed_by is Side.OURS:
            pass
        elif patient.under_way and not name.startswith((*_REMARKS_ON_A_CASE, EXTRA)):
            changed_by, suggested = Side.BOTH, Side.OURS
        elif theirs is Status.CANCELLED or isinstance(theirs, BookedSlot):
            suggested = Side.THEIRS  # The hospital has already told the patient.
        return self._merge.decide(subject, name, ours, theirs, changed_by, suggested, both)


def _base_duration(
    base: dict[str, Any], ours: dict[str, Any], theirs: dict[str, Any], stage: str
) -> Any:
    """Return the duration against which edits of a stage are detected, so an estimate is no edit.

    The dicts hold a patient's values on the hospital's last list (`base`), as the user has them
    (`ours`), and on the new list (`theirs`).
    """
    was, our, their = base[stage], ours[stage], theirs[stage]
    if their.estimated and (our != was or theirs["procedure"] == base["procedure"]):
        keeps_procedure = theirs["procedure"] in (base["procedure"], ours["procedure"])
        if keeps_procedure or not our.estimated:
            return their
    return our if our.estimated and their != was else was
