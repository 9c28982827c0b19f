"""Shortest surgery first."""

from solver.encoding import EncodedDay
from solver.search.tracker import SearchTracker


def sst_order(encoded: EncodedDay) -> list[int]:
    patients = encoded.encoder.patients
    return sorted(encoded.free, key=lambda task: patients[task].surgery.rank)


def run_sst(encoded: EncodedDay, tracker: SearchTracker) -> None:
    tracker.evaluations += 1
    tracker.keep_if_best(encoded.place(sst_order(encoded)))
