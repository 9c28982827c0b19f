"""What has gone out on paper, so that the next print can say what changed."""

import datetime
from dataclasses import dataclass, replace
from enum import StrEnum

_DETAILS_REMOVED = "details_removed", "yes"
"""The entry in `PrintedCase.details` that shows that the patient's details were removed."""


class PaperPart(StrEnum):
    """A part of the printed plan. Each goes to different staff and can be reprinted alone."""

    CHART = "chart"
    ROOMS = "rooms"
    WARDS = "wards"
    BEDS = "beds"
    CALLS = "calls"


@dataclass(frozen=True, slots=True)
class PrintedCase:
    """What a printout said about one case. All its times are clock times."""

    patient_id: str
    room: str
    order: int
    ready: int
    """The earliest time at which the patient may be sent for from the ward."""
    called: int
    start: int
    end: int
    out: int
    """When the patient leaves recovery."""
    details: tuple[tuple[str, str], ...] = ()
    """Pairs of a key and a value. They are untranslated, as the next print may change language."""

    @property
    def name(self) -> str:
        """The patient's name, or "" if none is recorded."""
        return dict(self.details).get("name", "")

    @property
    def details_removed(self) -> bool:
        """True if the patient was deleted, and their details were removed from this record."""
        return _DETAILS_REMOVED in self.details

    def without_details(self) -> "PrintedCase":
        """Return the case without the patient's details, for a patient who has been deleted.

        The ward is kept, because its next list must say that the case is gone.
        """
        ward = (detail for detail in self.details if detail[0] == "ward")
        return replace(self, details=(*ward, _DETAILS_REMOVED))


@dataclass(frozen=True, slots=True)
class Printout:
    """A record of one printing of the plan, with which the next is compared."""

    time: str
    """The date and time, as the pages give it."""
    cases: tuple[PrintedCase, ...]
    room_hours: tuple[tuple[str, str], ...] = ()
    """Each room's name and a text of its hours, breaks and blocks, kept to detect changes."""
    date: datetime.date | None = None
    """The date of the day that was printed."""
    parts: frozenset[PaperPart] = frozenset()
    public: bool = False
    """True if it was printed for a public wall."""
