"""Booked durations that the library's past cases contradict."""

from typing import NamedTuple

from solver.language import tr
from solver.learning.library import Library
from solver.model import Day, Minutes, Stage, name_key

# Fewer cases than this say too little about their 10th and 90th percentiles.
_ENOUGH_CASES = 10


class UnusualDuration(NamedTuple):
    patient_id: str
    usual: Minutes
    """What such cases took."""
    text: str


def doubtful_durations(day: Day, library: Library) -> list[UnusualDuration]:
    """Surgeries to come whose likely time lies outside what 8 in 10 such cases took."""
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
