"""Keeps a running day up to date, from the plan that people were told and the recorded times."""

from collections.abc import Callable
from dataclasses import replace

from solver.following.assumptions import record_as_planned, timetable_at
from solver.model import (
    Actual,
    Baseline,
    Day,
    Kind,
    Patient,
    Plan,
    PlanKind,
    Project,
    Stage,
    checked,
    is_sound,
    waiting_emergencies,
)
from solver.planners import refit
from solver.simulation import with_spans

_WORTH_BRINGING_FORWARD = 15
"""A room that is ready less than this many minutes before its next case is not worth a message."""


def only_times_differ(plan: Plan, day: Day) -> bool:
    """Return True if the plan was made for this day, apart from the records and the time now."""
    return plan.day.before_it_began().plans_like(day.before_it_began())


def can_be_followed(project: Project) -> bool:
    """Return True if past times can be assumed from the plan, with no edit or clash to fix."""
    plan = project.plan
    if plan is None or not only_times_differ(plan, project.day):
        return False
    has_clashes = project.booking is not None and not is_sound(
        plan.with_cases(plan.day, plan.cases)
    )
    return project.baseline is not None or not has_clashes


def with_baseline(project: Project) -> Project:
    """Return the project with its plan remembered as the one that people were told.

    Delays are later worked out from that plan, the baseline. A project that already has one, or has
    no plan, is returned unchanged.
    """
    if project.baseline is not None or project.plan is None:
        return project
    plan, day = project.plan, project.day
    baseline = Baseline.of(plan, day.start if plan.day.now is None else plan.day.now)
    day = replace(day, patients=tuple(map(_with_marked_assumptions, day.patients)))
    return replace(project, day=day, baseline=baseline)


def with_assumed_times(project: Project, until: int | None = None) -> Project:
    """Return the project with the past times that nobody recorded filled in anew from the plan.

    They are filled in up to the clock time `until`, or else as far as before. This is quick. Edits
    that the plan does not hold yet have no bearing on the past.
    """
    project = with_baseline(project)
    plan, baseline, now = project.plan, project.baseline, project.day.now
    if plan is None or baseline is None or now is None:
        return project
    until = min(now, baseline.assumed_until if until is None else until)
    entered = {p.id: p.actual for p in project.day.listed if p.id in plan.case_by_id}
    planned = _with_actuals(plan.day, entered)
    assumed = record_as_planned(baseline.as_plan(replace(plan, day=planned)), now, until)
    day = _with_actuals(project.day, {who: assumed.patient_by_id[who].actual for who in entered})
    return replace(project.with_day(day), baseline=replace(baseline, assumed_until=until))


def with_decision(project: Project, plan: Plan, lower_bound: float | None = None) -> Project:
    """Return the project with a plan that the user chose, from which later delays are worked out.

    `lower_bound` is a score that no plan can beat, if one has been proved.
    """
    decided = project.with_plan(plan, lower_bound)
    if (baseline := decided.baseline) is None or plan.day.now is None:
        return decided
    # With few beds, the old times of other rooms might lead to another plan than this one.
    again = timetable_at(baseline.as_plan(plan), plan.day.now, baseline.assumed_until)
    if _surgeries(again) == _surgeries(plan):
        return decided
    return replace(decided, baseline=Baseline.of(plan, baseline.assumed_until))


def with_rest_replanned(project: Project, stop: Callable[[], bool]) -> Project:
    """Return the project with the rest of its day planned again. May raise InputError.

    If only records and the time now have changed, the plan that people were told is shifted to suit
    them. Any other edit is fitted in and counts as told from then on. `stop` cuts a search short.
    """
    plan, day, settings = project.plan, project.day, project.settings
    assert plan is not None
    if day.now is None or project.baseline is None or not only_times_differ(plan, day):
        fitted = refit(plan, day, settings, stop)
        if plan.kind is PlanKind.BOOKING and only_times_differ(plan, day):
            fitted = _replayed_if_gentler(replace(plan, day=day), fitted, settings.seed)
        return with_decision(project, fitted)
    baseline = project.baseline
    told = baseline.as_plan(replace(plan, day=day))
    timetable = replace(timetable_at(told, day.now, baseline.assumed_until), day=day)
    if timetable.has_scenarios:
        plan = replace(refit(timetable, _with_rooms_locked(timetable), settings, stop), day=day)
    else:
        if waiting_emergencies(day) or not is_sound(timetable):
            # With no search, which would only change calls that nothing has touched.
            timetable = refit(timetable, day, settings, stop=lambda: True)
        plan = checked(with_spans(timetable, settings.seed))
    # A room's closing may displace a case late, when its assumed start is taken back.
    is_displaced = any(
        plan.case_by_id[p.id].room != told.case_by_id[p.id].room
        for p in day.listed
        if p.stages_started <= Stage.SURGERY and not p.emergency
    )
    if is_displaced or plan.kind is not told.kind:
        return with_decision(project, plan)
    return replace(project.with_plan(plan), baseline=baseline)


def brought_forward(project: Project, stop: Callable[[], bool]) -> Plan:
    """Return the project's plan with the waiting cases moved earlier in rooms that are free early.

    `stop` is polled to cut the search short.
    """
    plan, baseline = project.plan, project.baseline
    assert plan is not None and baseline is not None
    early = rooms_free_early(project)
    told = baseline.as_plan(plan).case_by_id
    cases = (
        told[case.patient_id]
        if case.room in early and _has_entered(plan.day.patient_by_id[case.patient_id])
        else case
        for case in plan.without_spans.cases
    )
    return refit(replace(plan, cases=tuple(cases)), project.day, project.settings, stop)


def rooms_free_early(project: Project) -> list[str]:
    """Return the rooms that are ahead of the times given out, and could start a case sooner."""
    plan, baseline, found = project.current_plan, project.baseline, []
    if plan is None or baseline is None or plan.has_scenarios:
        return []
    day, told = plan.day, baseline.as_plan(plan).case_by_id
    for room in day.units_of_kind(Kind.ROOM):
        uses = plan.timelines.get((Kind.ROOM, room.name), [])
        entered = sum(_has_entered(day.patient_by_id[use.patient_id]) for use in uses)
        if not 0 < entered < len(uses):
            continue
        latest, following = uses[entered - 1], plan.case_by_id[uses[entered].patient_id]
        patient = day.patient_by_id[following.patient_id]
        ready = day.release(patient) + patient.preop.likely
        ready = max(day.present, following.preop.end.likely) if patient.under_way else ready
        clean = latest.leave.likely + day.turnover_after(latest.patient_id, room)
        gains = (
            told[latest.patient_id].surgery.leave.likely - latest.leave.likely,
            following.surgery.start.likely - max(ready, clean),
        )
        if min(gains) >= _WORTH_BRINGING_FORWARD:
            found.append(room.name)
    return found


def _replayed_if_gentler(booking: Plan, fitted: Plan, seed: int) -> Plan:
    """Return the booking shifted by the recorded times if that is valid and delays patients less.

    Otherwise return `fitted`, the plan that a search made of it. That gives out beds case by case,
    so a brief shortage can cost a whole pre-op. `seed` is for the simulation.
    """
    day = booking.day
    if day.now is None:
        return fitted
    booked = _surgeries(booking)

    def delay(plan: Plan) -> int:
        return sum(
            max(0, case.surgery.start.likely - booked[case.patient_id][1]) for case in plan.cases
        )

    nothing_assumed = day.clock(0)
    replay = replace(timetable_at(booking, day.now, nothing_assumed), day=day)
    if delay(replay) < delay(fitted) and is_sound(replay):
        return checked(with_spans(replay, seed))
    return fitted


def _surgeries(plan: Plan) -> dict[str, tuple[str, int]]:
    """Return the room and the likely start of each surgery, by patient id."""
    return {case.patient_id: (case.room, case.surgery.start.likely) for case in plan.cases}


def _has_entered(patient: Patient) -> bool:
    """Return True if the patient's surgery has started."""
    return patient.stages_started > Stage.SURGERY


def _with_actuals(
    day: Day, actuals: dict[str, tuple[Actual | None, Actual | None, Actual | None]]
) -> Day:
    patients = (replace(p, actual=actuals[p.id]) if p.id in actuals else p for p in day.patients)
    return replace(day, patients=tuple(patients))


def _with_rooms_locked(plan: Plan) -> Day:
    """Return the plan's day with each waiting elective case locked to its room, if that is open.

    A recorded time may delay a case, but must not send it to another room.
    """
    in_service = {room.name for room in plan.day.units_of_kind(Kind.ROOM) if not room.closed}
    rooms = {case.patient_id: case.room for case in plan.cases if case.room in in_service}
    patients = (
        replace(p, locked_room=rooms[p.id])
        if p.id in rooms and not (p.emergency or _has_entered(p))
        else p
        for p in plan.day.patients
    )
    return replace(plan.day, patients=tuple(patients))


def _with_marked_assumptions(patient: Patient) -> Patient:
    """Return the patient with their guessed times marked fully, as older files do not mark them.

    A stage whose start was guessed from the plan gets its bed or room flagged as guessed too. A
    guessed end that does not follow from the likely duration becomes the expected end.
    """
    actuals = []
    for stage, actual in zip(Stage, patient.actual, strict=True):
        if actual is not None and actual.start_assumed:
            actual = replace(actual, unit_assumed=True)
        if actual is not None and actual.end_assumed and actual.expected_end is None:
            is_likely = actual.end == actual.start + patient.duration(stage).likely
            actual = actual if is_likely else replace(actual, expected_end=actual.end)
        actuals.append(actual)
    return replace(patient, actual=(actuals[0], actuals[1], actuals[2]))
