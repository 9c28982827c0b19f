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
"""The `turn` of a case that is exempt from the rules about who goes first or last in a room."""
_WHOLE = 1024
"""The kernel's weight for a minute of overtime."""
_MIDDLE_STEP = 2
"""The step of the setting for sending early at which the default weights apply."""
_WAIT_FACTOR_A_STEP = 2.5
"""Each step towards sending earlier divides the cost of a patient's wait by this."""
_EXTRA_WAIT = 10
"""The extra minutes that a patient may wait, times the square of the steps above the middle."""


def weight(minutes_of_overtime: float) -> int:
    """Convert a cost in minutes of overtime to whole 1024ths of a minute, for the C code."""
    return round(minutes_of_overtime * _WHOLE)


class Weights(NamedTuple):
    """The costs that the goal Finish on time adds up, each in minutes of overtime.

    The first five are costs for each minute, and are counted in whole 1024ths of a minute of
    overtime.
    """

    held: int = weight(0.35)
    """The cost of a minute that a patient waits in the room for a recovery bed."""
    wait: int = weight(0.055)
    """The cost of a minute that a patient waits for surgery after pre-op."""
    room_minute: int = weight(0.03)
    """The cost of each minute until a room's last patient leaves."""
    past_fair_end: int = weight(0.02)
    """The cost of a minute that a room runs past when all would end if they shared evenly."""
    into_pause: int = weight(0.5)
    """The cost of a minute of surgery in a break, others' reserved time or someone's time off."""
    long_wait: float = 0.3
    """The further cost of each minute by which the total waiting exceeds its allowance."""
    extra_wait: float = 0.5
    """The waiting allowed is that of a rule-of-thumb plan, plus these minutes for each patient."""
    room_change: float = 60.0
    """The cost of a surgeon's changing rooms. It exceeds two turnovers, so it must pay clearly."""
    interruption: float = 20.0
    """The cost of interrupting a surgeon's list with another surgeon's case."""
    idle: float = 0.05
    """The cost of each minute that the interrupted surgeon then waits."""
    slip: float = 2.0
    """The cost of each minute past a fixed time that the running day can no longer keep."""
    last_list: float = 0.0
    """The cost of each minute by which a room's last surgeon operates longer than its briefest.

    A short run of cases at the end of the day is the easiest to move to another room.
    """
    change: float = 0.0
    """The cost of a case's leaving its room, or its position there."""
    new_call: float = 0.0
    """The cost of changing how early a patient is sent for."""

    @classmethod
    def sending_early(cls, step: int) -> "Weights":
        """Return the costs that suit the user's setting for how early patients are sent for.

        `step` runs from 0, at which patients wait least, to 4, at which rooms do.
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
    """For each case, how many minutes sooner than its likely pre-op requires it is sent for."""


class Home(NamedTuple):
    """Where and when the previous plan had a case, so that a search can count what it changes.

    `rank` is its position in the room's order, and `start` the minute of its surgery. `early` is
    how many minutes sooner than pre-op requires the patient was to be sent for.
    """

    room: int = NONE
    rank: int = 0
    start: int = 0
    early: int = 0


@dataclass(slots=True)
class TheatreCase:
    """One patient as numbers for the compiled search: durations, time limits, rooms and staff."""

    likely: tuple[int, int, int]
    """The likely minutes of pre-op, surgery and recovery."""
    begun: int = 0
    """How many stages have begun. With all three, the patient only takes up a bed."""
    begun_at: int = 0
    """The minute at which the latest of those stages began."""
    bed: int = NONE
    """The bed that the patient is in, as an index into `Day.units`."""
    release: int = 0
    """The first minute at which the patient may be sent for."""
    earliest: int = 0
    """The first minute at which the surgery may start."""
    fixed: int = NONE
    due: int = NEVER
    """The minute at which the first of its people should leave."""
    may_wait: bool = True
    pinned: tuple[int, int, int] | None = None
    """For a case that the search may not move: when it is sent for, starts and leaves the room.

    Its beds, people and devices are already marked as taken in `TheatreSpec.loads`.
    """
    held_load: int = NONE
    """The index in `TheatreSpec.loads` of the beds in one of which the patient awaits surgery."""
    turn: int = 1
    """Its position on the list: 0 for first, 1 for anywhere, 2 for last, or `ANY_TURN`."""
    weight: int = 0
    """The cost of each minute by which it starts later."""
    surgeon_count: int = 0
    people: Sequence[int] = ()
    """The people who take their cases in the plan's order, surgeons first."""
    pools: Sequence[Sequence[int]] = ()
    """For each other person or device that it needs, the indexes of all that would do."""
    rooms: Sequence[int] = ()
    room_costs: dict[int, float] = field(default_factory=dict)
    preop_loads: Sequence[int] = ()
    recovery_loads: Sequence[int] = ()
    pauses: Sequence[tuple[int, int, int]] = ()
    blocks: Sequence[int] = ()
    """The numbers of the reserved periods of room time in which this case may be planned."""
    list: int = 0
    """The number that it shares with the same surgeon's cases that can use one room."""
    list_size: int = 1
    home: Home = field(default_factory=Home)
    turnover: int = NONE
    """The minutes that the room needs after this case, or NONE for the room's usual ones."""
    least: tuple[int, int] = (0, 0)
    """The earliest minutes for sending for the patient and for surgery, so an edit moves little."""


class TheatreRoom(NamedTuple):
    """One operating room as numbers for the compiled search: hours, cleaning time and breaks."""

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

    `opens` is the minute from which it is free, `turnover` the minutes that it needs between
    patients, and `last_room` the room in which it last worked, or NONE.
    """

    opens: int
    turnover: int
    last_room: int


class Load(NamedTuple):
    """A person, a device or a set of interchangeable beds, with the periods already `taken`.

    `capacity` is how many patients it can serve at once, and `turnover` the minutes that it needs
    between them.
    """

    capacity: int
    turnover: int
    taken: list[tuple[int, int]]


@dataclass(slots=True)
class TheatreSpec:
    """A day's patients, rooms, beds and staff as numbers, for the search for least overtime."""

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
    """The times, beds and shared staff that the search gives one case.

    `call` is the minute at which the patient is sent for, and `start` that of surgery. The two
    loads say which set of beds is used, and `pool_units` which shared people and devices.
    """

    call: int
    start: int
    preop_load: int
    recovery_load: int
    pool_units: list[int]
    broken: int
    """The minutes by which the case breaks a rule, or 0 if it keeps them all."""
