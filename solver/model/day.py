"""One day of surgery: its patients, and the rooms, beds, staff and devices that it has."""

import datetime
from collections import defaultdict
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from solver.model.clock import DAY, format_clock
from solver.model.experience import NO_EXPERIENCE, Expected, Experience
from solver.model.patient import Patient, Stage, Status
from solver.model.resource import BedUse, Block, Break, Kind, Resource, Unit, name_key

DEFAULT_START = 7 * 60
"""The clock time at which a day starts unless it is told otherwise, in minutes since midnight."""
OPEN_END = DAY
"""The minute at which reserved room time with no end is over: a whole day after the start."""
_NIGHT_SHIFT = 8 * 60
"""The minutes after the day's start in which an earlier clock time means the next morning.

On a list that starts at 22:00, for example, 02:00 is four hours after the start.
"""
_NO_DETAILS: dict[str, Any] = {
    **dict.fromkeys(("name", "procedure", "ward", "side", "alerts", "notes"), ""),
    **dict.fromkeys(("booked_room", "booked_start", "original_slot", "imported_row")),
    "estimated": frozenset(),
    "extras": (),
}
"""Empty values for the fields of `Patient` that no plan depends on."""


@dataclass(frozen=True)
class Day:
    """The patients and resources of one day of surgery, which are the input of a search.

    The day, its patients and its resources hold clock times, in minutes since midnight. Plans and
    `units`, the single rooms, beds, people and devices, hold minutes from `start`. A day may hold
    wrong values, so that an editor can show them in place.
    """

    patients: tuple[Patient, ...] = ()
    resources: tuple[Resource, ...] = ()
    start: int = DEFAULT_START
    """The clock time at which the day begins, which is minute 0 of its plans."""
    date: datetime.date | None = None
    room_turnover: int = 0
    """The minutes between two cases in a room that has no turnover of its own."""
    now: int | None = None
    """The current clock time, before which nothing new starts. It is None until the day begins."""
    exact: bool = False
    """True if a duration with no spread is certain. Otherwise it is taken as an estimate."""
    experience: Experience = field(default=NO_EXPERIENCE, compare=False, repr=False)
    """What the hospital's past days have taught. It is kept with the hospital, not with the day."""

    def minute(self, clock: int) -> int:
        """Convert a clock time to minutes from the day's start.

        A time before the start is negative, unless the list runs at night and the time falls in the
        small hours of the next day.
        """
        minute = clock - self.start
        return minute + DAY if minute + DAY <= _NIGHT_SHIFT else minute

    def clock(self, minute: float) -> int:
        """Convert minutes from the day's start to a clock time, in minutes since midnight."""
        return self.start + round(minute)

    @cached_property
    def present(self) -> int:
        """The current time in minutes from the day's start, or 0 if the day has not begun."""
        return 0 if self.now is None else max(0, self.minute(self.now))

    def release(self, patient: Patient) -> int:
        """Return the first minute of the day at which the patient's pre-op may start."""
        first = self.present
        if patient.earliest is not None:
            first = max(first, self.minute(patient.earliest))
        if patient.fixed_time is not None:
            first = max(first, self.minute(patient.fixed_time) - patient.preop.likely)
        return first

    @cached_property
    def fixed_times_may_slip(self) -> bool:
        """True if a surgery may start after its fixed time.

        That is allowed once the day has begun or has an emergency, because an overrun or an
        emergency can make a fixed time impossible.
        """
        return self.now is not None or any(p.under_way or p.emergency for p in self.listed)

    @cached_property
    def surgery_has_begun(self) -> bool:
        """True if any listed patient has been recorded as entering their room."""
        return any(patient.stages_started > Stage.SURGERY for patient in self.listed)

    @cached_property
    def listed(self) -> tuple[Patient, ...]:
        """The patients that a plan must hold: all who are neither on hold nor cancelled."""
        return tuple(patient for patient in self.patients if patient.status is Status.LISTED)

    @cached_property
    def to_plan(self) -> tuple[Patient, ...]:
        """The listed patients, with the durations to plan for.

        During the day no pre-op to come is planned shorter than likely. A room frees at a known
        time then, and allowing for a quick pre-op would send for every patient later as the clock
        moves.
        """
        return tuple(
            patient
            if self.now is None or patient.under_way
            else replace(patient, preop=replace(patient.preop, shortest=patient.preop.likely))
            for patient in self.listed
        )

    @cached_property
    def expected(self) -> dict[str, Expected]:
        """The durations to simulate for each patient, by id, given the hospital's past cases.

        Plans are drawn and checked at the minutes on the patient list, and never at these.
        """
        return {p.id: self.experience.expected(p, self.exact) for p in self.patients}

    def expects_like(self, other: "Day") -> bool:
        """True if each listed patient has the same expected durations on both days."""
        return all(self.expected[p.id] == other.expected.get(p.id) for p in self.listed)

    def turnover_after(self, patient_id: str, unit: Unit) -> int:
        """Return the minutes that a room, bed, person or device needs after this patient."""
        own = self.patient_by_id[patient_id].turnover if unit.kind is Kind.ROOM else None
        return unit.turnover if own is None else own

    @cached_property
    def patient_by_id(self) -> dict[str, Patient]:
        return {patient.id: patient for patient in self.patients}

    @cached_property
    def units(self) -> tuple[Unit, ...]:
        """Every single room, bed, person and device of the day.

        The resources come first, and one with a count of 3 gives three. The people whom only the
        patient list names follow.
        """
        units = [unit for resource in self.resources for unit in self._units_of(resource)]
        known = {(u.kind, name_key(name)) for u in units for name in (u.name, u.resource)}
        for patient in self.listed:
            for kind, name in patient.needs:
                if kind is not Kind.EQUIPMENT and (kind, name_key(name)) not in known:
                    known.add((kind, name_key(name)))
                    turnover = self._between_surgeries(name) if kind is Kind.PATIENT else 0
                    units.append(Unit(kind, name, name, turnover=turnover))
        return tuple(units)

    def units_of_kind(self, kind: Kind) -> list[Unit]:
        """Return every single room, bed, person or device of this kind, even if closed today."""
        return [unit for unit in self.units if unit.kind is kind]

    def units_named(self, kind: Kind, name: str) -> list[Unit]:
        """Return the room, bed, person or device of this name, or all in the group of this name.

        Case and spacing are ignored. The list is empty if the name is unknown.
        """
        return self._units_by_name.get((kind, name_key(name)), [])

    @cached_property
    def beds_for(self) -> dict[BedUse, list[Unit]]:
        """The beds in service that can take pre-op, and those that can take recovery."""
        beds = [bed for bed in self.units_of_kind(Kind.BED) if not bed.closed]
        uses = BedUse.PREOP, BedUse.RECOVERY
        return {use: [bed for bed in beds if bed.use in (BedUse.BOTH, use)] for use in uses}

    def in_service(self, kind: Kind, name: str) -> list[Unit]:
        """Return the rooms, beds, people or devices with this name or group name, unless closed."""
        return [unit for unit in self.units_named(kind, name) if not unit.closed]

    def booked_room(self, patient: Patient) -> str | None:
        """Return the patient's booked room as the day spells it, or None if it has no such room."""
        rooms = self.units_named(Kind.ROOM, patient.booked_room or "")
        return rooms[0].name if len(rooms) == 1 else None

    def with_patient(self, patient_id: str, /, **changes: Any) -> "Day":
        """Return a copy of the day in which these fields of one patient are replaced."""
        patients = (replace(p, **changes) if p.id == patient_id else p for p in self.patients)
        return replace(self, patients=tuple(patients))

    def before_it_began(self) -> "Day":
        """Return a copy of the day with no recorded times and no current time."""
        patients = tuple(replace(patient, actual=(None, None, None)) for patient in self.patients)
        return replace(self, patients=patients, now=None)

    def plans_like(self, other: "Day") -> bool:
        """True if the two days differ only in what no plan depends on, such as patients' names."""
        return self._planning_inputs == other._planning_inputs

    @cached_property
    def _planning_inputs(self) -> object:
        """Everything about the day that a plan depends on, in a form that can be compared."""
        patients = frozenset(replace(patient, **_NO_DETAILS) for patient in self.listed)
        return patients, len(self.listed), frozenset(self.units), self.start, self.now

    @cached_property
    def _units_by_name(self) -> dict[tuple[Kind, str], list[Unit]]:
        index = defaultdict(list)
        for unit in self.units:
            for key in {name_key(unit.name), name_key(unit.resource)}:
                index[unit.kind, key].append(unit)
        return dict(index)

    def _between_surgeries(self, person: str) -> int:
        """Return the minutes needed between two surgeries on one person.

        That is their longest recovery plus their longest pre-op.
        """
        own = [p for p in self.listed if name_key(p.person) == name_key(person)]
        return max(p.recovery.longest for p in own) + max(p.preop.longest for p in own)

    def _span(self, start: int | None, end: int | None) -> tuple[int, int]:
        """Convert a period's clock times to minutes from the day's start. None is an open end."""
        since = 0 if start is None else self.minute(start)
        until = OPEN_END if end is None else self.minute(end)
        return since, until + DAY if until <= since else until

    def _units_of(self, resource: Resource) -> list[Unit]:
        """Expand a resource into single rooms, beds, people or devices, with times from `start`."""
        opens = 0 if resource.opens is None else max(0, self.minute(resource.opens))
        closes = None if resource.closes is None else self.minute(resource.closes)
        if closes is not None and closes <= opens:
            closes += DAY
        default = self.room_turnover if resource.kind is Kind.ROOM else 0
        turnover = default if resource.turnover is None else resource.turnover
        breaks = tuple(Break(*self._span(pause.start, pause.end)) for pause in resource.breaks)
        blocks = tuple(Block(b.owner, *self._span(b.start, b.end)) for b in resource.blocks)
        rules = opens, closes, turnover, resource.use, resource.closed, breaks, blocks
        return [Unit(resource.kind, name, resource.name, *rules) for name in resource.unit_names]


def clock_text(day: Day, minute: float) -> str:
    """Format minutes from the day's start as a clock time, such as `07:30`."""
    return format_clock(day.clock(minute))
