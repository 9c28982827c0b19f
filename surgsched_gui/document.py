"""The one document that every edit goes through. Views only listen to it."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from solver.model.day import Day
from solver.model.plan import Plan
from solver.model.project import Project
from solver.model.settings import Settings


class Document(QObject):
    changed = Signal()
    loaded = Signal()
    """Another day has taken the place of the last; `changed` follows."""
    selection_changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.path: Path | None = None
        self._project = Project()
        self._selected: str | None = None

    @property
    def project(self) -> Project:
        return self._project

    @property
    def day(self) -> Day:
        return self._project.day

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
        self.loaded.emit()
        self._show(project)

    def edit(self, title: str, project: Project) -> None:
        """One step that can be undone; `title` names it in the Edit menu."""
        if project != self._project:
            self.undo_stack.push(_Edit(self, title, project))

    def edit_day(self, title: str, day: Day) -> None:
        self.edit(title, self._project.with_day(day))

    def edit_settings(self, title: str, settings: Settings) -> None:
        self.edit(title, replace(self._project, settings=settings))

    def adopt_plan(self, title: str, plan: Plan, lower_bound: float | None = None) -> None:
        """Take over a plan together with the day that it was made for."""
        self.edit(title, self._project.with_plan(plan, lower_bound))

    def _show(self, project: Project) -> None:
        self._project = project
        self.changed.emit()
        if self._selected not in project.day.patient_by_id:
            self.select(None)


class _Edit(QUndoCommand):
    """Projects are immutable and share their parts, so keeping both states costs little."""

    def __init__(self, document: Document, title: str, after: Project) -> None:
        super().__init__(title)
        self._document = document
        self._before = document.project
        self._after = after

    def redo(self) -> None:
        self._document._show(self._after)

    def undo(self) -> None:
        self._document._show(self._before)
