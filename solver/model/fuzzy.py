"""Triangular fuzzy numbers: a shortest, a likely and a longest value."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache
from typing import Generic, TypeVar

from solver.language import tr

Number = TypeVar("Number", int, float)


class Scenario(IntEnum):
    SHORTEST = 0
    LIKELY = 1
    LONGEST = 2

    @property
    def label(self) -> str:
        return (tr("Shortest"), tr("Likely"), tr("Longest"))[self]


@dataclass(frozen=True, slots=True)
class Fuzzy(Generic[Number]):
    """The order of the values is not enforced, so that a table can hold a half-edited row."""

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
        """Scenario by scenario, so the result need not be in rising order."""
        return Fuzzy(
            self.shortest - other.shortest, self.likely - other.likely, self.longest - other.longest
        )

    def maximum(self, other: "Fuzzy[Number]") -> "Fuzzy[Number]":
        return Fuzzy(
            max(self.shortest, other.shortest),
            max(self.likely, other.likely),
            max(self.longest, other.longest),
        )

    def rising(self) -> "Fuzzy[Number]":
        """The least values from these on with shortest <= likely <= longest."""
        likely = max(self.shortest, self.likely)
        return Fuzzy(self.shortest, likely, max(likely, self.longest))

    def shifted(self, by: Number) -> "Fuzzy[Number]":
        return Fuzzy(self.shortest + by, self.likely + by, self.longest + by)

    @property
    def value(self) -> float:
        """The first ranking value: the three weighted 1:2:1."""
        return (self.shortest + 2 * self.likely + self.longest) / 4

    @property
    def rank(self) -> tuple[float, float, float]:
        """The three-step ranking, as a sort key. Lower is better."""
        return self.value, self.likely, self.longest - self.shortest


Minutes = Fuzzy[int]
ZERO: Minutes = Fuzzy(0, 0, 0)


@lru_cache(maxsize=1 << 12, typed=True)
def certain(minutes: int) -> Minutes:
    return Fuzzy(minutes, minutes, minutes)
