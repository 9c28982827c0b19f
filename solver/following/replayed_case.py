"""One patient in a running day: what was entered about them, and the times that follow."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from solver.model import Actual, Case, Day, Patient, Stage

LONG_AGO = -1_000_000
"""A minute before anything that can be recorded."""
_LEAST_SHARE = 0.5
"""The share of its likely length that a surgery needs to fit in before a recorded one."""


class Record(NamedTuple):
    """What somebody entered about one stage. Its times are minutes from the day's start."""

    start: int | None = None
    end: int | None = None
    expected_end: int | None = None
    unit: str | None = None

    @classmethod
    def of(cls, day: Day, actual: Actual | None) -> "Record":
        """Return the parts of `actual` that were entered, leaving out those that were assumed."""
        if actual is None:
            return cls()
        clocks = (
            None if actual.start_assumed else actual.start,
            None if actual.end_assumed else actual.end,
            actual.expected_end,
        )
        start, end, expected = (None if time is None else day.minute(time) for time in clocks)
        return cls(start, end, expected, None if actual.unit_assumed else actual.unit)

    @property
    def is_empty(self) -> bool:
        return self == _NO_RECORD

    @property
    def last(self) -> int | None:
        """The recorded end, or else the expected end, or None if neither was entered."""
        return self.expected_end if self.end is None else self.end


_NO_RECORD = Record()


@dataclass(eq=False)
class ReplayedCase:
    """One patient's planned case, their recorded times, and the times worked out from both.

    Except for `team`, the lists have an item each for pre-op, surgery and recovery.
    """

    patient: Patient
    told: Case
    """The case as it was planned, with the room and times that people were told."""
    records: list[Record]
    not_before: list[int] = field(default_factory=list)
    """The earliest start of each stage: as planned, or later where no bed was free."""
    starts: list[int] = field(default_factory=lambda: [0, 0, 0])
    ends: list[int] = field(default_factory=lambda: [0, 0, 0])
    units: list[str | None] = field(default_factory=lambda: [None, None, None])
    """The name of the bed or room of each stage."""
    team: list[int] = field(default_factory=list)
    """The indices in `Day.units` of the surgery's people and devices."""

    def has_begun(self, stage: Stage) -> bool:
        """Return True if something was entered about this stage or a later one."""
        return not all(record.is_empty for record in self.records[stage:])

    def length(self, stage: Stage) -> int:
        """Return the likely duration of the stage, in minutes."""
        return self.patient.duration(stage).likely

    def leave(self, stage: Stage) -> int:
        """Return the minute at which the patient gives up this stage's bed or room."""
        if stage is Stage.RECOVERY:
            return self.ends[stage]
        return max(self.ends[stage], self.starts[stage + 1])

    @cached_property
    def latest_record(self) -> int:
        """The latest start or end that somebody entered, or LONG_AGO if there is none."""
        times = (time for record in self.records for time in (record.start, record.end))
        return max((time for time in times if time is not None), default=LONG_AGO)

    @property
    def shortest_surgery(self) -> int:
        """The fewest minutes that the surgery is assumed to have taken, if its end is not known."""
        return max(1, round(_LEAST_SHARE * self.length(Stage.SURGERY)))
