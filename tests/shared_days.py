"""The reference days in tests/days."""

import csv
import warnings
from pathlib import Path

from solver.importing import read_day

FOLDER = Path(__file__).parent / "days"

with (FOLDER / "reference.csv").open(encoding="utf-8") as file:
    REFERENCE = {row["file"].removesuffix(".csv"): row for row in csv.DictReader(file)}
TINY = [name for name in REFERENCE if name.startswith("tiny")]
LARGE = [name for name in REFERENCE if name not in TINY]


def load_day(name):
    path = FOLDER / f"{name}.csv"
    if name == "hospital-day":
        return read_day(path, resources=FOLDER / "hospital-resources.csv")
    return read_day(path, rooms=int(REFERENCE[name]["rooms"]), beds=int(REFERENCE[name]["beds"]))


def load_lists(number, beds="resources", booked=False):
    """Days 1 to 6 of surgeons' lists. `beds` may be "few-beds": one for each room."""
    patients = FOLDER / "lists" / f"lists-{number}{'-booked' * booked}.csv"
    with warnings.catch_warnings(action="ignore"):
        return read_day(patients, resources=FOLDER / "lists" / f"lists-{number}-{beds}.csv")
