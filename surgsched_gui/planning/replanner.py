"""Re-plans in the background after an edit or a moved case.

An edit goes into the document at once, so that it is saved and undone like any other. Its new plan
is added to the same undo step when it is ready.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from solver.analysis import forecast, known_forecast
from solver.editing import list_changes, with_best_calls
from solver.following import brought_forward, with_assumed_times, with_decision, with_rest_replanned
from solver.model import Day, InputError, LogEntry, Plan, Project
from solver.planners import move_case, swap_cases
from surgsched_gui.background import Job, Runner
from surgsched_gui.document import Document, PlanDue


class Placing(NamedTuple):
    """A request to move a case to a position on a room's list."""

    patient_id: str
    room: str
    position: int
    """The index in the room's list, counted without this case."""


class Swap(NamedTuple):
    """A request to exchange the places of two cases."""

    patient_id: str
    other_id: str


Move = Placing | Swap


def moved_ids(move: Move) -> tuple[str, ...]:
    """Return the ids of the patients whom the user asked to move or swap."""
    return tuple(move) if isinstance(move, Swap) else (move.patient_id,)


def refitted(project: Project, job: Job) -> Plan:
    """Return the project's plan, adjusted to the edits made to its day.

    This is too slow for the window's thread.
    """
    plan = with_rest_replanned(project, job.stopped).plan
    assert plan is not None
    return plan


def moved(project: Project, move: Move) -> Plan:
    """Return the project's plan with the move made. Raises InputError if a rule forbids it."""
    plan = project.plan
    assert plan is not None
    return swap_cases(plan, *move) if isinstance(move, Swap) else move_case(plan, *move)


def with_logged_plan(
    project: Project, title: str, plan: Plan, bound: float | None = None
) -> Project:
    """Return the project with the new plan.

    `bound` is a score that no plan can beat, if known. If the day is under way, the changes from
    the old plan are added to its log under `title`.
    """
    before, now = project.plan, project.day.now
    if before is not None and now is not None and (changes := list_changes(before, plan)):
        project = replace(project, log=(*project.log, LogEntry(now, title, tuple(changes))))
    return with_decision(project, plan, bound)


class Replanner(QObject):
    """Runs the re-plans that edits ask for, trial moves and forecasts in the background."""

    busy_changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._refits = Runner(self)
        self._moves = Runner(self)
        self._forecasts = Runner(self)
        self._after_forecasts: Callable[[], None] | None = None
        self._move: Move | None = None
        self._tell_move: Callable[[Plan | InputError], None] | None = None
        self._refits.finished.connect(self._replan_finished)
        self._refits.failed.connect(self._replan_failed)
        self._moves.finished.connect(self._move_finished)
        self._moves.failed.connect(self._move_finished)
        self._forecasts.finished.connect(self._forecasts_finished)
        for runner in self._refits, self._moves:
            runner.running_changed.connect(self.busy_changed)
        document.changed.connect(self._follow_document)

    @classmethod
    def of(cls, document: Document) -> "Replanner":
        """Return the document's replanner, creating it on first use.

        A document has only one, so that each re-plan supersedes the last.
        """
        return document.findChild(cls) or cls(document)

    @property
    def refitting(self) -> bool:
        """True while the plan is being adjusted to an edit."""
        return self._refits.running

    @property
    def moving(self) -> bool:
        """True while the result of moving a case is being computed."""
        return self._moves.running

    @property
    def forecasting(self) -> bool:
        """True while plans are being simulated so that the effect of a change can be reported."""
        return self._forecasts.running

    def when_forecast(self, plans: Sequence[Plan], then: Callable[[], None]) -> None:
        """Call `then` as soon as the risk of each plan has been simulated.

        It is not called if an edit or another call to this method comes first.
        """
        plans = [plan for plan in plans if plan.cases]
        self._forecasts.cancel()
        if all(map(known_forecast, plans)):
            then()
        else:
            self._after_forecasts = then
            self._forecasts.start(lambda job: [forecast(plan, job.stopped) for plan in plans])

    def try_move(self, move: Move, tell: Callable[[Plan | InputError], None]) -> None:
        """Compute the plan that a move would give, without changing the document.

        `tell` is called with that plan or with an InputError, unless another move or an edit comes
        first.
        """
        project, self._tell_move = self._document.project, tell
        if not (self.moving and move == self._move):
            self._move = move
            self._moves.start(lambda _: moved(project, move))

    def shutdown(self) -> None:
        for runner in self._refits, self._moves, self._forecasts:
            runner.shutdown()

    def _follow_document(self) -> None:
        """Cancel outdated work, and start computing a new plan if the latest edit asked for one.

        Undo and redo thereby resume a re-plan that was interrupted.
        """
        project, due = self._document.project, self._document.plan_due
        self._moves.cancel()
        self._forecasts.cancel()
        if due is None or project.plan is None:
            self._refits.cancel()
        else:
            self._refits.start(lambda job: _replan(project, due, job))

    def _forecasts_finished(self) -> None:
        assert self._after_forecasts is not None
        self._after_forecasts()

    def _move_finished(self, outcome: Plan | InputError) -> None:
        assert self._tell_move is not None
        self._tell_move(outcome)

    def _replan_finished(self, replanned: Project) -> None:
        """Apply the new plan as part of the edit that asked for it, so one Undo reverts both.

        Its changes are logged, and the edit's callback is told.
        """
        project, due, after = self._document.project, self._document.plan_due, replanned.plan
        assert due is not None and after is not None
        before = (due.since or project).plan
        assert before is not None
        if due.entry is not None:
            if due.since is not None:
                project = _without_changes(project, len(due.since.log), due.entry)
            changes = (*due.entry.changes, *list_changes(before, after))
            project = _with_entry(project, due.entry, replace(due.entry, changes=changes))
        planned = replace(project.with_plan(after), baseline=replanned.baseline)
        self._document.amend(planned.searched_with(project.settings) if due.new_calls else planned)
        self.when_forecast((after, before), partial(due.done, before, after))

    def _replan_failed(self, error: InputError) -> None:
        """Report why no plan could be made after an edit, and undo the edit if it asked for that.

        Any other edit is kept, with the old plan.
        """
        project, due = self._document.project, self._document.plan_due
        assert due is not None
        if not (due.optional and self._document.withdraw()):
            if due.entry is not None:
                project = _with_entry(project, due.entry, replace(due.entry, obstacle=str(error)))
            if past := _period_to_assume(project.day, due):
                # No plan says what happened in that period, so the clock goes back to its start.
                project = project.with_day(replace(project.day, now=past[0]))
            self._document.amend(project)
        due.failed(str(error))


def _replan(project: Project, due: PlanDue, job: Job) -> Project | None:
    """Return the project with the rest of its day re-planned, using the options in `due`.

    The result may be None if the job is stopped.
    """
    if past := _period_to_assume(project.day, due):
        then = replace(project, day=replace(project.day, now=past[0]))
        fitted = with_rest_replanned(then, job.stopped)
        if job.stopped():
            return None
        moved_on = replace(fitted, day=replace(fitted.day, now=project.day.now))
        project = with_assumed_times(moved_on, past[1])
    if due.brings_forward and not project.out_of_date:
        return with_decision(project, brought_forward(project, job.stopped))
    project = with_rest_replanned(project, job.stopped)
    plan = project.plan
    if (
        due.new_calls
        and plan is not None
        and plan.has_one_timetable
        and plan.cases
        and not job.stopped()
    ):
        return with_decision(project, with_best_calls(plan, project.settings, job.stopped))
    return project


def _period_to_assume(day: Day, due: PlanDue) -> tuple[int, int] | None:
    """Return the clock times between which cases are assumed to have run as planned, or None.

    This is the period named in the re-plan request `due`, cut off at the day's current time.
    """
    if due.past is None or day.now is None or day.now <= due.past[0]:
        return None
    return due.past[0], min(due.past[1], day.now)


def _without_changes(project: Project, first: int, kept: LogEntry) -> Project:
    """Return the project with the lists of plan changes emptied in its log from index `first` on.

    The log entry `kept` keeps its list.
    """
    emptied = (one if one is kept else replace(one, changes=()) for one in project.log[first:])
    return replace(project, log=(*project.log[:first], *emptied))


def _with_entry(project: Project, old: LogEntry, new: LogEntry) -> Project:
    """Return the project with one entry of its log replaced."""
    return replace(project, log=tuple(new if entry is old else entry for entry in project.log))
