"""What bringing a running day's list up to date would do to each patient."""

from collections.abc import Sequence
from dataclasses import replace

from solver.importing import some_of
from solver.language import tr
from solver.model import Patient, Status
from solver.tables import quoted
from surgsched_gui.importing.preview import Preview, patient_cells, patient_preview

_MOST_NAMED = 5


class ListUpdate:
    def __init__(self, before: Sequence[Patient], after: Sequence[Patient]) -> None:
        """`after` has the same patients in the same places, and then the new ones."""
        pairs = list(zip(before, after, strict=False))
        self._held = [new for old, new in pairs if _goes_on_hold(old, new)]
        self._changed = [(o, n) for o, n in pairs if o != n and not _goes_on_hold(o, n)]
        self._same = [new for old, new in pairs if old == new]
        self._new = list(after[len(before) :])

    @property
    def is_of_other_patients(self) -> bool:
        return min(len(self._held), len(self._new)) > max(1, len(self._changed) + len(self._same))

    def summary(self) -> str:
        lines = [
            tr("Put on hold: {patients}.", patients=_named(self._held)),
            tr("Changed: {patients}.", patients=_named([new for _, new in self._changed])),
            tr("New: {patients}.", patients=_named(self._new)),
            tr("Recorded times, emergencies and cancellations stay."),
        ]
        return " ".join(lines)

    def preview(self) -> Preview:
        """The day's list as it would be, those whom it affects first."""
        rows = [
            *((patient, tr("Put on hold")) for patient in self._held),
            *((new, _changes(old, new)) for old, new in self._changed),
            *((patient, tr("New")) for patient in self._new),
            *((patient, "") for patient in self._same),
        ]
        table = patient_preview([patient for patient, _ in rows])
        cells = [(what, *row) for (_, what), row in zip(rows, table.rows, strict=True)]
        return replace(table, titles=[tr("What changes"), *table.titles], rows=cells)


def _goes_on_hold(old: Patient, new: Patient) -> bool:
    return old.status is Status.LISTED and new.status is Status.ON_HOLD


def _named(patients: Sequence[Patient]) -> str:
    names = (quoted(f"{patient.id} {patient.name}") for patient in patients)
    return f"{len(patients)} ({some_of(names, _MOST_NAMED)})" if patients else "0"


def _changes(old: Patient, new: Patient) -> str:
    was, now = patient_cells(old), patient_cells(new)
    changes = [
        f"{title}: {was.get(title) or '–'} → {now.get(title) or '–'}"
        for title in was | now
        if was.get(title) != now.get(title)
    ]
    return "; ".join(changes) or tr("Changed")
