"""Running totals over batches of simulated days, so that no run needs to be kept."""

import math
from bisect import bisect_left
from collections import Counter
from itertools import accumulate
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
_MOST_MOMENTS = 160
_MOST_RISKY_CASES = 5
# Below this chance of overtime, the day's end says more about which cases matter.
_NOTABLE_CHANCE = 0.05


class Histogram:
    def __init__(self) -> None:
        self._days: Counter[int] = Counter()

    def add(self, minutes: Array) -> None:
        values, counts = np.unique(minutes, return_counts=True)
        self._days.update(dict(zip(values.tolist(), counts.tolist(), strict=True)))

    def range(self) -> Range:
        values = sorted(self._days)
        days = list(accumulate(self._days[value] for value in values))
        return Range(*(values[bisect_left(days, share * days[-1])] for share in _PERCENTILES))

    def beyond(self, limit: int | None) -> LostTime:
        if limit is None:
            return LostTime(0.0, 0.0)
        over = [(value - limit, days) for value, days in self._days.items() if value > limit]
        runs = self._days.total()
        return LostTime(sum(d for _, d in over) / runs, sum(m * d for m, d in over) / runs)


class Influence:
    """How an outcome differs on the days when a stage runs long."""

    def __init__(self, patients: int) -> None:
        self._runs = 0
        self._sum = self._squares = 0.0
        self._long_runs = np.zeros((patients, len(Stage)))
        self._long_sum = np.zeros((patients, len(Stage)))

    def add(self, outcome: Array, ran_long: Array) -> None:
        outcome = outcome.astype(float)
        self._runs += len(outcome)
        self._sum += outcome.sum()
        self._squares += np.square(outcome).sum()
        self._long_runs += ran_long.sum(axis=0)
        self._long_sum += np.einsum("r,rps->ps", outcome, ran_long)

    def minutes(self) -> Array:
        """By patient and stage; zero where chance alone could explain the difference."""
        mean = self._sum / self._runs
        deviation = math.sqrt(max(0.0, self._squares / self._runs - mean**2))
        days = np.maximum(self._long_runs, 1)
        added = (self._long_sum - mean * self._long_runs) / days
        return np.where(added > np.maximum(1, 4 * deviation / np.sqrt(days)), added, 0)


class BedCounts:
    """For evenly spaced moments, on how many days each number of patients needed a bed."""

    def __init__(self, plan: Plan) -> None:
        horizon = max(1, *(case.recovery.end.longest for case in plan.cases)) * 3 // 2
        self._step = 5 * math.ceil(horizon / _MOST_MOMENTS / 5)
        self._days = np.zeros((horizon // self._step + 1, len(plan.cases) + 1), np.int64)
        self._beds = [bed for bed in plan.day.units_of_kind(Kind.BED) if not bed.closed]

    def add(self, records: Array) -> None:
        runs, (moments, counts) = len(records), self._days.shape
        change = np.zeros(runs * (moments + 1), np.int64)
        row = np.arange(runs)[:, None] * (moments + 1)
        for stage, since, until in (
            (Stage.PREOP, records["called"], records["left_bed"]),
            (Stage.RECOVERY, records["end"][..., 1], records["end"][..., 2]),
        ):
            in_bed = records["bed"][..., stage] != NO_BED
            for minutes, sign in (since, 1), (until, -1):
                moment = np.clip(-(-minutes // self._step), 0, moments)
                change += sign * np.bincount((row + moment)[in_bed], minlength=len(change))
        patients = change.reshape(runs, -1).cumsum(axis=1)[:, :-1].clip(0, counts - 1)
        cells = (np.arange(moments) * counts + patients).ravel()
        self._days += np.bincount(cells, minlength=self._days.size).reshape(moments, counts)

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
    def __init__(self, plan: Plan, inputs: SimulationInput) -> None:
        self._day, self._cases = plan.day, inputs.cases
        self._runs = 0
        self._patients_in: dict[int, list[int]] = {}
        for index, case in enumerate(inputs.cases):
            if (room := case.turns[0][0]) < len(plan.day.units):
                self._patients_in.setdefault(room, []).append(index)
        self._room_end = {room: Histogram() for room in self._patients_in}
        self._room_held = {room: Histogram() for room in self._patients_in}
        self._day_end, self._surgery_end = Histogram(), Histogram()
        self._overtime, self._held, self._waits = Histogram(), Histogram(), Histogram()
        self._beds = BedCounts(plan)
        self._longest = np.array(
            [[max(s.least, s.elapsed + round(s.longest)) for s in p.spreads] for p in self._cases]
        )
        self._on_overtime = Influence(len(self._cases))
        self._on_day_end = Influence(len(self._cases))
        # Waiting that is over is no longer a risk.
        self._may_wait = [len(case.begun_at) <= Stage.SURGERY for case in self._cases]
        self._may_hold = np.array([len(case.begun_at) <= Stage.RECOVERY for case in self._cases])

    def add(self, records: Array) -> None:
        self._runs += len(records)
        start, end = records["start"], records["end"]
        left_room = start[..., Stage.RECOVERY]
        held = (left_room - end[..., Stage.SURGERY]) * self._may_hold
        overtime = np.zeros(len(records), np.int64)
        for room, patients in self._patients_in.items():
            room_end = left_room[:, patients].max(axis=1)
            self._room_end[room].add(room_end)
            self._room_held[room].add(held[:, patients].sum(axis=1))
            if (closes := self._day.units[room].closes) is not None:
                overtime += np.maximum(0, room_end - closes)
        day_end = end[..., Stage.RECOVERY].max(axis=1)
        minutes = end - start
        waits = start[..., Stage.SURGERY] - records["called"] - minutes[..., Stage.PREOP]
        self._day_end.add(day_end)
        self._surgery_end.add(left_room.max(axis=1))
        self._overtime.add(overtime)
        self._held.add(held.sum(axis=1))
        self._waits.add(waits[:, self._may_wait])
        self._beds.add(records)
        ran_long = minutes > self._longest
        self._on_overtime.add(overtime, ran_long)
        self._on_day_end.add(day_end, ran_long)

    def risk(self) -> Risk:
        overtime = self._overtime.beyond(0)
        adds_overtime = overtime.chance >= _NOTABLE_CHANCE
        waiting = Waiting(0.0, 0.0)
        if any(self._may_wait):
            waiting = Waiting(self._waits.beyond(0).minutes, self._waits.beyond(LONG_WAIT).chance)
        return Risk(
            self._day,
            self._runs,
            self._day_end.range(),
            self._surgery_end.range(),
            tuple(self._room_risk(room) for room in sorted(self._patients_in)),
            overtime,
            self._held.beyond(0),
            waiting,
            self._beds.demand(),
            self._risky_cases(self._on_overtime if adds_overtime else self._on_day_end),
            adds_overtime,
            any(s.shortest < s.longest for case in self._cases for s in case.spreads),
        )

    def _room_risk(self, room: int) -> RoomRisk:
        unit, end = self._day.units[room], self._room_end[room]
        held = self._room_held[room].beyond(0)
        return RoomRisk(unit.name, unit.closes, end.range(), end.beyond(unit.closes), held)

    def _risky_cases(self, influence: Influence) -> tuple[RiskyCase, ...]:
        risky = [
            RiskyCase(case.patient_id, Stage(int(minutes.argmax())), float(minutes.max()))
            for case, minutes in zip(self._cases, influence.minutes(), strict=True)
            if minutes.any()
        ]
        return tuple(sorted(risky, key=lambda one: -one.minutes)[:_MOST_RISKY_CASES])
