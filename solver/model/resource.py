"""Rooms, beds, surgeons, other staff and equipment."""

from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache

from solver.language import tr


class Kind(StrEnum):
    """What a resource is: an operating room, a bed, a surgeon, a device or other staff."""

    ROOM = "room"
    BED = "bed"
    SURGEON = "surgeon"
    EQUIPMENT = "equipment"
    STAFF = "staff"
    """An anaesthetist, a nurse or the like. With a count, a pool of them."""
    PATIENT = "patient"
    """A person who has two cases, which must be kept apart. No resource has this kind."""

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
"""The kinds that a row of the resources table may have."""


class BedUse(StrEnum):
    """What a bed may be used for: pre-op, recovery or both."""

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
    """A period in which a room, person or device takes no surgery, such as a meeting."""

    start: int
    end: int


@dataclass(frozen=True, slots=True)
class Block:
    """A period in which a room takes only the cases of one surgeon or service, and emergencies."""

    owner: str
    start: int | None = None
    """When the block begins. None means at the day's start."""
    end: int | None = None
    """When the block ends. None means that it lasts for the rest of the day."""


@dataclass(frozen=True, slots=True)
class Resource:
    """A room, bed, person or device, or a pool of identical ones: a row of the resources table.

    `opens`, `closes`, breaks and blocks are clock times, in minutes since midnight.
    """

    kind: Kind
    name: str
    count: int = 1
    """How many identical ones there are. Several are named `Bed 1`, `Bed 2`..."""
    opens: int | None = None
    """The time before which nothing starts. None means the day's start."""
    closes: int | None = None
    """The time after which work counts as overtime. None means that there is no such time."""
    turnover: int | None = None
    """The minutes needed between two patients.

    None means the day's default for a room, and no turnover for the other kinds.
    """
    use: BedUse = BedUse.BOTH
    """For a bed, the stages that it may take."""
    closed: bool = False
    """True if it is out of service today. What has started goes on, but nothing new starts."""
    breaks: tuple[Break, ...] = ()
    """The periods in which it takes no surgery. A bed cannot have any."""
    blocks: tuple[Block, ...] = ()
    """For a room, the periods reserved for someone. Owners of overlapping blocks share the room."""

    @property
    def unit_names(self) -> list[str]:
        """The name of each single room, bed, person or device, numbered if there are several."""
        if self.count == 1:
            return [self.name]
        return [f"{self.name} {number}" for number in range(1, self.count + 1)]


@dataclass(frozen=True, slots=True)
class Unit:
    """A single room, bed, person or device. All its times are minutes from the day's start."""

    kind: Kind
    name: str
    resource: str
    """The name of the resource that it belongs to, which all members of a pool share."""
    opens: int = 0
    closes: int | None = None
    turnover: int = 0
    use: BedUse = BedUse.BOTH
    closed: bool = False
    breaks: tuple[Break, ...] = ()
    blocks: tuple[Block, ...] = ()


@lru_cache(maxsize=1 << 12)
def name_key(name: str) -> str:
    """Return a key that is equal for names that differ only in case or spacing."""
    return " ".join(name.casefold().split())


def numbered_resources(rooms: int, beds: int) -> tuple[Resource, ...]:
    """Return this many rooms and beds, named `OR 1`, `OR 2`... and `Bed 1`, `Bed 2`..."""
    return (
        *(Resource(Kind.ROOM, f"OR {number}") for number in range(1, rooms + 1)),
        *(Resource(Kind.BED, f"Bed {number}") for number in range(1, beds + 1)),
    )
