"""Rooms, beds, surgeons and equipment."""

from dataclasses import dataclass
from enum import StrEnum

from solver.language import tr


class Kind(StrEnum):
    ROOM = "room"
    BED = "bed"
    SURGEON = "surgeon"
    EQUIPMENT = "equipment"

    @property
    def label(self) -> str:
        return {
            Kind.ROOM: tr("Room"),
            Kind.BED: tr("Bed"),
            Kind.SURGEON: tr("Surgeon"),
            Kind.EQUIPMENT: tr("Equipment"),
        }[self]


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
class Resource:
    """A row of the resources table. `opens` and `closes` are clock times."""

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

    @property
    def unit_names(self) -> list[str]:
        if self.count == 1:
            return [self.name]
        return [f"{self.name} {number}" for number in range(1, self.count + 1)]


@dataclass(frozen=True, slots=True)
class Unit:
    """One thing with one timeline. `opens` and `closes` are minutes from the day's start."""

    kind: Kind
    name: str
    resource: str
    opens: int = 0
    closes: int | None = None
    turnover: int = 0
    use: BedUse = BedUse.BOTH
    closed: bool = False


def name_key(name: str) -> str:
    """Names that differ only in case or spacing mean the same room, device or surgeon."""
    return " ".join(name.casefold().split())


def numbered_resources(rooms: int, beds: int) -> tuple[Resource, ...]:
    return (
        *(Resource(Kind.ROOM, f"OR {number}") for number in range(1, rooms + 1)),
        *(Resource(Kind.BED, f"Bed {number}") for number in range(1, beds + 1)),
    )
