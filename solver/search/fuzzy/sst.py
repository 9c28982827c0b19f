"""The paper's rule `sst`, which places the patients with the shortest surgery first."""

from solver.encoding import EncodedDay
from solver.search.fuzzy.tracker import SearchTracker


def sst_order(encoded: EncodedDay) -> list[int]:
    """Return the numbers of the patients whom a search may reorder, the shortest surgery first."""
    patients = encoded.encoder.patients
    return sorted(encoded.free, key=lambda task: patients[task].surgery.rank)


def run_sst(encoded: EncodedDay, tracker: SearchTracker) -> None:
    """Place the patients with the shortest surgery first, and give that schedule to `tracker`."""
    tracker.evaluations += 1
    tracker.keep_if_best(encoded.place(sst_order(encoded)))
