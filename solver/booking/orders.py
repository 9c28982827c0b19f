"""The order of the cases in each booked room, and the cases that leave that order."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from solver.encoding import room_orders
from solver.model import Day, Plan, Stage

Orders = Mapping[str, Sequence[str]]
"""For each room's name, the ids of its patients in the order in which they enter."""


class Departure(NamedTuple):
    """A case that leaves its room, or one of the fewest that must move to reorder a room."""

    patient_id: str
    from_room: str
    room: str


def is_booked(day: Day) -> bool:
    """True if the list books at least one patient into one of the day's rooms."""
    return bool(booked_orders(day))


def booked_orders(day: Day) -> dict[str, list[str]]:
    """Return each room's patient ids by booked time. A case with no time follows the row above."""
    keyed: dict[str, list[tuple[float, str]]] = defaultdict(list)
    for patient in day.listed:
        if (room := day.booked_room(patient)) is not None:
            above = keyed[room][-1][0] if keyed[room] else float("-inf")
            time = above if patient.booked_start is None else day.minute(patient.booked_start)
            keyed[room].append((time, patient.id))
    return {
        room: [who for _, who in sorted(cases, key=lambda case: case[0])]
        for room, cases in keyed.items()
    }


def as_first_booked(day: Day) -> Day:
    """Return the day with the rooms and times that the hospital booked, before any were changed."""
    patients = (
        patient.rebooked(slot.room, slot.start) if (slot := patient.original_slot) else patient
        for patient in day.patients
    )
    return replace(day, patients=tuple(patients))


def departures(before: Orders, plan: Plan) -> list[Departure]:
    """Return the cases that must be moved to turn the orders `before` into those of the plan.

    `before` holds each room's patient ids in order. A case whose time merely shifts is left out,
    and so is a new case or one that has started.
    """
    home = {who: (room, rank) for room, order in before.items() for rank, who in enumerate(order)}
    found = []
    for room, order in room_orders(plan).items():
        patients = (plan.day.patient_by_id[who] for who in order if who in home)
        known = [p.id for p in patients if p.stages_started <= Stage.SURGERY]
        staying = _longest_rising({who: home[who][1] for who in known if home[who][0] == room})
        found += [Departure(who, home[who][0], room) for who in known if who not in staying]
    return found


def _longest_rising(ranks: dict[str, int]) -> set[str]:
    """Return the largest set of ids whose ranks rise in the order given."""
    chains: list[tuple[str, ...]] = []
    for who, rank in ranks.items():
        length = bisect_left(chains, rank, key=lambda chain: ranks[chain[-1]])
        chains[length : length + 1] = [(*(chains[length - 1] if length else ()), who)]
    return set(chains[-1] if chains else ())
