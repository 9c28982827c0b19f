"""Turns a day into a `ProblemSpec`, and a schedule back into a plan."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from solver.encoding.fuzzy.problem_spec import (
    NEVER,
    Availability,
    Need,
    ProblemSpec,
    Role,
    Schedule,
    Task,
)
from solver.encoding.pools import Pool, Pools
from solver.encoding.under_way import provisional_cases
from solver.model import (
    ZERO,
    Case,
    Day,
    Fuzzy,
    Kind,
    Minutes,
    Patient,
    Plan,
    Stage,
    Stay,
    certain,
    name_key,
    waiting_emergencies,
)

_STAGE_OF_ROLE = {
    Role.ROOM: Stage.SURGERY,
    Role.STAFF: Stage.SURGERY,
    Role.PREOP_BED: Stage.PREOP,
    Role.RECOVERY_BED: Stage.RECOVERY,
}


@dataclass(slots=True)
class PartialSchedule:
    """A part of a schedule: some patients' starts, and some of their rooms, beds and staff.

    `starts` is keyed by the number of a `Task`, and `units` by the number of a `Need`.
    """

    starts: dict[int, Minutes] = field(default_factory=dict)
    units: dict[int, int] = field(default_factory=dict)


class _Holder(NamedTuple):
    """A patient who stays in a room or bed until their next stage, numbered `task`, starts.

    `leave` is a first guess at when that is.
    """

    task: int
    leave: Minutes


class Encoder:
    """Turns a day into numbers for the compiled search (`spec`), and its answers into plans.

    Each patient becomes a task, or one for each stage left if they are under way. Each room, bed,
    person or device that a task requires is a need.
    """

    def __init__(self, day: Day, overtime_weight: float = 0.0, old: Plan | None = None) -> None:
        self.day = day
        self.pools = Pools(day)
        self.spec = ProblemSpec(self._availabilities(overtime_weight > 0), [], [], overtime_weight)
        self.patients: list[Patient] = []
        """The patient of each task."""
        self.first_stages: list[Stage] = []
        """The stage with which each task begins."""
        self._provisional = {
            case.patient_id: case for case in provisional_cases(day, self.pools, old)
        }
        self._holders: dict[int, list[_Holder]] = {}
        for patient in day.to_plan:
            if patient.under_way:
                self._add_under_way(patient, self._provisional[patient.id])
            else:
                self._add_whole(patient)
        self._let_holders_open_units()
        self._keep_emergencies_first()
        self.provisional = self.partial_schedule(self._provisional)
        """Starts and units that are sure to work for the patients under way and the emergencies."""

    def partial_schedule(self, cases: dict[str, Case], later_by: int = 0) -> PartialSchedule:
        """Return the starts, rooms, beds and staff of these cases, as numbers for the search.

        The starts are moved `later_by` minutes. What a patient may no longer use is left out.
        """
        wanted = PartialSchedule()
        for index, patient in enumerate(self.patients):
            if (case := cases.get(patient.id)) is None:
                continue
            wanted.starts[index] = case.stay(self.first_stages[index]).start.shifted(later_by)
            staff = case.held
            for number in self.spec.tasks[index].needs:
                need = self.spec.needs[number]
                stage = _STAGE_OF_ROLE[need.role]
                keys = staff if need.role is Role.STAFF else [_key(stage, case.stay(stage))]
                for key in keys:
                    if (unit := self.pools.index.get(key, -1)) in need.pool:
                        wanted.units[number] = unit
                        keys.remove(key)
                        break
        return wanted

    def plan(self, schedule: Schedule) -> Plan:
        """Return the plan of a schedule, with the stages that have started. It is not checked."""
        stays = {
            p.id: [self._provisional[p.id].stay(stage) for stage in list(Stage)[: p.stages_started]]
            for p in self.day.listed
        }
        staff: dict[str, list[int]] = {}
        for index, patient in enumerate(self.patients):
            units = {}
            for number in self.spec.tasks[index].needs:
                role, unit = self.spec.needs[number].role, schedule.units[number]
                if role is Role.STAFF:
                    staff.setdefault(patient.id, []).append(unit)
                else:
                    units[_STAGE_OF_ROLE[role]] = self.day.units[unit].name
            self._extend(stays[patient.id], index, Fuzzy(*schedule.starts[index]), units)
        return Plan(self.day, tuple(self._case(p, stays[p.id], staff) for p in self.day.listed))

    def _extend(self, stays: list[Stay], task: int, at: Minutes, units: dict[Stage, str]) -> None:
        """Append a patient's remaining stages to their `stays`, and end the stay before them.

        `task` numbers those stages, which start at `at`. `units` names each stage's room or bed.
        """
        patient, first = self.patients[task], self.first_stages[task]
        if stays and stays[-1].unit is not None:
            held = stays[-1]
            gives_way = held.leave != self._provisional[patient.id].stay(first).start
            leave = Fuzzy(*map(min, held.leave, at)) if gives_way and first is Stage.SURGERY else at
            stays[-1] = replace(held, leave=leave)
        for stage in [first] if patient.under_way else Stage:
            end = at + patient.duration(stage)
            stays.append(Stay(units.get(stage), at, end, end))
            at = end

    def _case(self, patient: Patient, stays: list[Stay], staff: dict[str, list[int]]) -> Case:
        """Build the patient's part of the plan from their stages' places and times (`stays`).

        `staff` has the chosen people and devices by patient id. A started surgery keeps its team.
        """
        if len(stays) < len(Stage):
            stays.append(Stay(None, stays[-1].end, stays[-1].end, stays[-1].end))
        if patient.stages_started > Stage.SURGERY:
            return replace(self._provisional[patient.id], surgery=stays[1], recovery=stays[2])
        return self.pools.case(patient, stays, staff.get(patient.id, []))

    def _availabilities(self, count_overtime: bool) -> list[Availability]:
        """Return when each room, bed, person and device is free.

        Rooms get a closing time only with `count_overtime`.
        """
        groups: dict[tuple[Kind, str], int] = {}
        availabilities = []
        for unit in self.day.units:
            shared = unit.kind in (Kind.ROOM, Kind.BED)
            key = unit.kind, "" if shared else name_key(unit.resource)
            opens = certain(max(unit.opens, self.day.present))
            closes = unit.closes if count_overtime and unit.kind is Kind.ROOM else None
            group = groups.setdefault(key, len(groups))
            availabilities.append(Availability(group, opens, unit.turnover, closes))
        return availabilities

    def _add_whole(self, patient: Patient) -> None:
        """Add a patient who has not started to `spec`, with no gap between their three stages."""
        first = len(self.spec.needs)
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
                need.apart_from = len(self.spec.needs) - 2
        release = self.day.release(patient)
        task = self._task(patient, Stage.PREOP, first, certain(release), length)
        if patient.fixed_time is not None:
            task.latest = Fuzzy(release, release, NEVER)

    def _add_under_way(self, patient: Patient, provisional: Case) -> None:
        """Add to `spec` each stage that a patient under way has still to start, as its own task.

        `provisional` is a first workable guess at the patient's places and times.
        """
        stages = [s for s in list(Stage)[patient.stages_started :] if patient.duration(s)]
        self._occupy_started(patient, provisional, moves_on=bool(stages))
        last = provisional.stay(Stage(patient.stages_started - 1))
        ready = last.end.maximum(certain(self.day.present))
        if Stage.SURGERY in stages:
            first = len(self.spec.needs)
            room = self._need_theatre(patient, ZERO, patient.surgery)
            if patient.fixed_time is not None:
                ready = ready.maximum(certain(self.day.minute(patient.fixed_time)))
            task = self._task(patient, Stage.SURGERY, first, ready, patient.surgery)
            if patient.recovery:
                room.released_by = len(self.patients)
                room.end = provisional.surgery.leave - provisional.surgery.start
                task.weight = 0
        if Stage.RECOVERY in stages:
            first = len(self.spec.needs)
            self._need(Role.RECOVERY_BED, self.pools.beds(Stage.RECOVERY), ZERO, patient.recovery)
            task = self._task(patient, Stage.RECOVERY, first, ready, patient.recovery)
            if Stage.SURGERY in stages:
                task.follows, task.lag = len(self.patients) - 2, patient.surgery

    def _occupy_started(self, patient: Patient, provisional: Case, moves_on: bool) -> None:
        """Mark the rooms, beds and team of the patient's started stages as busy.

        `provisional` gives their places and times. If the patient `moves_on` to another stage, they
        keep the last room or bed until it starts.
        """
        started = list(Stage)[: patient.stages_started]
        uses = [
            (_key(stage, provisional.stay(stage)), provisional.stay(stage).leave)
            for stage in started
        ]
        if moves_on:
            key, leave = uses.pop()
            if key in self.pools.index:
                holder = _Holder(len(self.patients), leave)
                self._holders.setdefault(self.pools.index[key], []).append(holder)
        if Stage.SURGERY in started:
            uses += [(unit, provisional.surgery.end) for unit in provisional.held]
        for key, leave in uses:
            if key in self.pools.index:
                self.spec.units[self.pools.index[key]].use_until(leave)

    def _let_holders_open_units(self) -> None:
        """Make each occupied room or bed come free when its patient moves on, whenever that is.

        Where the records are less plain, it comes free at the time that was first guessed.
        """
        for unit, holders in self._holders.items():
            availability = self.spec.units[unit]
            for index, leave in holders:
                task, provisional = (
                    self.spec.tasks[index],
                    self._provisional[self.patients[index].id],
                )
                moves_straight_on = leave == provisional.stay(self.first_stages[index]).start
                free = task.release.shifted(availability.turnover)
                if (
                    moves_straight_on
                    and len(holders) == 1
                    and free.maximum(availability.opens) == free
                ):
                    availability.opened_by = index
                elif moves_straight_on:
                    task.latest = leave
                availability.use_until(leave)

    def _keep_emergencies_first(self) -> None:
        """Fix the starts of emergencies and patients under way, until every emergency has a room.

        Otherwise a room or bed might come free sooner than was assumed, and go to another patient.
        """
        urgent = {patient.id for patient in waiting_emergencies(self.day)}
        last = max((self._provisional[who].surgery.start.likely for who in urgent), default=-1)
        for task, patient, stage in zip(
            self.spec.tasks, self.patients, self.first_stages, strict=True
        ):
            if patient.id not in self._provisional:
                continue
            start = self._provisional[patient.id].stay(stage).start.likely
            holds_room = (
                stage is Stage.RECOVERY and self._provisional[patient.id].surgery.end.likely < last
            )
            if start <= last or holds_room:
                task.release = task.release.maximum(Fuzzy(0, start, 0)).rising()
                latest = certain(NEVER) if task.latest is None else task.latest
                task.latest = replace(latest, likely=min(latest.likely, start))

    def _need_theatre(self, patient: Patient, begin: Minutes, end: Minutes) -> Need:
        """Record that a surgery needs a room, people and devices, and return the room's record.

        `begin` and `end` are minutes from the start of the first stage that is being planned.
        """
        room = self._need(Role.ROOM, self.pools.rooms(patient), begin, end)
        last_in_group: dict[int, int] = {}
        for pool in self.pools.staff(patient):
            group = self.spec.units[pool[0]].group
            self._need(Role.STAFF, pool, begin, end).apart_from = last_in_group.get(group)
            last_in_group[group] = len(self.spec.needs) - 1
        return room

    def _need(self, role: Role, pool: Pool, begin: Minutes, end: Minutes) -> Need:
        """Record that the next patient to be added needs one room, bed, person or device of `pool`.

        `begin` and `end` are minutes from that patient's start. Return the new record.
        """
        self.spec.needs.append(Need(len(self.patients), role, pool, begin, end))
        return self.spec.needs[-1]

    def _task(
        self, patient: Patient, stage: Stage, first_need: int, release: Minutes, length: Minutes
    ) -> Task:
        """Add and return a task: a run of the patient's stages from `stage` on, placed as a whole.

        It starts no sooner than `release`, and owns the needs (required rooms, beds and staff) from
        number `first_need` to the last one added.
        """
        needs = range(first_need, len(self.spec.needs))
        self.spec.tasks.append(Task(needs, release, length, patient.priority))
        self.patients.append(patient)
        self.first_stages.append(stage)
        return self.spec.tasks[-1]


def _key(stage: Stage, stay: Stay) -> tuple[Kind, str]:
    """Return the kind and name of the stay's room or bed, as a key into `Pools.index`."""
    return stage.kind, stay.unit or ""
