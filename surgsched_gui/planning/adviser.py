"""Finds in the background how good a posted plan is, and what would better it."""

from contextlib import suppress
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from solver.advice import Postponement, Suggestion, can_be_advised, postponements, suggest
from solver.analysis import describe_unavoidable, forecast, unavoidable_overtime
from solver.editing import describe_cost
from solver.language import tr
from solver.model import InputError, Plan, Settings
from solver.simulation import Risk, usual_runs
from surgsched_gui.background import Job, Runner
from surgsched_gui.document import Document
from surgsched_gui.planning.replanner import Replanner, with_logged_plan
from surgsched_gui.widgets.commands import command

# A run of edits, such as steps of the clock, starts one search.
_PAUSE_MS = 300
# During the day the first is wanted soon, and the next entry overtakes the rest.
_MOST_SUGGESTIONS, _MOST_DURING_THE_DAY = 5, 2


class Advice(NamedTuple):
    risk: Risk | None = None
    quality: str = ""
    """The overtime that no plan can avoid. Empty if there is none."""
    too_full: bool = False
    suggestions: tuple[Suggestion, ...] | None = None
    """None until they have been looked for."""
    postponements: tuple[Postponement, ...] = ()
    obstacle: str = ""
    """Why no plan that keeps the rules could be made from a booking."""
    stopped: bool = False


class Adviser(QObject):
    changed = Signal()
    message = Signal(str)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._subject: tuple[Plan, Settings] | None = None
        self._searching = False
        self.advice = Advice()
        self.take_action = command(self, tr("Take the s&uggestion"), self._take_the_best)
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

    def stop(self) -> None:
        """What has been found so far is offered."""
        if self._pause.isActive():
            self._pause.stop()
            self._offer(Advice(stopped=True))
        self._runner.stop()

    def look_again(self) -> None:
        self._runner.cancel()
        self._pause.stop()
        if self._subject is not None:
            self._pause.start()
        self._offer(Advice())

    def take(self, title: str, plan: Plan, also: str = "") -> None:
        """One step to undo. `plan` is shown just as it was valued, with its own day."""
        project = self._document.project
        before = project.current_plan
        self._document.edit(title, with_logged_plan(project, title, plan))

        def report() -> None:
            cost = describe_cost(before, plan, count=plan.day.now is not None) if before else ""
            self.message.emit(tr("{entry}. {cost}", entry=title, cost=f"{also} {cost}".strip()))

        Replanner.of(self._document).when_forecast((plan, before or plan), report)

    def shutdown(self) -> None:
        self._pause.stop()
        self._runner.shutdown()

    def _follow_document(self) -> None:
        plan, settings = self._document.project.current_plan, self._document.project.settings
        subject = None
        if plan is not None and can_be_advised(plan) and not self._searching:
            subject = plan.without_spans, settings
        if subject != self._subject:
            self._subject = subject
            self.look_again()

    def _start(self) -> None:
        if (subject := self._subject) is not None:
            self._runner.start(lambda job: _advise(*subject, job))

    def _offer(self, advice: Advice) -> None:
        self.advice = advice
        self.take_action.setEnabled(bool(advice.suggestions))
        self.changed.emit()

    def _take_the_best(self) -> None:
        assert self.advice.suggestions  # or the action is disabled
        self.take(tr("Suggestion taken"), self.advice.suggestions[0].plan)


def _advise(plan: Plan, settings: Settings, job: Job) -> Advice:
    risk = forecast(plan, job.stopped)
    if job.stopped():
        return Advice(stopped=True)
    found = unavoidable_overtime(plan, usual_runs(plan))
    advice = Advice(risk, describe_unavoidable(found), found.too_full)
    if not round(risk.overtime.minutes):
        return advice._replace(suggestions=())
    job.report(advice)
    most = _MOST_SUGGESTIONS if plan.day.now is None else _MOST_DURING_THE_DAY
    try:
        if not job.stopped():
            advice = advice._replace(suggestions=tuple(suggest(plan, settings, job.stopped, most)))
    except InputError as error:
        advice = advice._replace(suggestions=(), obstacle=str(error.faults[0]))
    if advice.too_full and not job.stopped():
        job.report(advice)
        with suppress(InputError):
            candidates = postponements(plan, settings, job.stopped)
            advice = advice._replace(postponements=tuple(candidates))
    return advice._replace(stopped=job.stopped())
