"""The labels under which the user sees the fields of a patient list and of a history."""

from solver.columns.duration_columns import duration_fields
from solver.language import tr
from solver.model import ListPosition, Scenario, Stage, Status


def _minutes_label(stage: Stage) -> dict[str, str]:
    return {f"{stage.key}_minutes": tr("{stage}: minutes after the hours", stage=stage.label)}


def _stage_labels(stage: Stage) -> dict[str, str]:
    return {
        f"{stage.key}_likely": tr("{stage} duration", stage=stage.label),
        f"{stage.key}_in": tr("{stage} start time", stage=stage.label),
        f"{stage.key}_out": tr("{stage} end time", stage=stage.label),
    }


def patient_labels() -> dict[str, str]:
    """Return the translated label for each thing that a patient list's column can hold.

    The keys are internal names such as `booked_room`, the commonest first.
    """
    labels = {
        "id": tr("Id"),
        "name": tr("Name"),
        "procedure": tr("Procedure"),
        "surgeon": tr("Surgeon"),
        "anaesthetist": tr("Anaesthetist"),
        "service": tr("Service"),
        "date": tr("Date"),
        "booked_room": tr("Booked room"),
        "surgery_in": tr("Booked start"),
        "surgery_out": tr("Booked end"),
        "order": tr("Order in the room"),
    }
    for stage in Stage.SURGERY, Stage.PREOP, Stage.RECOVERY:
        for field, scenario in zip(duration_fields(stage), Scenario, strict=True):
            labels[field] = tr("{stage}: {scenario}", stage=stage.label, scenario=scenario.label)
    labels |= {
        "ward": tr("Ward"),
        "side": tr("Side"),
        "alerts": tr("Alerts"),
        "notes": tr("Notes"),
        "priority": tr("Priority"),
        "status": tr("Status"),
        "cancelled": Status.CANCELLED.label,
        "emergency": tr("Emergency"),
        "turn": tr("First or last"),
        "first": ListPosition.FIRST.label,
        "last": ListPosition.LAST.label,
        "turnover": tr("Turnover after this case"),
        "staff": tr("Other staff"),
        "equipment": tr("Equipment"),
        "rooms": tr("Allowed rooms"),
        "earliest": tr("Earliest time"),
        "locked_room": tr("Locked room"),
        "planned_room": tr("Room in an earlier plan"),
        "original_room": tr("Room in the original booking"),
        "original_start": tr("Start in the original booking"),
        "list_position": tr("Row in the original list"),
        "fixed_time": tr("Fixed time"),
        "day": tr("Weekday or day number"),
        "week": tr("Week"),
        "patient_number": tr("Patient number"),
        "same_patient": tr("Same patient"),
        "first_name": tr("First name"),
        "middle_name": tr("Middle name"),
        "surname": tr("Surname"),
        "second_surname": tr("Second surname"),
        "estimated": tr("Estimated stages"),
    }
    for stage in Stage:
        labels |= _minutes_label(stage)
    return labels


def history_labels() -> dict[str, str]:
    """Return the translated label for each thing that a column of past cases can hold.

    The keys are internal names such as `surgery_in`.
    """
    labels = {
        field: patient_labels()[field] for field in ("procedure", "surgeon", "status", "cancelled")
    }
    for stage in Stage:
        labels |= _stage_labels(stage) | _minutes_label(stage)
    return labels | past_booking_labels()


def past_booking_labels() -> dict[str, str]:
    """Return, by internal name, the labels of the columns on a past case's date and booking."""
    return {
        "date": tr("Date"),
        "room": tr("Room"),
        "service": tr("Service"),
        "booked_start": tr("Booked start"),
        "booked_end": tr("Booked end"),
        "booked_minutes": tr("Booked duration"),
        "booked_hours": tr("Booked hours, before the minutes"),
        "emergency": tr("Emergency"),
        "priority": tr("Priority"),
    }
