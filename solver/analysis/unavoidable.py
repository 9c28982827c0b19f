"""The expected overtime that no plan can avoid, and the surgeons whose cases cause it."""

from collections import defaultdict
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.encoding import Pools
from solver.language import tr
from solver.model import Day, Kind, Patient, Plan, Stage, format_duration, join_phrases
from solver.simulation import TURNOVER, Spread, drawn_durations, gap_spreads, stage_spread

_BATCH = 1_000
"""The number of simulated days that are drawn at once, which limits the memory used."""
_MOST_NAMED = 3
"""The most surgeons' lists that the message names."""
_TOO_FULL = 20.0
"""The minutes of unavoidable overtime, with no surgeon changing room, that make a day too full."""


class LongList(NamedTuple):
    """One surgeon's cases, which are expected to run past closing even in a room of their own."""

    name: str
    """The surgeon, or the patient's id for a case with none."""
    minutes: float
    """Its expected overtime even in a room of its own."""
    patient_ids: tuple[str, ...]


class Unavoidable(NamedTuple):
    """The least expected overtime of a day in minutes, and the surgeons who have too much to do."""

    minutes: float
    """No plan has less expected overtime, even if surgeons change rooms."""
    with_whole_lists: float
    """No plan that keeps each surgeon's list in one room has less expected overtime."""
    lists: tuple[LongList, ...]
    """The lists that are too long by a minute or more, with the worst first."""

    @property
    def too_full(self) -> bool:
        """True if so much overtime is unavoidable that the day counts as overbooked."""
        return self.with_whole_lists >= _TOO_FULL


def unavoidable_overtime(plan: Plan, runs: int = 10_000, seed: int = 1) -> Unavoidable:
    """Return lower bounds on the expected overtime of any plan for this plan's day.

    They are averaged over `runs` simulated days, with the same random durations as the plan's own
    simulation. The plan only shows how far running surgeries have got. This is slow, so call it off
    the window's thread.
    """
    day, pools = plan.day, Pools(plan.day)
    patients = [p for p in day.listed if p.stages_started <= Stage.SURGERY or _is_operated_on(p)]
    lists = _lists(day, patients)
    bounds, whole, by_list = 0.0, 0.0, np.zeros(len(lists))
    durations = drawn_durations({p.id: _spreads(plan, pools, p) for p in patients}, seed)
    spent = [max(0, day.present - plan.case_by_id[p.id].surgery.start.likely) for p in patients]
    time = np.array([_time_for(plan, pools, [patients[n] for n in m]) for m in lists.values()])
    for done in range(0, runs if patients else 0, _BATCH):
        drawn = np.frombuffer(durations.draw(min(_BATCH, runs - done)), np.int32)
        drawn = drawn.reshape(-1, len(patients), TURNOVER + 1)
        left, gaps = np.maximum(0, drawn[..., Stage.SURGERY] - spent), drawn[..., TURNOVER]
        work = np.stack([left[:, members].sum(axis=1) for members in lists.values()], axis=1)
        turnovers = np.stack([_least_sum(gaps[:, m], 1) for m in lists.values()], axis=1)
        alone = np.maximum(0, work + turnovers - time)
        crowded = _beyond_all_rooms(day, patients, left, gaps)
        # A surgeon who changes room skips the turnover, but still operates on one at a time.
        bounds += np.maximum(crowded, np.maximum(0, work - time).sum(axis=1)).sum()
        whole += np.maximum(crowded, alone.sum(axis=1)).sum()
        by_list += alone.sum(axis=0)
    long = (
        LongList(name, float(minutes) / runs, tuple(patients[n].id for n in members))
        for ((_, name), members), minutes in zip(lists.items(), by_list, strict=True)
        if minutes >= runs
    )
    worst_first = tuple(sorted(long, key=lambda found: -found.minutes))
    return Unavoidable(float(bounds) / runs, float(whole) / runs, worst_first)


def describe_unavoidable(found: Unavoidable) -> str:
    """Say how much overtime cannot be avoided and why, or return "" if it is under a minute."""
    least, whole = (format_duration(int(minutes)) for minutes in found[:2])
    if found.with_whole_lists < 1:
        return ""
    if found.minutes < 1:
        text = tr(
            "Unless a surgeon changes room, {whole} of overtime cannot be avoided.", whole=whole
        )
    elif least == whole:
        text = tr("No plan can avoid {least} of overtime.", least=least)
    else:
        text = tr(
            "No plan can avoid {least} of overtime ({whole} if no surgeon changes room).",
            least=least,
            whole=whole,
        )
    if 2 * sum(long.minutes for long in found.lists) < found.with_whole_lists:
        return text + " " + tr("There is more surgery than the rooms have hours.")
    names = [
        tr("{name} by {time}", name=long.name, time=format_duration(long.minutes))
        for long in found.lists[:_MOST_NAMED]
    ]
    return text + " " + tr("Lists too long for the day: {lists}.", lists=join_phrases(names))


def _is_operated_on(patient: Patient) -> bool:
    """True if the patient is in surgery now."""
    surgery = patient.actual[Stage.SURGERY]
    return patient.stages_started == Stage.RECOVERY and surgery is not None and surgery.end is None


def _lists(day: Day, patients: list[Patient]) -> dict[tuple[bool, str], list[int]]:
    """Group the patients' indexes by first surgeon. A case with no one surgeon is its own group.

    The key is (True, the surgeon's name) or (False, the patient's id).
    """
    lists = defaultdict(list)
    for number, patient in enumerate(patients):
        surgeons = day.units_named(Kind.SURGEON, patient.surgeons[0]) if patient.surgeons else []
        lists[(True, surgeons[0].name) if len(surgeons) == 1 else (False, patient.id)].append(
            number
        )
    return lists


def _spreads(plan: Plan, pools: Pools, patient: Patient) -> list[Spread]:
    """Return the distributions of a case's stages and of the least turnover that can follow it."""
    day, case = plan.day, plan.case_by_id[patient.id]
    rooms = [day.units[room] for room in pools.rooms(patient)]
    rooms += day.units_named(Kind.ROOM, case.room)
    least = min((room.turnover for room in rooms), default=0)
    turnover = gap_spreads(day, patient)[0] or Spread(least, least, least)
    return [*(stage_spread(day, patient, case.stay(stage), stage) for stage in Stage), turnover]


def _least_sum(turnovers: NDArray[Any], rooms: int) -> NDArray[Any]:
    """Add up each simulated day's cleaning times, leaving out the longest one for each of `rooms`.

    `turnovers` has a row for each day. The cleaning after a room's last case causes no overtime.
    """
    return np.array(np.sort(turnovers)[:, : max(0, turnovers.shape[1] - rooms)].sum(axis=1))


def _time_for(plan: Plan, pools: Pools, patients: list[Patient]) -> float:
    """Return the most minutes available for one surgeon's `patients` before their rooms close."""
    day = plan.day
    to_come = [patient for patient in patients if not _is_operated_on(patient)]
    rooms = [day.units[room] for patient in to_come for room in pools.rooms(patient)]
    for patient in filter(_is_operated_on, patients):
        # Records may put a surgeon in two rooms at once, or a case in a room that is not known.
        known = day.units_named(Kind.ROOM, plan.case_by_id[patient.id].room)
        if not known or len(patients) - len(to_come) > 1:
            return np.inf
        rooms += known
    if not rooms:  # A booking may use only rooms that are closed.
        return np.inf
    closes = max(np.inf if room.closes is None else room.closes for room in rooms)
    first = day.present
    if len(to_come) == len(patients):
        first = max(first, min(room.opens for room in rooms))
        for name in patients[0].surgeons[:1]:
            first = max(first, min(unit.opens for unit in day.units_named(Kind.SURGEON, name)))
    return max(0, closes - first)


def _beyond_all_rooms(
    day: Day, patients: list[Patient], left: NDArray[Any], gaps: NDArray[Any]
) -> NDArray[Any]:
    """Return, for each simulated day, by how many minutes the work left exceeds all rooms' time.

    `left` holds the remaining minutes of surgery and `gaps` those of cleaning, with a row for each
    day and a column for each patient.
    """
    rooms = [room for room in day.units_of_kind(Kind.ROOM) if not room.closed]
    to_come = [number for number, patient in enumerate(patients) if not _is_operated_on(patient)]
    if not rooms or any(room.closes is None for room in rooms):
        return np.zeros(len(left))
    hours = sum(max(0, (room.closes or 0) - max(room.opens, day.present)) for room in rooms)
    turnovers = _least_sum(gaps[:, to_come], len(rooms))
    return np.array(left[:, to_come].sum(axis=1) + turnovers - hours)
