"""What each procedure usually takes."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from typing import TypeVar

from solver.language import tr
from solver.model import MAX_STAGE_MINUTES, Fuzzy, Minutes, Stage, name_key

T = TypeVar("T")

USUAL_SPREAD = Fuzzy(0.7, 1.0, 1.4)
"""The 10th, 50th and 90th percentile of one procedure's time, in real cases (VitalDB)."""


class Origin(StrEnum):
    STARTER = "starter"
    HISTORY = "history"
    TYPED = "typed"

    @property
    def label(self) -> str:
        return {
            Origin.STARTER: tr("Starter library"),
            Origin.HISTORY: tr("Your history"),
            Origin.TYPED: tr("Typed in"),
        }[self]


@dataclass(frozen=True, slots=True)
class Basis:
    """What learning builds on: figures whose single cases are unknown, and their number."""

    figures: Minutes | None = None
    cases: int = 0
    covers: int = 0
    """How many of the entry's learnt times came before these figures, and so count no more."""


@dataclass(frozen=True, slots=True)
class LibraryEntry:
    procedure: str
    surgeon: str = ""
    """Empty for any surgeon."""
    preop: Minutes | None = None
    surgery: Minutes | None = None
    recovery: Minutes | None = None
    cases: tuple[int, int, int] = (0, 0, 0)
    """By stage, the past cases behind the durations. With none, a duration is an assumption."""
    origin: Origin = Origin.TYPED
    bases: tuple[Basis | None, Basis | None, Basis | None] = (None, None, None)
    """By stage. None where the duration is not the result of learning here."""
    learnt: tuple[str, str, str] = ("", "", "")
    """By stage, every time learnt, packed. The entry for any surgeon holds them for all."""

    @property
    def key(self) -> tuple[str, str]:
        return name_key(self.procedure), name_key(self.surgeon)

    def duration(self, stage: Stage) -> Minutes | None:
        return (self.preop, self.surgery, self.recovery)[stage]

    def with_duration(
        self, stage: Stage, duration: Minutes | None, cases: int, basis: Basis | None = None
    ) -> "LibraryEntry":
        preop, surgery, recovery = _put((self.preop, self.surgery, self.recovery), stage, duration)
        return replace(
            self,
            preop=preop,
            surgery=surgery,
            recovery=recovery,
            cases=_put(self.cases, stage, cases),
            bases=_put(self.bases, stage, basis),
        )

    def with_learnt(self, stage: Stage, learnt: str) -> "LibraryEntry":
        return replace(self, learnt=_put(self.learnt, stage, learnt))


def _put(by_stage: tuple[T, T, T], stage: Stage, value: T) -> tuple[T, T, T]:
    preop, surgery, recovery = (value if s is stage else by_stage[s] for s in Stage)
    return preop, surgery, recovery


@dataclass(frozen=True)
class Library:
    entries: tuple[LibraryEntry, ...] = ()

    @cached_property
    def _by_key(self) -> dict[tuple[str, str], LibraryEntry]:
        return {entry.key: entry for entry in self.entries}

    @property
    def procedures(self) -> list[str]:
        names = {entry.key[0]: entry.procedure for entry in reversed(self.entries)}
        return [names[key] for key in sorted(names)]

    def duration(self, procedure: str, surgeons: Iterable[str], stage: Stage) -> Minutes | None:
        """A surgeon's own figures come before those for any surgeon."""
        for surgeon in (*surgeons, ""):
            entry = self._by_key.get((name_key(procedure), name_key(surgeon)))
            if entry is not None and (duration := entry.duration(stage)) is not None:
                return duration
        return None

    def updated(self, newer: "Library") -> "Library":
        """Take over the newer entries. A stage that they say nothing about keeps its figures."""
        entries = dict(self._by_key)
        for entry in newer.entries:
            old = entries.get(entry.key, entry)
            for stage in Stage:
                kept = old.duration(stage), old.cases[stage]
                given = entry.duration(stage), entry.cases[stage]
                if given[0] is None or given == kept:
                    entry = entry.with_duration(stage, *kept, old.bases[stage])
                entry = entry.with_learnt(stage, old.learnt[stage])
            entries[entry.key] = entry
        return Library(tuple(entries[key] for key in sorted(entries)))


def spread_like(likely: int, model: Fuzzy[int] | Fuzzy[float]) -> Minutes:
    """A spread around `likely` in the proportions of `model`."""
    shortest = max(min(likely, 1), math.floor(likely * model.shortest / model.likely + 0.5))
    longest = min(MAX_STAGE_MINUTES, math.floor(likely * model.longest / model.likely + 0.5))
    return Fuzzy(min(shortest, likely), likely, max(longest, likely))
