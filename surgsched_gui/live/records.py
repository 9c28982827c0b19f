"""Recording what has happened to one patient. Each function returns the edited day."""

from dataclasses import replace

from solver.language import tr
from solver.model.clock import format_clock
from solver.model.day import Day
from solver.model.patient import Actual, Patient, Stage, Status
from solver.model.plan import Case
from solver.model.resource import BedUse, Kind, Unit, name_key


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


def with_start(day: Day, case: Case, stage: Stage, clock: int, unit: str | None = None) -> Day:
    """The stage before it ends then too, if it was running. Raises ValueError for the future."""
    patient = day.patient_by_id[case.patient_id]
    if clock > now_of(day):
        raise ValueError(
            tr("{time} is still to come. Move the time now on first.", time=format_clock(clock))
        )
    if (actual := patient.actual[stage]) is not None:
        return with_record(
            day, patient.id, stage, replace(actual, start=clock, start_assumed=False)
        )
    before = running_stage(patient)
    if before is not None and before < stage:
        day = with_end(day, case, before, clock)
    return with_record(day, patient.id, stage, Actual(clock, unit=unit or case.stay(stage).unit))


def with_end(day: Day, case: Case, stage: Stage, clock: int | None) -> Day:
    """A time still to come is an expected end. With that or None, the stage is still running."""
    actual = day.patient_by_id[case.patient_id].actual[stage]
    if actual is None:
        raise ValueError(tr("{stage} has not started. Enter its start first.", stage=stage.label))
    if clock is not None and clock <= now_of(day):
        return with_record(
            day,
            case.patient_id,
            stage,
            replace(actual, end=clock, expected_end=None, end_assumed=False),
        )
    day = with_record(
        day,
        case.patient_id,
        stage,
        replace(actual, end=None, expected_end=clock, end_assumed=False),
    )
    return _keep_in(day, case.patient_id, stage)


def with_next_step(day: Day, case: Case) -> Day:
    """The patient moves on now. With no bed free after surgery, they stay in the room."""
    patient, now = day.patient_by_id[case.patient_id], now_of(day)
    running, following = running_stage(patient), next_stage(patient)
    if running is not None:
        day = with_end(day, case, running, now)
    if following is None:
        return day
    bed = None if following is Stage.SURGERY else _free_bed(day, case, following)
    if following is Stage.RECOVERY and bed is None and running is not None:
        return day
    return with_start(day, case, following, now, bed)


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


def _keep_in(day: Day, patient_id: str, stage: Stage) -> Day:
    """The patient has not left this stage, so take back what could only follow their leaving.

    That is their later stages, and the surgery of whoever was next in their room or with their
    surgeon, which is mostly there because the past was taken as planned.
    """
    patient = day.patient_by_id[patient_id]
    day = day.with_patient(patient_id, actual=(*patient.actual[: stage + 1], None, None)[:3])
    held = patient.actual[stage]
    if held is None:
        return day
    surgeons = set(map(name_key, patient.surgeons))
    for other_id in day.patient_by_id:
        other = day.patient_by_id[other_id]
        if other_id == patient_id:
            continue
        preop, surgery, _ = other.actual
        if stage is Stage.SURGERY and surgery is not None and surgery.start > held.start:
            if surgery.unit == held.unit or surgeons & set(map(name_key, other.surgeons)):
                day = _keep_in(day, other_id, Stage.PREOP)
        elif stage is not Stage.SURGERY and preop is not None and other.stages_started == 1:
            same_bed = preop.unit == held.unit
            if same_bed and preop.start > held.start:
                day = with_record(day, other_id, Stage.PREOP, None)
    return day
