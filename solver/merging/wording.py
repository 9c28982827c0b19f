"""The differences that a merge meets, in the manager's words."""

from dataclasses import astuple
from typing import Any

from solver.language import tr, trn
from solver.merging.patient_fields import EXTRA, Duration
from solver.merging.three_way import PRESENCE, Difference, Presence, Side
from solver.model import (
    Actual,
    Block,
    BookedSlot,
    Break,
    GeneticParameters,
    Plan,
    PlanKind,
    Stage,
    clock_text,
    format_clock,
)

_CLOCK_FIELDS = {"earliest", "fixed_time", "opens", "closes", "start", "end", "expected_end", "now"}
"""The fields whose whole numbers are shown as clock times."""


def field_label(name: str) -> str:
    """Return the title for a merged value's internal name, such as `ward` or `surgery.start`."""
    if name.startswith(EXTRA):
        return name.removeprefix(EXTRA)
    stages = {stage.key: stage.label for stage in Stage}
    stage, _, part = name.partition(".")
    if part:
        return tr("{id}: {cause}", id=stages[stage], cause=_record_labels().get(part, part))
    if name in stages:
        return tr("{stage} (min)", stage=stages[name])
    return (_patient_labels() | _other_labels()).get(name, name)


def value_text(name: str, value: Any) -> str:
    """Return a merged value as one line for the user, or a dash if it is empty.

    `name` is the attribute that it belongs to, which tells whether a number is a clock time.
    """
    is_clock = isinstance(value, int) and name.rpartition(".")[2] in _CLOCK_FIELDS
    return " ".join((format_clock(value) if is_clock else _text(value)).split()) or "–"


def outcome_text(difference: Difference) -> str:
    """Return a few words that say what the merge does about the difference, such as "Updated"."""
    if difference.field == PRESENCE:
        return _row_outcome(difference)
    if difference.kept is Side.BOTH:
        return tr("The later time is kept") if difference.field == "now" else tr("Both are kept")
    if difference.kept is Side.OURS:
        return tr("Yours stays")
    is_ours_lost = difference.changed_by is not Side.THEIRS
    return tr("Yours is replaced") if is_ours_lost else tr("Updated")


def describe_arrival(difference: Difference) -> str:
    """Return one line that says what the other version changed, and what our value was."""
    name = difference.field
    if name == PRESENCE:
        what = tr("Added") if difference.theirs is Presence.PRESENT else tr("Removed")
    else:
        what = value_text(name, difference.theirs)
        if difference.kept is not Side.BOTH:
            what = tr("{new} (was {old})", new=what, old=value_text(name, difference.ours))
        what = tr("{id}: {cause}", id=field_label(name), cause=what)
    return f"{difference.subject.title} – {what}"


def _row_outcome(difference: Difference) -> str:
    if difference.kept is Side.OURS:
        return tr("Stays") if difference.ours is Presence.PRESENT else tr("Left out")
    if difference.theirs is Presence.PRESENT:
        return tr("Comes back") if difference.ours is Presence.DELETED else tr("Added")
    return tr("Put on hold") if difference.theirs is Presence.DROPPED else tr("Removed")


def _text(value: Any) -> str:
    match value:
        case None:
            return ""
        case bool():
            return tr("Yes") if value else tr("No")
        case Presence():
            return {
                Presence.PRESENT: tr("On the list"),
                Presence.DELETED: tr("Deleted"),
            }.get(value, tr("Not on the list"))
        case Duration(minutes):
            spread = f" ({minutes.shortest}–{minutes.longest})" * (len(set(minutes)) > 1)
            text = f"{minutes.likely}{spread}"
            return tr("{minutes}, estimated", minutes=text) if value.estimated else text
        case BookedSlot(room, start):
            return f"{room or ''} {_clock(start)}"
        case Break(start, end) | Actual(start, end):
            return f"{_clock(start)}–{_clock(end)}"
        case Block(owner, start, end):
            return f"{owner} {_clock(start)}–{_clock(end)}".removesuffix(" –")
        case Plan():
            return _plan_text(value)
        case GeneticParameters():
            return _text(astuple(value))
        case tuple():
            return ", ".join(map(_text, value))
    return str(getattr(value, "label", value))


def _clock(clock: int | None) -> str:
    return "" if clock is None else format_clock(clock)


def _plan_text(plan: Plan) -> str:
    if plan.kind is PlanKind.BOOKING:
        return tr("The booking")
    end = max((case.surgery.end.likely for case in plan.cases), default=0)
    return trn(
        "{n} case, last surgery ends {time}",
        "{n} cases, last surgery ends {time}",
        len(plan.cases),
        time=clock_text(plan.day, end),
    )


def _record_labels() -> dict[str, str]:
    return {
        "record": tr("Recorded times"),
        "start": tr("Start"),
        "end": tr("End"),
        "expected_end": tr("Expected end"),
        "unit": tr("Room or bed"),
    }


def _patient_labels() -> dict[str, str]:
    return {
        PRESENCE: tr("Whole row"),
        "id": tr("Id"),
        "name": tr("Name"),
        "procedure": tr("Procedure"),
        "surgeons": tr("Surgeon"),
        "rooms": tr("Allowed rooms"),
        "equipment": tr("Equipment"),
        "earliest": tr("Earliest"),
        "priority": tr("Priority"),
        "status": tr("Status"),
        "locked_room": tr("Locked room"),
        "fixed_time": tr("Fixed time"),
        "emergency": tr("Emergency"),
        "service": tr("Service"),
        "anaesthetists": tr("Anaesthetist"),
        "staff": tr("Other staff"),
        "turn": tr("First or last"),
        "person": tr("Same patient"),
        "ward": tr("Ward"),
        "side": tr("Side"),
        "alerts": tr("Alerts"),
        "notes": tr("Notes"),
        "slot": tr("Booked room and start"),
    }


def _other_labels() -> dict[str, str]:
    """Return the titles of the fields of the resources, the day and the settings."""
    return {
        "count": tr("Count"),
        "opens": tr("From"),
        "closes": tr("Until"),
        "turnover": tr("Turnover"),
        "use": tr("Bed use"),
        "closed": tr("Closed"),
        "breaks": tr("Breaks"),
        "blocks": tr("Blocks"),
        "start": tr("Day starts"),
        "date": tr("Date"),
        "room_turnover": tr("Room turnover"),
        "now": tr("Time now"),
        "exact": tr("Single durations are exact"),
        "order": tr("Order of the cases"),
        "plan": tr("Plan"),
        "algorithm": tr("Algorithm"),
        "objective": tr("Goal"),
        "effort": tr("Search"),
        "seed": tr("Seed"),
        "seconds": tr("Time limit, seconds"),
        "threads": tr("Threads"),
        "genetic": tr("Genetic algorithms"),
        "send_early": tr("How early patients are sent for"),
    }
