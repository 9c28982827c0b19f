"""What has gone out on paper, so that the next print can say what changed."""

import datetime
from dataclasses import dataclass, replace
from enum import StrEnum

_DETAILS_REMOVED = "details_removed", "yes"
"""Stands among a case's details once the patient's own have been removed."""


class PaperPart(StrEnum):
    """Each goes to other staff, who may hold copies of different ages."""

    CHART = "chart"
    ROOMS = "rooms"
    WARDS = "wards"
    BEDS = "beds"
    CALLS = "calls"


@dataclass(frozen=True, slots=True)
class PrintedCase:
    """All its times are clock times."""

    patient_id: str
    room: str
    order: int
    ready: int
    """The earliest that the patient may be called."""
    called: int
    start: int
    end: int
    out: int
    details: tuple[tuple[str, str], ...] = ()
    """By key, in no language, since the next print may be made in another."""

    @property
    def name(self) -> str:
        return dict(self.details).get("name", "")

    @property
    def details_removed(self) -> bool:
        return _DETAILS_REMOVED in self.details

    def without_details(self) -> "PrintedCase":
        """The case of a deleted patient. It keeps the ward, whose next list must tell of it."""
        ward = (detail for detail in self.details if detail[0] == "ward")
        return replace(self, details=(*ward, _DETAILS_REMOVED))


@dataclass(frozen=True, slots=True)
class Printout:
    time: str
    """The date and time, as the pages give it."""
    cases: tuple[PrintedCase, ...]
    room_hours: tuple[tuple[str, str], ...] = ()
    """By room: the hours, breaks and blocks on its list, only ever compared."""
    date: datetime.date | None = None
    """The day's."""
    parts: frozenset[PaperPart] = frozenset()
    public: bool = False
    """Whether it was for a public wall."""
