"""What a project stored in an earlier version of the format means in the present one."""

from dataclasses import replace

from solver.model import Actual, Day, Patient, Project, Stage


def from_version_1(project: Project) -> Project:
    """Version 1 does not say which times were only taken as planned. No time is changed."""
    plan = project.plan and replace(project.plan, day=_with_assumed_times(project.plan.day))
    return replace(project, day=_with_assumed_times(project.day), plan=plan)


def _with_assumed_times(day: Day) -> Day:
    return replace(day, patients=tuple(map(_judged, day.patients)))


def _judged(patient: Patient) -> Patient:
    """A real stage seldom lasts its likely time to the minute, and one taken as planned does.

    The next stage's start is no better known, if it is that same moment.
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
