"""Renaming a patient, room, bed, person or device everywhere, so that the plan stays current."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

from solver.model import (
    Case,
    Day,
    Kind,
    Patient,
    Project,
    Resource,
    Stage,
    check_plan,
    find_resource_faults,
    name_key,
)


def with_edited_patients(project: Project, edited: Sequence[Patient]) -> Project:
    """Return the project with these patients, and with changed ids carried into its plan.

    `edited` holds the day's patients in their old order, and perhaps new ones after them.
    """
    before = project.day.patients
    unclear = _repeated_ids(before) | _repeated_ids(edited) | {""}
    ids = {
        old.id: new.id
        for old, new in zip(before, edited, strict=False)
        if old.id != new.id and not {old.id, new.id} & unclear
    }

    def in_case(case: Case) -> Case:
        return replace(case, patient_id=ids.get(case.patient_id, case.patient_id))

    if ids and (plan := project.plan) is not None:
        patients = tuple(replace(p, id=ids.get(p.id, p.id)) for p in plan.day.patients)
        cases = map(in_case, plan.cases)
        # An out-of-date plan may still hold a deleted patient with the new id.
        if not _repeated_ids(patients):
            renamed = replace(plan, day=replace(plan.day, patients=patients), cases=tuple(cases))
            project = _with_baseline_renamed(replace(project, plan=renamed), in_case)
    return project.with_day(replace(project.day, patients=tuple(edited)))


def with_edited_resources(project: Project, edited: Sequence[Resource]) -> Project:
    """Return the project with these resources, and with changed names carried through it.

    `edited` holds the day's resources in their old order, and perhaps new ones after them.
    """
    names = _NewNames(project.day, edited)
    day = replace(names.in_day(project.day), resources=tuple(map(names.in_blocks, edited)))
    if names and project.plan is not None:
        cases = tuple(names.in_case(case) for case in project.plan.cases)
        plan = replace(project.plan, day=names.in_day(project.plan.day), cases=cases)
        if not check_plan(plan):
            project = _with_baseline_renamed(replace(project, plan=plan), names.in_case)
    return project.with_day(day)


def _with_baseline_renamed(project: Project, renamed: Callable[[Case], Case]) -> Project:
    """Apply `renamed` to each case of the plan that a running day's delays are measured from.

    Return the resulting project, which is unchanged if it keeps no such plan.
    """
    if (baseline := project.baseline) is None:
        return project
    return replace(project, baseline=replace(baseline, cases=tuple(map(renamed, baseline.cases))))


class _NewNames(dict[tuple[Kind, str], str]):
    """Maps the kind and normalised old name of each renamed resource to its new name.

    A name that is ambiguous, before or after the edit, is left out.
    """

    def __init__(self, day: Day, edited: Sequence[Resource]) -> None:
        unclear = _unclear_names(day.resources) | _unclear_names(edited)
        working = {(kind, name_key(name)) for p in day.patients for kind, name in p.needs}
        self._services = {name_key(patient.service) for patient in day.patients}
        for old, new in zip(day.resources, edited, strict=False):
            keys = {(old.kind, name_key(old.name)), (old.kind, name_key(new.name))}
            if old.name == new.name or old.kind is not new.kind or keys & unclear:
                continue
            # Giving one person's hours to another must not hand over the patients too.
            is_person = old.kind in (Kind.SURGEON, Kind.STAFF)
            if is_person and len(keys) > 1 and (old.kind, name_key(new.name)) in working:
                continue
            renamed = replace(old, name=new.name)
            pairs = zip([old.name, *old.unit_names], [new.name, *renamed.unit_names], strict=True)
            self.update({(old.kind, name_key(before)): after for before, after in pairs})

    def in_day(self, day: Day) -> Day:
        """Return the day with the new names in its patients and resources."""
        if not self:
            return day
        resources = (replace(r, name=self._all(r.kind, [r.name])[0]) for r in day.resources)
        patients = map(self._in_patient, day.patients)
        return replace(
            day, patients=tuple(patients), resources=tuple(map(self.in_blocks, resources))
        )

    def in_blocks(self, resource: Resource) -> Resource:
        """Return the resource with the new names of the surgeons for whom its time is reserved.

        A name that is also the name of a service is not changed.
        """
        blocks = (
            block
            if name_key(block.owner) in self._services
            else replace(block, owner=self._all(Kind.SURGEON, [block.owner])[0])
            for block in resource.blocks
        )
        return replace(resource, blocks=tuple(blocks))

    def in_case(self, case: Case) -> Case:
        """Return the case with the new names of its room, beds, people and equipment."""
        stays = (
            replace(case.stay(stage), unit=self._place(stage, case.stay(stage).unit))
            for stage in Stage
        )
        return replace(
            case,
            preop=next(stays),
            surgery=next(stays),
            recovery=next(stays),
            surgeons=self._all(Kind.SURGEON, case.surgeons),
            equipment=self._all(Kind.EQUIPMENT, case.equipment),
            staff=self._all(Kind.STAFF, case.staff),
        )

    def _in_patient(self, patient: Patient) -> Patient:
        """Return the patient with the new names in every field that names a resource."""
        preop, surgery, recovery = (
            actual and replace(actual, unit=self._place(stage, actual.unit))
            for stage, actual in zip(Stage, patient.actual, strict=True)
        )
        if (slot := patient.original_slot) is not None:
            slot = replace(slot, room=self._place(Stage.SURGERY, slot.room))
        return replace(
            patient,
            original_slot=slot,
            rooms=self._all(Kind.ROOM, patient.rooms),
            locked_room=self._place(Stage.SURGERY, patient.locked_room),
            surgeons=self._all(Kind.SURGEON, patient.surgeons),
            anaesthetists=self._all(Kind.STAFF, patient.anaesthetists),
            staff=self._all(Kind.STAFF, patient.staff),
            booked_room=self._place(Stage.SURGERY, patient.booked_room),
            equipment=self._all(Kind.EQUIPMENT, patient.equipment),
            actual=(preop, surgery, recovery),
        )

    def _place(self, stage: Stage, name: str | None) -> str | None:
        """Return the new name of the room or bed that is used for this stage."""
        return name and self._all(stage.kind, [name])[0]

    def _all(self, kind: Kind, names: Sequence[str]) -> tuple[str, ...]:
        """Return `names` with each renamed one replaced."""
        return tuple(self.get((kind, name_key(name)), name) for name in names)


def _repeated_ids(patients: Sequence[Patient]) -> set[str]:
    counts = Counter(patient.id for patient in patients)
    return {patient_id for patient_id, count in counts.items() if count > 1}


def _unclear_names(resources: Sequence[Resource]) -> set[tuple[Kind, str]]:
    """Return the kind and normalised name of each resource whose name or count is invalid."""
    wrong = (
        resources[fault.resource]
        for fault in find_resource_faults(tuple(resources))
        if fault.resource is not None and fault.column in ("name", "count")
    )
    return {(resource.kind, name_key(resource.name)) for resource in wrong}
