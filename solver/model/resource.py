"""Rooms, beds, surgeons, other staff and equipment."""

from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache

from solver.language import tr


class Kind(StrEnum):
    ROOM = "room"
    BED = "bed"
    SURGEON = "surgeon"
    EQUIPMENT = "equipment"
    STAFF = "staff"
    """An anaesthetist, a nurse or the like. With a count, a pool of them."""
    PATIENT = "patient"
    """Never a resource: the unit that keeps two cases of one person apart."""

    @property
    def label(self) -> str:
        return {
            Kind.ROOM: tr("Room"),
            Kind.BED: tr("Bed"),
            Kind.SURGEON: tr("Surgeon"),
            Kind.EQUIPMENT: tr("Equipment"),
            Kind.STAFF: tr("Staff"),
            Kind.PATIENT: tr("Patient"),
        }[self]


RESOURCE_KINDS = Kind.ROOM, Kind.BED, Kind.SURGEON, Kind.STAFF, Kind.EQUIPMENT


class BedUse(StrEnum):
    BOTH = "both"
    PREOP = "preop"
    RECOVERY = "recovery"

    @property
    def label(self) -> str:
        return {
            BedUse.BOTH: tr("Pre-op and recovery"),
            BedUse.PREOP: tr("Pre-op only"),
            BedUse.RECOVERY: tr("Recovery only"),
        }[self]


@dataclass(frozen=True, slots=True)
class Break:
    """A span in which no surgery is planned, such as a meeting. It parts two working windows."""

    start: int
    end: int


@dataclass(frozen=True, slots=True)
class Block:
    """A span in which a room takes only the cases of one surgeon or service, and emergencies."""

    owner: str
    start: int | None = None
    end: int | None = None
    """None is no limit: from the day's start, or for the rest of it."""


@dataclass(frozen=True, slots=True)
class Resource:
    """A row of the resources table. All its times are clock times."""

    kind: Kind
    name: str
    count: int = 1
    opens: int | None = None
    closes: int | None = None
    turnover: int | None = None
    """None means the day's default for a room, and no turnover for the other kinds."""
    use: BedUse = BedUse.BOTH
    closed: bool = False
    """Out of service today: what has started in it goes on, and nothing new starts."""
    breaks: tuple[Break, ...] = ()
    """Not for beds."""
    blocks: tuple[Block, ...] = ()
    """Only for rooms. Owners of blocks that overlap share the room."""

    @property
    def unit_names(self) -> list[str]:
        if self.count == 1:
            return [self.name]
        return [f"{self.name} {number}" for number in range(1, self.count + 1)]


@dataclass(frozen=True, slots=True)
class Unit:
    """One thing with one timeline. All its times are minutes from the day's start."""

    kind: Kind
    name: str
    resource: str
    opens: int = 0
    closes: int | None = None
    turnover: int = 0
    use: BedUse = BedUse.BOTH
    closed: bool = False
    breaks: tuple[Break, ...] = ()
    blocks: tuple[Block, ...] = ()


@lru_cache(maxsize=1 << 12)
def name_key(name: str) -> str:
    """Names that differ only in case or spacing mean the same room, device or surgeon."""
    return " ".join(name.casefold().split())


def numbered_resources(rooms: int, beds: int) -> tuple[Resource, ...]:
    return (
        *(Resource(Kind.ROOM, f"OR {number}") for number in range(1, rooms + 1)),
        *(Resource(Kind.BED, f"Bed {number}") for number in range(1, beds + 1)),
    )
