"""Gathers a booking's similar problems into one line with one remedy.

The window and `surgsched check` both show these lines. They are made from the data of each
`BrokenRule`, and never from its sentence.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from enum import Enum, auto
from typing import NamedTuple

from solver.language import tr, trn
from solver.model import BrokenRule, Day, Kind, Rule, clock_text, format_clock, join_phrases

FEWEST_IN_A_GROUP = 3
"""How many problems of one kind make a group. One or two are as quick to read as their summary."""
_MOST_NAMED = 4
"""The most rooms, people or devices that a group names, so that it stays a short line."""


class ProblemKind(Enum):
    """A set of problems that share a remedy.

    Groups are listed in this order. Those that suggest a wrongly described hospital come first.
    """

    UNKNOWN_ROOM = auto()
    BEFORE_THE_DAY = auto()
    BEFORE_ROOM_OPENS = auto()
    SHORT_ROOM_TURNOVER = auto()
    TOO_FEW_BEDS = auto()
    NO_ROOM = auto()
    OUT_OF_SERVICE = auto()
    ROOM_NOT_ALLOWED = auto()
    ROOM_OVERLAP = auto()
    IN_TWO_PLACES = auto()
    SHORT_TEAM_TURNOVER = auto()
    BEFORE_TEAM_ARRIVES = auto()
    TOO_FEW_IN_POOL = auto()
    NO_TIME_TO_RECOVER = auto()
    BEFORE_EARLIEST_TIME = auto()
    OFF_FIXED_TIME = auto()
    IN_A_BREAK = auto()
    IN_A_BLOCK = auto()
    LIST_ORDER = auto()


_KIND_OF_RULE = {
    Rule.ALLOWED_ROOM: ProblemKind.ROOM_NOT_ALLOWED,
    Rule.IN_SERVICE: ProblemKind.OUT_OF_SERVICE,
    Rule.EARLIEST_TIME: ProblemKind.BEFORE_EARLIEST_TIME,
    Rule.FIXED_TIME: ProblemKind.OFF_FIXED_TIME,
    Rule.BREAK: ProblemKind.IN_A_BREAK,
    Rule.BLOCK: ProblemKind.IN_A_BLOCK,
    Rule.FIRST_ON_LIST: ProblemKind.LIST_ORDER,
    Rule.LAST_ON_LIST: ProblemKind.LIST_ORDER,
}
"""The kind for each rule whose remedy does not depend on how it is broken."""


class ProblemLine(NamedTuple):
    """One line in the list of a booking's problems: a single broken rule, or a group of them."""

    text: str
    """The sentence that says what is wrong."""
    members: tuple[BrokenRule, ...]
    kind: ProblemKind | None = None
    """What a group's members have in common. It is None for a single broken rule."""
    remedy: str = ""
    """For a group, the sentence that says what to do."""

    @property
    def text_with_remedy(self) -> str:
        return f"{self.text} {self.remedy}" if self.remedy else self.text

    @property
    def patient_ids(self) -> tuple[str, ...]:
        """Each patient concerned, once."""
        return _patients_of(self.members)


def group_problems(day: Day, broken: Sequence[BrokenRule]) -> list[ProblemLine]:
    """Return a line for each kind of problem that repeats, and then one for each other problem.

    Each broken rule is a member of exactly one line, and each line counts as one problem.
    """
    groups, singles = _split(broken)
    lines = []
    for kind, members in groups.items():
        text, remedy = _describe(day, kind, members)
        lines.append(ProblemLine(text, tuple(members), kind, remedy))
    return [*lines, *(ProblemLine(one.cause, (one,)) for one in singles)]


def count_problems(broken: Sequence[BrokenRule]) -> int:
    """Return the number of problems to quote for these broken rules. A group counts as one."""
    groups, singles = _split(broken)
    return len(groups) + len(singles)


def describe_unusual_durations(count: int) -> str:
    """Say that `count` surgeries are booked unusually short or long, or return "" for a few."""
    if count < FEWEST_IN_A_GROUP:
        return ""
    return tr(
        "{count} surgeries are booked shorter or longer than 8 of 10 such cases took.", count=count
    )


def name_a_few(names: Iterable[str]) -> str:
    """Join the first few different names, and say how many more there are."""
    different = list(dict.fromkeys(names))
    text, more = join_phrases(different[:_MOST_NAMED]), len(different) - _MOST_NAMED
    return tr("{names} and {count} more", names=text, count=more) if more > 0 else text


def _split(
    broken: Sequence[BrokenRule],
) -> tuple[dict[ProblemKind, list[BrokenRule]], list[BrokenRule]]:
    """Return the broken rules grouped by kind, where a kind repeats enough, and then the rest."""
    by_kind = defaultdict(list)
    for one in broken:
        by_kind[_kind_of(one)].append(one)
    groups = {}
    for kind in ProblemKind:
        members = by_kind[kind]
        # The checker reports all calls before the day's start as one broken rule.
        size = len(_patients_of(members) if kind is ProblemKind.BEFORE_THE_DAY else members)
        if size >= FEWEST_IN_A_GROUP:
            groups[kind] = members
    return groups, [one for one in broken if _kind_of(one) not in groups]


def _kind_of(broken: BrokenRule) -> ProblemKind | None:
    """Return the kind of a broken rule, or None for a rule that no booking is checked against."""
    unit = broken.unit
    in_room = unit is not None and unit.kind is Kind.ROOM
    match broken.rule:
        case Rule.KNOWN_ROOM:
            return ProblemKind.UNKNOWN_ROOM if broken.resource else ProblemKind.NO_ROOM
        case Rule.ENOUGH_OF_A_POOL:
            return ProblemKind.TOO_FEW_IN_POOL if broken.resource else ProblemKind.TOO_FEW_BEDS
        case Rule.OPENING_TIME if unit is None:
            return ProblemKind.BEFORE_THE_DAY
        case Rule.OPENING_TIME:
            return ProblemKind.BEFORE_ROOM_OPENS if in_room else ProblemKind.BEFORE_TEAM_ARRIVES
        case Rule.ONE_AT_A_TIME if unit is not None and unit.kind is Kind.PATIENT:
            return ProblemKind.NO_TIME_TO_RECOVER
        case Rule.ONE_AT_A_TIME if broken.turnover is None:
            return ProblemKind.ROOM_OVERLAP if in_room else ProblemKind.IN_TWO_PLACES
        case Rule.ONE_AT_A_TIME:
            return ProblemKind.SHORT_ROOM_TURNOVER if in_room else ProblemKind.SHORT_TEAM_TURNOVER
    return _KIND_OF_RULE.get(broken.rule)


def _patients_of(members: Iterable[BrokenRule]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(who for one in members for who in one.patient_ids))


def _describe(day: Day, kind: ProblemKind, members: list[BrokenRule]) -> tuple[str, str]:
    """Return a sentence that sums up these broken rules of one kind, and one with the remedy."""
    count, cases = len(members), len(_patients_of(members))
    names = name_a_few(one.resource for one in members)
    first = clock_text(day, min((one.minute or 0) for one in members))
    match kind:
        case ProblemKind.UNKNOWN_ROOM:
            text = tr(
                "{count} cases are booked in rooms that this day lacks: {names}.",
                count=count,
                names=names,
            )
            return text, tr("Add the rooms, or correct their names.")
        case ProblemKind.BEFORE_THE_DAY:
            text = tr(
                "{count} patients would be sent for before the day starts at {start}, from {time}.",
                count=cases,
                start=format_clock(day.start),
                time=first,
            )
            return text, tr("Start the day earlier.")
        case ProblemKind.BEFORE_ROOM_OPENS:
            text = tr(
                "{count} cases are booked before their room opens, from {time}.",
                count=count,
                time=first,
            )
            return text, tr("Open the rooms earlier, or start these cases later.")
        case ProblemKind.SHORT_ROOM_TURNOVER:
            return _describe_turnovers(members), tr("Leave more time, or correct the turnover.")
        case ProblemKind.TOO_FEW_BEDS:
            return _describe_beds(day, members), tr("Add beds, or spread out the starts.")
        case ProblemKind.NO_ROOM:
            text = tr("{count} cases have no room booked.", count=count)
            return text, tr("Give each a room.")
        case ProblemKind.OUT_OF_SERVICE:
            text = trn(
                "{n} case needs what is not available today: {names}.",
                "{n} cases need a room, person or device that is not available today: {names}.",
                cases,
                names=names,
            )
            return text, tr("Choose another, or put the cases on hold.")
        case ProblemKind.ROOM_NOT_ALLOWED:
            text = tr("{count} cases are booked in a room that they may not use.", count=count)
            return text, tr("Move them to a room that they may use.")
        case ProblemKind.ROOM_OVERLAP:
            text = tr("{count} pairs of cases overlap in {names}.", count=count, names=names)
            return text, tr("Start the second of each pair later.")
        case ProblemKind.IN_TWO_PLACES:
            text = tr(
                "{count} pairs of cases need the same person or device at once: {names}.",
                count=count,
                names=names,
            )
            return text, tr("Start the second of each pair later.")
        case ProblemKind.SHORT_TEAM_TURNOVER:
            text = tr(
                "{count} pairs of cases leave too little turnover for {names}.",
                count=count,
                names=names,
            )
            return text, tr("Leave more time, or correct the turnover.")
        case ProblemKind.BEFORE_TEAM_ARRIVES:
            text = trn(
                "{n} case starts before a person or device is there: {names}.",
                "{n} cases start before a person or device is there: {names}.",
                cases,
                names=names,
            )
            return text, tr("Start later, or correct the hours.")
        case ProblemKind.TOO_FEW_IN_POOL:
            text = tr(
                "Too few staff or devices at {count} moments, from {time}: {names}.",
                count=count,
                time=first,
                names=names,
            )
            return text, tr("Add more, or spread out the starts.")
        case ProblemKind.NO_TIME_TO_RECOVER:
            text = tr(
                "{count} pairs of cases are one patient, with no time to recover between.",
                count=count,
            )
            return text, tr("Start the second of each pair later.")
        case ProblemKind.BEFORE_EARLIEST_TIME:
            text = tr("{count} patients would be sent for before their earliest time.", count=count)
            return text, tr("Start these cases later.")
        case ProblemKind.OFF_FIXED_TIME:
            text = tr("{count} cases are not booked at their fixed time.", count=count)
            return text, tr("Book them at that time, or clear it.")
        case ProblemKind.IN_A_BREAK:
            text = trn(
                "{n} case is booked during a break of {names}.",
                "{n} cases are booked during a break of {names}.",
                cases,
                names=names,
            )
            return text, tr("Book before or after the break.")
        case ProblemKind.IN_A_BLOCK:
            text = trn(
                "{n} case is booked in someone else's block in {names}.",
                "{n} cases are booked in someone else's block in {names}.",
                cases,
                names=names,
            )
            return text, tr("Choose another room or time.")
        case ProblemKind.LIST_ORDER:
            text = tr(
                "{count} cases that should be first or last are not, in {names}.",
                count=count,
                names=names,
            )
            return text, tr("Change the order of these lists.")


def _describe_turnovers(members: list[BrokenRule]) -> str:
    """Say how many turnovers are too short, how long they are booked and how long they take."""
    turnovers = [one.turnover for one in members if one.turnover is not None]
    return tr(
        "{count} turnovers are booked at {booked} minutes; yours take {needed}.",
        count=len(turnovers),
        booked=_number_or_range([turnover.booked for turnover in turnovers]),
        needed=_number_or_range([turnover.needed for turnover in turnovers]),
    )


def _number_or_range(numbers: list[int]) -> str:
    least, most = min(numbers), max(numbers)
    return str(least) if least == most else f"{least}–{most}"


def _describe_beds(day: Day, members: list[BrokenRule]) -> str:
    """Say how often the beds run short, and by how much at the worst moment."""
    worst = max(members, key=lambda one: len(one.patient_ids) - (one.supply or 0))
    return tr(
        "Too few beds at {count} moments; at worst {wanted} needed and {supply} open, at {time}.",
        count=len(members),
        time=clock_text(day, worst.minute or 0),
        wanted=len(worst.patient_ids),
        supply=worst.supply,
    )
