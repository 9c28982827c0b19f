"""Plans the document's day in the background, and puts the result in the document."""

from PySide6.QtCore import QObject, Qt, Signal

from solver.editing import describe_cost, describe_new_booking
from solver.language import tr
from solver.model import Plan, overtaken_emergencies
from solver.planners import solve
from solver.search import Result
from surgsched_gui.background import Runner
from surgsched_gui.document import Document
from surgsched_gui.planning.adviser import Adviser
from surgsched_gui.planning.booking import BookingOnChart, problems_of
from surgsched_gui.planning.replanner import Replanner, refitted, with_logged_plan
from surgsched_gui.widgets.commands import command, finish_typing


class BackgroundPlanner(QObject):
    """Provides the commands that plan the day, and runs them in the background.

    It also owns the objects that re-plan after edits, show the booking and look for advice.
    """

    searched = Signal(object)
    """Emitted with a search's `Result`, once its plan is in the document."""
    message = Signal(str)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._before: Plan | None = None
        self._day_searched = document.day
        self.runner = Runner(self)
        self.replanner = Replanner.of(document)
        self.booking = BookingOnChart(document, self)
        # Queued, or the notice would clear the message as it follows the same change.
        self.booking.message.connect(self.message, Qt.ConnectionType.QueuedConnection)
        self.adviser = Adviser(document, self)
        self.adviser.message.connect(self.message)
        self.runner.running_changed.connect(self.adviser.give_way)
        self.plan_action = command(self, tr("&Plan the day"), self.plan, "F5", "Ctrl+Return")
        self.afresh_action = command(self, tr("Plan from &scratch"), self._plan_afresh, "Ctrl+F5")
        self.refit_action = command(self, tr("&Fit changes in"), self._refit, "Shift+F5")
        self.refit_action.setToolTip(tr("Keep the plan, and move as few patients as possible."))
        self.stop_action = command(self, tr("S&top"), self.runner.stop, "Esc")
        self.stop_action.setToolTip(tr("Stop searching, and keep the best plan so far (Esc)."))
        self.runner.finished.connect(self._finish_search)
        self.runner.running_changed.connect(self._enable_actions)
        self.replanner.busy_changed.connect(self._enable_actions)
        document.changed.connect(self._enable_actions)
        self._enable_actions()

    def plan(self) -> None:
        """Start planning the day, from the existing plan if there is one."""
        self._search(self._document.project.plan)

    def shutdown(self) -> None:
        """Cancel all background planning, and wait for its threads to end."""
        for worker in self.runner, self.replanner, self.adviser, self.booking:
            worker.shutdown()

    def _plan_afresh(self) -> None:
        self._search(None)

    def _search(self, start_from: Plan | None) -> None:
        """Start a search from this plan, or from scratch for None, unless one is running."""
        if self.runner.running:
            return
        finish_typing()
        project = self._document.project
        self._before, self._day_searched = project.current_plan, project.day
        self.runner.start(
            lambda job: solve(
                project.day,
                job.stopped,
                job.report,
                settings=project.settings,
                start_from=start_from,
                strict=True,
            )
        )

    def _refit(self) -> None:
        """Start fitting the day's edits into the existing plan, moving as few cases as possible."""
        finish_typing()
        project = self._document.project
        if project.plan is not None:
            self._before, self._day_searched = project.plan, project.day
            self.runner.start(lambda job: refitted(project, job))

    def _finish_search(self, outcome: Result | Plan) -> None:
        """Put the new plan in the document, and tell the user what changed."""
        if isinstance(outcome, Plan):
            taken = self._adopt(tr("Fit changes in"), outcome)
        elif taken := self._adopt(tr("Plan the day"), outcome.plan, outcome):
            self.searched.emit(outcome)
        plan = self._document.project.current_plan
        if not taken:
            self.message.emit(tr("The day changed during the search, so your own plan is kept."))
        elif plan is not None and self._before is not None:
            if isinstance(outcome, Result) and plan.cases == self._before.cases:
                self.message.emit(tr("No better plan was found, so the plan stays as it is."))
            else:
                self._report_cost(self._before, plan)

    def _report_cost(self, before: Plan, after: Plan) -> None:
        """Tell the user how the new plan differs from the old, once both have been simulated.

        If it is the hospital's booking, new times are pointed out, as people were told the old
        ones.
        """

        def report() -> None:
            describe = describe_new_booking if self._document.project.booking else describe_cost
            self.message.emit(describe(before, after))

        self.replanner.when_forecast((after, before), report)

    def _adopt(self, title: str, plan: Plan, result: Result | None = None) -> bool:
        """Apply the plan in an undo step named `title`, and return True if that was done.

        `result` is the search that found it. Edits made meanwhile are kept. If the plan does not
        fit them, and one that does exists or is being computed, it is dropped.
        """
        project = self._document.project
        bound = None if result is None else result.lower_bound
        planned = with_logged_plan(project, title, plan, bound)
        # Fixing a booking's clashes changes its day, which must not be set back for nothing.
        if project.day != self._day_searched:
            planned = planned.with_day(project.day)
        if result is not None:
            planned = planned.searched_with(result.settings)
        has_own = project.current_plan is not None or self._document.plan_due is not None
        if planned.out_of_date and has_own:
            return False
        self._document.edit(title, planned)
        return True

    def _enable_actions(self) -> None:
        idle, project = not self.runner.running, self._document.project
        self.plan_action.setEnabled(idle)
        self.afresh_action.setEnabled(idle and project.plan is not None)
        plan = project.plan
        unfit = plan is not None and bool(
            project.out_of_date or overtaken_emergencies(plan) or problems_of(plan)
        )
        self.refit_action.setEnabled(idle and unfit and not self.replanner.refitting)
        self.stop_action.setEnabled(not idle)
