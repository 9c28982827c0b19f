"""Puts each entry into the document as one step, re-plans the rest, and notes what changed."""

from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from solver.editing.actuals import record_as_planned
from solver.editing.changes import describe_cost, list_changes
from solver.language import tr
from solver.model.clock import format_clock
from solver.model.day import Day
from solver.model.faults import InputError
from solver.model.log import Change
from solver.model.patient import Stage
from solver.model.plan import Plan
from solver.model.project import Project
from surgsched_gui.document import Document
from surgsched_gui.gantt.editor import refit_now
from surgsched_gui.live.records import now_of


class Entry(NamedTuple):
    heading: str
    changes: list[Change]
    obstacle: str = ""
    """Why the rest could not be re-planned."""


class Follower(QObject):
    changed = Signal()
    message = Signal(str)

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.replans_at_once = True
        self.log: tuple[Entry, ...] = ()
        """Newest first."""
        # By identity, so that undo brings back the log that went with each state.
        self._logs: dict[int, tuple[Project, tuple[Entry, ...]]] = {}
        document.loaded.connect(self._forget)
        document.changed.connect(self._follow_document)

    def set_time(self, clock: int, *, as_planned: bool) -> None:
        project = self.document.project
        title = tr("Time set to {time}", time=format_clock(clock))
        day, plan = replace(project.day, now=clock), project.plan
        if as_planned and plan is not None:
            try:
                plan = project.current_plan or refit_now(plan, project.day)
            except InputError as error:
                # Without a plan there is no past to take, and it could not be taken later.
                self._commit(title, project, Entry(title, [], str(error)))
                return
            day = record_as_planned(plan, clock)
        self._replan(title, day, plan)

    def enter(self, title: str, day: Day) -> None:
        """`title` reports what has happened: it is also the message and the line in the log."""
        if day == self.document.day:
            return
        if self.replans_at_once:
            self._replan(title, day, self.document.project.plan)
        else:
            self._commit(title, self.document.project.with_day(day), self._entry(title, day, []))

    def replan(self) -> None:
        if self.document.project.current_plan is not None:
            self.message.emit(tr("The plan already fits all that has been entered."))
        else:
            title = tr("The rest of the day re-planned")
            self._replan(title, self.document.day, self.document.project.plan)

    def _replan(self, title: str, day: Day, start_from: Plan | None) -> None:
        """An entry is a fact, so it is kept even where no plan can follow from it."""
        project, before = self.document.project, self.document.project.plan
        if before is None or start_from is None:
            return
        try:
            after = refit_now(start_from, day)
        except InputError as error:
            entry = self._entry(title, day, [])._replace(obstacle=str(error))
            self._commit(title, project.with_day(day), entry)
            return
        entry = self._entry(title, day, list_changes(before, after))
        cost = describe_cost(before, after) if entry.changes else ""
        self._commit(title, project.with_plan(after), entry, cost)

    def _entry(self, title: str, day: Day, changes: list[Change]) -> Entry:
        """Starts that the entry took back are changes too, and must not go unsaid."""
        known = self.document.day.patient_by_id
        taken_back = [
            Change(
                patient.id,
                (
                    tr(
                        "{stage} has not started after all",
                        stage=Stage(patient.stages_started).label,
                    ),
                ),
                True,
            )
            for patient in day.patients
            if patient.stages_started < known.get(patient.id, patient).stages_started
        ]
        return Entry(f"{format_clock(now_of(day))}  {title}", taken_back + changes)

    def _commit(self, title: str, project: Project, entry: Entry, cost: str = "") -> None:
        self.log = (entry, *self.log)
        self._logs[id(project)] = project, self.log
        self.document.edit(title, project)
        self.changed.emit()
        self.message.emit(entry.obstacle or tr("{entry}. {cost}", entry=title, cost=cost).strip())

    def _forget(self) -> None:
        self._logs, self.log = {}, ()

    def _follow_document(self) -> None:
        project = self.document.project
        if project.day.now is None:
            self.log = ()
        else:
            _, self.log = self._logs.setdefault(id(project), (project, self.log))
        self.changed.emit()
