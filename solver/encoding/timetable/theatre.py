"""Defines what the kernel is told of a day under the goal Finish on time.

All times are minutes of the day at the likely durations. A *unit* is an index into `Day.units`, and
a *room* is an index into the day's rooms alone. A *load* records when a unit, or a set of
interchangeable beds, is in use. The loads of those sets are numbered after the loads of the units.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from solver.encoding.times import NEVER

NONE = -1
"""Stands for a missing index or time, because the kernel takes only integers."""
ANY_TURN = -1
"""The `turn` of a case to which the rules about first and last on the list do not apply."""
_WHOLE = 1024
"""The kernel's weight for a minute of overtime."""
_MIDDLE_STEP = 2
"""The step of the setting for sending early at which the default weights apply."""
_WAIT_FACTOR_A_STEP = 2.5
"""Each step towards sending earlier divides the cost of a patient's wait by this."""
_EXTRA_WAIT = 10
"""The extra minutes that a patient may wait, times the square of the steps above the middle."""


def weight(minutes_of_overtime: float) -> int:
    """Convert a cost in minutes of overtime to the kernel's whole-number scale."""
    return round(minutes_of_overtime * _WHOLE)


class Weights(NamedTuple):
    """The costs that the goal Finish on time adds up, each in minutes of overtime.

    The first five are costs for each minute, and are on the whole-number scale of `weight`.
    """

    held: int = weight(0.35)
    """The cost of a minute that a patient waits in the room for a recovery bed."""
    wait: int = weight(0.055)
    """The cost of a minute that a patient waits for surgery after pre-op."""
    room_minute: int = weight(0.03)
    """The cost of each minute until a room's last patient leaves."""
    past_fair_end: int = weight(0.02)
    """The cost of a minute that a room runs beyond its even share of the work."""
    into_pause: int = weight(0.5)
    """The cost of a minute of surgery in a break, another's block or a person's own time."""
    long_wait: float = 0.3
    """The further cost of each minute by which the total waiting exceeds its allowance."""
    extra_wait: float = 0.5
    """The minutes a patient by which that allowance exceeds a rule-of-thumb plan's waiting."""
    room_change: float = 60.0
    """The cost of a surgeon's changing rooms. It exceeds two turnovers, so it must pay clearly."""
    interruption: float = 20.0
    """The cost of interrupting a surgeon's list with another surgeon's case."""
    idle: float = 0.05
    """The cost of each minute that the interrupted surgeon then waits."""
    slip: float = 2.0
    """The cost of each minute past a fixed time that the running day can no longer keep."""
    last_list: float = 0.0
    """The cost of each minute by which a room's last list is longer than its shortest.

    A short list at the end of the day is the easiest to move.
    """
    change: float = 0.0
    """The cost of a case's leaving its room, or its position there."""
    new_call: float = 0.0
    """The cost of changing how early a patient is sent for."""

    @classmethod
    def sending_early(cls, step: int) -> "Weights":
        """Return the weights for a step of the setting for how early patients are sent for.

        At step 0 patients wait least, and at step 4 rooms do.
        """
        return cls(
            wait=round(cls().wait * math.pow(_WAIT_FACTOR_A_STEP, _MIDDLE_STEP - step)),
            extra_wait=cls().extra_wait + _EXTRA_WAIT * max(0, step - _MIDDLE_STEP) ** 2,
        )


class Lineup(NamedTuple):
    """What a search chooses: each room's order of cases, and how early each patient is sent for."""

    orders: list[list[int]]
    """For each room, the numbers of its cases in order."""
    early: list[int]
    """For each case, the minutes to spare, after a likely pre-op, with which it is sent for."""


class Home(NamedTuple):
    """A case's room, position, start and early call in the old plan, for counting changes."""

    room: int = NONE
    rank: int = 0
    start: int = 0
    early: int = 0


@dataclass(slots=True)
class TheatreCase:
    """One patient as the kernel sees them: durations, limits on times, and usable units."""

    likely: tuple[int, int, int]
    """The likely minutes of pre-op, surgery and recovery."""
    begun: int = 0
    """How many stages have begun. With all three, the patient only takes up a bed."""
    begun_at: int = 0
    """The minute at which the latest of those stages began."""
    bed: int = NONE
    """The unit that the patient is in."""
    release: int = 0
    """The first minute at which the patient may be sent for."""
    earliest: int = 0
    """The first minute at which the surgery may start."""
    fixed: int = NONE
    due: int = NEVER
    """The minute at which the first of its people should leave."""
    may_wait: bool = True
    pinned: tuple[int, int, int] | None = None
    """For a settled case, the minutes of its call, its surgery and its leaving the room.

    Such a case is already counted in the loads.
    """
    held_load: int = NONE
    """The load of the bed in which the patient waits, until surgery starts."""
    turn: int = 1
    """Its position on the list: 0 for first, 1 for anywhere, 2 for last, or `ANY_TURN`."""
    weight: int = 0
    """The cost of each minute by which it starts later."""
    surgeon_count: int = 0
    people: Sequence[int] = ()
    """The people who take their cases in the plan's order, surgeons first."""
    pools: Sequence[Sequence[int]] = ()
    """For each other person or device that it needs, the units that would do."""
    rooms: Sequence[int] = ()
    room_costs: dict[int, float] = field(default_factory=dict)
    preop_loads: Sequence[int] = ()
    recovery_loads: Sequence[int] = ()
    pauses: Sequence[tuple[int, int, int]] = ()
    blocks: Sequence[int] = ()
    """The numbers of the blocks in which this case may be planned."""
    list: int = 0
    """The number that it shares with the same surgeon's cases that can use one room."""
    list_size: int = 1
    home: Home = field(default_factory=Home)
    turnover: int = NONE
    """The minutes that the room needs after this case, or NONE for the room's usual ones."""
    least: tuple[int, int] = (0, 0)
    """The earliest call and the earliest start allowed, so that an edit disturbs little."""


class TheatreRoom(NamedTuple):
    """One operating room as the kernel sees it: its hours, turnover, breaks and blocks."""

    unit: int
    opens: int
    closes: int
    turnover: int
    fair_end: int
    """The minute at which all rooms would end if they shared the work evenly."""
    pauses: list[tuple[int, int, int]]
    """Each break or block as its start, its end, and the block's number or NONE."""

    def turnover_after(self, case: TheatreCase) -> int:
        """Return the minutes that this room needs after the case."""
        return self.turnover if case.turnover == NONE else case.turnover


class Holding(NamedTuple):
    """The state of a bed, person or device at the start of a simulated day.

    It holds when the unit is free, its turnover, and the room in which it last worked or NONE.
    """

    opens: int
    turnover: int
    last_room: int


class Load(NamedTuple):
    """A unit or a set of interchangeable beds, with the periods in which it is already in use.

    `capacity` is how many patients it can serve at once.
    """

    capacity: int
    turnover: int
    taken: list[tuple[int, int]]


@dataclass(slots=True)
class TheatreSpec:
    """All that the kernel is told of a day under the goal Finish on time."""

    cases: list[TheatreCase]
    rooms: list[TheatreRoom]
    units: list[Holding]
    loads: list[Load]
    preop_beds: list[int]
    recovery_beds: list[int]
    now: int
    strict: bool
    """True if fixed times must be kept, and False if they may slip at a cost."""
    weights: Weights
    most_changes: int = NEVER
    """How many cases may leave their old room or position."""


class Slot(NamedTuple):
    """The times, sets of beds and shared units that the kernel's timetable gives one case."""

    call: int
    start: int
    preop_load: int
    recovery_load: int
    pool_units: list[int]
    broken: int
    """The minutes by which the case breaks a rule, or 0 if it keeps them all."""
