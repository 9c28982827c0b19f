"""Triangular fuzzy numbers: a shortest, a likely and a longest value."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache
from typing import Generic, TypeVar

from solver.language import tr

Number = TypeVar("Number", int, float)


class Scenario(IntEnum):
    """One of three versions of a day: every stage takes its shortest, likely or longest time."""

    SHORTEST = 0
    LIKELY = 1
    LONGEST = 2

    @property
    def label(self) -> str:
        return (tr("Shortest"), tr("Likely"), tr("Longest"))[self]


@dataclass(frozen=True, slots=True)
class Fuzzy(Generic[Number]):
    """An uncertain duration or time, given as its shortest, likely and longest value.

    It can be unpacked, or indexed by `Scenario`, and is false if all three values are zero. Their
    order is not enforced, so that a table can hold a half-edited row.
    """

    shortest: Number
    likely: Number
    longest: Number

    def __iter__(self) -> Iterator[Number]:
        return iter((self.shortest, self.likely, self.longest))

    def __getitem__(self, scenario: int) -> Number:
        return (self.shortest, self.likely, self.longest)[scenario]

    def __bool__(self) -> bool:
        return bool(self.shortest or self.likely or self.longest)

    def __add__(self, other: "Fuzzy[Number]") -> "Fuzzy[Number]":
        return Fuzzy(
            self.shortest + other.shortest, self.likely + other.likely, self.longest + other.longest
        )

    def __sub__(self, other: "Fuzzy[Number]") -> "Fuzzy[Number]":
        """Subtract shortest from shortest, and so on. The result need not be in rising order."""
        return Fuzzy(
            self.shortest - other.shortest, self.likely - other.likely, self.longest - other.longest
        )

    def maximum(self, other: "Fuzzy[Number]") -> "Fuzzy[Number]":
        """Return the larger of the two shortest values, and likewise of the likely and longest."""
        return Fuzzy(
            max(self.shortest, other.shortest),
            max(self.likely, other.likely),
            max(self.longest, other.longest),
        )

    def rising(self) -> "Fuzzy[Number]":
        """Return a copy whose values are raised as needed for shortest <= likely <= longest."""
        likely = max(self.shortest, self.likely)
        return Fuzzy(self.shortest, likely, max(likely, self.longest))

    def shifted(self, by: Number) -> "Fuzzy[Number]":
        """Return a copy with `by` added to all three values."""
        return Fuzzy(self.shortest + by, self.likely + by, self.longest + by)

    @property
    def value(self) -> float:
        """The mean of the shortest, likely and longest value, weighted 1:2:1."""
        return (self.shortest + 2 * self.likely + self.longest) / 4

    @property
    def rank(self) -> tuple[float, float, float]:
        """A sort key: the weighted mean, then the likely value, then longest minus shortest."""
        return self.value, self.likely, self.longest - self.shortest


Minutes = Fuzzy[int]
"""A duration or a time in whole minutes, with a shortest, a likely and a longest value."""
ZERO: Minutes = Fuzzy(0, 0, 0)


@lru_cache(maxsize=1 << 12, typed=True)
def certain(minutes: int) -> Minutes:
    """Return a duration or time whose shortest, likely and longest value are all `minutes`."""
    return Fuzzy(minutes, minutes, minutes)
