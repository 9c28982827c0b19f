"""What the checker returns."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from solver.language import tr
from solver.model.resource import Unit


class Rule(Enum):
    """The kinds of rule that a plan or a booking can break."""

    WELL_FORMED = auto()
    """Every stage has its right length and place. Only a defect or a damaged file breaks this."""
    KNOWN_ROOM = auto()
    ALLOWED_ROOM = auto()
    IN_SERVICE = auto()
    OPENING_TIME = auto()
    EARLIEST_TIME = auto()
    FIXED_TIME = auto()
    BREAK = auto()
    BLOCK = auto()
    ONE_AT_A_TIME = auto()
    """A room, bed, person or device serves one patient, and then has its turnover."""
    ENOUGH_OF_A_POOL = auto()
    FIRST_ON_LIST = auto()
    LAST_ON_LIST = auto()
    EMERGENCY_FIRST = auto()


class ShortTurnover(NamedTuple):
    """The minutes that lie between two cases, and the minutes of turnover needed there."""

    booked: int
    needed: int


@dataclass(frozen=True, slots=True)
class BrokenRule:
    """One place where a plan breaks a rule: which rule, for whom, where and when."""

    rule: Rule
    patient_ids: tuple[str, ...]
    """The patients concerned, in the order of the day."""
    cause: str
    """A sentence for the user that names those patients."""
    resource: str = ""
    """The name of the room, bed, person, device or pool, if the rule is about one."""
    minute: int | None = None
    """When it happens, in minutes from the day's start, if the rule is about a time."""
    column: str | None = None
    """The column of the patient list in which the user can put it right, if there is one."""
    unit: Unit | None = None
    """The room, bed, person or device itself, for a clash on it or a start before it opens."""
    turnover: ShortTurnover | None = None
    """For two cases that do not overlap but lie too close, the time between them."""
    supply: int | None = None
    """For a shortage, how many beds, staff or devices there are at that minute."""


def broken_for(
    patient_id: str, rule: Rule, cause: str, resource: str = "", minute: int | None = None
) -> BrokenRule:
    """Return a `BrokenRule` for one patient, with their id put in front of the cause.

    `resource` names the room, bed, person or device concerned, and `minute` says when it happens.
    """
    text = tr("{id}: {cause}", id=patient_id, cause=cause)
    return BrokenRule(rule, (patient_id,), text, resource, minute)
