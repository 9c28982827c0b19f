"""Whether the plan was made for the goal and the calls that are now asked for."""

from solver.language import tr
from solver.model import Objective, Project


def describe_mismatch(project: Project) -> str:
    plan, wanted = project.plan, project.settings
    if plan is None or plan.as_booked:
        return ""
    used, smooth = project.made_for or wanted, wanted.objective is Objective.SMOOTH
    same_model = plan.posted == smooth
    if not same_model or (
        not smooth and used.objective not in (wanted.objective, Objective.SMOOTH)
    ):
        return tr("This plan was made for another goal.")
    if smooth and used.send_early != wanted.send_early:
        return tr("This plan was made for other settings: it sends for patients at other times.")
    return ""
