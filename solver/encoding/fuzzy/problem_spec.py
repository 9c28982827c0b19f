"""What the kernel schedules: tasks that need one unit from each of some pools.

A task is a run of stages with no waiting, so normally a patient's whole day. A patient under way,
who may wait, is one task for each stage still to start.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from solver.encoding.times import NEVER
from solver.model import ZERO, Fuzzy, Minutes


class Role(IntEnum):
    """What a patient needs something for: as a room, as staff, or as a pre-op or recovery bed.

    A patient's needs are listed in the order of these values.
    """

    ROOM = 0
    STAFF = 1
    """A surgeon, another person or a device."""
    PREOP_BED = 2
    RECOVERY_BED = 3


@dataclass(slots=True)
class Need:
    """One room, bed, person or device that a patient requires for a part of their time.

    `task` numbers the patient's run of stages.
    """

    task: int
    role: Role
    pool: tuple[int, ...]
    """The indexes of the rooms, beds, people or devices that would do, all of one sort."""
    begin: Minutes
    end: Minutes
    """The use lasts from `begin` to `end`, both in minutes from the task's start."""
    released_by: int | None = None
    """The task until whose start the unit is held. `end` is then a first guess, for placement."""
    apart_from: int | None = None
    """An earlier need of the task that must get another unit, as must its own `apart_from`."""
    home: int | None = None
    """The unit that met this need in the plan being edited."""


@dataclass(slots=True)
class Task:
    """A run of one patient's stages with no waiting between them, which is placed as a whole."""

    needs: range
    release: Minutes
    """The earliest time at which the task may start."""
    length: Minutes
    weight: int
    """How much each minute until these stages are over counts in the score."""
    latest: Minutes | None = None
    """The latest time at which the task may start, if there is a limit."""
    follows: int | None = None
    lag: Minutes = ZERO
    """The least time from the start of the task `follows` to the start of this one."""
    anchor: int | None = None
    """The likely start that the plan being edited gave it."""


@dataclass(slots=True)
class Availability:
    """When one room, bed, person or device is free, and the minutes it needs between patients."""

    group: int
    """The number that units of one sort share: all rooms, all beds, or one resource's units."""
    opens: Minutes
    turnover: int
    closes: int | None = None
    """The minute at which overtime begins. It is None where overtime does not count."""
    opened_by: int | None = None
    """The task whose start frees the unit. `opens` is then a first guess, for placement."""

    def use_until(self, leave: Minutes) -> None:
        """Keep it busy until `leave`, and for its cleaning or changeover after that."""
        self.opens = self.opens.maximum(leave.shifted(self.turnover))


@dataclass(slots=True)
class ProblemSpec:
    """A day as numbers, for the compiled searches that plan without waiting between stages.

    `units` are the rooms, beds, people and devices. `tasks` are normally one for each patient, and
    `needs` say which units each task requires and when.
    """

    units: list[Availability]
    tasks: list[Task] = field(default_factory=list)
    needs: list[Need] = field(default_factory=list)
    overtime_weight: float = 0.0
    """What a minute of overtime costs, in minutes of one patient's delay."""

    def horizon(self) -> int:
        """Return a minute by which every patient is done, even if they go one at a time."""
        turnover = max(unit.turnover for unit in self.units)
        last_free = max(
            [unit.opens.longest for unit in self.units] + [v.release.longest for v in self.tasks]
        )
        return 2 * last_free + sum(task.length.longest + turnover for task in self.tasks)

    def alike_units(self, traits: Callable[[Availability], Hashable]) -> list[list[int]]:
        """Return the usable rooms, beds, people and devices, in sets of interchangeable ones.

        Two are in one set if they suit exactly the same patients, and `traits` gives the same value
        for both.
        """
        pools: dict[int, list[int]] = defaultdict(list)
        for index, pool in enumerate(dict.fromkeys(need.pool for need in self.needs)):
            for unit in pool:
                pools[unit].append(index)
        alike = defaultdict(list)
        for unit in sorted(pools):
            alike[tuple(pools[unit]), traits(self.units[unit])].append(unit)
        return list(alike.values())

    def first_need(self, task: int) -> Need:
        """Return the record of the room that the patient numbered `task` requires.

        If only recovery is left, it is the record of their bed.
        """
        return self.needs[self.tasks[task].needs.start]

    def operate_after(self, second: int, first: int) -> None:
        """Make the surgery of patient `second` start after that of `first`, at the likely times.

        Both are indexes into `tasks`.
        """
        begins = [self.first_need(task).begin for task in (first, second)]
        self.tasks[second].follows = first
        self.tasks[second].lag = Fuzzy(-NEVER, begins[0].likely - begins[1].likely + 1, -NEVER)


class Schedule(NamedTuple):
    """A search's answer as numbers: when each patient starts, and their rooms, beds and staff."""

    rank: tuple[int, ...]
    """A sort key, lowest for the best schedule. It ranks overtime, then the weighted finishes."""
    starts: list[tuple[int, int, int]]
    """Each task's (normally patient's) start at the shortest, likely and longest durations."""
    units: list[int]
    """The index of the room, bed, person or device that is chosen for each `Need`."""

    @classmethod
    def of(cls, starts: dict[int, Minutes], units: dict[int, int]) -> "Schedule":
        """Build a schedule with no score yet from all starts and all chosen rooms, beds and staff.

        `starts` is keyed by the number of a `Task`, and `units` by the number of a `Need`.
        """
        times = [(t.shortest, t.likely, t.longest) for _, t in sorted(starts.items())]
        return cls((), times, [unit for _, unit in sorted(units.items())])

    @property
    def finish(self) -> float:
        """The sum of the minutes at which patients finish, weighted by priority.

        The sums for the shortest, likely and longest durations are averaged 1:2:1.
        """
        # The first three entries rank overtime. The fourth is shortest + 2 * likely + longest.
        return self.rank[3] / 4
