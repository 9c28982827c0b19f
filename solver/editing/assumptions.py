"""Times that were only taken as planned give way to what is recorded. A recorded time never does.

A stage that moves keeps its length, a revised one included.
"""

from dataclasses import replace

from solver.model import Actual, Day, Fuzzy, Kind, Patient, Stage, Unit


def recorded_times(patient: Patient, first: Stage = Stage.PREOP) -> list[int]:
    """The times that someone entered, from the stage `first` on."""
    return [
        time
        for actual in filter(None, patient.actual[first:])
        for time, assumed in (
            (actual.start, actual.start_assumed),
            (actual.end, actual.end_assumed),
        )
        if time is not None and not assumed
    ]


def same_times(one: Day, other: Day) -> bool:
    """Whether the days differ at most in which times are confirmed."""
    return _all_confirmed(one) == _all_confirmed(other)


def turned_back(day: Day, now: int) -> Day:
    """The day at an earlier time, without what was assumed to happen since."""
    return replace(day, now=now, patients=tuple(_until(patient, now) for patient in day.patients))


def with_start_moved(patient: Patient, stage: Stage, clock: int, now: int) -> Patient:
    """For a stage that has a record. What was assumed before and after it follows."""
    actual = patient.actual[stage]
    assert actual is not None
    for earlier in list(Stage)[:stage]:
        if (before := patient.actual[earlier]) is None:
            continue
        if before.start_assumed:
            before = replace(before, start=min(before.start, clock))
        if before.end is not None and before.end_assumed:
            adjoins = before.end == actual.start and earlier is Stage.SURGERY
            end = clock if adjoins else min(before.end, clock)
            before = replace(before, end=max(before.start, end))
        patient = _with(patient, earlier, before)
    return _until(_started_at(patient, stage, clock), now)


def with_end_moved(patient: Patient, stage: Stage, clock: int, now: int) -> Patient:
    return _until(_ended_at(patient, stage, clock), now)


def without_stages(patient: Patient, first: int) -> Patient:
    """The stages from `first` on have not started after all. A revised length outlives that."""
    for stage in list(Stage)[first:]:
        actual, duration = patient.actual[stage], patient.duration(stage)
        if actual and actual.expected_end is not None and duration.likely:
            length = max(1, actual.expected_end - actual.start)
            revised = Fuzzy(*(max(1, round(m * length / duration.likely)) for m in duration))
            patient = replace(patient, **{stage.key: revised})  # type: ignore[arg-type]
            patient = replace(patient, estimated=patient.estimated - {stage})
        patient = _with(patient, stage, None)
    return patient


def with_followers_delayed(day: Day, changed: Patient, now: int) -> Day:
    """Put `changed` in the day. Those assumed to follow it, in room or surgeon, wait for it."""
    patients = {**day.patient_by_id, changed.id: changed}
    starts = {p.id: surgery.start for p in day.listed if (surgery := p.actual[Stage.SURGERY])}
    ahead = [changed.id] if changed.id in starts else []
    for who in sorted(starts, key=starts.__getitem__) if ahead else []:
        patient = patients[who]
        surgery = patient.actual[Stage.SURGERY]
        if starts[who] <= starts[changed.id] or surgery is None or not surgery.start_assumed:
            continue
        free = max(_free_after(day, patients[other], patient, now) for other in ahead)
        if surgery.start < free < min(recorded_times(patient, Stage.SURGERY), default=free + 1):
            patients[who] = _until(_started_at(patient, Stage.SURGERY, free), now)
            ahead.append(who)
    moved = {changed.id, *ahead}
    return replace(
        day, patients=tuple(patients[p.id] if p.id in moved else p for p in day.patients)
    )


def _free_after(day: Day, ahead: Patient, patient: Patient, now: int) -> int:
    """When `ahead` lets the patient's surgery start. `day` holds the rooms that both were in."""
    was, wanted = day.patient_by_id[ahead.id].actual[Stage.SURGERY], patient.actual[Stage.SURGERY]
    assert was is not None and wanted is not None
    surgery = ahead.actual[Stage.SURGERY]
    end = now + 1 if surgery is None or surgery.end is None else surgery.end
    if surgery == was and end <= wanted.start:
        return wanted.start
    if was.unit == wanted.unit and (rooms := day.units_named(Kind.ROOM, was.unit or "")):
        return end + rooms[0].turnover
    shared = _own_units(day, ahead) & _own_units(day, patient)
    return end if shared else wanted.start


def _own_units(day: Day, patient: Patient) -> set[Unit]:
    """The people and devices for which nothing else can stand in."""
    pools = (day.units_named(kind, name) for kind, name in patient.needs)
    return {units[0] for units in pools if len(units) == 1}


def _started_at(patient: Patient, stage: Stage, clock: int) -> Patient:
    actual = patient.actual[stage]
    assert actual is not None
    shift = clock - actual.start
    expected = None if actual.expected_end is None else actual.expected_end + shift
    patient = _with(patient, stage, replace(actual, start=clock, expected_end=expected))
    if actual.end is None or not actual.end_assumed:
        return patient
    later = recorded_times(patient, Stage(stage + 1)) if stage < Stage.RECOVERY else []
    return _ended_at(patient, stage, max(clock, min([actual.end + shift, *later])))


def _ended_at(patient: Patient, stage: Stage, clock: int) -> Patient:
    actual = patient.actual[stage]
    assert actual is not None
    patient = _with(patient, stage, replace(actual, end=clock))
    following = patient.actual[stage + 1] if stage < Stage.RECOVERY else None
    if following is None or not following.start_assumed:
        return patient
    # Recovery follows surgery at once, but a short pre-op does not free the room any sooner.
    at_once = stage is Stage.SURGERY and following.start == actual.end
    start = clock if at_once else max(clock, following.start)
    later = recorded_times(patient, Stage(stage + 1))
    return _started_at(patient, Stage(stage + 1), min([start, *later]))


def _until(patient: Patient, now: int) -> Patient:
    """Without the assumed times after `now`, unless a recorded time rests on them."""
    for stage in reversed(Stage):
        actual = patient.actual[stage]
        if actual is None:
            continue
        if actual.end is not None:
            if not actual.end_assumed or actual.end <= now:
                break
            revised = actual.end - actual.start != patient.duration(stage).likely
            expected = actual.end if revised else None
            actual = replace(actual, end=None, end_assumed=False, expected_end=expected)
            patient = _with(patient, stage, actual)
        if not actual.start_assumed or actual.start <= now:
            break
        patient = without_stages(patient, stage)
    return patient


def _with(patient: Patient, stage: Stage, actual: Actual | None) -> Patient:
    records = list(patient.actual)
    records[stage] = actual
    return replace(patient, actual=(records[0], records[1], records[2]))


def _all_confirmed(day: Day) -> Day:
    def confirmed(patient: Patient) -> Patient:
        preop, surgery, recovery = (
            actual and replace(actual, start_assumed=False, end_assumed=False)
            for actual in patient.actual
        )
        return replace(patient, actual=(preop, surgery, recovery))

    return replace(day, patients=tuple(map(confirmed, day.patients)))
