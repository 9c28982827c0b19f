"""The rooms and beds that every new day starts with.

A day begun with New is *followed*: its resources are remembered as they are edited. The example and
opened projects are not, until the user says so.
"""

import datetime
from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from solver.language import tr
from solver.model.day import Day
from solver.model.project import Project
from solver.model.validation import find_resource_faults
from surgsched_gui.document import Document
from surgsched_gui.hospital_store import HospitalStore

if TYPE_CHECKING:
    from solver.files.hospital import Hospital


class UsualResources(QObject):
    changed = Signal()

    def __init__(self, document: Document, store: HospitalStore, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._store = store
        self._seen = document.project
        self.following = False
        document.changed.connect(self._follow)

    @property
    def differs(self) -> bool:
        return self._as_usual(self._document.day) != self._store.hospital

    def new_day(self) -> Day:
        return replace(self._store.hospital.empty_day(), date=datetime.date.today())

    def set_following(self, following: bool) -> None:
        self.following = following
        self._remember()

    def restore(self) -> None:
        usual = self._store.hospital
        day = replace(
            self._document.day,
            resources=usual.resources,
            start=usual.start,
            room_turnover=usual.room_turnover,
        )
        self._document.edit_day(tr("Use my usual ones"), day)

    def _follow(self) -> None:
        before, self._seen = self._seen, self._document.project
        if _is_for_today_only(before, self._seen):
            self.following = False
        self._remember()

    def _remember(self) -> None:
        day = self._document.day
        if self.following and not find_resource_faults(day.resources):
            self._store.update(self._as_usual(day))
        self.changed.emit()

    def _as_usual(self, day: Day) -> "Hospital":
        return replace(
            self._store.hospital,
            resources=tuple(replace(resource, closed=False) for resource in day.resources),
            start=day.start,
            room_turnover=day.room_turnover,
        )


def _is_for_today_only(before: Project, after: Project) -> bool:
    """A day under way, or an adopted what-if, which changes the resources and the plan at once."""
    if after.day.now is not None:
        return True
    was, now = ([(r.kind, r.count, r.use) for r in p.day.resources] for p in (before, after))
    if was == now or after.plan is None:
        return False
    return before.plan is None or after.plan.cases != before.plan.cases
