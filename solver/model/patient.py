"""A patient on the list."""

from dataclasses import dataclass
from enum import IntEnum, StrEnum

from solver.language import tr
from solver.model.fuzzy import Minutes
from solver.model.resource import Kind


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
