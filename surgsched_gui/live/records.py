"""Recording what has happened to one patient. Each function returns the edited day."""

from dataclasses import replace

from solver.editing import (
    recorded_times,
    with_end_moved,
    with_followers_delayed,
    with_start_moved,
    without_stages,
)
from solver.language import tr
from solver.model import Actual, BedUse, Case, Day, Kind, Patient, Stage, Status, Unit, format_clock


def now_of(day: Day) -> int:
    return day.start if day.now is None else day.now


def units_for(day: Day, stage: Stage) -> list[Unit]:
    if stage is Stage.SURGERY:
        return day.units_of_kind(Kind.ROOM)
    other = BedUse.RECOVERY if stage is Stage.PREOP else BedUse.PREOP
    return [bed for bed in day.units_of_kind(Kind.BED) if bed.use is not other]


def next_stage(patient: Patient) -> Stage | None:
    """The first stage still to start that the patient goes through."""
    return next((s for s in list(Stage)[patient.stages_started :] if patient.duration(s)), None)


def running_stage(patient: Patient) -> Stage | None:
    if not patient.stages_started:
        return None
    stage = Stage(patient.stages_started - 1)
    actual = patient.actual[stage]
    return stage if actual is not None and actual.end is None else None


def with_record(day: Day, patient_id: str, stage: Stage, actual: Actual | None) -> Day:
    records = list(day.patient_by_id[patient_id].actual)
    records[stage] = actual
    return day.with_patient(patient_id, actual=tuple(records))


def with_start(
    day: Day, case: Case, stage: Stage, clock: int, unit: str | None = None, *, waits: bool = False
) -> Day:
    """The stage before it ends then too, if it was running. Raises ValueError for the future.

    If patients are meant to wait in the bed, entering the room does not tell when pre-op ended.
    """
    patient = day.patient_by_id[case.patient_id]
    if clock > now_of(day):
        raise ValueError(
            tr("{time} is still to come. Move the time now on first.", time=format_clock(clock))
        )
    if (actual := patient.actual[stage]) is not None:
        recorded = with_record(day, patient.id, stage, replace(actual, start_assumed=False))
        if clock == actual.start:
            return recorded
        patient = recorded.patient_by_id[patient.id]
        return _with_changed(day, with_start_moved(patient, stage, clock, now_of(day)))
    before = running_stage(patient)
    if before is Stage.PREOP and before < stage and waits:
        day = _with_preop_over(day, patient, clock)
    elif before is not None and before < stage:
        day = with_end(day, case, before, clock)
    return with_record(day, patient.id, stage, Actual(clock, unit=unit or case.stay(stage).unit))


def with_end(day: Day, case: Case, stage: Stage, clock: int | None) -> Day:
    """A time still to come is an expected end. With that or None, the stage is still running."""
    actual = day.patient_by_id[case.patient_id].actual[stage]
    if actual is None:
        raise ValueError(tr("{stage} has not started. Enter its start first.", stage=stage.label))
    actual = replace(actual, expected_end=None, end_assumed=False)
    if clock is not None and clock <= now_of(day):
        recorded = with_record(day, case.patient_id, stage, actual)
        if clock == actual.end:
            return recorded
        patient = recorded.patient_by_id[case.patient_id]
        return _with_changed(day, with_end_moved(patient, stage, clock, now_of(day)))
    running = replace(actual, end=None, expected_end=clock)
    patient = with_record(day, case.patient_id, stage, running).patient_by_id[case.patient_id]
    return _with_changed(day, without_stages(patient, stage + 1))


def with_next_step(day: Day, case: Case, *, waits: bool = False) -> Day:
    """The patient moves on now. With no bed free after surgery, they stay in the room."""
    patient, now = day.patient_by_id[case.patient_id], now_of(day)
    running, following = running_stage(patient), next_stage(patient)
    if running is not None and following is not Stage.SURGERY:
        day = with_end(day, case, running, now)
    if following is None:
        return day
    bed = None if following is Stage.SURGERY else _free_bed(day, case, following)
    if following is Stage.RECOVERY and bed is None and running is not None:
        return day
    return with_start(day, case, following, now, bed, waits=waits)


def _with_preop_over(day: Day, patient: Patient, latest: int) -> Day:
    """Only as assumed: learning the wait as pre-op would make every later call earlier still."""
    actual = patient.actual[Stage.PREOP]
    assert actual is not None
    ready = actual.expected_end or actual.start + patient.preop.likely
    ended = replace(actual, end=min(ready, latest), expected_end=None, end_assumed=True)
    return with_record(day, patient.id, Stage.PREOP, ended)


def _occupied(patient: Patient) -> tuple[Stage, Actual] | None:
    """The stage whose bed or room the patient is in, waiting included."""
    if patient.status is not Status.LISTED or not patient.under_way:
        return None
    stage = Stage(patient.stages_started - 1)
    actual = patient.actual[stage]
    gone = actual is None or (actual.end is not None and next_stage(patient) is None)
    return None if gone or actual is None else (stage, actual)


def _free_bed(day: Day, case: Case, stage: Stage) -> str | None:
    places = filter(None, map(_occupied, day.patients))
    taken = {actual.unit for where, actual in places if where is not Stage.SURGERY}
    free = [b.name for b in units_for(day, stage) if not b.closed and b.name not in taken]
    planned = case.stay(stage).unit
    return planned if planned in free else next(iter(free), None)


def _with_changed(day: Day, patient: Patient) -> Day:
    """Whoever was only assumed to come next, in the patient's room or bed, makes way."""
    after = with_followers_delayed(day, patient, now_of(day))
    for held in after.patients:
        if held.id == patient.id or held != day.patient_by_id[held.id]:
            after = _keeping_bed(after, held)
    return after


def _keeping_bed(day: Day, patient: Patient) -> Day:
    stage, held = _occupied(patient) or (None, None)
    if held is None or stage is Stage.SURGERY:
        return day

    def without_that_bed(other: Patient) -> Patient:
        preop = other.actual[Stage.PREOP]
        if preop is None or other.stages_started > 1 or recorded_times(other):
            return other
        follows = preop.unit == held.unit and preop.start > held.start
        return without_stages(other, Stage.PREOP) if follows else other

    return replace(day, patients=tuple(map(without_that_bed, day.patients)))
