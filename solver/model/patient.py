"""A patient on the list."""

from dataclasses import dataclass, replace
from enum import IntEnum, StrEnum

from solver.language import tr
from solver.model.fuzzy import Minutes
from solver.model.resource import Block, Kind, name_key


class Stage(IntEnum):
    """The three stages that every patient goes through, in order."""

    PREOP = 0
    SURGERY = 1
    RECOVERY = 2

    @property
    def key(self) -> str:
        """The name of the stage in files and of its field in `Patient`."""
        return self.name.lower()

    @property
    def kind(self) -> Kind:
        """The kind of place that the stage needs: a room for surgery, and otherwise a bed."""
        return Kind.ROOM if self is Stage.SURGERY else Kind.BED

    @property
    def label(self) -> str:
        return (tr("Pre-op"), tr("Surgery"), tr("Recovery"))[self]


class Status(StrEnum):
    """Whether a patient is to be planned. Only listed patients are."""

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
    """The recorded clock times and place of one stage that has started."""

    start: int
    end: int | None = None
    """When the stage ended, or None if no end has been recorded."""
    unit: str | None = None
    """The name of the bed or room, if it is known."""
    expected_end: int | None = None
    """The staff's revised estimate for a stage that is still running."""
    start_assumed: bool = False
    """True if the start was copied from the plan and not observed. Nothing is learnt from it."""
    end_assumed: bool = False
    """True if the end was copied from the plan and not observed. Nothing is learnt from it."""
    unit_assumed: bool = False
    """True if the bed or room was copied from the plan and not observed."""


@dataclass(frozen=True, slots=True)
class BookedSlot:
    """The room and the clock time that a booking gives a case. Either may be missing."""

    room: str | None = None
    start: int | None = None


@dataclass(frozen=True, slots=True)
class Patient:
    """One row of the surgical list: a patient, their durations and what their surgery needs.

    `preop`, `surgery` and `recovery` each give the shortest, likely and longest duration in
    minutes. Clock times are minutes since midnight. `id` must be unique within the day.
    """

    id: str
    preop: Minutes
    surgery: Minutes
    recovery: Minutes
    name: str = ""
    procedure: str = ""
    surgeons: tuple[str, ...] = ()
    rooms: tuple[str, ...] = ()
    """The names of the allowed rooms. If it is empty, any room is allowed."""
    equipment: tuple[str, ...] = ()
    earliest: int | None = None
    """The clock time before which pre-op does not start."""
    priority: int = 1
    """The patient's weight in the mean finish. Of two emergencies, the higher goes first."""
    status: Status = Status.LISTED
    locked_room: str | None = None
    """The room in which the user has decided that the surgery takes place, if any."""
    fixed_time: int | None = None
    """The clock time at which surgery must start, if pre-op takes its likely time.

    The patient is sent for at the same time if durations are shortest, and no earlier if longest.
    """
    emergency: bool = False
    estimated: frozenset[Stage] = frozenset()
    """The stages whose durations came from the library or a default."""
    actual: tuple[Actual | None, Actual | None, Actual | None] = (None, None, None)
    """What has been recorded of pre-op, surgery and recovery. A stage with no record has None."""
    service: str = ""
    """The specialty, which may own blocks of a room's time."""
    anaesthetists: tuple[str, ...] = ()
    staff: tuple[str, ...] = ()
    """The other staff that the surgery needs. A pool is named once for each member needed."""
    turn: ListPosition = ListPosition.ANY
    """Whether the case must be first or last in its room."""
    person: str = ""
    """A key shared by all cases of someone who is listed more than once, so that none overlap."""
    ward: str = ""
    side: str = ""
    alerts: str = ""
    notes: str = ""
    extras: tuple[tuple[str, str], ...] = ()
    """The list's other columns, as header and text."""
    booked_room: str | None = None
    """The room that is booked for the surgery, as the list spells it."""
    booked_start: int | None = None
    """The clock time at which the patient is booked to enter the room."""
    original_slot: BookedSlot | None = None
    """What the hospital had booked before the manager changed it. None if it is unchanged."""
    imported_row: "Patient | None" = None
    """This patient as the hospital's list last gave them, which shows what the user has edited."""
    turnover: int | None = None
    """The minutes that the room needs after this case, if they are not the room's usual ones."""

    @property
    def needs(self) -> list[tuple[Kind, str]]:
        """The kind and name of each person and device that the surgery needs.

        A name may stand for a group of interchangeable ones, such as "Nurse".
        """
        surgeons = {name_key(name): name for name in self.surgeons}.values()
        needs = [(Kind.SURGEON, name) for name in surgeons]
        needs += [(Kind.STAFF, name) for name in (*self.anaesthetists, *self.staff)]
        needs += [(Kind.EQUIPMENT, name) for name in self.equipment]
        return [*needs, (Kind.PATIENT, self.person)] if self.person else needs

    def rebooked(self, room: str | None, start: int | None) -> "Patient":
        """Return a copy with this booked room and time. `original_slot` keeps the first ones."""
        original = self.original_slot or BookedSlot(self.booked_room, self.booked_start)
        is_unchanged = original == BookedSlot(room, start)
        slot = None if is_unchanged else original
        return replace(self, booked_room=room, booked_start=start, original_slot=slot)

    def owns(self, block: Block) -> bool:
        """True if this block of room time belongs to the patient's service or surgeon."""
        return name_key(block.owner) in map(name_key, (self.service, *self.surgeons))

    def duration(self, stage: Stage) -> Minutes:
        """Return the shortest, likely and longest minutes of one stage."""
        return (self.preop, self.surgery, self.recovery)[stage]

    @property
    def under_way(self) -> bool:
        """True if any stage has been recorded as started, even if the case has since finished."""
        return any(self.actual)

    @property
    def stages_started(self) -> int:
        """How many stages have started, from 0 to 3.

        The latest stage with a record decides, even if an earlier stage has none.
        """
        preop, surgery, recovery = self.actual
        return 3 if recovery else 2 if surgery else 1 if preop else 0
