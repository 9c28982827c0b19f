"""Running totals over batches of simulated days, so that no run needs to be kept."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solver.model import Kind, Plan, Stage
from solver.simulation.inputs import NO_BED, SimulationInput
from solver.simulation.risk import (
    LONG_WAIT,
    BedDemand,
    LostTime,
    Range,
    Risk,
    RiskyCase,
    RoomRisk,
    Waiting,
)

Array = NDArray[Any]

_PERCENTILES = 0.1, 0.5, 0.9
# The most times of day at which beds are counted, which is enough for a smooth plot.
_MOST_MOMENTS = 160
_MOST_RISKY_CASES = 5
# Below this chance of overtime, the day's end says more about which cases matter.
_NOTABLE_CHANCE = 0.05
# The range of numbers set aside for each time, so that all times can be sorted in one array.
_KEYS_A_TIME = 1 << 32
# Up to this many minutes are left unsorted, since sorting small batches is wasteful.
_FEW_TO_SORT = 20_000
# The closing minute of a room that has none.
_NEVER = 1 << 30


class Ranges:
    """Counts how often each of several times falls on each minute, to give their percentiles."""

    def __init__(self, times: int) -> None:
        self._first_keys = np.arange(times)[:, None] * _KEYS_A_TIME + _KEYS_A_TIME // 2
        self._keys: Array = np.zeros(0, np.int64)
        self._days: Array = np.zeros(0)
        self._unsorted: list[Array] = []

    def add(self, minutes: Array) -> None:
        """Count a batch of minutes, given as an array by time and simulated day."""
        self._unsorted.append((self._first_keys + minutes).ravel())
        if len(self._unsorted) * minutes.size > max(_FEW_TO_SORT, len(self._keys)):
            self._sort()

    def ranges(self) -> list[Range]:
        self._sort()
        days, times = self._days.cumsum(), len(self._first_keys)
        runs = days[-1] / times
        places = np.arange(times)[:, None] * runs + np.ceil(np.multiply(_PERCENTILES, runs))
        minutes = self._keys[days.searchsorted(places)] - self._first_keys
        return [Range(*row) for row in minutes.tolist()]

    def _sort(self) -> None:
        if self._unsorted:
            keys, days = np.unique(np.concatenate(self._unsorted), return_counts=True)
            self._keys, places = np.unique(np.append(self._keys, keys), return_inverse=True)
            self._days, self._unsorted = np.bincount(places, np.append(self._days, days)), []


class Losses:
    """Counts how often each of several kinds of time is lost, and how much of it."""

    def __init__(self, kinds: int) -> None:
        self._count = 0
        self._often, self._minutes = np.zeros((2, kinds), np.int64)

    def add(self, minutes: Array) -> None:
        """Count a batch of minutes, given by kind and simulated day. Negative ones are no loss."""
        self._count += minutes.shape[1]
        self._often += (minutes > 0).sum(axis=1)
        self._minutes += np.maximum(minutes, 0).sum(axis=1, dtype=np.int64)

    def lost(self) -> list[LostTime]:
        totals = np.column_stack([self._often, self._minutes]) / max(1, self._count)
        return [LostTime(*row) for row in totals.tolist()]


class Influence:
    """Measures how much worse an outcome, such as overtime, is when a given stage runs long."""

    def __init__(self, patients: int) -> None:
        self._runs = 0
        self._sum = self._squares = 0.0
        self._long_runs, self._long_sum = np.zeros((2, len(Stage) * patients))

    def add(self, outcome: Array, long_stages: Array, their_runs: Array) -> None:
        """Count a batch of simulated days, where `outcome` has each day's result in minutes.

        For each stage that ran long, `long_stages` has its index and `their_runs` its day's.
        """
        outcome = outcome.astype(float)
        self._runs += len(outcome)
        self._sum += outcome.sum()
        self._squares += np.square(outcome).sum()
        stages = len(self._long_runs)
        self._long_runs += np.bincount(long_stages, minlength=stages)
        self._long_sum += np.bincount(long_stages, outcome[their_runs], stages)

    def minutes(self) -> Array:
        """Return, by patient and stage, the minutes by which the outcome worsens if it runs long.

        It is 0 where chance alone could explain the difference.
        """
        mean = self._sum / self._runs
        deviation = math.sqrt(max(0.0, self._squares / self._runs - mean**2))
        days = np.maximum(self._long_runs, 1)
        added = (self._long_sum - mean * self._long_runs) / days
        notable = added > np.maximum(1, 4 * deviation / np.sqrt(days))
        return np.where(notable, added, 0).reshape(len(Stage), -1).T


class BedCounts:
    """Counts, at evenly spaced moments, on how many days each number of patients needs a bed."""

    def __init__(self, plan: Plan) -> None:
        horizon = max(1, *(case.recovery.end.longest for case in plan.cases)) * 3 // 2
        self._step = 5 * math.ceil(horizon / _MOST_MOMENTS / 5)
        self._days = np.zeros((horizon // self._step + 1, len(plan.cases) + 1), np.int64)
        self._beds = [bed for bed in plan.day.units_of_kind(Kind.BED) if not bed.closed]

    def add(self, since: Array, until: Array, in_bed: Array) -> None:
        """Count a batch of stays in pre-op and recovery. Each array is by stay and simulated day.

        `since` and `until` are minutes, and `in_bed` is False for a stay that takes no bed.
        """
        runs, (moments, counts) = since.shape[1], self._days.shape
        columns = np.arange(runs, dtype=np.int32)

        def per_moment(minutes: Array) -> Array:
            moment = ((minutes + (self._step - 1)) // self._step).clip(0, moments) * in_bed
            return np.bincount((moment * runs + columns).ravel(), minlength=(moments + 1) * runs)

        patients = (per_moment(since) - per_moment(until)).reshape(-1, runs)[:-1].cumsum(axis=0)
        cells = patients.clip(0, counts - 1) + np.arange(moments)[:, None] * counts
        self._days += np.bincount(cells.ravel(), minlength=self._days.size).reshape(moments, -1)

    def demand(self) -> tuple[BedDemand, ...]:
        days = self._days.cumsum(axis=1)
        ranges = np.array([(days < share * days[0, -1]).sum(axis=1) for share in _PERCENTILES]).T
        last_needed = max(np.flatnonzero(ranges[:, -1]), default=0)
        return tuple(
            BedDemand(minute, Range(*patients), sum(bed.opens <= minute for bed in self._beds))
            for moment, patients in enumerate(ranges[: last_needed + 2].tolist())
            for minute in [moment * self._step]
        )


class Tally:
    """Adds up batches of simulated days into a forecast of end times, overtime, waits and beds."""

    def __init__(self, plan: Plan, inputs: SimulationInput) -> None:
        self._day, self._cases = plan.day, inputs.cases
        self._runs = 0
        patients_in: dict[int, list[int]] = {}
        for index, case in enumerate(inputs.cases):
            if (room := case.turns[0]) < len(plan.day.units):
                patients_in.setdefault(room, []).append(index)
        self._rooms = [plan.day.units[room] for room in sorted(patients_in)]
        lists = [patients_in[room] for room in sorted(patients_in)]
        self._by_room = np.array([index for cases in lists for index in cases], np.intp)
        self._room_firsts = np.cumsum([0, *map(len, lists)])[:-1]
        self._closes = np.array(
            [_NEVER if room.closes is None else room.closes for room in self._rooms], np.int32
        )[:, None]
        # Each has a row for each room, and then those of the whole day.
        self._ends = Ranges(len(lists) + 2)
        self._overtime, self._held = Losses(len(lists) + 1), Losses(len(lists) + 1)
        self._waits = Losses(2)
        self._beds = BedCounts(plan)
        self._longest = np.array(
            [[max(s.least, s.elapsed + round(s.longest)) for s in p.spreads] for p in self._cases],
            np.int32,
        ).T[..., None]
        self._on_overtime = Influence(len(self._cases))
        self._on_day_end = Influence(len(self._cases))
        # Waiting that is over is no longer a risk.
        begun = np.array([len(case.begun_at) for case in self._cases])
        self._may_wait, self._may_hold = begun <= Stage.SURGERY, begun[:, None] <= Stage.RECOVERY

    def add(self, records: Array) -> None:
        self._runs += len(records)
        # With the runs last, numpy works along unbroken rows.
        called, start, end, left_bed, bed = (
            np.ascontiguousarray(records[field].T)
            for field in ("called", "start", "end", "left_bed", "bed")
        )
        left_room = start[Stage.RECOVERY]
        held = (left_room - end[Stage.SURGERY]) * self._may_hold
        room_end = np.maximum.reduceat(left_room[self._by_room], self._room_firsts)
        room_held = np.add.reduceat(held[self._by_room], self._room_firsts)
        room_overtime = np.maximum(0, room_end - self._closes)
        overtime, day_end = room_overtime.sum(axis=0), end[Stage.RECOVERY].max(axis=0)
        minutes = end - start
        waits = (start[Stage.SURGERY] - called - minutes[Stage.PREOP])[self._may_wait].ravel()
        self._ends.add(np.vstack([room_end, day_end, left_room.max(axis=0)]))
        self._overtime.add(np.vstack([room_overtime, overtime]))
        self._held.add(np.vstack([room_held, held.sum(axis=0)]))
        self._waits.add(np.vstack([waits, waits - LONG_WAIT]))
        self._beds.add(
            np.vstack([called, end[Stage.SURGERY]]),
            np.vstack([left_bed, end[Stage.RECOVERY]]),
            np.vstack([bed[Stage.PREOP], bed[Stage.RECOVERY]]) != NO_BED,
        )
        ran_long = np.flatnonzero(minutes > self._longest)
        stages = ran_long // len(records)
        runs = ran_long - stages * len(records)
        self._on_overtime.add(overtime, stages, runs)
        self._on_day_end.add(day_end, stages, runs)

    def risk(self) -> Risk:
        *room_ends, day_end, surgery_end = self._ends.ranges()
        *room_overtime, overtime = self._overtime.lost()
        *room_held, held = self._held.lost()
        any_wait, long_wait = self._waits.lost()
        rooms = zip(self._rooms, room_ends, room_overtime, room_held, strict=True)
        adds_overtime = overtime.chance >= _NOTABLE_CHANCE
        return Risk(
            self._day,
            self._runs,
            day_end,
            surgery_end,
            tuple(RoomRisk(r.name, r.closes, end, over, hold) for r, end, over, hold in rooms),
            overtime,
            held,
            Waiting(any_wait.minutes, long_wait.chance),
            self._beds.demand(),
            self._risky_cases(self._on_overtime if adds_overtime else self._on_day_end),
            adds_overtime,
        )

    def _risky_cases(self, influence: Influence) -> tuple[RiskyCase, ...]:
        risky = [
            RiskyCase(case.patient_id, Stage(int(minutes.argmax())), float(minutes.max()))
            for case, minutes in zip(self._cases, influence.minutes(), strict=True)
            if minutes.any()
        ]
        return tuple(sorted(risky, key=lambda one: -one.minutes)[:_MOST_RISKY_CASES])
