"""Booked durations that the library's past cases contradict."""

from typing import NamedTuple

from solver.language import tr
from solver.learning.library import Library
from solver.model import Day, Minutes, Stage, name_key

_ENOUGH_CASES = 10
"""The fewest past cases whose 10th and 90th percentiles are trusted to judge a booking."""


class UnusualDuration(NamedTuple):
    """A warning that a surgery's booked duration is unlike those of similar past cases."""

    patient_id: str
    usual: Minutes
    """The 10th, 50th and 90th percentile of the minutes that such cases took."""
    text: str


def doubtful_durations(day: Day, library: Library) -> list[UnusualDuration]:
    """Return the surgeries to come whose likely duration is unusual for their procedure.

    A duration is unusual if it is outside the range that 8 in 10 past cases took.
    """
    known = {
        entry.key: entry.surgery
        for entry in library.entries
        if entry.surgery is not None and entry.cases[Stage.SURGERY] >= _ENOUGH_CASES
    }
    doubts = []
    for patient in day.listed:
        keys = ((name_key(patient.procedure), name_key(name)) for name in (*patient.surgeons, ""))
        usual = next((known[key] for key in keys if key in known), None)
        booked = patient.surgery.likely
        if usual is None or patient.stages_started > Stage.SURGERY:
            continue
        if day.expected[patient.id].evidence is not None:
            continue  # The forecast has corrected it already, and shows its own figures.
        if not usual.shortest <= booked <= usual.longest:
            text = tr(
                "{id}: booked {booked} min; 8 of 10 such cases took {shortest}–{longest}.",
                id=patient.id,
                booked=booked,
                shortest=usual.shortest,
                longest=usual.longest,
            )
            doubts.append(UnusualDuration(patient.id, usual, text))
    return doubts
