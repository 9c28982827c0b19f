"""Which rows of a newer patient list are patients that the day has already."""

from collections.abc import Sequence

from solver.model import Day, Patient, name_key

_CASE_NUMBER_DIGITS = 4


def recognised(day: Day, rows: Sequence[Patient]) -> int:
    """How many of the rows are patients of this day, by more than an id that any list may use."""
    pairs = ((day.patients[place], rows[row]) for place, row in match_rows(day, rows).items())
    return sum(_likeness(old) == _likeness(new) for old, new in pairs)


def _likeness(patient: Patient) -> object:
    return name_key(patient.name or patient.procedure) or patient.surgery.likely


def match_rows(day: Day, rows: Sequence[Patient]) -> dict[int, int]:
    """By a patient's place in the day, their place in `rows`.

    An id may be a mere row number, which one inserted row gives to someone else.
    """
    matches: dict[int, int] = {}
    for key in _id, _words:
        matched = set(matches.values())
        waiting: dict[object, list[int]] = {}
        for number, row in enumerate(rows):
            if number not in matched:
                waiting.setdefault(key(row), []).append(number)
        for place, patient in enumerate(day.patients):
            if place in matches or key(patient) is None:
                continue
            found = waiting.get(key(patient))
            if found and _may_be_the_same(patient, rows[found[0]]):
                matches[place] = found.pop(0)
    return matches


def _id(patient: Patient) -> object:
    return patient.id


def _words(patient: Patient) -> object:
    """Without a name, a procedure tells patients apart only where the id is a row number."""
    if patient.name or (patient.procedure and _is_row_number(patient.id)):
        return name_key(patient.name), name_key(patient.procedure)
    return None


def _is_row_number(patient_id: str) -> bool:
    return patient_id.isdecimal() and len(patient_id) < _CASE_NUMBER_DIGITS


def _may_be_the_same(patient: Patient, row: Patient) -> bool:
    if patient.name and row.name:
        return name_key(patient.name) == name_key(row.name)
    if patient.procedure and row.procedure and _is_row_number(patient.id):
        return name_key(patient.procedure) == name_key(row.procedure)
    return True
