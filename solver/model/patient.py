"""A patient on the list."""

from dataclasses import dataclass, replace
from enum import IntEnum, StrEnum

from solver.language import tr
from solver.model.fuzzy import Minutes
from solver.model.resource import Block, Kind, name_key


class Stage(IntEnum):
    PREOP = 0
    SURGERY = 1
    RECOVERY = 2

    @property
    def key(self) -> str:
        """The name of the stage in files and of its field in `Patient`."""
        return self.name.lower()

    @property
    def kind(self) -> Kind:
        """Where the stage takes place."""
        return Kind.ROOM if self is Stage.SURGERY else Kind.BED

    @property
    def label(self) -> str:
        return (tr("Pre-op"), tr("Surgery"), tr("Recovery"))[self]


class Status(StrEnum):
    LISTED = "listed"
    ON_HOLD = "on_hold"
    CANCELLED = "cancelled"

    @property
    def label(self) -> str:
        return {
            Status.LISTED: tr("Listed"),
            Status.ON_HOLD: tr("On hold"),
            Status.CANCELLED: tr("Cancelled"),
        }[self]


class ListPosition(StrEnum):
    """A case's place in the order of its room."""

    FIRST = "first"
    ANY = "any"
    LAST = "last"

    @property
    def label(self) -> str:
        return {
            ListPosition.FIRST: tr("First on the list"),
            ListPosition.ANY: tr("Any turn"),
            ListPosition.LAST: tr("Last on the list"),
        }[self]


@dataclass(frozen=True, slots=True)
class Actual:
    """What has happened of one stage, in clock times."""

    start: int
    end: int | None = None
    unit: str | None = None
    expected_end: int | None = None
    """The staff's revised estimate for a stage that is still running."""
    start_assumed: bool = False
    end_assumed: bool = False
    """Whether the time was only taken as planned. Nobody saw it, so nothing is learnt from it."""
    unit_assumed: bool = False
    """Whether the bed or room was only taken from the plan."""


@dataclass(frozen=True, slots=True)
class BookedSlot:
    """The room and the clock time that a booking gives a case. Either may be missing."""

    room: str | None = None
    start: int | None = None


@dataclass(frozen=True, slots=True)
class Patient:
    id: str
    preop: Minutes
    surgery: Minutes
    recovery: Minutes
    name: str = ""
    procedure: str = ""
    surgeons: tuple[str, ...] = ()
    rooms: tuple[str, ...] = ()
    """The allowed rooms; none means any."""
    equipment: tuple[str, ...] = ()
    earliest: int | None = None
    """The clock time before which pre-op does not start."""
    priority: int = 1
    status: Status = Status.LISTED
    locked_room: str | None = None
    fixed_time: int | None = None
    """The clock time at which surgery starts in the likely scenario.

    The patient is called at the same time in the shortest scenario, and no earlier in the longest.
    """
    emergency: bool = False
    estimated: frozenset[Stage] = frozenset()
    """The stages whose durations came from the library or a default."""
    actual: tuple[Actual | None, Actual | None, Actual | None] = (None, None, None)
    """By stage."""
    service: str = ""
    anaesthetists: tuple[str, ...] = ()
    staff: tuple[str, ...] = ()
    """Others held for the surgery: each a name, or a pool, named once for each that is needed."""
    turn: ListPosition = ListPosition.ANY
    person: str = ""
    """Shared by the cases of someone who is listed more than once. They never overlap."""
    ward: str = ""
    side: str = ""
    alerts: str = ""
    notes: str = ""
    extras: tuple[tuple[str, str], ...] = ()
    """The list's other columns, as header and text."""
    booked_room: str | None = None
    booked_start: int | None = None
    """Where and at what clock time the hospital's own plan has the patient enter a room."""
    original_slot: BookedSlot | None = None
    """What the hospital had booked before the manager changed it. None if it is unchanged."""
    imported_row: "Patient | None" = None
    """This patient as the hospital's list last gave them, which shows what the user has edited."""

    @property
    def needs(self) -> list[tuple[Kind, str]]:
        """What the surgery holds besides its room. A name may stand for a pool."""
        surgeons = {name_key(name): name for name in self.surgeons}.values()
        needs = [(Kind.SURGEON, name) for name in surgeons]
        if self.anaesthetists or self.staff or self.equipment:
            needs += [(Kind.STAFF, name) for name in (*self.anaesthetists, *self.staff)]
            needs += [(Kind.EQUIPMENT, name) for name in self.equipment]
        return [*needs, (Kind.PATIENT, self.person)] if self.person else needs

    def rebooked(self, room: str | None, start: int | None) -> "Patient":
        """This patient with another booked room and time. The first ones are remembered."""
        original = self.original_slot or BookedSlot(self.booked_room, self.booked_start)
        is_unchanged = original == BookedSlot(room, start)
        slot = None if is_unchanged else original
        return replace(self, booked_room=room, booked_start=start, original_slot=slot)

    def owns(self, block: Block) -> bool:
        return name_key(block.owner) in map(name_key, (self.service, *self.surgeons))

    def duration(self, stage: Stage) -> Minutes:
        return (self.preop, self.surgery, self.recovery)[stage]

    @property
    def under_way(self) -> bool:
        """Whether anything has been recorded, a finished case included."""
        return any(self.actual)

    @property
    def stages_started(self) -> int:
        """The stages up to the last one with a record; an earlier one may lack its own."""
        preop, surgery, recovery = self.actual
        return 3 if recovery else 2 if surgery else 1 if preop else 0
