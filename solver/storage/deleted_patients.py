"""Keeping the names and details of deleted patients out of a saved project.

Three parts of a project can outlive a patient: the record of prints, a plan that is out of date,
and the log. They keep the case's id, room and times, so that its removal can still be reported.
"""

import re
from collections.abc import Mapping
from dataclasses import replace

from solver.model import Day, LogEntry, Patient, Plan, Printout, Project, name_key


def without_deleted_patients(project: Project) -> Project:
    """Return a copy of the project to save, without the details of deleted patients.

    The open project keeps everything, so that Undo still works.
    """
    day, plan = project.day, project.plan
    gone = _deleted_since(plan.day, day) if plan else []
    ids = {text: patient.id for patient in gone for text in (patient.name, patient.person)}
    for printout in project.printed:
        for case in printout.cases:
            if _is_gone(day, case.patient_id, case.name):
                ids[case.name] = case.patient_id
    still_listed = {name_key(text) for p in day.patients for text in (p.name, p.person)}
    ids = {text: id_ for text, id_ in ids.items() if name_key(text) not in {"", *still_listed}}
    if (baseline := project.baseline) is not None:
        baseline = replace(
            baseline, cases=tuple(c for c in baseline.cases if c.patient_id in day.patient_by_id)
        )
    return replace(
        project,
        baseline=baseline,
        plan=_anonymous_plan(plan, gone, ids) if plan and gone else plan,
        printed=tuple(_anonymous_print(printout, day) for printout in project.printed),
        log=tuple(_anonymous_entry(entry, ids) for entry in project.log),
    )


def _is_gone(day: Day, patient_id: str, name: str) -> bool:
    """True if the day no longer has this patient, even if their id has passed to someone else."""
    names = [name_key(patient.name) for patient in day.patients if patient.id == patient_id]
    return not names or name_key(name) not in ("", *names)


def _deleted_since(before: Day, day: Day) -> list[Patient]:
    """Return the patients of `before` whom the day lacks, except those with only a new id."""
    gone = [patient for patient in before.patients if _is_gone(day, patient.id, patient.name)]
    without_ids = {replace(patient, id="") for patient in day.patients} if gone else set()
    return [patient for patient in gone if replace(patient, id="") not in without_ids]


def _anonymous_print(printout: Printout, day: Day) -> Printout:
    cases = (
        case.without_details() if _is_gone(day, case.patient_id, case.name) else case
        for case in printout.cases
    )
    return replace(printout, cases=tuple(cases))


def _anonymous_plan(plan: Plan, gone: list[Patient], ids: Mapping[str, str]) -> Plan:
    """Return the plan without the details of the patients who are `gone`.

    `ids` maps their names to the ids that replace them. What the rules need stays, because the plan
    is checked when the file is opened.
    """
    labels = {name_key(text): f"#{patient_id}" for text, patient_id in ids.items()}

    def label(person: str) -> str:
        return labels.get(name_key(person), person)

    patients = (
        replace(_without_details(p) if p in gone else p, person=label(p.person))
        for p in plan.day.patients
    )
    cases = (replace(case, person=label(case.person)) for case in plan.cases)
    return replace(plan, day=replace(plan.day, patients=tuple(patients)), cases=tuple(cases))


def _without_details(patient: Patient) -> Patient:
    return replace(
        patient,
        name="",
        procedure="",
        ward="",
        side="",
        alerts="",
        notes="",
        extras=(),
        imported_row=None,
    )


def _anonymous_entry(entry: LogEntry, ids: Mapping[str, str]) -> LogEntry:
    """Return the log entry with deleted patients' names replaced by their ids.

    Names occur only where an older release said why no plan was possible.
    """
    obstacle = entry.obstacle
    for text in sorted(ids, key=len, reverse=True) if obstacle else ():
        # Not \b, because Chinese puts no spaces around a name.
        whole = rf"(?<![A-Za-z0-9]){re.escape(text)}(?![A-Za-z0-9])"
        obstacle = ids[text].join(re.split(whole, obstacle))
    return replace(entry, obstacle=obstacle)
