"""Finds in the background how good a posted plan is and, during the day, what would better it."""

from contextlib import suppress
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from solver.analysis import describe_unavoidable, forecast, unavoidable_overtime
from solver.editing import Suggestion, describe_cost, suggest
from solver.language import tr
from solver.model import InputError, Objective, Plan, Settings
from solver.simulation import usual_runs
from surgsched_gui.background import Job, Runner
from surgsched_gui.document import Document
from surgsched_gui.planning.replanner import Replanner, with_logged_plan
from surgsched_gui.widgets.commands import command

# A run of edits, such as steps of the clock, starts one search.
_PAUSE_MS = 300


class Advice(NamedTuple):
    quality: str = ""
    """The overtime that no plan can avoid. Empty if there is none."""
    suggestion: Suggestion | None = None


class Adviser(QObject):
    changed = Signal()
    message = Signal(str)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._subject: tuple[Plan, Settings] | None = None
        self._searching = False
        self.advice = Advice()
        self.take_action = command(self, tr("Take the s&uggestion"), self._take_suggestion)
        self.take_action.setEnabled(False)
        self._runner = Runner(self)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._start)
        self._runner.progressed.connect(self._offer)
        self._runner.finished.connect(self._offer)
        document.changed.connect(self._follow_document)
        self._follow_document()

    @property
    def busy(self) -> bool:
        return self._pause.isActive() or self._runner.running

    def give_way(self, searching: bool) -> None:
        """A search needs the cores, and is about to replace the plan."""
        self._searching = searching
        self._follow_document()

    def shutdown(self) -> None:
        self._pause.stop()
        self._runner.shutdown()

    def _follow_document(self) -> None:
        plan, settings = self._document.project.current_plan, self._document.project.settings
        wanted = settings.objective is Objective.SMOOTH and not self._searching
        subject = (plan, settings) if wanted and plan and plan.posted and plan.cases else None
        if subject != self._subject:
            self._subject = subject
            self._runner.cancel()
            self._pause.start()
            self._offer(Advice())

    def _start(self) -> None:
        if (subject := self._subject) is not None:
            self._runner.start(lambda job: _advise(*subject, job))

    def _offer(self, advice: Advice) -> None:
        if advice != self.advice:
            self.advice = advice
            self.take_action.setEnabled(advice.suggestion is not None)
            self.changed.emit()

    def _take_suggestion(self) -> None:
        project, suggestion = self._document.project, self.advice.suggestion
        assert suggestion is not None and project.plan is not None  # or the action is disabled
        before, after, title = project.plan, suggestion.plan, tr("Suggestion taken")
        self._document.edit(title, with_logged_plan(project, title, after))

        def report() -> None:
            self.message.emit(tr("{entry}. {cost}", entry=title, cost=describe_cost(before, after)))

        Replanner.of(self._document).when_forecast((after, before), report)


def _advise(plan: Plan, settings: Settings, job: Job) -> Advice:
    advice = Advice(describe_unavoidable(unavoidable_overtime(plan, usual_runs(plan))))
    if plan.day.now is None or job.stopped():
        return advice
    job.report(advice)
    if not round(forecast(plan, job.stopped).overtime.minutes) or job.stopped():
        return advice
    with suppress(InputError):
        return advice._replace(suggestion=next(iter(suggest(plan, settings, job.stopped, 1)), None))
    return advice
