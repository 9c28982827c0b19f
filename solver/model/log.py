"""The record of a running day: what was entered, and what it did to the plan."""

from collections.abc import Iterable
from dataclasses import dataclass

from solver.language import tr
from solver.model.clock import format_clock


@dataclass(frozen=True, slots=True)
class CaseChange:
    """How one patient's case differs from the previous plan."""

    patient_id: str
    what: tuple[str, ...]
    """A phrase for the user about each difference."""
    moved: bool
    """True if the surgery's room or likely time changed, and not only a bed."""

    def __str__(self) -> str:
        return tr("{id}: {cause}", id=self.patient_id, cause=join_phrases(self.what))


@dataclass(frozen=True, slots=True)
class LogEntry:
    """One thing that the user entered during the day, and the changes that it made to the plan."""

    time: int
    """The day's clock time when the entry was made."""
    title: str
    changes: tuple[CaseChange, ...] = ()
    obstacle: str = ""
    """Why the rest of the day could not be re-planned. It is empty if it could be."""

    @property
    def heading(self) -> str:
        """The entry's clock time and title, on one line."""
        return f"{format_clock(self.time)}  {self.title}"


def join_phrases(parts: Iterable[str]) -> str:
    """Join phrases with the comma of the user's language."""
    text = ""
    for part in parts:
        text = tr("{first}, {second}", first=text, second=part) if text else part
    return text
