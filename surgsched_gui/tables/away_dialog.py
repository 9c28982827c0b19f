"""Dialogs that give a person, room or device a break, even if it has no resource row yet."""

from dataclasses import replace
from typing import NamedTuple

from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QLineEdit, QWidget

from solver.importing import breaks_text, parse_breaks
from solver.language import tr
from solver.model import Day, Kind, Resource, name_key, span_faults
from surgsched_gui.document import Document
from surgsched_gui.tables.column import natural_order
from surgsched_gui.tables.resource_model import place_for
from surgsched_gui.widgets.commands import dialog_buttons
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import digits, toned_label

Who = tuple[Kind, str]
"""The kind and name of a person, room or device."""

_KINDS = Kind.SURGEON, Kind.STAFF, Kind.ROOM, Kind.EQUIPMENT
"""The kinds of resource that can have a break, in the order in which they are listed."""


class BreakWords(NamedTuple):
    """The title, labels and messages that a `BreaksDialog` shows."""

    title: str
    who: str
    when: str
    effect: str
    nobody_chosen: str


class BreaksDialog(QDialog):
    """Lets the user choose a person, room or device and add, change or remove its breaks.

    It changes no document. Once it is accepted, `day` has the new breaks.
    """

    def __init__(self, day: Day, parent: QWidget, choices: list[Who], words: BreakWords) -> None:
        super().__init__(parent)
        self.setWindowTitle(words.title)
        self.day = day
        self._everyone = choices
        self._words = words
        self.who = QComboBox(placeholderText=tr("Choose"))
        self.who.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.who.addItems([f"{name} ({kind.label})" for kind, name in self._everyone])
        self.times = QLineEdit(placeholderText=tr("such as 12:00-13:30"))
        self.times.setMinimumWidth(digits(self, 36))
        self.problem = toned_label("", "late", wrap=True)
        form = QFormLayout(self)
        form.addRow(words.who, self.who)
        form.addRow(words.when, self.times)
        form.addRow(plain_label(words.effect, wrap=True))
        form.addRow(self.problem)
        form.addRow(dialog_buttons(self, tr("OK")))
        self.who.currentIndexChanged.connect(self._show_breaks)

    def accept(self) -> None:
        """Put the typed breaks into `day` and close, or stay open and say what is wrong."""
        if self.who.currentIndex() < 0:
            self.problem.setText(self._words.nobody_chosen)
            return
        day = self.day
        at, before = self._row()
        try:
            after = replace(before, breaks=parse_breaks(self.times.text()))
            problem = dict(span_faults(after)).get("breaks", "")
        except ValueError as error:
            problem = str(error)
        if problem:
            self.problem.setText(problem)
            self.times.setFocus()
            return
        if after != before:
            resources = list(day.resources)
            if at is None:
                resources.insert(place_for(resources, after.kind), after)
            else:
                resources[at] = after
            self.day = replace(day, resources=tuple(resources))
        super().accept()

    def position(self) -> int | None:
        """Return the index of the chosen resource in `day.resources`, or None if it has no row."""
        return self._row()[0]

    def _row(self) -> tuple[int | None, Resource]:
        """Return the chosen resource's index and row, or None and a new row if it has none."""
        who, resources = self._everyone[self.who.currentIndex()], self.day.resources
        at = _index_in([(resource.kind, resource.name) for resource in resources], who)
        return (None, Resource(*who)) if at < 0 else (at, resources[at])

    def _show_breaks(self) -> None:
        """Show the chosen resource's breaks, followed by any times that were already typed."""
        known = breaks_text(self._row()[1].breaks)
        if not self.times.isModified():
            self.times.setText(known)
        elif known:
            self.times.setText(f"{known} | {self.times.text()}")


class AwayDialog(BreaksDialog):
    """A `BreaksDialog` that saves the breaks in the document. It starts with `first` chosen."""

    def __init__(self, document: Document, parent: QWidget, first: Who | None = None) -> None:
        words = BreakWords(
            tr("Time away"),
            tr("&Who"),
            tr("&Away"),
            tr("Any case that needs them in this time will have to move."),
            tr("Choose who is away."),
        )
        super().__init__(document.day, parent, everyone(document.day), words)
        self._document = document
        self.accepted.connect(self._edit_document)
        if first is not None:
            self.who.setCurrentIndex(_index_in(self._everyone, first))
            self.times.setFocus()

    def _edit_document(self) -> None:
        self._document.edit_day(self.windowTitle(), self.day)


def everyone(day: Day) -> list[Who]:
    """Return every person, room and device of the day that can have a break, people first.

    One of several that share a row of the resource table cannot have a break of its own.
    """
    found = {(r.kind, name_key(r.name)): (r.kind, r.name) for r in day.resources}
    units = {(r.kind, name_key(name)) for r in day.resources for name in r.unit_names}
    for patient in day.patients:
        for kind, name in patient.needs:
            if kind is not Kind.EQUIPMENT and (kind, name_key(name)) not in units:
                found.setdefault((kind, name_key(name)), (kind, name))
    able = (who for who in found.values() if who[0] in _KINDS)
    return sorted(able, key=lambda who: (_KINDS.index(who[0]), natural_order(who[1])))


def _index_in(among: list[Who], who: Who) -> int:
    """Return the index of `who` in the list, ignoring case and spacing, or -1 if it is absent."""
    keys = [(kind, name_key(name)) for kind, name in among]
    key = who[0], name_key(who[1])
    return keys.index(key) if key in keys else -1
