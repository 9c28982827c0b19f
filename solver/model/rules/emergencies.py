"""The rule that an emergency goes first."""

from collections.abc import Iterator

from solver.language import tr
from solver.model.day import Day
from solver.model.patient import Patient, Stage
from solver.model.plan import Case, Plan
from solver.model.resource import BedUse, Kind, Unit
from solver.model.rules.broken_rule import BrokenRule, Rule
from solver.model.rules.rooms_and_teams import broken_room_rule

EMERGENCY_LEEWAY = 5
"""The minutes that an emergency may wait for a room that is surer or disturbs others less."""


def waiting_emergencies(day: Day) -> list[Patient]:
    """Return the emergencies that are not yet in a room, by priority and then by arrival.

    One with a fixed time is left out, because the user has decided when it goes.
    """

    def rank(patient: Patient) -> tuple[int, int]:
        preop = patient.actual[Stage.PREOP]
        return -patient.priority, day.release(patient) if preop is None else day.minute(preop.start)

    waiting = (p for p in day.listed if p.emergency and p.stages_started <= Stage.SURGERY)
    return sorted((patient for patient in waiting if patient.fixed_time is None), key=rank)


def broken_emergency_order(plan: Plan) -> Iterator[BrokenRule]:
    """Yield a broken rule for each emergency that waits behind a case it could have replaced."""
    plan, day = plan.without_spans, plan.day
    behind = {p.id for p in day.listed if p.stages_started <= Stage.SURGERY}
    for emergency in waiting_emergencies(day):
        behind.remove(emergency.id)
        enters = plan.case_by_id[emergency.id].surgery.start.likely
        for rival in plan.cases:
            start = rival.surgery.start.likely
            is_ahead = rival.patient_id in behind and start < enters - EMERGENCY_LEEWAY
            if is_ahead and _could_have(plan, emergency, rival, behind | {emergency.id}):
                cause = tr(
                    "{id} is an emergency and goes first. To hold it back, fix its time.",
                    id=emergency.id,
                )
                yield BrokenRule(Rule.EMERGENCY_FIRST, (emergency.id,), cause, rival.room, start)
                break


def overtaken_emergencies(plan: Plan) -> list[str]:
    """Return the ids of the emergencies that wait behind another case in this plan."""
    return [broken.patient_ids[0] for broken in broken_emergency_order(plan)]


def _could_have(plan: Plan, emergency: Patient, rival: Case, yielding: set[str]) -> bool:
    """True if the emergency could have had the room and start time of the case `rival`.

    `yielding` holds the ids of the patients who would wait for it, and so are not in its way.
    """
    day, start = plan.day, rival.surgery.start.likely
    end = start + emergency.surgery.longest

    def is_free(unit: Unit) -> bool:
        on_break = any(start < pause.end and pause.start < end for pause in unit.breaks)
        return not (unit.closed or unit.opens > start or on_break) and not any(
            occupancy.start.shortest < end + day.turnover_after(emergency.id, unit)
            and start < occupancy.leave.likely + day.turnover_after(occupancy.patient_id, unit)
            for occupancy in plan.timelines.get((unit.kind, unit.name), [])
            if occupancy.patient_id not in yielding
        )

    room = day.units_named(Kind.ROOM, rival.room)[:1]
    wanted = [room, *(day.units_named(kind, name) for kind, name in emergency.needs)]
    return (
        broken_room_rule(day, emergency, rival.room) is None
        and _is_ready(plan, emergency, start)
        and all(sum(map(is_free, units)) >= wanted.count(units) for units in wanted)
    )


def _is_ready(plan: Plan, emergency: Patient, minute: int) -> bool:
    """True if the emergency could have finished pre-op by this minute, with beds to spare."""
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
