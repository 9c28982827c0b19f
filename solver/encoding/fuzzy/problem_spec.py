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
    """What a need is for. A task lists its needs in the order of these values."""

    ROOM = 0
    STAFF = 1
    """A surgeon, another person or a device."""
    PREOP_BED = 2
    RECOVERY_BED = 3


@dataclass(slots=True)
class Need:
    """A task's need for one room, bed, person or device during a part of its time."""

    task: int
    role: Role
    pool: tuple[int, ...]
    """The units that would do. They all belong to one group."""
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
    """How much each minute of the task's finish counts in the score."""
    latest: Minutes | None = None
    """The latest time at which the task may start, if there is a limit."""
    follows: int | None = None
    lag: Minutes = ZERO
    """The least time from the start of the task `follows` to the start of this one."""
    anchor: int | None = None
    """The likely start that the plan being edited gave it."""


@dataclass(slots=True)
class Availability:
    """When and how one unit of the day is free."""

    group: int
    """The number that units of one sort share: all rooms, all beds, or one resource's units."""
    opens: Minutes
    turnover: int
    closes: int | None = None
    """The minute at which overtime begins. It is None where overtime does not count."""
    opened_by: int | None = None
    """The task whose start frees the unit. `opens` is then a first guess, for placement."""

    def use_until(self, leave: Minutes) -> None:
        """Keep the unit busy until `leave`, and for its turnover after that."""
        self.opens = self.opens.maximum(leave.shifted(self.turnover))


@dataclass(slots=True)
class ProblemSpec:
    """All that the kernel is told of a day under the paper's goals: units, tasks and needs."""

    units: list[Availability]
    tasks: list[Task] = field(default_factory=list)
    needs: list[Need] = field(default_factory=list)
    overtime_weight: float = 0.0
    """What a minute of overtime costs, in minutes of one patient's delay."""

    def horizon(self) -> int:
        """Return a minute by which every task is over, even if they go one at a time."""
        turnover = max(unit.turnover for unit in self.units)
        last_free = max(
            [unit.opens.longest for unit in self.units] + [v.release.longest for v in self.tasks]
        )
        return 2 * last_free + sum(task.length.longest + turnover for task in self.tasks)

    def alike_units(self, traits: Callable[[Availability], Hashable]) -> list[list[int]]:
        """Return the units that some need may take, in sets of interchangeable ones.

        Units are in one set if they are in the same pools and `traits` gives the same value for
        them.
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
        """Return the task's need for a room, or for a bed if only recovery is left."""
        return self.needs[self.tasks[task].needs.start]

    def operate_after(self, second: int, first: int) -> None:
        """Make the surgery of one task start after that of another, at the likely times."""
        begins = [self.first_need(task).begin for task in (first, second)]
        self.tasks[second].follows = first
        self.tasks[second].lag = Fuzzy(-NEVER, begins[0].likely - begins[1].likely + 1, -NEVER)


class Schedule(NamedTuple):
    """The kernel's answer for the paper's goals: a start for each task and a unit for each need."""

    rank: tuple[int, ...]
    """A sort key, lowest for the best schedule. It ranks overtime, then the weighted finishes."""
    starts: list[tuple[int, int, int]]
    """Each task's start in the shortest, likely and longest scenario."""
    units: list[int]
    """The unit that meets each need."""

    @classmethod
    def of(cls, starts: dict[int, Minutes], units: dict[int, int]) -> "Schedule":
        """Build a schedule with no rank from the start of every task and the unit of every need."""
        times = [(t.shortest, t.likely, t.longest) for _, t in sorted(starts.items())]
        return cls((), times, [unit for _, unit in sorted(units.items())])

    @property
    def finish(self) -> float:
        """The weighted sum of the finishing times, averaged 1:2:1 over the three scenarios."""
        # The first three entries rank overtime. The fourth is shortest + 2 * likely + longest.
        return self.rank[3] / 4
