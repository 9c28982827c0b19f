"""Shortest surgery first."""

from solver.search.groundwork import Groundwork
from solver.search.watch import Watch


def sst_order(groundwork: Groundwork) -> list[int]:
    patients = groundwork.encoding.patients
    return sorted(groundwork.free, key=lambda visit: patients[visit].surgery.rank)


def run_sst(groundwork: Groundwork, watch: Watch) -> None:
    watch.evaluations += 1
    watch.offer(groundwork.place(sst_order(groundwork)))
