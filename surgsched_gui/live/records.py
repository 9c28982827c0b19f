"""Recording what has happened to one patient. The `with_` functions return the edited day.

Only what was entered is written here. `with_assumed_times` then works out all that follows from it.
"""

from dataclasses import replace

from solver.language import tr
from solver.model import Actual, BedUse, Case, Day, Kind, Patient, Stage, Status, Unit, format_clock

_STILL_RUNNING = 10
"""A stage that is said to be still running after its likely end is given this many more minutes."""


def now_of(day: Day) -> int:
    """Return the day's current time in minutes from midnight, or its start if it has not begun."""
    return day.start if day.now is None else day.now


def units_for(day: Day, stage: Stage) -> list[Unit]:
    """Return the rooms or the beds that are meant for this stage, including closed ones."""
    if stage is Stage.SURGERY:
        return day.units_of_kind(Kind.ROOM)
    other = BedUse.RECOVERY if stage is Stage.PREOP else BedUse.PREOP
    return [bed for bed in day.units_of_kind(Kind.BED) if bed.use is not other]


def next_stage(patient: Patient) -> Stage | None:
    """Return the patient's next stage to start, skipping any of no duration, or None."""
    return next((s for s in list(Stage)[patient.stages_started :] if patient.duration(s)), None)


def running_stage(patient: Patient) -> Stage | None:
    """Return the stage that the patient has started and not ended, or None."""
    if not patient.stages_started:
        return None
    stage = Stage(patient.stages_started - 1)
    actual = patient.actual[stage]
    return stage if actual is not None and actual.end is None else None


def with_record(day: Day, patient_id: str, stage: Stage, actual: Actual | None) -> Day:
    """Return the day with the actual times and place of one stage of a patient replaced.

    The stage is pre-op, surgery or recovery. None marks it as not started.
    """
    records = list(day.patient_by_id[patient_id].actual)
    records[stage] = actual
    return day.with_patient(patient_id, actual=tuple(records))


def with_start(day: Day, case: Case, stage: Stage, clock: int, bed: str | None = None) -> Day:
    """Return the day with the stage recorded as started at `clock`, in `bed` if one is given.

    Raises ValueError for a time that is still to come.
    """
    if clock > now_of(day):
        raise ValueError(
            tr("{time} is still to come. Move the time now on first.", time=format_clock(clock))
        )
    actual = replace(_opened(day, case, stage), start=clock, start_assumed=False)
    if bed is not None:
        actual = replace(actual, unit=bed, unit_assumed=False)
    return with_record(day, case.patient_id, stage, actual)


def with_end(day: Day, case: Case, stage: Stage, clock: int | None) -> Day:
    """Return the day with the stage recorded as ended at `clock`.

    With None, the stage is still running. With a future time, it is running and expected to end
    then. Both raise ValueError if the stage has not started.
    """
    patient, now = day.patient_by_id[case.patient_id], now_of(day)
    actual = replace(_opened(day, case, stage), expected_end=None, end_assumed=False)
    if clock is not None and clock <= now:
        return with_record(day, patient.id, stage, replace(actual, end=clock))
    if patient.actual[stage] is None:
        raise ValueError(tr("{stage} has not started. Enter its start first.", stage=stage.label))
    if clock is None and actual.start + patient.duration(stage).likely <= now:
        clock = now + _STILL_RUNNING
    for later in list(Stage)[stage + 1 :]:
        day = with_record(day, patient.id, later, None)
    return with_record(day, patient.id, stage, replace(actual, end=None, expected_end=clock))


def with_next_step(day: Day, case: Case, *, waits: bool = False) -> Day:
    """Return the day with the patient moved on to their next stage now.

    With no bed free after surgery, they stay in the room. If patients are meant to wait in the
    pre-op bed (`waits`), entering the room records no end of pre-op. Otherwise the wait would be
    learnt as pre-op, and later patients would be sent for earlier still.
    """
    patient, now = day.patient_by_id[case.patient_id], now_of(day)
    running, following = running_stage(patient), next_stage(patient)
    if running is not None and not (waits and following is Stage.SURGERY):
        day = with_end(day, case, running, now)
    if following is None:
        return day
    bed = None if following is Stage.SURGERY else _free_bed(day, case, following)
    if following is Stage.RECOVERY and bed is None and running is not None:
        return day
    return with_start(day, case, following, now, bed)


def _opened(day: Day, case: Case, stage: Stage) -> Actual:
    """Return the stage's actual times and place, or the planned start and place if it has none.

    Planned values are flagged as assumed, except a surgery's room, which counts as confirmed.
    """
    stay = case.stay(stage)
    planned = Actual(
        day.clock(stay.start.likely), unit=stay.unit, start_assumed=True, unit_assumed=True
    )
    actual = day.patient_by_id[case.patient_id].actual[stage] or planned
    return replace(actual, unit_assumed=False) if stage is Stage.SURGERY else actual


def _occupied(patient: Patient) -> tuple[Stage, Actual] | None:
    """Return the stage whose bed or room the patient is in now and its actual times, or None."""
    if patient.status is not Status.LISTED or not patient.under_way:
        return None
    stage = Stage(patient.stages_started - 1)
    actual = patient.actual[stage]
    gone = actual is None or (actual.end is not None and next_stage(patient) is None)
    return None if gone or actual is None else (stage, actual)


def _free_bed(day: Day, case: Case, stage: Stage) -> str | None:
    """Return the planned bed if it is free now, or else any free bed for the stage, or None."""
    places = filter(None, map(_occupied, day.patients))
    taken = {actual.unit for where, actual in places if where is not Stage.SURGERY}
    free = [b.name for b in units_for(day, stage) if not b.closed and b.name not in taken]
    planned = case.stay(stage).unit
    return planned if planned in free else next(iter(free), None)
