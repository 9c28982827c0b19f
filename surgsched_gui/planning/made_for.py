"""Tells the user when the goal or the send-early setting has changed since the plan was made."""

from solver.language import tr
from solver.model import Project


def describe_mismatch(project: Project) -> str:
    """Return a sentence if the plan was made for another goal or send-early setting, or else ""."""
    plan, wanted = project.own_plan, project.settings
    if plan is None:
        return ""
    used = project.made_for or wanted
    goal = used.objective
    is_for_other_score = goal.plan_kind is plan.kind and goal is not wanted.objective
    if plan.kind is not wanted.objective.plan_kind or is_for_other_score:
        return tr("This plan was made for another goal.")
    if plan.has_one_timetable and used.send_early != wanted.send_early:
        return tr("This plan was made for other settings: it sends for patients at other times.")
    return ""
