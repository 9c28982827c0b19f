"""From a day to the kernel's blueprint, and from a schedule back to a plan."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from solver.model.day import Day
from solver.model.emergencies import waiting_emergencies
from solver.model.fuzzy import ZERO, Fuzzy, Minutes, certain
from solver.model.patient import Patient, Stage
from solver.model.plan import Case, Plan, Stay
from solver.model.resource import Kind, name_key
from solver.search.blueprint import NEVER, Blueprint, Need, Opening, Role, Schedule, Visit
from solver.search.pools import Pool, Pools
from solver.search.under_way import first_courses

_STAGE_OF_ROLE = {
    Role.ROOM: Stage.SURGERY,
    Role.STAFF: Stage.SURGERY,
    Role.PREOP_BED: Stage.PREOP,
    Role.RECOVERY_BED: Stage.RECOVERY,
}


@dataclass(slots=True)
class Guide:
    """Times and units to keep to, by visit and by need."""

    starts: dict[int, Minutes] = field(default_factory=dict)
    units: dict[int, int] = field(default_factory=dict)


class _Holder(NamedTuple):
    visit: int
    leave: Minutes


class Encoding:
    def __init__(self, day: Day, overtime_weight: float = 0.0, old: Plan | None = None) -> None:
        self.day = day
        self.pools = Pools(day)
        self.blueprint = Blueprint(self._openings(overtime_weight > 0), [], [], overtime_weight)
        self.patients: list[Patient] = []
        """By visit."""
        self.first_stages: list[Stage] = []
        """By visit."""
        self._courses = {case.patient_id: case for case in first_courses(day, self.pools, old)}
        self._holders: dict[int, list[_Holder]] = {}
        for patient in day.to_plan:
            if patient.under_way:
                self._add_under_way(patient, self._courses[patient.id])
            else:
                self._add_whole(patient)
        self._let_holders_open_units()
        self._keep_emergencies_first()
        self.courses = self.guide(self._courses)
        """Where the patients under way and the emergencies can go for certain."""

    def guide(self, cases: dict[str, Case], later_by: int = 0) -> Guide:
        """What still applies of these cases: a unit only if it is in the need's pool."""
        guide = Guide()
        for index, patient in enumerate(self.patients):
            if (case := cases.get(patient.id)) is None:
                continue
            guide.starts[index] = case.stay(self.first_stages[index]).start.shifted(later_by)
            staff = [(Kind.SURGEON, name) for name in case.surgeons]
            staff += [(Kind.EQUIPMENT, name) for name in case.equipment]
            for number in self.blueprint.visits[index].needs:
                need = self.blueprint.needs[number]
                stage = _STAGE_OF_ROLE[need.role]
                keys = staff if need.role is Role.STAFF else [_key(stage, case.stay(stage))]
                for key in keys:
                    if (unit := self.pools.index.get(key, -1)) in need.pool:
                        guide.units[number] = unit
                        keys.remove(key)
                        break
        return guide

    def plan(self, schedule: Schedule) -> Plan:
        stays = {
            p.id: [self._courses[p.id].stay(stage) for stage in list(Stage)[: p.stages_started]]
            for p in self.day.listed
        }
        staff: dict[str, list[int]] = {}
        for index, patient in enumerate(self.patients):
            units = {}
            for number in self.blueprint.visits[index].needs:
                role, unit = self.blueprint.needs[number].role, schedule.units[number]
                if role is Role.STAFF:
                    staff.setdefault(patient.id, []).append(unit)
                else:
                    units[_STAGE_OF_ROLE[role]] = self.day.units[unit].name
            self._extend(stays[patient.id], index, Fuzzy(*schedule.starts[index]), units)
        return Plan(self.day, tuple(self._case(p, stays[p.id], staff) for p in self.day.listed))

    def _extend(self, stays: list[Stay], visit: int, at: Minutes, units: dict[Stage, str]) -> None:
        patient, first = self.patients[visit], self.first_stages[visit]
        if stays and stays[-1].unit is not None:
            held = stays[-1]
            gives_way = held.leave != self._courses[patient.id].stay(first).start
            leave = Fuzzy(*map(min, held.leave, at)) if gives_way and first is Stage.SURGERY else at
            stays[-1] = replace(held, leave=leave)
        for stage in [first] if patient.under_way else Stage:
            end = at + patient.duration(stage)
            stays.append(Stay(units.get(stage), at, end, end))
            at = end

    def _case(self, patient: Patient, stays: list[Stay], staff: dict[str, list[int]]) -> Case:
        if len(stays) < len(Stage):
            stays.append(Stay(None, stays[-1].end, stays[-1].end, stays[-1].end))
        if patient.stages_started > Stage.SURGERY:
            return replace(self._courses[patient.id], surgery=stays[1], recovery=stays[2])
        return self.pools.case(patient, stays, staff.get(patient.id, []))

    def _openings(self, count_overtime: bool) -> list[Opening]:
        groups: dict[tuple[Kind, str], int] = {}
        openings = []
        for unit in self.day.units:
            shared = unit.kind in (Kind.ROOM, Kind.BED)
            key = unit.kind, "" if shared else name_key(unit.resource)
            opens = certain(max(unit.opens, self.day.present))
            closes = unit.closes if count_overtime and unit.kind is Kind.ROOM else None
            group = groups.setdefault(key, len(groups))
            openings.append(Opening(group, opens, unit.turnover, closes))
        return openings

    def _add_whole(self, patient: Patient) -> None:
        first = len(self.blueprint.needs)
        surgery_end = patient.preop + patient.surgery
        length = surgery_end + patient.recovery
        self._need_theatre(patient, patient.preop, surgery_end)
        if patient.preop:
            self._need(Role.PREOP_BED, self.pools.preop_beds(patient), ZERO, patient.preop)
        if patient.recovery:
            need = self._need(
                Role.RECOVERY_BED, self.pools.beds(Stage.RECOVERY), surgery_end, length
            )
            if self.pools.needs_two_beds(patient):
                need.apart_from = len(self.blueprint.needs) - 2
        release = self.day.release(patient)
        visit = self._visit(patient, Stage.PREOP, first, certain(release), length)
        if patient.fixed_time is not None:
            visit.latest = Fuzzy(release, release, NEVER)

    def _add_under_way(self, patient: Patient, course: Case) -> None:
        stages = [s for s in list(Stage)[patient.stages_started :] if patient.duration(s)]
        self._block_started(patient, course, moves_on=bool(stages))
        last = course.stay(Stage(patient.stages_started - 1))
        ready = last.end.maximum(certain(self.day.present))
        if Stage.SURGERY in stages:
            first = len(self.blueprint.needs)
            room = self._need_theatre(patient, ZERO, patient.surgery)
            if patient.fixed_time is not None:
                ready = ready.maximum(certain(self.day.minute(patient.fixed_time)))
            visit = self._visit(patient, Stage.SURGERY, first, ready, patient.surgery)
            if patient.recovery:
                room.released_by = len(self.patients)
                room.end = course.surgery.leave - course.surgery.start
                visit.weight = 0
        if Stage.RECOVERY in stages:
            first = len(self.blueprint.needs)
            self._need(Role.RECOVERY_BED, self.pools.beds(Stage.RECOVERY), ZERO, patient.recovery)
            visit = self._visit(patient, Stage.RECOVERY, first, ready, patient.recovery)
            if Stage.SURGERY in stages:
                visit.follows, visit.lag = len(self.patients) - 2, patient.surgery

    def _block_started(self, patient: Patient, course: Case, moves_on: bool) -> None:
        """Keep units busy with what has started. The last is held if the patient `moves_on`."""
        started = list(Stage)[: patient.stages_started]
        uses = [(_key(stage, course.stay(stage)), course.stay(stage).leave) for stage in started]
        if moves_on:
            key, leave = uses.pop()
            if key in self.pools.index:
                holder = _Holder(len(self.patients), leave)
                self._holders.setdefault(self.pools.index[key], []).append(holder)
        if Stage.SURGERY in started:
            uses += [((Kind.SURGEON, name), course.surgery.end) for name in course.surgeons]
            uses += [((Kind.EQUIPMENT, name), course.surgery.end) for name in course.equipment]
        for key, leave in uses:
            if key in self.pools.index:
                self.blueprint.units[self.pools.index[key]].use_until(leave)

    def _let_holders_open_units(self) -> None:
        """A unit that one patient holds is free when they move on, whenever that turns out to be.

        Where the records are less plain, the unit keeps the time that the first course gave it.
        """
        for unit, holders in self._holders.items():
            opening = self.blueprint.units[unit]
            for index, leave in holders:
                visit, course = self.blueprint.visits[index], self._courses[self.patients[index].id]
                moves_straight_on = leave == course.stay(self.first_stages[index]).start
                free = visit.release.shifted(opening.turnover)
                if moves_straight_on and len(holders) == 1 and free.maximum(opening.opens) == free:
                    opening.opened_by = index
                elif moves_straight_on:
                    visit.latest = leave
                opening.use_until(leave)

    def _keep_emergencies_first(self) -> None:
        """Until the last emergency is in a room, the first course keeps its likely times.

        Otherwise a room or bed might come free sooner than it did there, and go to another.
        """
        urgent = {patient.id for patient in waiting_emergencies(self.day)}
        last = max((self._courses[who].surgery.start.likely for who in urgent), default=-1)
        for visit, patient, stage in zip(
            self.blueprint.visits, self.patients, self.first_stages, strict=True
        ):
            if patient.id not in self._courses:
                continue
            start = self._courses[patient.id].stay(stage).start.likely
            holds_room = stage is Stage.RECOVERY and visit.release.likely < last
            if start <= last or holds_room:
                visit.release = visit.release.maximum(Fuzzy(0, start, 0)).rising()
                latest = certain(NEVER) if visit.latest is None else visit.latest
                visit.latest = replace(latest, likely=min(latest.likely, start))

    def _need_theatre(self, patient: Patient, begin: Minutes, end: Minutes) -> Need:
        room = self._need(Role.ROOM, self.pools.rooms(patient), begin, end)
        last_in_group: dict[int, int] = {}
        for pool in self.pools.staff(patient):
            group = self.blueprint.units[pool[0]].group
            self._need(Role.STAFF, pool, begin, end).apart_from = last_in_group.get(group)
            last_in_group[group] = len(self.blueprint.needs) - 1
        return room

    def _need(self, role: Role, pool: Pool, begin: Minutes, end: Minutes) -> Need:
        self.blueprint.needs.append(Need(len(self.patients), role, pool, begin, end))
        return self.blueprint.needs[-1]

    def _visit(
        self, patient: Patient, stage: Stage, first_need: int, release: Minutes, length: Minutes
    ) -> Visit:
        needs = range(first_need, len(self.blueprint.needs))
        self.blueprint.visits.append(Visit(needs, release, length, patient.priority))
        self.patients.append(patient)
        self.first_stages.append(stage)
        return self.blueprint.visits[-1]


def _key(stage: Stage, stay: Stay) -> tuple[Kind, str]:
    return stage.kind, stay.unit or ""
