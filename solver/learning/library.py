"""What each procedure usually takes."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from typing import TypeVar

from solver.language import tr
from solver.learning.experience import LearntExperience
from solver.learning.past_days import NO_PAST_DAYS, PastDays
from solver.model import NO_EXPERIENCE, Experience, Minutes, Patient, Stage, name_key

T = TypeVar("T")

STARTER_CASES = 30
"""The number of a hospital's own cases at which the starter library's figures stop counting."""


class Origin(StrEnum):
    """Where the durations of a library entry came from."""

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
    """A stage's earlier duration figures, whose individual cases are unknown.

    They were typed in, imported or shipped with the program. New cases are pooled with them.
    """

    figures: Minutes | None = None
    cases: int = 0
    """How many cases the figures stand for. With none, they are an assumption."""
    covers: int = 0
    """How many of the entry's learnt times came before these figures, and so count no more."""


@dataclass(frozen=True, slots=True)
class LibraryEntry:
    """The usual durations of one procedure's three stages, for one surgeon or for any."""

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
    """By stage, the earlier figures that learning built on, or None if nothing was learnt."""
    learnt: tuple[str, str, str] = ("", "", "")
    """By stage, past cases' hashes and minutes in base64. The entry for any surgeon holds all."""

    @property
    def key(self) -> tuple[str, str]:
        """The procedure and the surgeon, without regard to case or spacing."""
        return name_key(self.procedure), name_key(self.surgeon)

    def duration(self, stage: Stage) -> Minutes | None:
        """Return the usual duration of one stage, or None if the entry has none."""
        return (self.preop, self.surgery, self.recovery)[stage]

    def weight(self, stage: Stage) -> int:
        """Return how many past cases one stage's duration is worth.

        Those behind the figures shipped with the program count less as the hospital's own add up.
        """
        if self.origin is not Origin.STARTER:
            return self.cases[stage]
        basis = self.bases[stage]
        starters = self.cases[stage] if basis is None else basis.cases
        own = self.cases[stage] - starters
        return own + starter_weight(starters, own)

    def with_duration(
        self, stage: Stage, duration: Minutes | None, cases: int, basis: Basis | None = None
    ) -> "LibraryEntry":
        """Return a copy with this duration for one stage, resting on this number of past `cases`.

        `basis` has the earlier figures that the cases were pooled with, if any.
        """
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
        """Return a copy with these encoded past cases for one stage."""
        return replace(self, learnt=_put(self.learnt, stage, learnt))


def starter_weight(starter_cases: int, own_cases: int) -> int:
    """Return how many cases the figures shipped with the program are worth beside a hospital's own.

    They rest on `starter_cases`, and fade to nothing as `own_cases` reaches `STARTER_CASES`.
    """
    return max(0, min(starter_cases, STARTER_CASES - own_cases))


def _put(by_stage: tuple[T, T, T], stage: Stage, value: T) -> tuple[T, T, T]:
    """Return the three values with that of one stage replaced."""
    preop, surgery, recovery = (value if s is stage else by_stage[s] for s in Stage)
    return preop, surgery, recovery


@dataclass(frozen=True)
class Library:
    """The usual durations of procedures, which fill in those that a patient list lacks."""

    entries: tuple[LibraryEntry, ...] = ()
    past: PastDays = NO_PAST_DAYS
    """The hospital's own latest cases, with their bookings and rooms, on which forecasts rest."""

    @cached_property
    def experience(self) -> Experience:
        """What forecasts can draw from the past cases."""
        if not self.past:
            return NO_EXPERIENCE
        typed = (entry.key for entry in self.entries if entry.origin is Origin.TYPED)
        return LearntExperience(self.past, frozenset(typed))

    @cached_property
    def _by_key(self) -> dict[tuple[str, str], LibraryEntry]:
        return {entry.key: entry for entry in self.entries}

    @property
    def procedures(self) -> list[str]:
        """The name of each procedure once, sorted."""
        names = {entry.key[0]: entry.procedure for entry in reversed(self.entries)}
        return [names[key] for key in sorted(names)]

    def duration(self, procedure: str, surgeons: Iterable[str], stage: Stage) -> Minutes | None:
        """Return the usual duration of one stage of a procedure, or None if it is unknown.

        The figures of these surgeons are preferred to those for any surgeon.
        """
        for surgeon in (*surgeons, ""):
            entry = self._by_key.get((name_key(procedure), name_key(surgeon)))
            if entry is not None and (duration := entry.duration(stage)) is not None:
                return duration
        return None

    def usual_duration(self, patient: Patient, stage: Stage) -> Minutes | None:
        """Return the usual duration of a patient's stage, or None if nothing tells.

        For a procedure that the library lacks, it goes by the past cases most like this one.
        """
        known = self.duration(patient.procedure, patient.surgeons, stage)
        return self.experience.usual_duration(patient, stage) if known is None else known

    def updated(self, newer: "Library") -> "Library":
        """Return this library with the entries of `newer` added or put in place of its own.

        A stage for which `newer` has no duration keeps its figures.
        """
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
        return Library(tuple(entries[key] for key in sorted(entries)), self.past)
