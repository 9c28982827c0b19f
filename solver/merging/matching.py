"""Which rows of a newer patient list are patients that the day has already.

A patient wrongly taken for new goes on hold, in plain sight. One wrongly taken for another gets
that one's operation. So a doubt means no match.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence

from solver.columns import is_patient_number
from solver.model import Day, Patient, name_key

_CASE_NUMBER_DIGITS = 4
"""The fewest digits of a real case number. A shorter number is taken for a row number."""
_MOST_CONTRADICTED = 0.25
"""The largest share of two lists' common ids that may name different cases, if ids are trusted."""


def recognised(day: Day, rows: Sequence[Patient]) -> int:
    """Count the rows that match a patient of this day by more than their id alone."""
    pairs = ((day.patients[place], rows[row]) for place, row in match_listed(day, rows).items())
    return sum(
        _likeness(new) in (_likeness(old), _likeness(old.imported_row or old)) for old, new in pairs
    )


def match_listed(day: Day, rows: Sequence[Patient]) -> dict[int, int]:
    """Map the index of each patient in the day to that of their row in a list from the hospital.

    That list knows nothing of the user's edits. So a patient is looked for as the hospital last
    listed them, and then as they are now.
    """
    as_listed = Day(tuple(patient.imported_row or patient for patient in day.patients))
    matches = match_rows(as_listed, rows)
    for place, row in match_rows(day, rows).items():
        if place not in matches and row not in matches.values():
            matches[place] = row
    return matches


def _likeness(patient: Patient) -> object:
    """Return the name, or else the procedure, or else the duration, to confirm a match by."""
    return name_key(patient.name or patient.procedure) or patient.surgery.likely


def match_rows(day: Day, rows: Sequence[Patient]) -> dict[int, int]:
    """Map the index of each patient in the day to the index of the same case in `rows`, if any.

    An id alone is not trusted. It may be a row number, which one inserted row gives to someone
    else.
    """
    by_id = {row.id: row for row in rows}
    shared = [(patient, by_id[patient.id]) for patient in day.patients if patient.id in by_id]
    ids_hold = sum(_differ(*pair) for pair in shared) <= _MOST_CONTRADICTED * len(shared)

    keys: list[Callable[[Patient], object]] = [
        _id_person_and_procedure,
        _person_and_procedure,
        _id_and_person,
        *([_id] if ids_hold else []),
        _whole_case,
    ]
    matches: dict[int, int] = {}
    for key in keys:
        matched = set(matches.values())
        waiting: dict[object, list[int]] = defaultdict(list)
        for number, row in enumerate(rows):
            if number not in matched:
                waiting[key(row)].append(number)
        for place, patient in enumerate(day.patients):
            if place not in matches and key(patient) is not None:
                found = waiting[key(patient)]
                if found and not _differ(patient, rows[found[0]]):
                    matches[place] = found.pop(0)
    if ids_hold or 2 * len(matches) > min(len(day.patients), len(rows)):
        return matches
    # Among other patients, the odd case that agrees in everything does so by chance.
    return {place: row for place, row in matches.items() if _who(rows[row])}


def _id(patient: Patient) -> object:
    """Return the id as a key to match by, together with the surgeons if it is only a row number."""
    return (patient.id, _surgeons(patient)) if is_row_number(patient.id) else patient.id


def _id_person_and_procedure(patient: Patient) -> object:
    """Return a key of id, patient and procedure, or None if there is no name or hospital number.

    This strictest key is tried first, so that a person's two cases are not swapped.
    """
    return (patient.id, _person_and_procedure(patient)) if _who(patient) else None


def _person_and_procedure(patient: Patient) -> object:
    return (_who(patient), name_key(patient.procedure)) if _who(patient) else None


def _id_and_person(patient: Patient) -> object:
    return (patient.id, _who(patient)) if _who(patient) else None


def _whole_case(patient: Patient) -> object:
    """Return a key of procedure, surgeons and duration for a patient with no name or number.

    The id is part of it too, unless it is a row number and the procedure is known.
    """
    if _who(patient):
        return None
    renumbered = patient.procedure and is_row_number(patient.id)
    case = name_key(patient.procedure), _surgeons(patient), patient.surgery.likely
    return None if renumbered else patient.id, *case


def _differ(patient: Patient, row: Patient) -> bool:
    """True if the two are different cases, by the best evidence that both of them have."""
    if _number(patient) and _number(row):
        return _number(patient) != _number(row)
    if patient.name and row.name:
        return name_key(patient.name) != name_key(row.name)
    if patient.procedure and row.procedure:
        return name_key(patient.procedure) != name_key(row.procedure)
    return bool(patient.surgeons and row.surgeons) and not _surgeons(patient) & _surgeons(row)


def _who(patient: Patient) -> str:
    """Return the patient's hospital number, or else their name as a key, or else ""."""
    return _number(patient) or name_key(patient.name)


def _number(patient: Patient) -> str:
    """Return the patient's hospital number from the list's extra columns, or ""."""
    return next((text for header, text in patient.extras if is_patient_number(header)), "")


def _surgeons(patient: Patient) -> frozenset[str]:
    return frozenset(map(name_key, patient.surgeons))


def is_row_number(patient_id: str) -> bool:
    """True if the id is a small number, which the next list may give to someone else."""
    return patient_id.isdecimal() and len(patient_id) < _CASE_NUMBER_DIGITS
