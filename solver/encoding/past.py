"""Turns a patient's recorded times into the stays that have already started."""

from solver.model import Actual, Case, Day, Fuzzy, Minutes, Patient, Stage, Stay, certain

_OVERRUN = 10
"""A surgery or recovery that is past its likely end is taken to need this many more minutes."""


def started_stays(day: Day, patient: Patient, planned: Case | None) -> list[Stay]:
    """Return the place and times of each stage (pre-op, surgery, recovery) that has started.

    The last one's `leave` is just its end, because it is not yet known when the patient moves on.
    `planned` supplies the room or bed where none was recorded.
    """
    stays: list[Stay] = []
    following: int | None = None
    for stage in reversed(list(Stage)[: patient.stages_started]):
        actual = patient.actual[stage]
        if actual is None:
            assert following is not None  # the last started stage has a record
            unrecorded = certain(following)
            stays.append(Stay(None, unrecorded, unrecorded, unrecorded))
            continue
        start = day.minute(actual.start)
        if actual.end is not None:
            end = certain(max(start, day.minute(actual.end)))
        elif following is not None:
            end = certain(max(start, following))
        else:
            end = _expected_end(day, stage, actual, patient.duration(stage))
        leave = end if following is None else end.maximum(certain(following))
        stays.append(Stay(_unit(day, stage, actual, planned), certain(start), end, leave))
        following = start
    return stays[::-1]


def _expected_end(day: Day, stage: Stage, actual: Actual, duration: Minutes) -> Minutes:
    """Return when a stage that is still running will end, which is never before the present.

    `actual` holds its recorded times, and `duration` the estimate of its whole length.
    """
    start = day.minute(actual.start)
    least = max(start, day.present)
    end = duration.shifted(start)
    if actual.expected_end is not None:
        # What is left keeps the stage's spread, in proportion.
        left = day.minute(actual.expected_end) - least
        shares = (minutes / duration.likely if duration.likely else 1 for minutes in duration)
        end = Fuzzy(*(least + round(left * share) for share in shares)).rising()
    # A pre-op past its time is a patient who is ready and waiting.
    overrun = least + _OVERRUN if end.likely < least and stage is not Stage.PREOP else least
    return end.maximum(Fuzzy(least, overrun, overrun))


def _unit(day: Day, stage: Stage, actual: Actual, planned: Case | None) -> str | None:
    """Return the name of the room or bed that was recorded, or else of the planned one.

    The result is None if there is no name, or the hospital has no such room or bed.
    """
    name = actual.unit or (planned.stay(stage).unit if planned else None)
    units = day.units_named(stage.kind, name or "")
    return units[0].name if units else None
