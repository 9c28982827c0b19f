"""Works out the whole day again from the plan that people were told and the recorded times.

That plan is called the baseline. A recorded time stands. Any other stage takes its likely time, and
starts as planned or as soon after that as its room, team and beds allow. All times here are likely
minutes from the day's start.
"""

import math
from collections import Counter, defaultdict
from itertools import product
from typing import NamedTuple

from solver.encoding import Pools, clear_of, delay_to_others, pauses_for
from solver.following.replayed_beds import give_beds
from solver.following.replayed_case import LONG_AGO, Record, ReplayedCase
from solver.model import EMERGENCY_LEEWAY, Case, Kind, Plan, Stage

_MOST_REPLAYED_CASES = 6_000
"""The limit on replays times cases. Each bed shortage replays the day, which must stay quick."""
_MOST_WAITS = 12
"""After this many delays for a bed, a patient is taken to be among some who block each other."""
_NO_ROOM = -1
"""The room index of a surgery that took place in a room which has since been deleted."""
# Of surgeries that could start at the same minute, the one with the lowest of these goes first.
_BEGUN = 0
_EMERGENCY = 1
_ELECTIVE = 2


class _Start(NamedTuple):
    """A possible start of a surgery, with the indices of its room and of its people and devices."""

    minute: int
    precedence: int
    """At the same minute, what is recorded goes first, and then an emergency."""
    room: int
    team: list[int]


def replayed(baseline: Plan, now: int, assumed_until: int) -> list[ReplayedCase]:
    """Return each case with the times and beds that follow from what staff have recorded.

    `baseline` is the plan that people were told. `now` and `assumed_until` are clock times. What
    was due before `assumed_until` is assumed to have happened, even if nobody recorded it.
    """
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
    """Works out when each surgery starts and ends, from a plan and the recorded times.

    `baseline` is the plan that people were told. What was due before the minute `assumed_until` is
    assumed to have happened, even if nobody recorded it.
    """

    def __init__(self, baseline: Plan, now: int, assumed_until: int) -> None:
        self.baseline, self.day, self.pools = baseline, baseline.day, Pools(baseline.day)
        self.now, self.assumed_until = now, assumed_until
        told = sorted(baseline.cases, key=lambda case: case.surgery.start.likely)
        self.cases = [self._begin(case) for case in told]
        self.forget_delays()
        self.staff = {case: self._staff(case) for case in self.cases}
        self.last_in: dict[int, ReplayedCase] = {}
        """For each room, person or device, the case timed so far that uses it until the latest."""
        self.recorded_in: dict[int, list[int]] = defaultdict(list)
        """For each room, person or device, the recorded starts of the surgeries that use it."""
        for case in self.cases:
            if (start := case.records[Stage.SURGERY].start) is not None:
                for unit in self._own_units(case, self._room(case)):
                    self.recorded_in[unit].append(start)

    def _begin(self, told: Case) -> ReplayedCase:
        """Return the planned case `told` together with its patient's records, ready to be timed."""
        patient = self.day.patient_by_id[told.patient_id]
        records = [Record.of(self.day, actual) for actual in patient.actual]
        return ReplayedCase(patient, told, records)

    def forget_delays(self) -> None:
        """Drop all waits for beds, so that every stage may start at its planned time again."""
        for case in self.cases:
            case.not_before = [case.told.stay(stage).start.likely for stage in Stage]
            if case.not_before[Stage.RECOVERY] <= case.told.surgery.end.likely:
                case.not_before[Stage.RECOVERY] = LONG_AGO  # It follows an early end at once.

    def _staff(self, case: ReplayedCase) -> list[list[int]]:
        """Return the candidates for each person and device of the case, the planned one first."""
        told, units = {self.pools.index.get(key) for key in case.told.held}, self.day.units
        return [
            sorted(
                (u for u in pool if u in told or not units[u].closed), key=lambda u: u not in told
            )
            for pool in self.pools.staff(case.patient, in_service=False)
        ]

    def _own_units(self, case: ReplayedCase, room: int) -> list[int]:
        """Return the room, and the case's people and devices that have no stand-in."""
        return [room, *(pool[0] for pool in self.staff[case] if len(pool) == 1)]

    def _room(self, case: ReplayedCase) -> int:
        """Return the index of the room that was recorded, or else of the planned one."""
        recorded = self.day.units_named(Kind.ROOM, case.records[Stage.SURGERY].unit or "")
        name = recorded[0].name if recorded else case.told.room
        return self.pools.index.get((Kind.ROOM, name), _NO_ROOM)

    def time_surgeries(self) -> None:
        """Start one surgery after another, always the one that can start soonest."""
        self.last_in = {}
        lists: dict[int, list[ReplayedCase]] = defaultdict(list)
        for case in self.cases:
            lists[self._room(case)].append(case)
        may_go_ahead = [c for c in self.cases if c.has_begun(Stage.SURGERY) or c.patient.emergency]
        while heads := [cases[0] for cases in lists.values() if cases]:
            start, case = self._next_start(heads, may_go_ahead)
            self._operate(case, start)
            lists[self._room(case)].remove(case)
            if case in may_go_ahead:
                may_go_ahead.remove(case)

    def _next_start(
        self, heads: list[ReplayedCase], may_go_ahead: list[ReplayedCase]
    ) -> tuple[_Start, ReplayedCase]:
        """Return the surgery that can start soonest, as its start and its case.

        `heads` are the next case of each room. The cases in `may_go_ahead`, which have begun or are
        emergencies, need not wait until they are next.
        """
        found = [
            (s, case) for case in may_go_ahead for s in self._possible_starts(case, case in heads)
        ]
        soonest = min((start.minute for start, _ in found), default=math.inf)
        for case in sorted(heads, key=lambda case: case.not_before[Stage.SURGERY]):
            if case.not_before[Stage.SURGERY] > soonest:
                break
            for start in () if case in may_go_ahead else self._possible_starts(case, True):
                found.append((start, case))
                soonest = min(soonest, start.minute)
        return min(found, key=lambda pair: (pair[0].minute, pair[0].precedence))

    def _possible_starts(self, case: ReplayedCase, is_next: bool) -> list[_Start]:
        """Return the case's earliest start in the room that it would use, if it can start next.

        `is_next` is True if no other case is waiting ahead of it in its own room.
        """
        room = self._room(case)
        if case.has_begun(Stage.SURGERY):
            minute = self._start_of_begun(case, room, is_next)
            return [_Start(minute, _BEGUN, room, self._team(case, minute))]
        may_move = case.patient.emergency and case.patient.fixed_time is None
        rooms = dict.fromkeys([room, *(self.pools.rooms(case.patient) if may_move else ())])
        starts = (self._soonest(case, room) for room in rooms)
        possible = [start for start in starts if not self._runs_into_a_record(case, start)]
        return [self._best_for_emergency(case, possible)] if possible[1:] else possible

    def _best_for_emergency(self, case: ReplayedCase, starts: list[_Start]) -> _Start:
        """Choose an emergency's room and time among those `starts` that are about the earliest.

        The emergency keeps its room if it can. Otherwise it prefers an empty room, and then the one
        that delays others least.
        """
        soon_enough = min(start.minute for start in starts) + EMERGENCY_LEEWAY

        def preference(start: _Start) -> tuple[int, ...]:
            last, room = self.last_in.get(start.room), self.day.units[start.room]
            return (
                start.room != self._room(case),
                last is not None and last.leave(Stage.SURGERY) > self.now,
                delay_to_others(self.day, self.baseline, case.patient, room, start.minute),
                start.minute,
            )

        return min((start for start in starts if start.minute <= soon_enough), key=preference)

    def _start_of_begun(self, case: ReplayedCase, room: int, is_next: bool) -> int:
        """Return the recorded start of a surgery that has begun, or else an estimate of it.

        `is_next` is True if no other case is waiting ahead of it in the room.
        """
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
        """Return True if another surgery is recorded so soon after `start` that it goes first."""
        return any(
            start.minute < recorded < start.minute + case.shortest_surgery
            and self._latest_start(unit) < recorded
            for unit in self._own_units(case, start.room)
            for recorded in self.recorded_in[unit]
        )

    def _latest_start(self, unit: int) -> int:
        """Return the start of the last surgery so far with this room, person or device."""
        last = self.last_in.get(unit)
        return LONG_AGO if last is None else last.starts[Stage.SURGERY]

    def _soonest(self, case: ReplayedCase, room: int, may_be_past: bool = False) -> _Start:
        """Return the case's earliest start in this room, given its pre-op, its team and any breaks.

        With `may_be_past`, a start that was missed is not moved up to the present minute.
        """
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
        return _Start(start, _EMERGENCY if case.patient.emergency else _ELECTIVE, room, team)

    def _team(self, case: ReplayedCase, start: int) -> list[int]:
        """Choose each of the case's people and devices: the one free soonest from `start` on."""
        team: list[int] = []
        for pool in self.staff[case]:
            spare = (unit for unit in pool if unit not in team)
            team += sorted(spare, key=lambda unit: max(start, self._free_at(unit)))[:1]
        return team

    def _free_at(self, unit: int) -> int:
        """Return the minute at which a room, person or device is free again, turnover included."""
        if (last := self.last_in.get(unit)) is None:
            return LONG_AGO
        is_room = self.day.units[unit].kind is Kind.ROOM
        left = last.leave(Stage.SURGERY) if is_room else last.ends[Stage.SURGERY]
        return left + self.day.turnover_after(last.patient.id, self.day.units[unit])

    def _call(self, case: ReplayedCase, enters: int, may_be_past: bool) -> int:
        """Return the start of pre-op for a patient whose surgery starts at the minute `enters`.

        Unless it is recorded, it is as long before surgery as was planned. With `may_be_past`, a
        start that was missed is not moved up to the present minute.
        """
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
        """Return `start`, or the present minute if that start was missed.

        It was missed if it is past, but later than the time up to which the plan is assumed to have
        been followed.
        """
        return start if start < self.assumed_until else max(start, self.now)

    def _end(self, case: ReplayedCase, stage: Stage, start: int) -> int:
        """Return the end of a stage that starts at `start`: as recorded, expected or likely.

        An unrecorded end after `assumed_until` is put no earlier than now.
        """
        record = case.records[stage]
        if record.end is not None:
            return max(start, record.end)
        end = start + case.length(stage) if record.last is None else max(start, record.last)
        return end if end <= self.assumed_until else max(end, self.now)

    def _operate(self, case: ReplayedCase, start: _Start) -> None:
        """Set the times of all the case's stages from this start, and occupy its room and team."""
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
        """End the surgery at `end` unless the records say otherwise, and time the recovery."""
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
        """Shorten the last surgery with this room, person or device, to free it by `minute`.

        This applies only to a surgery with no recorded or expected end.
        """
        if (last := self.last_in.get(unit)) is None or last.records[Stage.SURGERY].last is not None:
            return
        least = last.starts[Stage.SURGERY] + last.shortest_surgery
        if least <= minute:
            turnover = self.day.turnover_after(last.patient.id, self.day.units[unit])
            end = max(least, minute - turnover)
            self._end_surgery(last, min(end, last.ends[Stage.SURGERY]))
