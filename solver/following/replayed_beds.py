"""Gives out beds when the day is worked out from recorded times, and decides who has to wait."""

from collections import defaultdict
from collections.abc import Container
from typing import NamedTuple

from solver.encoding import Pools
from solver.following.replayed_case import LONG_AGO, ReplayedCase
from solver.model import Kind, Stage


class _BedStay(NamedTuple):
    """One patient's need of a bed, for pre-op or for recovery."""

    case: ReplayedCase
    stage: Stage
    own_bed: int | None
    """The bed that was recorded, or else the planned one."""

    @property
    def start(self) -> int:
        return self.case.starts[self.stage]

    @property
    def bed_is_recorded(self) -> bool:
        return self.own_bed is not None and self.case.records[self.stage].unit is not None


def give_beds(
    pools: Pools, cases: list[ReplayedCase], cannot_wait: Container[tuple[ReplayedCase, Stage]]
) -> tuple[ReplayedCase, Stage] | None:
    """Give each pre-op and recovery a bed, and return None unless someone has to wait for one.

    At the first shortage, delay a patient and return the case and stage that found no bed. The day
    must then be timed again. A case and stage in `cannot_wait` goes without a bed instead.
    """
    stays = [
        _BedStay(case, stage, _own_bed(pools, case, stage))
        for stage in (Stage.RECOVERY, Stage.PREOP)
        for case in cases
        if case.length(stage) or not case.records[stage].is_empty
    ]
    stays.sort(key=lambda stay: stay.start)
    ward = _Ward(pools, cases, stays)
    for stay in stays:
        ward.wanted[stay.own_bed].pop(0)
        bed = stay.own_bed if stay.bed_is_recorded else ward.free_bed(stay)
        if bed is None and (stay.case, stay.stage) not in cannot_wait and ward.delay_for(stay):
            return stay.case, stay.stage
        stay.case.units[stay.stage] = None if bed is None else pools.day.units[bed].name
        if bed is not None and ward.free_at(bed) <= ward.clear_at(bed, stay):
            ward.last_in[bed] = stay
    return None


def _own_bed(pools: Pools, case: ReplayedCase, stage: Stage) -> int | None:
    """Return the index of the recorded bed, or else of the planned one. None if there is none."""
    name = case.records[stage].unit or case.told.stay(stage).unit
    beds = pools.day.units_named(Kind.BED, name or "")
    return pools.index[Kind.BED, beds[0].name] if beds else None


def _share_room_or_team(one: ReplayedCase, other: ReplayedCase) -> bool:
    same_room = one.units[Stage.SURGERY] == other.units[Stage.SURGERY]
    return same_room or not set(one.team).isdisjoint(other.team)


class _Ward:
    """The beds, as they are given out in order of time."""

    def __init__(self, pools: Pools, cases: list[ReplayedCase], stays: list[_BedStay]) -> None:
        self.pools, self.units = pools, pools.day.units
        self._cases = cases
        self._latest_record = max((case.latest_record for case in cases), default=LONG_AGO)
        self.last_in: dict[int, _BedStay] = {}
        self.wanted: dict[int | None, list[_BedStay]] = defaultdict(list)
        """For each bed, the stays still to come that are recorded or planned in it."""
        for stay in stays:
            self.wanted[stay.own_bed].append(stay)

    def clear_at(self, bed: int, stay: _BedStay) -> int:
        """Return the minute at which the bed would be ready again after this pre-op or recovery."""
        return stay.case.leave(stay.stage) + self.units[bed].turnover

    def free_at(self, bed: int) -> int:
        """Return the minute at which the bed is ready after the patients given to it so far."""
        return self.clear_at(bed, self.last_in[bed]) if bed in self.last_in else LONG_AGO

    def _beds_for(self, stay: _BedStay) -> list[int]:
        own = [] if stay.own_bed is None else [stay.own_bed]
        return [*own, *self.pools.beds(stay.stage)]

    def free_bed(self, stay: _BedStay) -> int | None:
        """Return the recorded or planned bed if it is free, or else the free bed needed latest.

        `stay` is the pre-op or recovery that needs it. Return None if no bed is free.
        """
        free = {}
        for bed in self._beds_for(stay):
            clear = self.clear_at(bed, stay)
            rivals = [other for other in self.wanted[bed] if other.start < clear]
            if self.free_at(bed) > stay.start or any(other.bed_is_recorded for other in rivals):
                continue
            if bed == stay.own_bed:
                return bed
            if self.units[bed].opens <= max(0, stay.start):
                free[bed] = rivals[0].start if rivals else clear
        return max(free, key=free.__getitem__, default=None)

    def delay_for(self, stay: _BedStay) -> bool:
        """Delay this patient or another, because this pre-op or recovery finds no bed.

        Return False if the recorded times let nobody be delayed, or if no bed will come free.
        """
        case, stage = stay.case, stay.stage
        enters = case.starts[Stage.SURGERY]
        holders = {bed: self.last_in[bed] for bed in self._beds_for(stay) if bed in self.last_in}
        # Whoever is waiting for this patient's room or team cannot give up their bed any sooner.
        behind = {
            bed: other.case
            for bed, other in holders.items()
            if other.stage is Stage.PREOP
            and other.case.starts[Stage.SURGERY] > enters
            and _share_room_or_team(case, other.case)
        }
        others = (bed for bed in self._beds_for(stay) if bed not in behind)
        times = (max(self.free_at(bed), self.units[bed].opens) for bed in others)
        free = min((time for time in times if time > stay.start), default=None)
        if any(self._hold_if_early(one, stay, free) for one in (stay, *holders.values())):
            return True
        if not case.records[stage].is_empty or (stage is Stage.PREOP and stay.start >= enters):
            return False
        movable = (other for other in behind.values() if other.records[Stage.PREOP].is_empty)
        latest = max(movable, key=lambda other: other.starts[Stage.PREOP], default=None)
        if latest is not None and (free is None or self._should_give_way(latest, stay, free)):
            latest.not_before[Stage.PREOP] = stay.start + 1
        elif free is None:
            return False
        elif stage is Stage.RECOVERY and not self._is_in_room(case):
            case.not_before[Stage.SURGERY] = enters + free - stay.start
        else:
            case.not_before[stage] = free
        return True

    def _is_in_room(self, case: ReplayedCase) -> bool:
        """Return True if the surgery has begun, or starts before the day's latest recorded time.

        It can then no longer be put off.
        """
        return case.has_begun(Stage.SURGERY) or case.starts[Stage.SURGERY] < self._latest_record

    def _should_give_way(self, behind: ReplayedCase, stay: _BedStay, free: int) -> bool:
        """Return True if the later patient `behind` should give up their pre-op bed and come later.

        Otherwise the pre-op or recovery `stay` waits until the minute `free`. That is never worse
        if it is a wait in the room, since `behind` then waits only for cleaning, not a whole
        pre-op.
        """
        if stay.stage is Stage.PREOP:
            return True
        if self._is_in_room(stay.case):
            return False
        return free + behind.length(Stage.PREOP) - behind.starts[Stage.SURGERY] <= free - stay.start

    def _hold_if_early(self, early: _BedStay, bedless: _BedStay, free: int | None) -> bool:
        """Keep a patient whose surgery ended early in the room, to spare a bed. True if done.

        `early` is their recovery, and `bedless` the pre-op or recovery that lacks a bed. They wait
        until they were due out, or until the minute `free` if a bed comes free sooner.
        """
        case = early.case
        if early.stage is not Stage.RECOVERY or not case.records[Stage.RECOVERY].is_empty:
            return False
        enters, room = case.starts[Stage.SURGERY], case.units[Stage.SURGERY]
        due = max(case.told.recovery.start.likely, enters + case.length(Stage.SURGERY))
        until = due if free is None else min(due, free)
        rooms = self.pools.day.units_named(Kind.ROOM, room or "")
        clear = until + (self.pools.day.turnover_after(case.patient.id, rooms[0]) if rooms else 0)
        if until <= bedless.start or any(
            other.units[Stage.SURGERY] == room and enters < other.starts[Stage.SURGERY] < clear
            for other in self._cases
        ):
            return False
        case.not_before[Stage.RECOVERY] = until
        return True
