"""The usual hospital: the rooms and beds that every new day starts with.

A day has its own copy of them. Only `keep` changes the usual ones. Until it has been used, a new
day starts with those of the day that is open.
"""

import datetime
from dataclasses import replace

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from solver.language import tr, trn
from solver.model import (
    MAX_COUNT,
    Break,
    Day,
    Kind,
    Resource,
    find_resource_faults,
    join_phrases,
    name_key,
)
from surgsched_gui.document import Document
from surgsched_gui.hospital.hospital_store import HospitalStore
from surgsched_gui.widgets.commands import command, finish_typing
from surgsched_gui.widgets.messages import choose, confirm


class UsualResources(QObject):
    """The commands that save the day's rooms and beds as defaults for new days, or restore them."""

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
        """A day with no patients that has the hospital's default rooms, beds, people and hours."""
        return self._store.hospital.empty_day()

    @property
    def differs(self) -> bool:
        """True if the open day's resources or hours are not the usual ones.

        Closures are ignored.
        """
        return _set_up(self._document.day) != _set_up(self.day)

    @property
    def is_described(self) -> bool:
        """True if the user has replaced the hospital that comes with the program by their own."""
        return _is_described(self.day)

    @property
    def is_shared(self) -> bool:
        """True if the usual hospital is kept in a team's folder."""
        return self._store.team_folder is not None

    def new_day(self) -> Day:
        """Return an empty day to follow the open one, with the latest default rooms and beds."""
        self._store.refresh()
        return day_after(self._document.day, self.day)

    def keep(self) -> None:
        """Save the open day's resources and hours as defaults for new days, asking if in doubt."""
        finish_typing()
        self._store.refresh()
        day, before = self._document.day, self._store.hospital
        if (
            find_resource_faults(day.resources)
            or (resources := self._ask_what_to_keep(day)) is None
        ):
            return
        usual = replace(
            before, resources=resources, start=day.start, room_turnover=day.room_turnover
        )
        self._store.update(usual, before)

    def restore(self) -> None:
        """Give the open day the usual resources and hours, as one edit that can be undone."""
        usual = self.day
        day = replace(
            self._document.day,
            resources=usual.resources,
            start=usual.start,
            room_turnover=usual.room_turnover,
        )
        self._document.edit_day(tr("Use my usual hospital"), day)

    def _ask_what_to_keep(self, day: Day) -> tuple[Resource, ...] | None:
        """Return the resources to keep for every day, or None if the user cancels.

        The user is asked only if the day has new breaks, or if their own or a team's hospital would
        be replaced.
        """
        title, new_breaks = tr("Change the usual hospital?"), _describe_new_breaks(day, self.day)
        warning = [self._describe_change(day)] if self.is_described or self.is_shared else []
        if not new_breaks:
            agreed = not warning or confirm(self._window, title, warning[0], tr("Change it"))
            return _reopened(day) if agreed else None
        question = tr("Are these breaks and absences for today only, or for every day?")
        text = "\n\n".join([*warning, "\n".join([question, *new_breaks])])
        answer = choose(self._window, title, text, [tr("Today only"), tr("Every day")])
        if answer is None:
            return None
        return _with_usual_breaks(day, self.day) if answer == 0 else _reopened(day)

    def _describe_change(self, day: Day) -> str:
        text = tr(
            "Your usual hospital has {usual}. From now on, new days will start with this day's "
            "{these}, and with its hours, surgeons and equipment.",
            usual=rooms_and_beds(self.day),
            these=rooms_and_beds(day),
        )
        if self.is_shared:
            text += " " + tr("This changes it for the whole team.")
        return text

    def _refresh(self) -> None:
        differs, resources = self.differs, self._document.day.resources
        self.keep_action.setEnabled(differs and not find_resource_faults(resources))
        self.restore_action.setEnabled(differs)
        self.changed.emit()


def day_after(open_day: Day, usual: Day) -> Day:
    """Return an empty day to follow the open day, with the default rooms and beds in `usual`.

    It is dated today, unless the open day is today or later. Then it gets the next date, or the
    same one if the open day has no patients. If the user has saved no defaults, the open day's
    rooms and beds are used, all reopened.
    """
    if lends_its_hospital(open_day, usual):
        usual = replace(
            usual,
            resources=_with_usual_breaks(open_day, usual),
            start=open_day.start,
            room_turnover=open_day.room_turnover,
        )
    date = datetime.date.today()
    taken = open_day.date or (None if open_day.now is None else date)
    if taken is not None and date <= taken < datetime.date.max:
        date = taken + datetime.timedelta(days=1 if open_day.patients else 0)
    return replace(usual, resources=_reopened(usual), date=date)


def lends_its_hospital(open_day: Day, usual: Day) -> bool:
    """Return True if a new day should copy the open day's rooms and beds instead of `usual`'s.

    That is so if the user has saved no defaults, and the open day's are valid and their own.
    """
    from solver.importing import example_project  # The readers are slow to load.

    def without_closures(day: Day) -> object:
        return _set_up(replace(day, resources=_with_usual_breaks(day, usual)))

    has_rooms = any(resource.kind is Kind.ROOM for resource in open_day.resources)
    if not has_rooms or _is_described(usual) or find_resource_faults(open_day.resources):
        return False
    own = without_closures(open_day)
    return own != _set_up(usual) and own != without_closures(example_project().day)


def rooms_and_beds(day: Day) -> str:
    """Return the day's numbers of rooms and beds in words, such as "4 rooms and 6 beds"."""
    rooms, beds = (
        sum(resource.count for resource in day.resources if resource.kind is kind)
        for kind in (Kind.ROOM, Kind.BED)
    )
    return tr(
        "{rooms} and {beds}",
        rooms=trn("{n} room", "{n} rooms", rooms),
        beds=trn("{n} bed", "{n} beds", beds),
    )


def _is_described(usual: Day) -> bool:
    """Return True if the default rooms and beds in `usual` are not those the program ships with."""
    from solver.importing import new_hospital  # The readers are slow to load.

    return _set_up(usual) != _set_up(new_hospital().empty_day())


def _usual_breaks(resource: Resource, usual: Day) -> tuple[Break, ...]:
    """Return the breaks that this room, person or device has in `usual`, the default day."""
    names = {name_key(name) for name in resource.unit_names}
    for other in usual.resources:
        if other.kind is resource.kind and not names.isdisjoint(map(name_key, other.unit_names)):
            return other.breaks
    return ()


def _new_breaks(resource: Resource, usual: Day) -> list[Break]:
    """Return the resource's breaks that it does not have in `usual`, the default day."""
    return [pause for pause in resource.breaks if pause not in _usual_breaks(resource, usual)]


def _describe_new_breaks(day: Day, usual: Day) -> list[str]:
    """Return a line for each set of breaks that the default day lacks, naming all who have it."""
    from solver.importing import breaks_text  # The readers are slow to load.

    names: dict[str, list[str]] = {}
    for resource in day.resources:
        if breaks := _new_breaks(resource, usual):
            names.setdefault(breaks_text(breaks), []).append(resource.name)
    return [
        tr("{names}: {times}", names=join_phrases(who), times=times) for times, who in names.items()
    ]


def _with_usual_breaks(day: Day, usual: Day) -> tuple[Resource, ...]:
    """Return the day's resources, all open, without breaks that were added for this day only.

    A resource with such a break gets the breaks that it has in `usual`, the default day.
    """
    return tuple(
        replace(one, breaks=_usual_breaks(one, usual)) if _new_breaks(one, usual) else one
        for one in _reopened(day)
    )


def _reopened(day: Day) -> tuple[Resource, ...]:
    """Return the day's resources with none of them closed."""
    return tuple(replace(resource, closed=False) for resource in day.resources)


def _set_up(day: Day) -> object:
    """Return a value that is equal for days with the same resources and hours, closures aside.

    It lists each room and bed by itself, because closing one room of a row with a count splits that
    row.
    """
    if any(resource.count > MAX_COUNT for resource in day.resources):
        return day.resources
    units = [replace(r, name=name, count=1) for r in _reopened(day) for name in r.unit_names]
    return units, day.start, day.room_turnover
