"""Playing a plan out many times with drawn durations."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from solver.simulation.risk import LONG_WAIT, LostTime, Range, Risk, RiskyCase, RoomRisk
    from solver.simulation.runs import MAX_RUNS, simulate

offer_lazily()
