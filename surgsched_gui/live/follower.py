"""Puts each entry into the document and its log at once, and has the rest re-planned."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from solver.editing import describe_cost, list_changes, record_as_planned, same_times, turned_back
from solver.language import tr
from solver.model import (
    Change,
    Day,
    LogEntry,
    Plan,
    Project,
    Stage,
    format_clock,
    overtaken_emergencies,
)
from surgsched_gui.document import Document, PlanDue
from surgsched_gui.live.events import without_records
from surgsched_gui.live.records import now_of
from surgsched_gui.planning import Replanner, problems_of


class Follower(QObject):
    changed = Signal()
    message = Signal(str)

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.replanner = Replanner.of(document)
        self.replans_at_once = True
        document.changed.connect(self.changed)

    @property
    def replan_needed(self) -> bool:
        plan = self.document.project.current_plan
        return plan is None or bool(overtaken_emergencies(plan))

    @property
    def patients_wait(self) -> bool:
        """A posted plan sends for patients early, so they wait in the pre-op bed."""
        plan = self.document.project.plan
        return plan is not None and plan.posted

    def set_time(self, clock: int, *, as_planned: bool) -> None:
        project, now = self.document.project, now_of(self.document.day)
        if clock == project.day.now:
            return
        day, past = replace(project.day, now=clock), self._past_due
        plan = project.current_plan
        if clock < now:
            day = turned_back(project.day, clock)
            past = past and (past[0], min(past[1], clock))
        # A booking with clashes cannot have happened as planned, so it is mended first.
        elif as_planned and plan is not None and past is None and not problems_of(plan):
            day = record_as_planned(plan, clock)
        elif as_planned:
            past = min(past[0], now) if past else now, clock
        self._replan(tr("Time set to {time}", time=format_clock(clock)), day, past)

    def enter(self, title: str, day: Day) -> None:
        """`title` reports what has happened: it is also the message and the line in the log."""
        project = self.document.project
        if day == project.day:
            return
        if project.current_plan is not None and same_times(day, project.day):
            confirmed = replace(project, day=day, plan=replace(project.current_plan, day=day))
            self._note(title, confirmed)
        elif self.replans_at_once or self.document.plan_due is not None:
            self._replan(title, day, self._past_due)
        else:
            self._note(title, project.with_day(day))

    def stop(self, *, keep_records: bool) -> None:
        project, title = self.document.project, tr("The day is no longer followed")
        day = replace(project.day, now=None)
        if keep_records:
            self.enter(title, day)
        else:
            due = PlanDue(lambda *_: self._report(title, ""), self.message.emit)
            self.document.edit(title, replace(project.with_day(without_records(day)), log=()), due)

    def replan(self) -> None:
        if not self.replan_needed:
            self.message.emit(tr("The plan already fits all that has been entered."))
        elif not self.replanner.refitting:
            self._replan(tr("The rest of the day re-planned"), self.document.day, self._past_due)

    @property
    def _past_due(self) -> tuple[int, int] | None:
        due = self.document.plan_due
        return None if due is None else due.past

    def _note(self, title: str, project: Project) -> None:
        entry = self._entry(title, project.day)
        self.document.edit(title, replace(project, log=(*project.log, entry)))
        self._report(title, "")

    def _replan(self, title: str, day: Day, past: tuple[int, int] | None) -> None:
        """An entry is a fact, so it is kept even where no plan can follow from it."""
        project = self.document.project.with_day(day)
        if project.plan is None:
            self._note(title, project)
            return

        def done(before: Plan, after: Plan) -> None:
            self._report(title, describe_cost(before, after) if list_changes(before, after) else "")

        entry = self._entry(title, day)
        due = PlanDue(done, self.message.emit, entry, past)
        self.document.edit(title, replace(project, log=(*project.log, entry)), due)

    def _report(self, title: str, cost: str) -> None:
        self.message.emit(tr("{entry}. {cost}", entry=title, cost=cost).strip())

    def _entry(self, title: str, day: Day) -> LogEntry:
        """Starts that the entry took back are changes too, and must not go unsaid."""
        before = self.document.day
        taken_back = (
            Change(patient.id, (_not_started(Stage(patient.stages_started)),), True)
            for patient in day.patients
            if patient.stages_started < before.patient_by_id.get(patient.id, patient).stages_started
        )
        return LogEntry(now_of(before if day.now is None else day), title, tuple(taken_back))


def _not_started(stage: Stage) -> str:
    return tr("{stage} has not started after all", stage=stage.label)
