"""Compute starter.csv from VitalDB's elective cases; see resources/library/README.md.

python build/make_starter.py HISTORY.csv
"""

import sys
from dataclasses import replace

from resources import resource_path
from solver.disk import write_atomically
from solver.exports import library_sheet
from solver.importing import learn
from solver.learning import Library, LibraryEntry
from solver.model import Fuzzy, Stage
from solver.tables import csv_text

LEAST_CASES = 8
CORRECTIONS = {
    "Lung sgmentectomy": "Lung segmentectomy",
    "subtotal colectomy": "Subtotal colectomy",
}
# The source has no bed times. These are assumptions: pre-op and recovery, by likely surgery time.
ASSUMED = (
    (90, Fuzzy(20, 30, 45), Fuzzy(30, 45, 75)),
    (180, Fuzzy(20, 30, 45), Fuzzy(40, 60, 90)),
    (24 * 60, Fuzzy(30, 45, 60), Fuzzy(60, 90, 140)),
)


def with_assumptions(entry: LibraryEntry) -> LibraryEntry:
    likely = entry.surgery.likely if entry.surgery else 0
    preop, recovery = next((pre, post) for limit, pre, post in ASSUMED if likely <= limit)
    name = CORRECTIONS.get(entry.procedure, entry.procedure)
    return replace(entry, procedure=name, preop=preop, recovery=recovery)


def main(history: str) -> None:
    entries = learn(history).conclude().entries
    common = [with_assumptions(e) for e in entries if e.cases[Stage.SURGERY] >= LEAST_CASES]
    text = csv_text(library_sheet(Library().updated(Library(tuple(common)))))
    write_atomically(resource_path("library", "starter.csv"), text.encode())


if __name__ == "__main__":
    main(sys.argv[1])
