"""The one document that every edit goes through. Views only listen to it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from solver.model import Day, LogEntry, Plan, Project, Settings


def new_project(day: Day) -> Project:
    """A day that begins in the window. `Settings()` keeps the command line's default goal."""
    return Project(day, Settings().finishing_on_time())


@dataclass(frozen=True)
class PlanDue:
    """The re-plan that an edit still waits for. `Replanner` makes it."""

    done: Callable[[Plan, Plan], None]
    """Told the plans before and after."""
    failed: Callable[[str], None]
    entry: LogEntry | None = None
    """The line in the log that is to list the changes."""
    past: tuple[int, int] | None = None
    """Clock times between which the past is to be taken as planned, once an edit made at the
    first of them has been fitted in."""
    optional: bool = False
    """Whether the edit is a wish and no fact, to be withdrawn if no plan can follow."""
    new_calls: bool = False
    """Whether patients are to be sent for as the settings now ask."""
    brings_forward: bool = False
    """Whether the lists are to close up in rooms that are free early."""


@dataclass
class _State:
    """Shared by the steps before and after it, so that both see an amendment."""

    project: Project
    plan_due: PlanDue | None = None


class Document(QObject):
    changed = Signal()
    loaded = Signal()
    """Another day has taken the place of the last; `changed` follows."""
    spans_added = Signal()
    """The plan has gained its spans. That is no edit, and interrupts nothing."""
    selection_changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.path: Path | None = None
        self._state = _State(Project())
        self._selected: str | None = None
        self._completed: Callable[[Project], Project] = lambda project: project

    @property
    def project(self) -> Project:
        return self._state.project

    @property
    def day(self) -> Day:
        return self.project.day

    @property
    def plan_due(self) -> PlanDue | None:
        return self._state.plan_due

    @property
    def selected(self) -> str | None:
        """The id of the selected patient."""
        return self._selected

    def select(self, patient_id: str | None) -> None:
        if patient_id != self._selected:
            self._selected = patient_id
            self.selection_changed.emit()

    def load(self, project: Project, path: Path | None = None) -> None:
        """Begin anew, with nothing to undo."""
        self.path = path
        self.select(None)
        self.undo_stack.clear()
        self.undo_stack.setClean()  # Clearing an empty stack leaves it marked as unsaved.
        self.loaded.emit()
        self._show(_State(self._completed(project)))

    def complete_with(self, completed: Callable[[Project], Project]) -> None:
        """From now on each project passes through this, to gain what follows from its day."""
        self._completed = completed
        self._state.project = completed(self.project)
        self._show(self._state)

    def add_spans(self, spanned: Plan) -> None:
        self._state.project = replace(self.project, plan=spanned)
        self.spans_added.emit()

    def edit(self, title: str, project: Project, plan_due: PlanDue | None = None) -> None:
        """One step that can be undone; `title` names it in the Edit menu.

        A re-plan that the last step waits for passes to this one, unless this brings its own plan.
        """
        if (project := self._completed(project)) == self.project:
            return
        if plan_due is None and self.plan_due is not None and project.out_of_date:
            plan_due = replace(self.plan_due, optional=False)
        self.undo_stack.push(_Edit(self, title, _State(project, plan_due)))

    def amend(self, project: Project) -> None:
        """Complete the present step, which then waits for nothing more."""
        if project != self.project and self.undo_stack.isClean():
            self.undo_stack.resetClean()  # It was saved half done.
        self._state.project, self._state.plan_due = project, None
        self._show(self._state)

    def withdraw(self) -> bool:
        """Take back the present step as if it had never been made, unless others follow it."""
        stack = self.undo_stack
        if stack.canRedo() or not stack.canUndo():
            return False
        step = stack.command(stack.index() - 1)
        step.undo()
        step.setObsolete(True)  # The stack now deletes it, where it would have undone it.
        stack.undo()
        return True

    def edit_day(self, title: str, day: Day) -> None:
        self.edit(title, self.project.with_day(day))

    def edit_settings(self, title: str, settings: Settings) -> None:
        self.edit(title, self.project.with_settings(settings))

    def adopt_plan(self, title: str, plan: Plan, lower_bound: float | None = None) -> None:
        """Take over a plan together with the day that it was made for."""
        self.edit(title, self.project.with_plan(plan, lower_bound))

    def _show(self, state: _State) -> None:
        self._state = state
        self.changed.emit()
        if self._selected not in self.day.patient_by_id:
            self.select(None)


class _Edit(QUndoCommand):
    """Projects are immutable and share their parts, so keeping both states costs little."""

    def __init__(self, document: Document, title: str, after: _State) -> None:
        super().__init__(title)
        self._document = document
        self._before = document._state
        self._after = after

    def redo(self) -> None:
        self._document._show(self._after)

    def undo(self) -> None:
        self._document._show(self._before)
