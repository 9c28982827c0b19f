"""Asking about a patient's time that looks like a typing mistake, as 19:42 does for 09:42."""

from collections.abc import Iterator

from PySide6.QtWidgets import QWidget

from solver.language import tr
from solver.learning import is_odd_length
from solver.model import Actual, Day, Minutes, Patient, Stage, format_clock, format_duration
from surgsched_gui.live.follower import Follower
from surgsched_gui.widgets.messages import confirm_loss

_FAR_CORRECTION = 120
"""The user is asked about a start that is corrected by more than this many minutes."""
_LONG_BEFORE_OPENING = 60
"""The user is asked about a start more than this many minutes before its room or bed opens."""


def doubts_about_entry(before: Day, after: Day, patient_id: str) -> list[str]:
    """Return a sentence for each of the patient's changed times that looks like a mistake.

    Times that are the same in `before` and `after` are not questioned again.
    """
    old, new = before.patient_by_id[patient_id], after.patient_by_id[patient_id]
    return [doubt for stage in Stage for doubt in _doubts(after, old, new, stage)]


def enter_if_meant(
    follower: Follower, parent: QWidget, title: str, day: Day, patient_id: str
) -> None:
    """Apply the edited day and log it as `title`, asking first if a patient's time looks wrong.

    Cancel is the default, because the Enter that ended the typing is easily pressed twice.
    """
    doubts = doubts_about_entry(follower.document.day, day, patient_id)
    text = "\n".join([title, "", *doubts])
    if not doubts or confirm_loss(parent, tr("Is this time right?"), text, tr("It is right")):
        follower.enter(title, day)


def _doubts(day: Day, old: Patient, new: Patient, stage: Stage) -> Iterator[str]:
    """Yield a sentence for each thing that looks wrong in the stage's new start or length."""
    was, actual, name = old.actual[stage], new.actual[stage], stage.label
    if actual is None:
        return
    if not actual.start_assumed and (was is None or was.start != actual.start):
        yield from _doubts_about_start(day, stage, was, actual)
    length, usual = _length(actual), new.duration(stage)
    if length is None or (was is not None and length == _length(was)) or actual.end_assumed:
        return
    if length < 0:
        yield tr(
            "{stage} would end before its start at {time}.",
            stage=name,
            time=format_clock(actual.start),
        )
    elif is_odd_length(length, stage, usual) and not _was_agreed(was, actual, stage, usual):
        yield tr(
            "{stage} would take {length}, from {time}. It is planned to take {usual}.",
            stage=name,
            length=format_duration(length),
            time=format_clock(actual.start),
            usual=format_duration(usual.likely),
        )


def _doubts_about_start(
    day: Day, stage: Stage, was: Actual | None, actual: Actual
) -> Iterator[str]:
    """Yield a warning if a start has moved far, or is long before its room or bed opens.

    `was` and `actual` are the stage's actual times before and after the edit.
    """
    units = day.units_named(stage.kind, actual.unit or "")
    opens = units[0].opens if units else 0
    if was is not None and (moved := abs(actual.start - was.start)) > _FAR_CORRECTION:
        yield tr(
            "That is {length} from {time}, its start so far.",
            length=format_duration(moved),
            time=format_clock(was.start),
        )
    elif actual.start != day.now and opens - day.minute(actual.start) > _LONG_BEFORE_OPENING:
        yield tr("The place opens only at {time}.", time=format_clock(day.clock(opens)))


def _was_agreed(was: Actual | None, actual: Actual, stage: Stage, usual: Minutes) -> bool:
    """Return True if the stage had an odd length already, and only its start is being corrected.

    `was` and `actual` are its times before and after the edit, and `usual` its normal duration.
    """
    if was is None or (was.end, was.expected_end) != (actual.end, actual.expected_end):
        return False
    return (length := _length(was)) is not None and is_odd_length(length, stage, usual)


def _length(actual: Actual) -> int | None:
    """Return the minutes from the start to the end or expected end, or None if it has neither."""
    end = actual.expected_end if actual.end is None else actual.end
    return None if end is None else end - actual.start
