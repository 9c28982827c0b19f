"""Runs every rule over a plan. Each of the other files in this folder holds a few related rules."""

from collections import Counter
from collections.abc import Iterator

from solver.language import tr
from solver.model.patient import Stage
from solver.model.plan import Occupancy, Plan, PlanKind
from solver.model.resource import Kind
from solver.model.rules.broken_rule import BrokenRule, Rule, broken_for
from solver.model.rules.emergencies import broken_emergency_order
from solver.model.rules.list_order import broken_list_order
from solver.model.rules.pools import bed_shortages, pool_shortages
from solver.model.rules.rooms_and_teams import broken_room_rule, unavailable_team
from solver.model.rules.start_times import broken_start_times
from solver.model.rules.timelines import broken_on_timeline
from solver.model.rules.well_formed import malformed_parts


class BrokenPlanError(RuntimeError):
    """The program made a plan that breaks a rule. That is a defect, not the user's mistake."""


def broken_rules(plan: Plan) -> list[BrokenRule]:
    """Return every rule that the plan breaks. What has already happened breaks none."""
    if Counter(c.patient_id for c in plan.cases) != Counter(p.id for p in plan.day.listed):
        cause = "The plan does not hold each listed patient exactly once."
        return [BrokenRule(Rule.WELL_FORMED, (), cause)]
    if plan.kind is not PlanKind.BOOKING:
        return [*malformed_parts(plan), *_broken_in_plan(plan.without_spans)]
    found = dict.fromkeys(_broken_in_booking(plan.without_spans))
    return sorted(found, key=lambda one: plan.case_by_id[one.patient_ids[-1]].surgery.start.likely)


def open_problems(plan: Plan) -> list[BrokenRule]:
    """Return the rules that a booking breaks. Other plans were checked when made, and give none."""
    return broken_rules(plan) if plan.kind is PlanKind.BOOKING else []


def check_plan(plan: Plan) -> list[str]:
    """Return a sentence for each rule that the plan breaks. The list is empty for a valid plan.

    An emergency that waits behind another case is not listed, since that cannot always be avoided.
    """
    return [one.cause for one in broken_rules(plan) if one.rule is not Rule.EMERGENCY_FIRST]


def checked(plan: Plan) -> Plan:
    """Return the plan if it is valid, and otherwise raise `BrokenPlanError`."""
    if causes := check_plan(plan):
        raise BrokenPlanError("\n".join(causes))
    return plan


def is_sound(plan: Plan) -> bool:
    """True if the plan is valid and no emergency in it waits behind another case."""
    return not broken_rules(plan)


def _broken_in_plan(plan: Plan) -> Iterator[BrokenRule]:
    """Yield the rules on rooms, times and order that a plan made by the program breaks."""
    day = plan.day
    for patient in day.listed:
        if patient.stages_started > Stage.SURGERY:
            continue
        if broken := broken_room_rule(day, patient, plan.case_by_id[patient.id].room):
            yield broken
    yield from broken_start_times(day, plan.cases, day.fixed_times_may_slip)
    units = {(unit.kind, unit.name): unit for unit in day.units}
    for (kind, name), occupancies in plan.timelines.items():
        if (kind, name) not in units:
            ids = tuple(occupancy.patient_id for occupancy in occupancies)
            yield BrokenRule(Rule.WELL_FORMED, ids, f"No {kind} is named {name}.", name)
            return
        yield from broken_on_timeline(day, units[kind, name], occupancies)
        if kind is Kind.ROOM:
            yield from broken_list_order(day, name, [one.patient_id for one in occupancies])
    yield from broken_emergency_order(plan)


def _broken_in_booking(plan: Plan) -> Iterator[BrokenRule]:
    """Yield the rules that a booking breaks, judging only what the hospital has booked.

    Beds, shared staff, and any room or time that the list lacks were filled in for the chart. So
    beds and shared staff are only counted, and a case with no booked time cannot clash.
    """
    day, in_booked_room = plan.day, []
    for patient in day.listed:
        case = plan.case_by_id[patient.id]
        if patient.booked_room is None:
            cause = tr("No room is booked. The case is shown in {room}.", room=case.room)
            yield broken_for(patient.id, Rule.KNOWN_ROOM, cause)
        elif broken := broken_room_rule(day, patient, patient.booked_room):
            yield broken
        if day.booked_room(patient) is not None:
            in_booked_room.append(case)
        yield from unavailable_team(day, patient)
    in_booked_room.sort(key=lambda case: case.surgery.start.likely)
    timed = [c for c in in_booked_room if day.patient_by_id[c.patient_id].booked_start is not None]
    yield from broken_start_times(day, timed, fixed_times_may_slip=False)
    for room in day.units_of_kind(Kind.ROOM):
        order = [case.patient_id for case in in_booked_room if case.room == room.name]
        yield from broken_list_order(day, room.name, order)
    timelines: dict[tuple[Kind, str], list[Occupancy]] = {}
    for case in timed:
        occupancy = Occupancy(case.patient_id, Stage.SURGERY, case.surgery.start, case.surgery.end)
        teams = (day.in_service(*need) for need in day.patient_by_id[case.patient_id].needs)
        named = [(units[0].kind, units[0].name) for units in teams if len(units) == 1]
        for key in (Kind.ROOM, case.room), *named:
            timelines.setdefault(key, []).append(occupancy)
    for unit in day.units:
        yield from broken_on_timeline(day, unit, timelines.get((unit.kind, unit.name), []))
    yield from pool_shortages(day, timed)
    yield from bed_shortages(day, timed)
