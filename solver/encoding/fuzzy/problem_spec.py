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
    """In the order in which a task lists its needs."""

    ROOM = 0
    STAFF = 1
    """A surgeon or a device."""
    PREOP_BED = 2
    RECOVERY_BED = 3


@dataclass(slots=True)
class Need:
    task: int
    role: Role
    pool: tuple[int, ...]
    """The units that would do, all of one group."""
    begin: Minutes
    end: Minutes
    """Both from the task's start."""
    released_by: int | None = None
    """The task until whose start the unit is held. `end` is then a first guess, for placement."""
    apart_from: int | None = None
    """An earlier need of the task that cannot share its unit, and so on along that chain."""
    home: int | None = None
    """The unit that the plan being edited gave it."""


@dataclass(slots=True)
class Task:
    needs: range
    release: Minutes
    length: Minutes
    weight: int
    latest: Minutes | None = None
    follows: int | None = None
    lag: Minutes = ZERO
    """The least time from the start of the task `follows` to the start of this one."""
    anchor: int | None = None
    """The likely start that the plan being edited gave it."""


@dataclass(slots=True)
class Availability:
    """When and how one unit of the day is free."""

    group: int
    opens: Minutes
    turnover: int
    closes: int | None = None
    """Set only where overtime counts against a schedule."""
    opened_by: int | None = None
    """The task whose start frees the unit. `opens` is then a first guess, for placement."""

    def use_until(self, leave: Minutes) -> None:
        self.opens = self.opens.maximum(leave.shifted(self.turnover))


@dataclass(slots=True)
class ProblemSpec:
    units: list[Availability]
    tasks: list[Task] = field(default_factory=list)
    needs: list[Need] = field(default_factory=list)
    overtime_weight: float = 0.0
    """A minute of overtime in patient-minutes, where one number has to stand for both goals."""

    def horizon(self) -> int:
        """A minute by which all is over, even if the tasks go one at a time."""
        turnover = max(unit.turnover for unit in self.units)
        last_free = max(
            [unit.opens.longest for unit in self.units] + [v.release.longest for v in self.tasks]
        )
        return 2 * last_free + sum(task.length.longest + turnover for task in self.tasks)

    def alike_units(self, traits: Callable[[Availability], Hashable]) -> list[list[int]]:
        """The units that some need may take, in sets that share their pools and these traits."""
        pools: dict[int, list[int]] = defaultdict(list)
        for index, pool in enumerate(dict.fromkeys(need.pool for need in self.needs)):
            for unit in pool:
                pools[unit].append(index)
        alike = defaultdict(list)
        for unit in sorted(pools):
            alike[tuple(pools[unit]), traits(self.units[unit])].append(unit)
        return list(alike.values())

    def first_need(self, task: int) -> Need:
        """The task's room; or its bed, if only recovery is left."""
        return self.needs[self.tasks[task].needs.start]

    def operate_after(self, second: int, first: int) -> None:
        """Make the surgery of one task start after that of another, at the likely times."""
        begins = [self.first_need(task).begin for task in (first, second)]
        self.tasks[second].follows = first
        self.tasks[second].lag = Fuzzy(-NEVER, begins[0].likely - begins[1].likely + 1, -NEVER)


class Schedule(NamedTuple):
    rank: tuple[int, ...]
    """A sort key: the three-step ranking of overtime, then of the weighted finishes."""
    starts: list[tuple[int, int, int]]
    """By task."""
    units: list[int]
    """By need."""

    @classmethod
    def of(cls, starts: dict[int, Minutes], units: dict[int, int]) -> "Schedule":
        """Not yet ranked, from the start of every task and the unit of every need."""
        times = [(t.shortest, t.likely, t.longest) for _, t in sorted(starts.items())]
        return cls((), times, [unit for _, unit in sorted(units.items())])

    @property
    def finish(self) -> float:
        """The first ranking value of the weighted sum of the finishes."""
        return self.rank[3] / 4
