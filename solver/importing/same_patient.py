"""Recognising a patient who is on the list more than once, so that their cases never overlap."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import count

from solver.columns import is_patient_number, is_personal, squash
from solver.importing.reading import Reading, name_rows
from solver.language import tr
from solver.model import Patient, name_key
from solver.tables import Row, is_error, is_nothing, quoted

_MOST_CASES = 3
"""A name on more rows than this is taken for a placeholder, as in an anonymous list."""


def with_persons(reading: Reading, rows: Sequence[Row], listed: Sequence[Patient]) -> list[Patient]:
    """Return the patients with the same `person` set on all cases of one patient.

    Cases are matched by patient number, or else by full name. Where the id is the patient's number,
    later cases get `-2` and so on added to it. `listed` has a patient for each of the `rows` of
    `reading`, the list being imported.
    """
    patients = list(listed)
    if reading.has("same_patient"):
        return patients
    header = reading.header("id") if reading.has("id") else ""
    by_id = is_patient_number(header) or squash(header) == "patient"
    field = "id" if by_id else "patient_number"
    groups: dict[object, list[int]] = defaultdict(list)
    for index, (row, patient) in enumerate(zip(rows, patients, strict=True)):
        number = reading.text(row, field)
        if number.strip("0") and not (is_nothing(number) or is_error(number)):
            groups[name_key(number) if by_id else squash(number).lstrip("0")].append(index)
        elif _is_full_name(patient.name):
            groups[squash(patient.name), *_traits(patient, patients)].append(index)
    taken = {patient.id for patient in patients}
    for key, indices in groups.items():
        cases = [patients[index] for index in indices]
        numbered = isinstance(key, str)
        if len(cases) < 2 or (len(cases) > _MOST_CASES and not (numbered and _has_digit(str(key)))):
            continue
        names = {squash(case.name) for case in cases if case.name}
        # A row typed twice, or one number for two names, stays a repeated id.
        if by_id and numbered and (len(names) > 1 or len(set(cases)) < len(cases)):
            continue
        who = reading.text(rows[indices[0]], field) if numbered else cases[0].name
        for index, case in zip(indices, cases, strict=True):
            case_id = case.id
            if by_id and numbered and index != indices[0]:
                case_id = next(id_ for n in count(2) if (id_ := f"{case.id}-{n}") not in taken)
                taken.add(case_id)
            patients[index] = replace(case, id=case_id, person=who)
        note = tr(
            "The patient {who} is listed more than once, in {rows}. These cases never overlap.",
            who=quoted(who),
            rows=name_rows([rows[index].number for index in indices]),
        )
        reading.notes.append(note)
    return patients


def joined_lists(present: Sequence[Patient], added: Sequence[Patient]) -> tuple[Patient, ...]:
    """Return both lists as one, with the same `person` on a patient's present and added cases."""
    patients = [*present, *added]
    for new in range(len(present), len(patients)):
        same = [old for old, other in enumerate(present) if _is_same(other, patients[new])]
        if not 0 < len(same) < _MOST_CASES:
            continue
        cases = [patients[index] for index in (*same, new)]
        labels = [case.person for case in cases if case.person]
        who = labels[0] if labels else _number(cases[-1]) or cases[-1].name
        for index, patient in enumerate(patients):
            if index == new or index in same or patient.person in labels:
                patients[index] = replace(patient, person=who)
    return tuple(patients)


def _is_same(one: Patient, other: Patient) -> bool:
    """Return True if two cases are one patient's, by number or else by full name and details."""
    numbers = [squash(_number(patient)).lstrip("0") for patient in (one, other)]
    if all(numbers):
        return numbers[0] == numbers[1]
    if not _is_full_name(one.name) or squash(one.name) != squash(other.name):
        return False
    return _traits(one, (one, other)) == _traits(other, (one, other))


def _number(patient: Patient) -> str:
    """Return the patient number among a patient's extra columns, or an empty text."""
    texts = (text for header, text in patient.extras if is_patient_number(header))
    return next((text for text in texts if not (is_nothing(text) or is_error(text))), "")


def _traits(patient: Patient, patients: Sequence[Patient]) -> list[str]:
    """Return the patient's age, sex and the like, as far as every row of this name gives them.

    `patients` is the whole list. The result is empty if nobody else on it has the name.
    """
    namesakes = [
        dict(other.extras) for other in patients if other.name.upper() == patient.name.upper()
    ]
    return [
        name_key(text)
        for header, text in patient.extras
        if len(namesakes) > 1 and is_personal(header) and all(header in n for n in namesakes)
    ]


def _has_digit(text: str) -> bool:
    return any(sign.isdigit() for sign in text)


def _is_full_name(name: str) -> bool:
    """Return True if a name can identify a patient. A lone surname or a masked name cannot."""
    if any(mask in name for mask in "*某×"):
        return False
    is_chinese = len(name) > 1 and name[0] >= "\u3400"
    return is_chinese or _has_digit(name) or len(name.replace(",", " ").split()) > 1
