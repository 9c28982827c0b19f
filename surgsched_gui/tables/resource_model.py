"""Rooms, beds, surgeons and equipment as a table."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QCompleter, QWidget

from solver.importing import find_doubt, parse_typed
from solver.language import tr
from solver.model import (
    MAX_COUNT,
    MAX_UNITS,
    RESOURCE_KINDS,
    BedUse,
    Day,
    Fault,
    Kind,
    Resource,
    name_key,
)
from surgsched_gui.document import Document
from surgsched_gui.tables.cell_editor import name_completer
from surgsched_gui.tables.column import (
    Column,
    choice_column,
    clock_column,
    next_name,
    setter,
    whole_number,
)
from surgsched_gui.tables.day_model import DayModel
from surgsched_gui.tables.renaming import with_edited_resources
from surgsched_gui.widgets.item_types import Index, Role


class ResourceModel(DayModel[Resource]):
    most_rows = MAX_UNITS

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, _columns(), parent)
        self.refresh()

    def items_of(self, day: Day) -> tuple[Resource, ...]:
        return day.resources

    def position_of(self, fault: Fault) -> int | None:
        return fault.resource

    def new_item(self, others: Sequence[Resource], like: Resource | None = None) -> Resource:
        like = like or self.pattern(Kind.ROOM)
        taken = {name_key(name) for r in others if r.kind is like.kind for name in r.unit_names}
        return replace(like, name=next_name(like.unit_names[-1], taken), count=1, closed=False)

    def pattern(self, kind: Kind) -> Resource:
        """What a new one of this kind takes after: the last room's hours suit the next room."""
        same = [resource for resource in self.items if resource.kind is kind]
        if same and kind in (Kind.ROOM, Kind.BED):
            return same[-1]
        return Resource(kind, f"{tr('OR') if kind is Kind.ROOM else kind.label} 0")

    def place_for(self, kind: Kind) -> int:
        """After the last of this kind, or else of the kinds that come before it."""
        order = list(Kind)
        for kinds in [kind], order[: order.index(kind)]:
            if found := [at for at, item in enumerate(self.items) if item.kind in kinds]:
                return found[-1] + 1
        return 0

    def count(self, kind: Kind) -> int:
        return sum(resource.count for resource in self.items if resource.kind is kind)

    def set_count(self, title: str, kind: Kind, wanted: int) -> None:
        """Add more like the last, or take away from the end."""
        surplus = self.count(kind) - wanted
        if surplus < 0:
            self.insert(title, [self.pattern(kind)] * -surplus, self.place_for(kind))
            return
        kept = []
        for resource in reversed(self.items):
            taken = min(surplus, resource.count) if resource.kind is kind else 0
            surplus -= taken
            if taken < resource.count:
                kept.append(replace(resource, count=resource.count - taken))
        self.commit(title, kept[::-1])

    def rooms(self) -> list[Resource]:
        return [resource for resource in self.items if resource.kind is Kind.ROOM]

    def usual_turnover(self) -> int:
        """The day's default, unless every room has one and the same figure of its own."""
        own = {room.turnover for room in self.rooms()}
        only = own.pop() if len(own) == 1 else None
        return self.document.day.room_turnover if only is None else only

    def set_usual_turnover(self, minutes: int) -> None:
        """Rooms with a turnover unlike the others' keep it."""
        usual = self.usual_turnover()
        resources = tuple(
            replace(r, turnover=None) if r.kind is Kind.ROOM and r.turnover == usual else r
            for r in self.items
        )
        day = replace(self.document.day, resources=resources, room_turnover=minutes)
        self.document.edit_day(tr("Room turnover"), day)

    def close_rooms_at(self, clock: int | None) -> None:
        resources = [replace(r, closes=clock) if r.kind is Kind.ROOM else r for r in self.items]
        self.commit(tr("Rooms close"), resources)

    def commit(self, title: str, items: Sequence[Resource], *, in_place: bool = False) -> None:
        if in_place:
            self.document.edit(title, with_edited_resources(self.document.project, items))
        else:
            self.document.edit_day(title, replace(self.document.day, resources=tuple(items)))

    def completer(self, key: str, editor: QWidget) -> QCompleter | None:
        patients = self.document.day.patients
        names = (name for patient in patients for name in patient.surgeons + patient.equipment)
        return name_completer(names, editor) if key == "name" else None

    def notes(self, item: Resource, key: str) -> list[str]:
        if item.closed:
            return [tr("Closed today.")]
        return [tr("Follows the room turnover above.")] if self.is_faint(item, key) else []

    def is_faint(self, item: Resource, key: str) -> bool:
        inherited = key == "turnover" and item.kind is Kind.ROOM and item.turnover is None
        return item.closed or inherited

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.DisplayRole:
            item, key = self.item(index.row()), self.columns[index.column()].key
            if key == "turnover" and item.kind is Kind.ROOM and item.turnover is None:
                return str(self.document.day.room_turnover)
            if key == "use" and item.kind is not Kind.BED:
                return ""
        return super().data(index, role)


def _count(text: str) -> int:
    count = whole_number(text)
    if not 1 <= count <= MAX_COUNT:
        raise ValueError(tr("The count must be from 1 to {most}.", most=MAX_COUNT))
    return count


def _columns() -> list[Column[Resource]]:
    return [
        Column(
            "name",
            tr("Resource"),
            tr("Patients and the plan follow a change of name."),
            11,
            lambda r: r.name,
            setter("name", str),
        ),
        choice_column(
            "kind",
            tr("Kind"),
            tr("A surgeon needs a row only to set their hours."),
            9,
            {kind: kind.label for kind in RESOURCE_KINDS},
        ),
        clock_column("from", "opens", tr("From"), tr("It is not used earlier.")),
        clock_column("until", "closes", tr("Until"), tr("Later use counts as overtime.")),
        Column(
            "turnover",
            tr("Turnover"),
            tr("The minutes that it stays blocked after each use."),
            5,
            lambda r: "" if r.turnover is None else str(r.turnover),
            setter("turnover", lambda text: parse_typed(text) if text else None),
            numeric=True,
            doubt=lambda _, text: find_doubt(text, None),
        ),
        Column(
            "count",
            tr("Count"),
            tr("How many of these there are."),
            5,
            lambda r: str(r.count),
            setter("count", _count),
            numeric=True,
        ),
        choice_column(
            "use",
            tr("Bed use"),
            tr("Beds that serve both stages are used best."),
            19,
            {use: use.label for use in BedUse},
        ),
    ]
