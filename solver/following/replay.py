"""The whole day played through again: the baseline, corrected by the times that were recorded.

A recorded time stands. Any other stage takes its likely time, and starts at its time in the
baseline or as soon after that as its room, team and beds allow. All times here are likely minutes
from the day's start.
"""

import math
from collections import Counter, defaultdict
from itertools import product
from typing import NamedTuple

from solver.encoding import Pools, clear_of, pauses_for
from solver.following.replayed_beds import give_beds
from solver.following.replayed_case import LONG_AGO, Record, ReplayedCase
from solver.model import Case, Kind, Plan, Stage

# Each shortage of beds replays the day. This limit on replays times cases keeps the window lively.
_MOST_REPLAYED_CASES = 6_000
# A stay that has been put off this often for a bed is caught in a circle of waiting patients.
_MOST_WAITS = 12
# For a surgery that took place in a room which has since been deleted.
_NO_ROOM = -1


class _Start(NamedTuple):
    minute: int
    precedence: int
    """At the same minute, what is recorded goes first, and then an emergency."""
    room: int
    team: list[int]


def replayed(baseline: Plan, now: int, assumed_until: int) -> list[ReplayedCase]:
    """The baseline's cases as they run, given the records in its day. The two times are clocks."""
    replay = _Replay(baseline, baseline.day.minute(now), baseline.day.minute(assumed_until))
    waits: Counter[tuple[ReplayedCase, Stage]] = Counter()
    bedless: set[tuple[ReplayedCase, Stage]] = set()
    for _ in range(_MOST_REPLAYED_CASES // max(1, len(baseline.cases))):
        replay.time_surgeries()
        delayed = give_beds(replay.pools, replay.cases, bedless)
        if delayed is None:
            return replay.cases
        waits[delayed] += 1
        if waits[delayed] == _MOST_WAITS:
            # Waiting has only passed the shortage round, so this stay goes without a bed.
            bedless.add(delayed)
            waits.clear()
            replay.forget_delays()
    replay.forget_delays()
    replay.time_surgeries()
    give_beds(replay.pools, replay.cases, set(product(replay.cases, Stage)))
    return replay.cases


class _Replay:
    def __init__(self, baseline: Plan, now: int, assumed_until: int) -> None:
        self.day, self.pools = baseline.day, Pools(baseline.day)
        self.now, self.assumed_until = now, assumed_until
        told = sorted(baseline.cases, key=lambda case: case.surgery.start.likely)
        self.cases = [self._begin(case) for case in told]
        self.forget_delays()
        self.staff = {case: self._staff(case) for case in self.cases}
        self.last_in: dict[int, ReplayedCase] = {}
        """By room, person or device: the case that has it until the latest."""
        self.recorded_in: dict[int, list[int]] = defaultdict(list)
        """By room, person or device: the recorded starts of surgery."""
        for case in self.cases:
            if (start := case.records[Stage.SURGERY].start) is not None:
                for unit in self._own_units(case, self._room(case)):
                    self.recorded_in[unit].append(start)

    def _begin(self, told: Case) -> ReplayedCase:
        patient = self.day.patient_by_id[told.patient_id]
        records = [Record.of(self.day, actual) for actual in patient.actual]
        return ReplayedCase(patient, told, records)

    def forget_delays(self) -> None:
        """Every stage may start at its time in the baseline again."""
        for case in self.cases:
            case.not_before = [case.told.stay(stage).start.likely for stage in Stage]
            if case.not_before[Stage.RECOVERY] <= case.told.surgery.end.likely:
                case.not_before[Stage.RECOVERY] = LONG_AGO  # It follows an early end at once.

    def _staff(self, case: ReplayedCase) -> list[list[int]]:
        """A pool for each person and device, with the one in the baseline first."""
        told, units = {self.pools.index.get(key) for key in case.told.held}, self.day.units
        return [
            sorted(
                (u for u in pool if u in told or not units[u].closed), key=lambda u: u not in told
            )
            for pool in self.pools.staff(case.patient, in_service=False)
        ]

    def _own_units(self, case: ReplayedCase, room: int) -> list[int]:
        """The room, and the people and devices for which nothing else can stand in."""
        return [room, *(pool[0] for pool in self.staff[case] if len(pool) == 1)]

    def _room(self, case: ReplayedCase) -> int:
        """The room that was recorded, or else the one in the baseline."""
        recorded = self.day.units_named(Kind.ROOM, case.records[Stage.SURGERY].unit or "")
        name = recorded[0].name if recorded else case.told.room
        return self.pools.index.get((Kind.ROOM, name), _NO_ROOM)

    def time_surgeries(self) -> None:
        """Start one surgery after another, always the one that can start soonest."""
        self.last_in = {}
        lists: dict[int, list[ReplayedCase]] = defaultdict(list)
        for case in self.cases:
            lists[self._room(case)].append(case)
        out_of_turn = [c for c in self.cases if c.has_begun(Stage.SURGERY) or c.patient.emergency]
        while heads := [cases[0] for cases in lists.values() if cases]:
            start, case = self._next_start(heads, out_of_turn)
            self._operate(case, start)
            lists[self._room(case)].remove(case)
            if case in out_of_turn:
                out_of_turn.remove(case)

    def _next_start(
        self, heads: list[ReplayedCase], out_of_turn: list[ReplayedCase]
    ) -> tuple[_Start, ReplayedCase]:
        """`heads` are the cases whose turn it is. Those in `out_of_turn` need not wait."""
        found = [
            (s, case) for case in out_of_turn for s in self._possible_starts(case, case in heads)
        ]
        soonest = min((start.minute for start, _ in found), default=math.inf)
        for case in sorted(heads, key=lambda case: case.not_before[Stage.SURGERY]):
            if case.not_before[Stage.SURGERY] > soonest:
                break
            for start in () if case in out_of_turn else self._possible_starts(case, True):
                found.append((start, case))
                soonest = min(soonest, start.minute)
        return min(found, key=lambda pair: (pair[0].minute, pair[0].precedence))

    def _possible_starts(self, case: ReplayedCase, is_next: bool) -> list[_Start]:
        room = self._room(case)
        if case.has_begun(Stage.SURGERY):
            minute = self._start_of_begun(case, room, is_next)
            return [_Start(minute, 0, room, self._team(case, minute))]
        may_move = case.patient.emergency and case.patient.fixed_time is None
        rooms = dict.fromkeys([room, *(self.pools.rooms(case.patient) if may_move else ())])
        starts = (self._soonest(case, room) for room in rooms)
        return [start for start in starts if not self._runs_into_a_record(case, start)]

    def _start_of_begun(self, case: ReplayedCase, room: int, is_next: bool) -> int:
        """The start of a surgery that is known to have started, if not when."""
        _, surgery, recovery = case.records
        if surgery.start is not None:
            return surgery.start
        told, length = case.told.surgery.start.likely, case.length(Stage.SURGERY)
        soonest = self._soonest(case, room, may_be_past=True).minute if is_next else None
        ends = (surgery.end, recovery.start, recovery.end)
        if (end := next((time for time in ends if time is not None), None)) is None:
            latest = self.now if surgery.last is None else min(self.now, surgery.last)
            return soonest if soonest is not None and soonest <= latest else min(told, latest)
        if soonest is not None and soonest + case.shortest_surgery <= end:
            return soonest
        return max(told, end - length) if told < end else end - length

    def _runs_into_a_record(self, case: ReplayedCase, start: _Start) -> bool:
        """Whether another surgery is recorded so soon after this start that it must come first."""
        return any(
            start.minute < recorded < start.minute + case.shortest_surgery
            and self._latest_start(unit) < recorded
            for unit in self._own_units(case, start.room)
            for recorded in self.recorded_in[unit]
        )

    def _latest_start(self, unit: int) -> int:
        last = self.last_in.get(unit)
        return LONG_AGO if last is None else last.starts[Stage.SURGERY]

    def _soonest(self, case: ReplayedCase, room: int, may_be_past: bool = False) -> _Start:
        start = max(case.not_before[Stage.SURGERY], self._free_at(room))
        team = self._team(case, start)
        start = max([start, *map(self._free_at, team)])
        if room != self._room(case):
            start = max(start, self.day.units[room].opens)
        call = self._call(case, start, may_be_past)
        if case.length(Stage.PREOP) or case.has_begun(Stage.PREOP):
            start = max(start, self._end(case, Stage.PREOP, call))
        if not may_be_past:
            start = self._unless_missed(start)
        # At its time in the baseline, a surgery may have begun before a break was entered.
        if (start, room) != (case.told.surgery.start.likely, self._room(case)):
            pauses = pauses_for(
                case.patient, [self.day.units[u] for u in (room, *team) if u != _NO_ROOM]
            )
            start = clear_of(pauses, start, case.length(Stage.SURGERY))
        return _Start(start, 1 if case.patient.emergency else 2, room, team)

    def _team(self, case: ReplayedCase, start: int) -> list[int]:
        team: list[int] = []
        for pool in self.staff[case]:
            spare = (unit for unit in pool if unit not in team)
            team += sorted(spare, key=lambda unit: max(start, self._free_at(unit)))[:1]
        return team

    def _free_at(self, unit: int) -> int:
        if (last := self.last_in.get(unit)) is None:
            return LONG_AGO
        is_room = self.day.units[unit].kind is Kind.ROOM
        left = last.leave(Stage.SURGERY) if is_room else last.ends[Stage.SURGERY]
        return left + self.day.units[unit].turnover

    def _call(self, case: ReplayedCase, enters: int, may_be_past: bool) -> int:
        """The start of pre-op: as long before surgery as in the baseline, unless it is recorded."""
        record, told = case.records[Stage.PREOP], case.told.preop.start.likely
        if record.start is not None:
            return record.start
        call = told + enters - case.told.surgery.start.likely
        if case.not_before[Stage.PREOP] > told:
            call = max(call, case.not_before[Stage.PREOP])
        if record.end is not None:
            return told if told < record.end else record.end - case.length(Stage.PREOP)
        if not record.is_empty:
            return min(told, self.now, self.now if record.last is None else record.last)
        return call if may_be_past else self._unless_missed(call)

    def _unless_missed(self, start: int) -> int:
        """What was neither recorded nor may be assumed has not started, so it starts from now."""
        return start if start < self.assumed_until else max(start, self.now)

    def _end(self, case: ReplayedCase, stage: Stage, start: int) -> int:
        record = case.records[stage]
        if record.end is not None:
            return max(start, record.end)
        end = start + case.length(stage) if record.last is None else max(start, record.last)
        return end if end <= self.assumed_until else max(end, self.now)

    def _operate(self, case: ReplayedCase, start: _Start) -> None:
        minute, is_past = start.minute, case.has_begun(Stage.SURGERY)
        call = self._call(case, minute, is_past)
        ready = self._end(case, Stage.PREOP, call)
        if case.records[Stage.PREOP].start is None:
            call = min(call, minute)
        if case.records[Stage.PREOP].end is None:
            likely = case.records[Stage.PREOP].last or call + case.length(Stage.PREOP)
            ready = max(call, min(likely if is_past else ready, minute))
        case.starts[:2], case.ends[Stage.PREOP] = (call, minute), ready
        case.units[Stage.SURGERY] = (
            None if start.room == _NO_ROOM else self.day.units[start.room].name
        )
        case.team = start.team
        self._end_surgery(case, self._end(case, Stage.SURGERY, minute))
        for unit in self._own_units(case, start.room) if is_past else ():
            self._make_way(unit, minute)
        for unit in {start.room, *start.team} - {_NO_ROOM}:
            last = self.last_in.get(unit)
            if last is None or last.leave(Stage.SURGERY) <= case.leave(Stage.SURGERY):
                self.last_in[unit] = case

    def _end_surgery(self, case: ReplayedCase, end: int) -> None:
        _, surgery, recovery = case.records
        if surgery.end is None and recovery.start is not None:
            end = recovery.start
        elif surgery.end is None and not recovery.is_empty:
            end = min(end, self.now if recovery.end is None else recovery.end)
        case.ends[Stage.SURGERY] = end = max(end, case.starts[Stage.SURGERY])
        start = recovery.start
        if start is None:
            start = max(end, case.not_before[Stage.RECOVERY]) if recovery.is_empty else end
        case.starts[Stage.RECOVERY] = start
        case.ends[Stage.RECOVERY] = self._end(case, Stage.RECOVERY, start)

    def _make_way(self, unit: int, minute: int) -> None:
        """A surgery whose end nobody saw was over by the time the next one is known to start."""
        if (last := self.last_in.get(unit)) is None or last.records[Stage.SURGERY].last is not None:
            return
        least = last.starts[Stage.SURGERY] + last.shortest_surgery
        if least <= minute:
            end = max(least, minute - self.day.units[unit].turnover)
            self._end_surgery(last, min(end, last.ends[Stage.SURGERY]))
