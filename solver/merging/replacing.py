"""What the user would lose if a list replaced the day's patients."""

from collections.abc import Sequence

from solver.merging.matching import match_listed
from solver.merging.patient_fields import BLANK, patient_fields, patient_subject
from solver.merging.revised_list import deleted_ids
from solver.merging.three_way import PRESENCE, Difference, Presence, Side
from solver.model import Patient, Project


def lost_by_replacing(project: Project, rows: Sequence[Patient]) -> list[Difference]:
    """Return what the user would lose if these rows replaced the day's patients.

    That is the patients who would go, the user's edited values, and the deletions that would be
    undone.
    """
    day = project.day
    matches, lost = match_listed(day, rows), []
    for place, patient in enumerate(day.patients):
        subject = patient_subject(place, patient)
        row = rows[matches[place]] if place in matches else None
        if row is None:
            gone = Presence.PRESENT, Presence.ABSENT
            lost.append(Difference(subject, PRESENCE, *gone, Side.OURS, Side.THEIRS))
            if patient.imported_row is None:
                continue
        base, theirs = patient_fields(patient.imported_row or BLANK), patient_fields(row or BLANK)
        lost += (
            Difference(subject, name, value, theirs.get(name), Side.OURS, Side.THEIRS)
            for name, value in patient_fields(patient).items()
            if name != "id" and value not in (base.get(name), theirs.get(name))
        )
    deleted = deleted_ids(project)
    for number, row in enumerate(rows):
        if row.id in deleted and number not in matches.values():
            subject, back = patient_subject(row.id, row), (Presence.DELETED, Presence.PRESENT)
            lost.append(Difference(subject, PRESENCE, *back, Side.OURS, Side.THEIRS))
    return lost
