"""What a project stored in an earlier version of the format means in the present one."""

from dataclasses import replace

from solver.model import Actual, Day, Patient, Project, Stage


def from_version_1(project: Project) -> Project:
    """Upgrade a version 1 project by guessing which recorded times were only assumed.

    That version did not store this. No time is changed.
    """
    plan = project.plan and replace(project.plan, day=_with_assumed_times(project.plan.day))
    return replace(project, day=_with_assumed_times(project.day), plan=plan)


def _with_assumed_times(day: Day) -> Day:
    return replace(day, patients=tuple(map(_with_assumed_stages, day.patients)))


def _with_assumed_stages(patient: Patient) -> Patient:
    """Return the patient with each stage that took exactly its likely time marked as not measured.

    A real stage seldom does so. The next stage's start is marked so too, if it is the same moment
    as that end.
    """
    records: list[Actual | None] = []
    assumed_end = None
    for stage, actual in zip(Stage, patient.actual, strict=True):
        if actual is not None:
            exact = actual.end == actual.start + patient.duration(stage).likely
            start_assumed = exact or actual.start == assumed_end
            actual = replace(actual, start_assumed=start_assumed, end_assumed=exact)
            assumed_end = actual.end if exact else None
        records.append(actual)
    return replace(patient, actual=(records[0], records[1], records[2]))
