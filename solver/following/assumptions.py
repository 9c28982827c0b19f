"""What is assumed to have happened where nobody recorded a time.

Assumed times are never edited. They are dropped, and worked out again from the plan and the
recorded times.
"""

from dataclasses import replace

from solver.encoding import Pools
from solver.following.replay import replayed
from solver.following.replayed_case import ReplayedCase
from solver.model import Actual, Case, Day, Patient, Plan, Stage, Stay, certain


def recorded_times(patient: Patient) -> list[int]:
    """Return the patient's starts and ends that someone entered, without the assumed ones."""
    return [
        time
        for actual in filter(None, patient.actual)
        for time, assumed in (
            (actual.start, actual.start_assumed),
            (actual.end, actual.end_assumed),
        )
        if time is not None and not assumed
    ]


def record_as_planned(plan: Plan, now: int, assumed_until: int | None = None) -> Day:
    """Return the plan's day at the clock time `now`, with unrecorded past times assumed from it.

    Nothing is assumed after `assumed_until`, except what a recorded time implies.
    """
    return timetable_at(plan, now, now if assumed_until is None else assumed_until).day


def timetable_at(baseline: Plan, now: int, assumed_until: int) -> Plan:
    """Return the plan as it stands at the clock time `now`, corrected by the recorded times.

    `baseline` is the plan that people were told. Whatever was due by the clock time `assumed_until`
    is marked in the result's day as assumed to have happened. No rules are checked.
    """
    day, assumed_until = replace(baseline.day, now=now), min(now, assumed_until)
    cases = {case.patient.id: case for case in replayed(baseline, now, assumed_until)}
    until = day.minute(assumed_until)
    patients = (
        _with_assumptions(day, cases[patient.id], until) if patient.id in cases else patient
        for patient in day.patients
    )
    day = replace(day, patients=tuple(patients))
    pools = Pools(day)
    planned = (_as_case(pools, patient, cases[patient.id]) for patient in day.listed)
    return baseline.with_cases(day, tuple(planned))


def _with_assumptions(day: Day, case: ReplayedCase, until: int) -> Patient:
    """Return the patient with the gaps in their records filled in, up to the minute `until`.

    `case` holds the patient, and the times worked out for them from the plan and the records.
    """
    preop, surgery, recovery = (_actual(day, case, stage, until) for stage in Stage)
    if surgery is None or surgery.end is None:
        recovery = recovery if case.has_begun(Stage.RECOVERY) else None
    return replace(case.patient, actual=(preop, surgery, recovery))


def _actual(day: Day, case: ReplayedCase, stage: Stage, until: int) -> Actual | None:
    """Return the stage's record completed with assumed values, or None if it has not started.

    The values come from the times worked out in `case`, as far as the minute `until`.
    """
    record, start, end = case.records[stage], case.starts[stage], case.ends[stage]
    entered = case.patient.actual[stage]
    if entered is None or record.is_empty:
        if not _is_assumed_to_start(day, case, stage, until):
            return None
        entered = Actual(day.clock(start), start_assumed=True)
    if record.start is None:
        entered = replace(entered, start=day.clock(start))
    if record.unit is None:
        entered = replace(entered, unit=case.units[stage], unit_assumed=True)
    if record.end is not None:
        return entered
    has_moved_on = stage < Stage.RECOVERY and case.has_begun(Stage(stage + 1))
    is_over = end <= until or has_moved_on
    return replace(entered, end=day.clock(end) if is_over else None, end_assumed=is_over)


def _is_assumed_to_start(day: Day, case: ReplayedCase, stage: Stage, until: int) -> bool:
    """Return True if a stage with no record is assumed to have started by the minute `until`.

    A pre-op or surgery that is due at that very minute has not: somebody has yet to send for the
    patient.
    """
    start = case.starts[stage]
    if stage is Stage.SURGERY:
        return start < until or case.has_begun(Stage.RECOVERY)
    if not case.length(stage) or case.ends[stage] == start:
        return False
    # Recovery follows surgery at once. Without that, the patient would seem to wait for a bed.
    return start < until if stage is Stage.PREOP else start <= day.present


def _as_case(pools: Pools, patient: Patient, case: ReplayedCase) -> Case:
    """Return the times, places and team worked out for a patient in `case` as part of a plan.

    A stage that has started gets exact times, with no early and late estimate.
    """
    stays = []
    for stage in Stage:
        start, end, leave = case.starts[stage], case.ends[stage], case.leave(stage)
        if stage >= patient.stages_started:
            # Under the paper's goals, the other two scenarios move with the likely one.
            told = case.told.stay(stage)
            times = zip((told.start, told.end, told.leave), (start, end, leave), strict=True)
            stays.append(Stay(case.units[stage], *(t.shifted(at - t.likely) for t, at in times)))
        elif patient.actual[stage] is None:
            stays.append(Stay(None, certain(leave), certain(leave), certain(leave)))
        else:
            stays.append(Stay(case.units[stage], certain(start), certain(end), certain(leave)))
    return pools.case(patient, stays, case.team)
