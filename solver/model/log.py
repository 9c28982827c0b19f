"""The record of a running day: what was entered, and what it did to the plan."""

from collections.abc import Iterable
from dataclasses import dataclass

from solver.language import tr
from solver.model.clock import format_clock


@dataclass(frozen=True, slots=True)
class CaseChange:
    patient_id: str
    what: tuple[str, ...]
    moved: bool
    """Whether the surgery's room or likely time changed, and not only a bed."""

    def __str__(self) -> str:
        return tr("{id}: {cause}", id=self.patient_id, cause=join_phrases(self.what))


@dataclass(frozen=True, slots=True)
class LogEntry:
    time: int
    """The day's clock time when the entry was made."""
    title: str
    changes: tuple[CaseChange, ...] = ()
    obstacle: str = ""
    """Why the rest could not be re-planned."""

    @property
    def heading(self) -> str:
        return f"{format_clock(self.time)}  {self.title}"


def join_phrases(parts: Iterable[str]) -> str:
    text = ""
    for part in parts:
        text = tr("{first}, {second}", first=text, second=part) if text else part
    return text
