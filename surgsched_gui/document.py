"""The open project with its undo history. Every edit goes through it, and the views listen."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from solver.model import NO_EXPERIENCE, Day, Experience, LogEntry, Plan, Project, Settings


def new_project(day: Day) -> Project:
    """Return a project for the day, with the window's default goal, Finish on time.

    Plain `Settings()` has the command line's default goal, which is a different one.
    """
    return Project(day, Settings().finishing_on_time())


@dataclass(frozen=True)
class PlanDue:
    """A request to compute a new plan in the background, because the day was edited."""

    done: Callable[[Plan, Plan], None]
    """Called with the old plan and the new plan when re-planning succeeds."""
    failed: Callable[[str], None]
    """Called with the reason when re-planning fails."""
    entry: LogEntry | None = None
    """The entry in the day's log that will list the changes to the plan."""
    past: tuple[int, int] | None = None
    """Two clock times.

    The edit is fitted in as of the first, and cases are then assumed to have run as planned until
    the second.
    """
    optional: bool = False
    """True if the edit is undone when re-planning fails."""
    new_calls: bool = False
    """True if the times at which patients are sent for must be recomputed from the settings."""
    brings_forward: bool = False
    """True if cases are to be moved earlier in rooms that have become free early."""
    since: Project | None = None
    """The project before the earlier entries that `entry` sums up, if there are any.

    The changes are then counted from its plan, and those entries no longer list their own.
    """


@dataclass
class _State:
    """The project at one point of the undo history, with any request to re-plan it.

    The undo steps before and after that point share the object, so both see a later change to it.
    """

    project: Project
    plan_due: PlanDue | None = None


def _unchanged(project: Project) -> Project:
    return project


class Document(QObject):
    """Holds the open project, its file path, its undo history and the selected patient."""

    changed = Signal()
    loaded = Signal()
    """Emitted when another day replaces the open one. `changed` is emitted afterwards."""
    spans_added = Signal()
    """Emitted when a simulation has found how early or late each planned time may be.

    This does not count as an edit, so it interrupts no background work.
    """
    selection_changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.path: Path | None = None
        self._state = _State(Project())
        self._selected: str | None = None
        self._completed: Callable[[Project], Project] = _unchanged
        self._experience: Callable[[], Experience] = lambda: NO_EXPERIENCE

    @property
    def project(self) -> Project:
        return self._state.project

    @property
    def day(self) -> Day:
        return self.project.day

    @property
    def plan_due(self) -> PlanDue | None:
        """The request to re-plan after the latest edit, or None if no new plan is awaited.

        An edit takes effect at once, while its new plan is computed in the background.
        """
        return self._state.plan_due

    @property
    def selected(self) -> str | None:
        """The id of the selected patient."""
        return self._selected

    def select(self, patient_id: str | None) -> None:
        """Select the patient with this id in every view. None clears the selection."""
        if patient_id != self._selected:
            self._selected = patient_id
            self.selection_changed.emit()

    def load(self, project: Project, path: Path | None = None) -> None:
        """Replace the open project, and clear the selection and the undo history."""
        self.path = path
        self.select(None)
        self.undo_stack.clear()
        self.undo_stack.setClean()  # Clearing an empty stack leaves it marked as unsaved.
        self.loaded.emit()
        self._show(_State(self._completed(project)))

    def complete_with(self, completed: Callable[[Project], Project]) -> None:
        """Pass the current project, and each one loaded or edited later, through `completed`.

        The function adds what can be derived from the day, such as a plan of the booked times.
        """
        self._completed = completed
        self._state.project = completed(self.project)
        self._show(self._state)

    def forecast_with(self, experience: Callable[[], Experience]) -> None:
        """Set the function that supplies what has been learnt from the hospital's past cases.

        It is called whenever a day with patients is shown, and that day's forecasts use the result.
        """
        self._experience = experience

    def follow_experience(self) -> None:
        """Update the views if more has been learnt from past cases. This adds no undo step."""
        if self._informed(self.project) is not self.project:
            self._show(self._state)

    def add_spans(self, spanned: Plan) -> None:
        """Replace the plan with `spanned`, a copy that says how early or late each time may be.

        This adds no undo step.
        """
        self._state.project = replace(self.project, plan=spanned)
        self.spans_added.emit()

    def edit(self, title: str, project: Project, plan_due: PlanDue | None = None) -> None:
        """Replace the project in one undo step, which the Edit menu calls `title`.

        `plan_due` asks for a new plan to be computed in the background. An earlier request that is
        unfinished carries over, unless the plan in `project` already fits its day.
        """
        if (project := self._completed(project)) == self.project:
            return
        if plan_due is None and self.plan_due is not None and project.out_of_date:
            plan_due = replace(self.plan_due, optional=False)
        self.undo_stack.push(_Edit(self, title, _State(project, plan_due)))

    def amend(self, project: Project) -> None:
        """Replace the project without adding an undo step, as if the last edit had produced it.

        Any unfinished request to re-plan after that edit is dropped.
        """
        if project != self.project and self.undo_stack.isClean():
            self.undo_stack.resetClean()  # It was saved half done.
        self._state.project, self._state.plan_due = project, None
        self._show(self._state)

    def withdraw(self) -> bool:
        """Undo the last edit and remove it from the history, so that it cannot be redone.

        Return False, and do nothing, if there is nothing to undo or if there are edits to redo.
        """
        stack = self.undo_stack
        if stack.canRedo() or not stack.canUndo():
            return False
        step = stack.command(stack.index() - 1)
        step.undo()
        step.setObsolete(True)  # The stack now deletes it, where it would have undone it.
        stack.undo()
        return True

    def edit_day(self, title: str, day: Day) -> None:
        """Replace the project's day in one undo step called `title`."""
        self.edit(title, self.project.with_day(day))

    def edit_settings(self, title: str, settings: Settings) -> None:
        """Replace the project's settings in one undo step called `title`."""
        self.edit(title, self.project.with_settings(settings))

    def adopt_plan(self, title: str, plan: Plan, lower_bound: float | None = None) -> None:
        """Replace the project's plan, and its day with the plan's, in an undo step named `title`.

        `lower_bound` is a score that no plan of the day can beat, if one has been proved.
        """
        self.edit(title, self.project.with_plan(plan, lower_bound))

    def _informed(self, project: Project) -> Project:
        """Return the project with what was learnt from past cases, unless it has no patients."""
        return project.with_experience(self._experience()) if project.day.patients else project

    def _show(self, state: _State) -> None:
        """Make `state` current and tell the views. A patient who is gone is deselected."""
        state.project = self._informed(state.project)
        self._state = state
        self.changed.emit()
        if self._selected not in self.day.patient_by_id:
            self.select(None)


class _Edit(QUndoCommand):
    """An undo step that switches the document between two states.

    Projects are immutable and share their parts, so keeping both states costs little.
    """

    def __init__(self, document: Document, title: str, after: _State) -> None:
        super().__init__(title)
        self._document = document
        self._before = document._state
        self._after = after

    def redo(self) -> None:
        self._document._show(self._after)

    def undo(self) -> None:
        self._document._show(self._before)
