"""What has gone out on paper, so that the next print can say what changed."""

import datetime
from dataclasses import dataclass
from enum import StrEnum


class PaperPart(StrEnum):
    """Each goes to other staff, who may hold copies of different ages."""

    CHART = "chart"
    ROOMS = "rooms"
    WARDS = "wards"
    BEDS = "beds"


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
