"""The project file: the day, the settings and the plan."""

from dataclasses import replace
from typing import Any

from solver.disk import FilePath
from solver.language import tr
from solver.model import (
    MAX_PATIENTS,
    Baseline,
    Case,
    Day,
    InputError,
    LogEntry,
    Plan,
    Printout,
    Project,
    Settings,
    check_plan,
    find_faults,
    refusal,
    too_many_patients,
)
from solver.storage.codec import Damaged, decode, encode
from solver.storage.deleted_patients import without_deleted_patients
from solver.storage.json_file import damaged, read_stored, write_stored
from solver.storage.project_versions import from_version_1

VERSION = 3
"""The version of the project format that is written, and the newest that can be read."""
_PLAN_KEYS = {"day", "cases", "lower_bound", "posted", "as_booked"}
_FORMAT = "surgsched-project"
_BOUND_TOLERANCE = 1e-6
"""The minutes by which rounding may put a stored lower bound above the plan's score."""


def write_project(project: Project, path: FilePath) -> None:
    """Save the project, leaving out the details of patients who have been deleted."""
    project = without_deleted_patients(project)
    content = {"day": encode(project.day), "settings": encode(project.settings)}
    if (plan := project.plan) is not None:
        content["plan"] = _plan_content(plan, project.lower_bound)
        if plan.day != project.day:
            content["plan"]["day"] = encode(plan.day)
        if project.made_for is not None:
            content["made_for"] = encode(project.made_for)
        if project.baseline is not None:
            content["baseline"] = encode(project.baseline)
    if project.log:
        content["log"] = encode(project.log)
    if project.printed:
        content["printed"] = encode(project.printed)
    if project.imported_ids:
        content["imported_ids"] = encode(project.imported_ids)
    write_stored(path, _FORMAT, VERSION, content)


def read_project(path: FilePath) -> Project:
    """Read a project file, or raise InputError if it is damaged or its plan breaks a rule.

    Half-edited cells come back as they were saved. The hospital's own booking may break rules, so
    it is not stored as a plan but rebuilt from the patients' booked rooms and times.
    """
    version, content = read_stored(path, _FORMAT, VERSION)
    try:
        day = decode(Day, content.pop("day", None), "day")
        settings = decode(Settings, content.pop("settings", {}), "settings")
        plan, lower_bound = _read_plan(content.pop("plan", None), day)
        log = decode(tuple[LogEntry, ...], content.pop("log", []), "log")
        printed = decode(tuple[Printout, ...], content.pop("printed", []), "printed")
        imported_ids = decode(tuple[str, ...], content.pop("imported_ids", []), "imported_ids")
        made_for = None
        if "made_for" in content:
            made_for = decode(Settings, content.pop("made_for"), "made_for")
        baseline = None
        if "baseline" in content:
            baseline = decode(Baseline, content.pop("baseline"), "baseline")
        if content:
            raise Damaged(next(iter(content)))
    except Damaged as place:
        raise damaged(path, place) from None
    if len(day.patients) > MAX_PATIENTS:
        raise InputError([too_many_patients()])
    if plan is not None and not plan.as_booked and (broken := _broken_rules(plan)):
        message = tr("{path} is damaged: its plan breaks a rule. {rule}", path=path, rule=broken[0])
        raise refusal(message)
    if plan is not None and lower_bound is not None and lower_bound > plan.score + _BOUND_TOLERANCE:
        raise damaged(path, "plan.lower_bound")
    project = Project(
        day, settings, plan, lower_bound, log, printed, made_for, imported_ids, baseline
    )
    return from_version_1(project) if version == 1 else project


def _plan_content(plan: Plan, lower_bound: float | None) -> dict[str, Any]:
    if plan.as_booked:
        return {"as_booked": True}
    content = {"lower_bound": lower_bound, "cases": encode(plan.cases)}
    return content | {"posted": True} if plan.posted else content


def _broken_rules(plan: Plan) -> list[str]:
    """Return a sentence for each fault in the plan's day, or else for each rule that it breaks."""
    # Patients on hold are no part of the plan, and may be half edited.
    day = replace(plan.day, patients=plan.day.listed)
    return [str(fault) for fault in find_faults(day)] or check_plan(replace(plan, day=day))


def _read_plan(content: Any, day: Day) -> tuple[Plan | None, float | None]:
    """Return the plan in this JSON data, and the stored score that no plan can beat.

    Either may be None. The plan is for `day`, unless it stores a day of its own.
    """
    if content is None:
        return None, None
    if not isinstance(content, dict) or not content.keys() <= _PLAN_KEYS:
        raise Damaged("plan")
    if "day" in content:
        day = decode(Day, content["day"], "plan.day")
    if decode(bool, content.get("as_booked", False), "plan.as_booked"):
        # Imported late, so that the window need not wait for the kernel before it appears.
        from solver.booking import booked_plan, can_draw_booking

        if "cases" in content or len(day.patients) > MAX_PATIENTS:
            raise Damaged("plan.as_booked")
        return (booked_plan(day) if can_draw_booking(day) else None), None
    cases = decode(tuple[Case, ...], content.get("cases"), "plan.cases")
    bound = content.get("lower_bound")
    plan = Plan(day, cases, decode(bool, content.get("posted", False), "plan.posted"))
    return plan, None if bound is None else decode(float, bound, "plan.lower_bound")
