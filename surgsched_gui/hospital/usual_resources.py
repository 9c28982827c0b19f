"""The usual hospital: the rooms and beds that every new day starts with.

A day has its own copy of them. Only `keep` changes the usual ones.
"""

import datetime
from dataclasses import replace

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from solver.language import tr, trn
from solver.model import MAX_COUNT, Day, Kind, Resource, find_resource_faults, join_phrases
from surgsched_gui.document import Document
from surgsched_gui.hospital.hospital_store import HospitalStore
from surgsched_gui.widgets.commands import command, finish_typing
from surgsched_gui.widgets.messages import confirm


class UsualResources(QObject):
    changed = Signal()

    def __init__(self, document: Document, store: HospitalStore, window: QWidget) -> None:
        super().__init__(window)
        self._document = document
        self._store = store
        self._window = window
        self.keep_action = command(self, tr("&Keep as my usual hospital"), self.keep)
        self.keep_action.setToolTip(tr("New days will start with these rooms, beds and hours."))
        self.restore_action = command(self, tr("Use my &usual hospital"), self.restore)
        self.restore_action.setToolTip(tr("Give this day the usual rooms, beds and hours."))
        document.changed.connect(self._refresh)
        store.changed.connect(self._refresh)

    @property
    def day(self) -> Day:
        return self._store.hospital.empty_day()

    @property
    def differs(self) -> bool:
        return _set_up(self._document.day) != _set_up(self.day)

    @property
    def is_described(self) -> bool:
        """Whether the user has put their own hospital in the place of the one that we ship."""
        from solver.importing import new_hospital  # The readers are slow to load.

        return _set_up(self.day) != _set_up(new_hospital().empty_day())

    @property
    def is_shared(self) -> bool:
        return self._store.team_folder is not None

    def new_day(self) -> Day:
        self._store.refresh()
        return day_after(self._document.day, self.day)

    def keep(self) -> None:
        finish_typing()
        self._store.refresh()
        day, before = self._document.day, self._store.hospital
        at_stake = self.is_described or self.is_shared or _people_away(day)
        if find_resource_faults(day.resources) or (at_stake and not self._confirm(day)):
            return
        usual = replace(
            before, resources=_reopened(day), start=day.start, room_turnover=day.room_turnover
        )
        self._store.update(usual, before)

    def restore(self) -> None:
        usual = self.day
        day = replace(
            self._document.day,
            resources=usual.resources,
            start=usual.start,
            room_turnover=usual.room_turnover,
        )
        self._document.edit_day(tr("Use my usual hospital"), day)

    def _confirm(self, day: Day) -> bool:
        text = tr(
            "Your usual hospital has {usual}. From now on, new days will start with this day's "
            "{these}, and with its hours, surgeons and equipment.",
            usual=rooms_and_beds(self.day),
            these=rooms_and_beds(day),
        )
        if away := _people_away(day):
            text += " " + tr(
                "Time away is kept too, for every day: {names}.", names=join_phrases(away)
            )
        if self.is_shared:
            text += " " + tr("This changes it for the whole team.")
        return confirm(self._window, tr("Change the usual hospital?"), text, tr("Change it"))

    def _refresh(self) -> None:
        differs, resources = self.differs, self._document.day.resources
        self.keep_action.setEnabled(differs and not find_resource_faults(resources))
        self.restore_action.setEnabled(differs)
        self.changed.emit()


def day_after(open_day: Day, usual: Day) -> Day:
    """An empty day in the usual hospital: today, or the next if the open day has taken that."""
    date = datetime.date.today()
    taken = open_day.date or (None if open_day.now is None else date)
    if taken is not None and date <= taken < datetime.date.max:
        date = taken + datetime.timedelta(days=1 if open_day.patients else 0)
    return replace(usual, resources=_reopened(usual), date=date)


def rooms_and_beds(day: Day) -> str:
    rooms, beds = (
        sum(resource.count for resource in day.resources if resource.kind is kind)
        for kind in (Kind.ROOM, Kind.BED)
    )
    return tr(
        "{rooms} and {beds}",
        rooms=trn("{n} room", "{n} rooms", rooms),
        beds=trn("{n} bed", "{n} beds", beds),
    )


def _people_away(day: Day) -> list[str]:
    """A room's break is likely a habit, but a person's may be today's meeting."""
    return [r.name for r in day.resources if r.breaks and r.kind in (Kind.SURGEON, Kind.STAFF)]


def _reopened(day: Day) -> tuple[Resource, ...]:
    return tuple(replace(resource, closed=False) for resource in day.resources)


def _set_up(day: Day) -> object:
    """Unit by unit, as closing one room of a counted row splits the row."""
    if any(resource.count > MAX_COUNT for resource in day.resources):
        return day.resources
    units = [replace(r, name=name, count=1) for r in _reopened(day) for name in r.unit_names]
    return units, day.start, day.room_turnover
