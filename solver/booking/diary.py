"""When each room, person, device and bed is taken, and so when another case could start."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from solver.encoding import Pause, Pool, Pools, pauses_for
from solver.language import tr
from solver.model import Day, Kind, Patient, Plan, Stage, Unit, format_clock, format_duration

_LONG_AGO = -(10**6)
"""A minute before any day starts. A room, bed or person counts as taken from then until opening."""


class Obstacle(NamedTuple):
    """What keeps a case from starting at some minute."""

    until: int
    """The next start that this obstacle allows."""
    cause: str
    """A sentence for the user."""


class DiaryEntry(NamedTuple):
    """The minutes during which a case takes a room, bed, person or device, cleaning included."""

    since: int
    until: int
    patient_id: str
    """Empty for a break, or for the time before it opens."""


Counts = Callable[[str, bool], bool]
"""A filter that is given a patient's id and returns True if their entry can be an obstacle.

Its second argument is True for a room or a named person or device, and False for beds and pools.
"""


def every_entry(_patient_id: str, _is_named: bool) -> bool:
    """Return True. This is the filter under which every other case can be an obstacle."""
    return True


class Diary:
    """A record of when each room, person, device and bed is taken, at likely durations.

    Beds, and staff or devices that are alike, form a pool, whose members are counted and not told
    apart. A particular room, person or device is a pool of one.
    """

    def __init__(self, plan: Plan) -> None:
        self._day: Day = plan.day
        self._pools = pools = Pools(plan.day)
        beds = pools.beds(Stage.PREOP), pools.beds(Stage.RECOVERY)
        in_use = {pool for patient in plan.day.listed for pool in pools.staff(patient)}
        in_use |= {*beds, tuple(sorted({*beds[0], *beds[1]}))}
        in_use |= {(pools.index[Kind.ROOM, r.name],) for r in plan.day.units_of_kind(Kind.ROOM)}
        in_use.discard(())
        shared = [pool for pool in in_use if len(pool) > 1]
        self._wider = {
            pool: [pool, *(other for other in sorted(shared) if set(pool) < set(other))]
            for pool in in_use
        }
        """For each pool, all that lose a member when it does: itself and those that contain it."""
        self._entries = {pool: list(self._times_off(pool)) for pool in in_use}
        self._pools_taken: dict[str, set[Pool]] = {}
        for case in plan.cases:
            self.enter(case.patient_id, case.room, case.surgery.start.likely)

    def enter(self, who: str, room: str, start: int) -> None:
        """Record the surgery of the patient with the id `who`, in place of their earlier entry."""
        self.remove(who)
        for pool, entry in self._wants(self._day.patient_by_id[who], room, start):
            self._entries[pool].append(entry)
            self._pools_taken.setdefault(who, set()).add(pool)

    def remove(self, who: str) -> None:
        """Free everything that the patient with this id has taken."""
        for pool in self._pools_taken.pop(who, ()):
            self._entries[pool] = [one for one in self._entries[pool] if one.patient_id != who]

    def first_start(self, who: str, room: str, start: int, counts: Counts = every_entry) -> int:
        """Return the first minute from `start` on at which the surgery can start in this room.

        `who` is the patient's id. Only the other cases that the filter `counts` accepts can delay
        it.
        """
        while (obstacle := self.obstacle(who, room, start, counts)) is not None:
            start = obstacle.until
        return start

    def obstacle(
        self, who: str, room: str, start: int, counts: Counts = every_entry
    ) -> Obstacle | None:
        """Return why the surgery cannot start in this room at this minute, or None if it can.

        `who` is the patient's id. Only the other cases that the filter `counts` accepts can be in
        the way.
        """
        patient = self._day.patient_by_id[who]
        for pool, wanted, rivals in self.overfilled(who, room, start, counts):
            wait = min(rival.until for rival in rivals) - wanted.since
            return Obstacle(start + wait, self._describe_wait(pool, rivals))
        named = [pool[0] for pool in self._pools.staff(patient) if len(pool) == 1]
        units = [self._day.units[unit] for unit in (self._pools.index[Kind.ROOM, room], *named)]
        for pause in pauses_for(patient, units):
            if start < pause.until and pause.since < start + patient.surgery.likely:
                return Obstacle(pause.until, self._describe_pause(pause))
        if start < (ready := self._day.release(patient) + patient.preop.likely):
            return Obstacle(ready, tr("The patient cannot be ready sooner."))
        return None

    def overfilled(
        self, who: str, room: str, start: int, counts: Counts
    ) -> Iterator[tuple[Pool, DiaryEntry, list[DiaryEntry]]]:
        """Yield each room or set of beds, staff or devices that is too busy for patient `who`.

        With each come the period for which a surgery at `start` needs it, and the uses in its way.
        Other cases that the filter `counts` rejects are ignored.
        """
        for pool, wanted in self._wants(self._day.patient_by_id[who], room, start):
            is_named = self._is_named(pool)
            near = [
                entry
                for entry in self._entries[pool]
                if entry.since < wanted.until and wanted.since < entry.until
                if entry.patient_id != who
                if not entry.patient_id or counts(entry.patient_id, is_named)
            ]
            spare = len(pool) - self._at_once(who, pool)
            if len(near) <= spare:
                continue
            for minute in sorted({max(wanted.since, entry.since) for entry in near}):
                rivals = [entry for entry in near if entry.since <= minute < entry.until]
                if len(rivals) > spare:
                    yield pool, wanted, rivals

    def _at_once(self, who: str, pool: Pool) -> int:
        """Return how many of these interchangeable people or devices patient `who` needs."""
        if self._day.units[pool[0]].kind in (Kind.ROOM, Kind.BED) or len(pool) == 1:
            return 1
        needs = self._pools.staff(self._day.patient_by_id[who])
        return min(len(pool), sum(pool in self._wider.get(need, ()) for need in needs))

    def _wants(self, patient: Patient, room: str, start: int) -> Iterator[tuple[Pool, DiaryEntry]]:
        """Yield each room or set of beds, staff or devices that the surgery needs, and when."""
        day, pools, end = self._day, self._pools, start + patient.surgery.likely
        spans: list[tuple[Pool, int, int]] = [((pools.index[Kind.ROOM, room],), start, end)]
        spans += [(pool, start, end) for pool in pools.staff(patient)]
        spans.append((pools.beds(Stage.PREOP), start - patient.preop.likely, start))
        spans.append((pools.beds(Stage.RECOVERY), end, end + patient.recovery.likely))
        for needed, since, until in spans:
            for pool in self._wider.get(needed, ()) if until > since else ():
                turnover = min(day.turnover_after(patient.id, day.units[unit]) for unit in pool)
                yield pool, DiaryEntry(since, until + turnover, patient.id)

    def _times_off(self, pool: Pool) -> Iterator[DiaryEntry]:
        """Yield the periods in which one of these rooms, beds, people or devices is unavailable.

        They are the time before each opens and, for beds and interchangeable staff or devices,
        breaks.
        """
        members = [self._day.units[member] for member in pool]
        turnover = min(unit.turnover for unit in members)
        for unit in members:
            if unit.opens:
                yield DiaryEntry(_LONG_AGO, unit.opens, "")
            for pause in () if self._is_named(pool) else unit.breaks:
                # A turnover may run into a break, so the entry begins that much later.
                yield DiaryEntry(min(pause.start + turnover, pause.end - 1), pause.end, "")

    def _is_named(self, pool: Pool) -> bool:
        """True if the pool is one particular room, person or device."""
        return len(pool) == 1 and self._day.units[pool[0]].kind is not Kind.BED

    def _describe_wait(self, pool: Pool, rivals: list[DiaryEntry]) -> str:
        """Return a sentence saying which room, bed, person or device the `rivals` keep busy."""
        unit: Unit = self._day.units[pool[0]]
        if unit.kind is Kind.BED:
            return tr("No bed is free sooner.")
        if len(pool) > 1:
            return tr("No {name} is free sooner.", name=unit.resource)
        if not (other := rivals[0].patient_id):
            time = format_clock(self._day.clock(unit.opens))
            return tr("{unit} is not available before {time}.", unit=unit.name, time=time)
        if (turnover := self._day.turnover_after(other, unit)) > unit.turnover:
            return tr(
                "Follows {id} in {room}, after that case's own turnover of {turnover}.",
                id=other,
                room=unit.name,
                turnover=format_duration(turnover),
            )
        if unit.kind is Kind.ROOM:
            return tr("Follows {id} in {room}.", id=other, room=unit.name)
        if unit.kind is Kind.PATIENT:
            return tr("The same patient first has {other}, and time to recover.", other=other)
        return tr("{unit} is needed for {id} first.", unit=unit.name, id=other)

    def _describe_pause(self, pause: Pause) -> str:
        """Return a sentence saying that a case waits for a break, or for reserved time to end."""
        unit, time = pause.unit.name, format_clock(self._day.clock(pause.until))
        if pause.unit.kind in (Kind.SURGEON, Kind.STAFF):
            return tr("{name} is away until {time}.", name=unit, time=time)
        if pause.block is None:
            return tr("Waits until {unit} is back from a break at {time}.", unit=unit, time=time)
        owner = pause.block.owner
        return tr("{unit} belongs to {owner} until {time}.", unit=unit, owner=owner, time=time)
