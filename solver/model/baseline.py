"""What a running day is measured against: the plan as the user last decided it."""

from dataclasses import dataclass, replace

from solver.model.patient import Stage
from solver.model.plan import Case, Plan, Stay
from solver.model.resource import Kind


@dataclass(frozen=True, slots=True)
class Baseline:
    """The rooms and times that people were told, before any recorded time delayed them.

    Recording a time never changes the baseline. The assumed times and the rest of the plan are
    worked out anew from it after each entry, so the order of the entries cannot matter.
    """

    cases: tuple[Case, ...]
    """The cases as people were told them, in the order in which their surgeries start."""
    assumed_until: int
    """The clock time up to which whatever was not recorded is assumed to have happened."""

    @classmethod
    def of(cls, plan: Plan, assumed_until: int) -> "Baseline":
        """Return a record of this plan's rooms and times, as those that people were told.

        Up to the clock time `assumed_until`, what nobody recorded is assumed to have happened.
        """
        return cls(_by_start(list(plan.without_spans.cases)), assumed_until)

    def as_plan(self, plan: Plan) -> Plan:
        """Return a plan for the day of `plan` with the rooms and times that people were told.

        A case that the baseline lacks, or whose room is gone, stays as in `plan`. The result may
        break the rules.
        """
        own = plan.without_spans.case_by_id
        cases = {
            case.patient_id: case
            for case in self.cases
            if case.patient_id in own and plan.day.units_named(Kind.ROOM, case.room)
        }
        missing = [case for who, case in own.items() if who not in cases]
        return plan.with_cases(plan.day, _by_start([*cases.values(), *missing]))

    def after_decision(self, before: Plan, after: Plan) -> "Baseline":
        """Return the rooms and times to tell people, once the user has changed `before` to `after`.

        The change is a dragged case or an emergency, say. Rooms that it left alone keep their old
        times, so a delay there still goes away when the entry that caused it is corrected.
        """
        if (before.has_scenarios, before.day.start) != (after.has_scenarios, after.day.start):
            return Baseline.of(after, self.assumed_until)
        told = self.as_plan(before).case_by_id
        before, after = before.without_spans, after.without_spans
        waiting = {p.id for p in after.day.listed if p.stages_started <= Stage.SURGERY}
        changed = {
            case.patient_id
            for case in after.cases
            if case.patient_id not in told
            or told[case.patient_id].room != case.room
            or _pauses(before, case) != _pauses(after, case)
            or (
                case.patient_id in waiting
                and _slot(case) != _slot(before.case_by_id[case.patient_id])
            )
        }
        rooms = {after.case_by_id[who].room for who in changed}
        rooms |= {case.room for case in before.cases if case.patient_id not in after.case_by_id}
        cases = [
            case
            if case.patient_id in changed or (case.patient_id in waiting and case.room in rooms)
            else _with_beds_of(told[case.patient_id], case)
            for case in after.cases
        ]
        return replace(self, cases=_by_start(cases))

    def not_before(self, case: Case, stage: Stage, minute: int) -> "Baseline":
        """Return a copy in which this stage of the case is put off to `minute` or later.

        It is for when the user says that the stage had not started by then. `case` is the case as
        the plan now has it. Those behind it in its room stay behind it.
        """
        if stage is Stage.RECOVERY:
            # Recovery may be assumed at the very minute, so it has to wait for the next one.
            late = replace(case, recovery=_delayed(case.recovery, minute + 1))
            cases = [late if one.patient_id == case.patient_id else one for one in self.cases]
            return replace(self, cases=_by_start(cases))
        cases, enters = [], None
        for one in self.cases:
            if one.patient_id == case.patient_id:
                one = _shifted(case, minute - case.stay(stage).start.likely)
                one = replace(one, preop=case.preop) if stage is Stage.SURGERY else one
                enters = one.surgery.start.likely
            elif enters is not None and one.room == case.room:
                one = _shifted(one, enters - one.surgery.start.likely)
            cases.append(one)
        return replace(self, cases=_by_start(cases))


def _by_start(cases: list[Case]) -> tuple[Case, ...]:
    return tuple(sorted(cases, key=lambda case: case.surgery.start.likely))


def _slot(case: Case) -> tuple[str, int, int]:
    """Return the case's room, its start of pre-op and its start of surgery."""
    return case.room, case.preop.start.likely, case.surgery.start.likely


def _pauses(plan: Plan, case: Case) -> list[object]:
    """Return the breaks and reserved periods (blocks) of the case's room and team."""
    keys = (Kind.ROOM, case.room), *case.held
    units = (unit for key in keys for unit in plan.day.units_named(*key))
    return [pause for unit in units for pause in (*unit.breaks, *unit.blocks)]


def _with_beds_of(case: Case, other: Case) -> Case:
    """Return a case with the times of `case`, and the beds and the team of `other`."""
    return replace(
        other,
        preop=replace(case.preop, unit=other.preop.unit),
        surgery=case.surgery,
        recovery=replace(case.recovery, unit=other.recovery.unit),
    )


def _shifted(case: Case, minutes: int) -> Case:
    """Return the case this many minutes later. A negative number leaves it as it is."""
    return case.with_times(lambda time: time.shifted(max(0, minutes)))


def _delayed(stay: Stay, minute: int) -> Stay:
    """Return the stay moved later, if need be, so that it starts no sooner than `minute`."""
    delay = max(0, minute - stay.start.likely)
    return Stay(stay.unit, *(time.shifted(delay) for time in (stay.start, stay.end, stay.leave)))
