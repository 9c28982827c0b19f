"""The rule that an emergency goes first, and an independent check of it."""

from solver.model.day import Day
from solver.model.patient import Patient, Stage
from solver.model.plan import Case, Plan
from solver.model.resource import BedUse, Kind, Unit


def waiting_emergencies(day: Day) -> list[Patient]:
    """Those not yet in a room, by priority and then by arrival. A fixed time takes one out."""

    def rank(patient: Patient) -> tuple[int, int]:
        preop = patient.actual[Stage.PREOP]
        return -patient.priority, day.release(patient) if preop is None else day.minute(preop.start)

    waiting = (p for p in day.listed if p.emergency and p.stages_started <= Stage.SURGERY)
    return sorted((patient for patient in waiting if patient.fixed_time is None), key=rank)


def overtaken_emergencies(plan: Plan) -> list[str]:
    """Those who wait, at the likely times, while another enters a room that they could have had."""
    plan, day, overtaken = plan.without_spans, plan.day, []
    behind = {p.id for p in day.listed if p.stages_started <= Stage.SURGERY}
    for emergency in waiting_emergencies(day):
        behind.remove(emergency.id)
        enters = plan.case_by_id[emergency.id].surgery.start.likely
        rivals = (c for c in plan.cases if c.patient_id in behind)
        if any(
            _could_have(plan, emergency, rival, behind | {emergency.id})
            for rival in rivals
            if rival.surgery.start.likely < enters
        ):
            overtaken.append(emergency.id)
    return overtaken


def _could_have(plan: Plan, emergency: Patient, rival: Case, yielding: set[str]) -> bool:
    """Whether it could take the rival's place, if what is `yielding` and not begun gave way."""
    day, start = plan.day, rival.surgery.start.likely
    end = start + emergency.surgery.longest

    def is_free(unit: Unit) -> bool:
        on_break = any(start < pause.end and pause.start < end for pause in unit.breaks)
        return not (unit.closed or unit.opens > start or on_break) and not any(
            occupancy.start.shortest < end + unit.turnover
            and start < occupancy.leave.likely + unit.turnover
            for occupancy in plan.timelines.get((unit.kind, unit.name), [])
            if occupancy.patient_id not in yielding
        )

    room = day.units_named(Kind.ROOM, rival.room)[:1]
    allowed = all(
        any(room[0] in day.units_named(Kind.ROOM, name) for name in names)
        for names in filter(
            None, (emergency.rooms, emergency.locked_room and [emergency.locked_room])
        )
    )
    wanted = [room, *(day.units_named(kind, name) for kind, name in emergency.needs)]
    return (
        allowed
        and _is_ready(plan, emergency, start)
        and all(sum(map(is_free, units)) >= wanted.count(units) for units in wanted)
    )


def _is_ready(plan: Plan, emergency: Patient, minute: int) -> bool:
    """In pre-op and done with it; or on the ward, with the time and beds to spare for it."""
    day, case = plan.day, plan.case_by_id[emergency.id]
    if emergency.under_way:
        return case.preop.end.likely <= minute
    call = minute - emergency.preop.likely
    # Before the day begins, a call must also suit a pre-op at its shortest.
    slack = emergency.preop.likely - emergency.preop.shortest if day.now is None else 0
    ahead = (p for p in day.listed if p.under_way or p.emergency)
    beds_wanted = sum(
        (p.stages_started < Stage.RECOVERY)
        + (plan.case_by_id[p.id].recovery.end.longest > day.present)
        for p in ahead
    )
    beds = [bed for bed in day.units_of_kind(Kind.BED) if not bed.closed and bed.opens <= call]
    return (
        day.release(emergency) <= call
        and minute + slack < case.surgery.start.likely
        and all(
            sum(bed.use in (BedUse.BOTH, stage.key) for bed in beds) > beds_wanted
            for stage in (Stage.PREOP, Stage.RECOVERY)
            if emergency.duration(stage)
        )
    )
