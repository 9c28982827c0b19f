"""Rooms, beds, surgeons, staff and equipment as a table."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QCompleter, QWidget

from solver.importing import (
    blocks_text,
    breaks_text,
    find_doubt,
    parse_blocks,
    parse_breaks,
    parse_typed,
)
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
    find_slips,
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

_PEOPLE = Kind.SURGEON, Kind.STAFF


class ResourceModel(DayModel[Resource]):
    """The editable table of the day's rooms, beds, surgeons, staff and equipment."""

    most_rows = MAX_UNITS

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, _columns(), parent)
        self.refresh()

    def items_of(self, day: Day) -> tuple[Resource, ...]:
        """Return the day's resources."""
        return day.resources

    def position_of(self, fault: Fault) -> int | None:
        """Return the index of the resource that has this fault, or None if no resource has it."""
        return fault.resource

    def new_item(self, others: Sequence[Resource], like: Resource | None = None) -> Resource:
        """Return a single copy of `like`, or else a new room, under the next free name."""
        like = like or self.pattern(Kind.ROOM)
        taken = {name_key(name) for r in others if r.kind is like.kind for name in r.unit_names}
        # A name from the patient list would give that person this row's hours.
        needs = (need for patient in self.document.day.patients for need in patient.needs)
        taken |= {name_key(name) for kind, name in needs if kind is like.kind and kind in _PEOPLE}
        return replace(like, name=next_name(like.unit_names[-1], taken), count=1, closed=False)

    def describe(self, item: Resource) -> str:
        """Return the resource's name."""
        return item.name

    def slips_of(self, day: Day) -> list[Fault]:
        """Return warnings about names in the resources that no patient has, which may be typos."""
        return find_slips(day)

    def pattern(self, kind: Kind) -> Resource:
        """Return the resource that a new one of this kind is copied from.

        A room or bed follows the last of its kind, without its reserved times. Others start blank.
        """
        same = [resource for resource in self.items if resource.kind is kind]
        if same and kind in (Kind.ROOM, Kind.BED):
            return replace(same[-1], blocks=())
        return Resource(kind, f"{tr('OR') if kind is Kind.ROOM else kind.label} 0")

    def count(self, kind: Kind) -> int:
        """Return how many of this kind the day has, adding up the rows' counts."""
        return sum(resource.count for resource in self.items if resource.kind is kind)

    def set_count(self, title: str, kind: Kind, wanted: int) -> None:
        """Change the number of this kind, by adding more like the last or removing from the end."""
        surplus = self.count(kind) - wanted
        if surplus < 0:
            self.insert(title, [self.pattern(kind)] * -surplus, place_for(self.items, kind))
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
        """Return the turnover in minutes that all rooms share, or else the day's default."""
        own = {room.turnover for room in self.rooms()}
        only = own.pop() if len(own) == 1 else None
        return self.document.day.room_turnover if only is None else only

    def set_usual_turnover(self, minutes: int) -> None:
        """Set the day's default turnover. A room whose own differs from the usual one keeps it."""
        usual = self.usual_turnover()
        resources = tuple(
            replace(r, turnover=None) if r.kind is Kind.ROOM and r.turnover == usual else r
            for r in self.items
        )
        day = replace(self.document.day, resources=resources, room_turnover=minutes)
        self.document.edit_day(tr("Room turnover"), day)

    def close_rooms_at(self, clock: int | None) -> None:
        """Set every room's closing time, in minutes from midnight, or remove it with None."""
        resources = [replace(r, closes=clock) if r.kind is Kind.ROOM else r for r in self.items]
        self.commit(tr("Rooms close"), resources)

    def commit(self, title: str, items: Sequence[Resource], *, in_place: bool = False) -> None:
        """Replace the day's resources, as one undoable step named `title`.

        `in_place` says that none were reordered or removed, so a changed name is a renaming and is
        carried into the patients and the plan.
        """
        if in_place:
            self.document.edit(title, with_edited_resources(self.document.project, items))
        else:
            self.document.edit_day(title, replace(self.document.day, resources=tuple(items)))

    def completer(self, key: str, editor: QWidget) -> QCompleter | None:
        """Return a completer of known names for the name and blocks columns, or else None."""
        patients = self.document.day.patients
        if key == "blocks":
            owners = [name for patient in patients for name in (patient.service, *patient.surgeons)]
            owners += [r.name for r in self.items if r.kind is Kind.SURGEON]
            owners += [block.owner for resource in self.items for block in resource.blocks]
            return name_completer(owners, editor, several=True)
        names = (name for p in patients for kind, name in p.needs if kind in RESOURCE_KINDS)
        return name_completer(names, editor) if key == "name" else None

    def notes(self, item: Resource, key: str) -> list[str]:
        """Return a cell's extra tooltip lines, which say why it is greyed."""
        if item.closed:
            return [tr("Closed today.")]
        return [tr("Follows the room turnover above.")] if self.is_faint(item, key) else []

    def is_faint(self, item: Resource, key: str) -> bool:
        """Return whether a cell is greyed, as closed resources and default turnovers are."""
        inherited = key == "turnover" and item.kind is Kind.ROOM and item.turnover is None
        return item.closed or inherited

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.DisplayRole:
            item, key = self.item(index.row()), self.columns[index.column()].key
            if key == "turnover" and item.kind is Kind.ROOM and item.turnover is None:
                return str(self.document.day.room_turnover)
            if key == "name" and item.count > 1:
                return f"{item.name} ×{item.count}"
            if key == "kind" and item.kind is Kind.BED and item.use is not BedUse.BOTH:
                return tr("Pre-op bed") if item.use is BedUse.PREOP else tr("Recovery bed")
            if key == "use" and item.kind is not Kind.BED:
                return ""
        return super().data(index, role)


def place_for(resources: Sequence[Resource], kind: Kind) -> int:
    """Return the index at which to insert a new resource of this kind.

    That is after the last of its kind, or else after the kinds that are listed before it.
    """
    for kinds in (kind,), RESOURCE_KINDS[: RESOURCE_KINDS.index(kind)]:
        if found := [at for at, item in enumerate(resources) if item.kind in kinds]:
            return found[-1] + 1
    return 0


def _count(text: str) -> int:
    """Read a typed number of rooms, beds or the like, raising ValueError if it is not allowed."""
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
            tr("Surgeons and staff need a row only for their hours, a break, or a pool's count."),
            9,
            {kind: kind.label for kind in RESOURCE_KINDS},
        ),
        clock_column("from", "opens", tr("From"), tr("It is not used earlier.")),
        clock_column("until", "closes", tr("Until"), tr("Later use counts as overtime.")),
        Column(
            "breaks",
            tr("Breaks"),
            tr("No surgery is planned then. Write 12:00-13:30, and join several with |."),
            10,
            lambda r: breaks_text(r.breaks),
            setter("breaks", parse_breaks),
            editor_width=26,
        ),
        Column(
            "blocks",
            tr("Blocks"),
            tr(
                "When a room takes only the cases of one surgeon or service. Write Urology "
                "08:00-12:30, or only the owner for the whole day, and join several with |."
            ),
            6,
            lambda r: blocks_text(r.blocks),
            setter("blocks", parse_blocks),
            editor_width=46,
        ),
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
