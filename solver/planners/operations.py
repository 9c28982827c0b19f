"""What callers ask of a plan or a day, whichever planner is responsible for it."""

from collections.abc import Callable

from solver.language import tr
from solver.model import Day, Plan, Settings, Stage, clock_text, format_clock, never_stop
from solver.planners.choice import planner_for
from solver.search import OnProgress, Result, SearchRequest, Stop


def solve(
    day: Day,
    stop: Stop | None = None,
    on_progress: OnProgress | None = None,
    *,
    settings: Settings | None = None,
    start_from: Plan | None = None,
    max_changes: int | None = None,
    strict: bool = False,
) -> Result:
    """Search for the best plan of a day, and return a `Result` whose `plan` is the best found.

    Raises InputError, before searching, if the day can have no plan. `settings` choose the goal,
    the algorithm and the effort.

    `stop` and `on_progress` are called with a `Progress` on this thread, about 20 times a second.
    The search ends with its best plan once `stop` returns True. The algorithm `auto` continues from
    the plan `start_from`. With `max_changes`, the goal `smooth` keeps to the hospital's booking
    except for that many cases.

    The goals `mean` and `overtime` cannot keep breaks, blocks, or first and last on the list. They
    plan the day without those rules, and name each in `Result.warnings` and in a UserWarning. With
    `strict` they raise InputError instead.
    """
    settings = settings or Settings()
    request = SearchRequest(settings, stop, on_progress, start_from, max_changes, strict)
    return planner_for(settings.objective.plan_kind).plan(day, request)


def refit(
    plan: Plan, day: Day, settings: Settings | None = None, stop: Callable[[], bool] = never_stop
) -> Plan:
    """Return a plan for the edited `day` that differs little from `plan`. May raise InputError.

    `stop` is polled to cut the search short.
    """
    return planner_for(plan.kind).fit_in(plan, day, settings or Settings(), stop)


def explain_start(plan: Plan, patient_id: str) -> str:
    """Return a sentence or two that say why this patient's surgery starts when it does."""
    patient = plan.day.patient_by_id[patient_id]
    start = plan.case_by_id[patient_id].surgery.start.likely
    if patient.stages_started > Stage.SURGERY:
        return tr("Surgery started at {time}.", time=clock_text(plan.day, start))
    if patient.fixed_time == plan.day.clock(start):
        return tr("Surgery is fixed at {time}.", time=format_clock(patient.fixed_time))
    return planner_for(plan.kind).explain_start(plan, patient_id)
