"""Forecasts the current plan's overtime in the background, and looks for ways to cut it."""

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

_PAUSE_MS = 300
"""The delay after an edit, so that a quick series of edits starts only one search."""
_MOST_SUGGESTIONS = 5
"""The most suggestions that are looked for before the day has begun."""
_MOST_DURING_THE_DAY = 2
"""The most suggestions during the day, when they are needed soon and quickly go out of date."""


class Advice(NamedTuple):
    """What has been found out about a plan so far: its risk, and ways to cut its overtime."""

    risk: Risk | None = None
    quality: str = ""
    """A sentence about the overtime that no plan can avoid, or "" if there is none."""
    too_full: bool = False
    """True if the day holds too much work to end on time in any order."""
    suggestions: tuple[Suggestion, ...] | None = None
    """Small changes that cut overtime, or None until they have been looked for."""
    postponements: tuple[Postponement, ...] = ()
    """Cases that could be put on hold. They are looked for only if the day is too full."""
    obstacle: str = ""
    """The reason why the booking could not be turned into a valid plan, or ""."""
    stopped: bool = False
    """True if the search was stopped before it finished."""


class Adviser(QObject):
    """Keeps `advice` up to date for the document's plan, by searching in the background."""

    changed = Signal()
    message = Signal(str)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._subject: tuple[Plan, Settings] | None = None
        self._experience = document.day.experience
        self._searching = False
        self.advice = Advice()
        self.take_action = command(self, tr("Take the s&uggestion"), self._take_the_best)
        self.take_action.setEnabled(False)
        self._runner = Runner(self)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._start)
        self._runner.progressed.connect(self._publish)
        self._runner.finished.connect(self._publish)
        document.changed.connect(self._follow_document)
        self._follow_document()

    @property
    def busy(self) -> bool:
        """True while the search for advice is running or about to start."""
        return self._pause.isActive() or self._runner.running

    def give_way(self, searching: bool) -> None:
        """Suspend advice while the day is being planned, and resume it afterwards.

        Planning needs the processor, and is about to replace the plan anyway.
        """
        self._searching = searching
        self._follow_document()

    def stop(self) -> None:
        """Stop looking for advice, and keep what has been found so far."""
        if self._pause.isActive():
            self._pause.stop()
            self._publish(Advice(stopped=True))
        self._runner.stop()

    def look_again(self) -> None:
        """Discard the current advice, and start a new search after a short pause."""
        self._runner.cancel()
        self._pause.stop()
        if self._subject is not None:
            self._pause.start()
        self._publish(Advice())

    def take(self, title: str, plan: Plan, also: str = "") -> None:
        """Adopt a suggested plan and its day in one undo step, and report the effect.

        `title` names the step, and `also` is a further sentence for the message.
        """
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
        """Start again if the advice is for another plan, other settings or other past days."""
        plan, settings = self._document.project.current_plan, self._document.project.settings
        subject = None
        if plan is not None and can_be_advised(plan) and not self._searching:
            subject = plan.without_spans, settings
        experience = self._document.day.experience
        if (subject, experience) != (self._subject, self._experience):
            self._subject, self._experience = subject, experience
            self.look_again()

    def _start(self) -> None:
        if (subject := self._subject) is not None:
            self._runner.start(lambda job: _advise(*subject, job))

    def _publish(self, advice: Advice) -> None:
        """Store the advice, and tell the views that it has changed."""
        self.advice = advice
        self.take_action.setEnabled(bool(advice.suggestions))
        self.changed.emit()

    def _take_the_best(self) -> None:
        assert self.advice.suggestions  # or the action is disabled
        self.take(tr("Suggestion taken"), self.advice.suggestions[0].plan)


def _advise(plan: Plan, settings: Settings, job: Job) -> Advice:
    """Forecast the plan, then look for suggestions and, on too full a day, cases to postpone.

    Partial results are reported through `job`.
    """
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
