"""What the kernel is told of a day under the goal `smooth`. All times are likely minutes.

A *unit* is an index into `Day.units`, and a room one into the day's rooms alone. A *load* counts
what is taken of a unit, or of a set of like beds, whose loads follow those of the units.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from solver.encoding.times import NEVER

NONE = -1
ANY_TURN = -1
_WHOLE = 1024
"""The kernel's weight for a minute of overtime."""


def weight(minutes_of_overtime: float) -> int:
    return round(minutes_of_overtime * _WHOLE)


class Weights(NamedTuple):
    """What each thing costs beside a minute of overtime. The first five are for each minute."""

    held: int = weight(0.35)
    wait: int = weight(0.055)
    room_minute: int = weight(0.03)
    """Until the room's last patient leaves."""
    past_fair_end: int = weight(0.02)
    into_pause: int = weight(0.5)
    """Of surgery that runs into a break, another's block or a person's own time."""
    long_wait: float = 0.3
    """More, for each minute beyond the usual waiting and `extra_wait` minutes a patient."""
    extra_wait: float = 0.5
    room_change: float = 60.0
    """Of a surgeon. More than two turnovers, so that it has to pay clearly."""
    interruption: float = 20.0
    """Of a surgeon's list by another's case."""
    idle: float = 0.05
    """For each minute that a surgeon then waits."""
    slip: float = 2.0
    """For each minute past a fixed time that the running day has overtaken."""
    last_list: float = 0.0
    """For each minute by which a room's last list is not its shortest, which is easiest to move."""
    change: float = 0.0
    """For a case that leaves its room, or its turn there."""
    new_call: float = 0.0

    @classmethod
    def sending_early(cls, step: int) -> "Weights":
        """From 0, where patients wait least, to 4, where rooms do."""
        return cls(
            wait=round(cls().wait * math.pow(2.5, 2 - step)),
            extra_wait=cls().extra_wait + 10 * max(0, step - 2) ** 2,
        )


class Lineup(NamedTuple):
    orders: list[list[int]]
    """By room, its cases."""
    early: list[int]
    """By case: how long before the last moment for a likely pre-op the patient is sent for."""


class Home(NamedTuple):
    """Where a case was, for counting changes."""

    room: int = NONE
    rank: int = 0
    start: int = 0
    early: int = 0


@dataclass(slots=True)
class TheatreCase:
    likely: tuple[int, int, int]
    """By stage."""
    begun: int = 0
    """How many stages have. With all three, the patient only takes up a bed."""
    begun_at: int = 0
    bed: int = NONE
    """The unit that the patient is in."""
    release: int = 0
    earliest: int = 0
    """For the call, and for surgery."""
    fixed: int = NONE
    due: int = NEVER
    """When the first of its people should leave."""
    may_wait: bool = True
    pinned: tuple[int, int, int] | None = None
    """Call, start and leave of a case that is settled, and already in the loads."""
    held_load: int = NONE
    """The load of the bed in which the patient waits, until surgery starts."""
    turn: int = 1
    weight: int = 0
    """For each minute by which it starts later."""
    surgeon_count: int = 0
    people: Sequence[int] = ()
    """The units that keep the plan's order, surgeons first."""
    pools: Sequence[Sequence[int]] = ()
    rooms: Sequence[int] = ()
    room_costs: dict[int, float] = field(default_factory=dict)
    preop_loads: Sequence[int] = ()
    recovery_loads: Sequence[int] = ()
    pauses: Sequence[tuple[int, int, int]] = ()
    blocks: Sequence[int] = ()
    """Those of the rooms' pauses that do not bind it."""
    list: int = 0
    list_size: int = 1
    home: Home = field(default_factory=Home)
    least: tuple[int, int] = (0, 0)
    """A call and a start to come no earlier than, so that an edit disturbs little."""


class TheatreRoom(NamedTuple):
    unit: int
    opens: int
    closes: int
    turnover: int
    fair_end: int
    """When all rooms would end if they shared the work evenly."""
    pauses: list[tuple[int, int, int]]
    """Since, until, and the block's number or NONE."""


class Holding(NamedTuple):
    """A bed, a person or a device, as a simulated day finds it."""

    opens: int
    turnover: int
    last_room: int


class Load(NamedTuple):
    capacity: int
    turnover: int
    taken: list[tuple[int, int]]


@dataclass(slots=True)
class TheatreSpec:
    cases: list[TheatreCase]
    rooms: list[TheatreRoom]
    units: list[Holding]
    loads: list[Load]
    preop_beds: list[int]
    recovery_beds: list[int]
    now: int
    strict: bool
    """Whether fixed times must be kept."""
    weights: Weights
    most_changes: int = NEVER


class Slot(NamedTuple):
    """One case in the kernel's timetable."""

    call: int
    start: int
    preop_load: int
    recovery_load: int
    pool_units: list[int]
    broken: int
    """Minutes by which it misses what it must keep."""
