"""The dialog that asks for a hospital's rooms, hours, beds and turnover."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

from PySide6.QtWidgets import (
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from solver.importing import numbered_room
from solver.language import tr, trn
from solver.learning import Hospital, HospitalOutline, PastCase, outline_from_history
from solver.model import DAY, MAX_BEDS, MAX_ROOMS, find_resource_faults, format_clock
from solver.tables import join_names, parse_clock, parse_names
from surgsched_gui.tables import TurnoverBox
from surgsched_gui.widgets.commands import dialog_buttons
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import digits, set_tone, toned_label

_MOST_ROOM_DIGITS = 4
"""A longer number in the field of rooms is a name, and not a count or a room's number."""


class HospitalDialog(QDialog):
    """Asks three questions about the hospital, which a file of past cases can answer instead.

    The fields start with `outline`. `learn` lets the user choose and learn from such a file, and
    returns its cases. Once the dialog is accepted, `outline` holds the answers.
    """

    def __init__(
        self,
        outline: HospitalOutline,
        hospital: Hospital,
        learn: Callable[[], Sequence[PastCase]],
        parent: QWidget | None,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Tell us about your hospital"))
        self.outline = outline
        self._hospital = hospital
        self._learn = learn
        self.history = QPushButton(tr("Choose an &export of past days…"), autoDefault=False)
        self.history.clicked.connect(self._propose_from_history)
        self.rooms = QLineEdit(placeholderText=tr("Their names with commas between, or how many"))
        self.rooms.setToolTip(self.rooms.placeholderText())
        self.opens = QLineEdit()
        self.opens.setAccessibleName(tr("Opening time"))
        self.closes = QLineEdit()
        self.closes.setAccessibleName(tr("Closing time"))
        self.beds = QSpinBox(minimum=1, maximum=MAX_BEDS)
        self.turnover = TurnoverBox()
        self.turnover.refused.connect(lambda reason: self._say(reason, "late"))
        self.status = plain_label(wrap=True)
        self.go = QPushButton(tr("&Keep as my usual hospital"), default=True)
        set_tone(self.go, "primary")
        self._lay_out()
        self._show(outline)
        if outline == HospitalOutline.of(hospital):
            self._say(tr("These answers are only examples. Type your own over them."))
        else:
            self._say(f"{tr('Proposed from your list.')} {_what_to_check()}")

    def accept(self) -> None:
        """Close the dialog with the answers in `outline`, or stay and say which one is wrong."""
        field, outline = self.rooms, self.outline
        try:
            outline = replace(outline, rooms=_parse_rooms(field.text()))
            if faults := find_resource_faults(outline.applied_to(self._hospital).resources):
                raise ValueError(faults[0].message)
            field = self.opens
            opens = parse_clock(field.text()) % DAY
            field = self.closes
            closes = parse_clock(field.text())
            if not opens < closes <= opens + DAY:
                raise ValueError(tr("The rooms must close after they open, and within 24 hours."))
        except ValueError as error:
            self._say(str(error), "late")
            field.setFocus()
            field.selectAll()
            return
        beds, turnover = self.beds.value(), self.turnover.value()
        self.outline = replace(outline, opens=opens, closes=closes, beds=beds, turnover=turnover)
        super().accept()

    def _propose_from_history(self) -> None:
        """Learn from a file that the user chooses, and fill in the answers that its cases give."""
        if not (cases := self._learn()):
            return
        # A history may lack rooms or times. What the user typed for those stays.
        shown = replace(self.outline, beds=self.beds.value(), turnover=self.turnover.value())
        self.outline = outline_from_history(cases, self._hospital, shown)
        self._show(self.outline, unless_as_in=shown)
        source = trn("Proposed from {n} past case.", "Proposed from {n} past cases.", len(cases))
        if any(case.turnover is not None for case in cases):
            self._say(f"{source} {_what_to_check()}")
        else:
            gap = tr("The file lacks rooms, dates or clock times, so check every answer.")
            self._say(f"{source} {gap}")
        self.go.setFocus()

    def _show(self, outline: HospitalOutline, unless_as_in: HospitalOutline | None = None) -> None:
        """Fill in the fields, except those whose value is the same in `unless_as_in`."""
        old = _texts(unless_as_in) if unless_as_in else (None, None, None)
        fields = self.rooms, self.opens, self.closes
        for field, text, before in zip(fields, _texts(outline), old, strict=True):
            if text != before:
                field.setText(text)
                field.setCursorPosition(0)
        self.beds.setValue(outline.beds)
        self.turnover.setValue(outline.turnover)

    def _say(self, text: str, tone: str = "news") -> None:
        self.status.setText(text)
        set_tone(self.status, tone)

    def _lay_out(self) -> None:
        for field in self.opens, self.closes, self.beds, self.turnover:
            field.setFixedWidth(digits(self, 12))
        turnover = QLabel(tr("&Turnover between cases"))
        turnover.setBuddy(self.turnover)
        form = QFormLayout()
        form.addRow(tr("Which &rooms do you run?"), self.rooms)
        hours = QLabel(tr("When are they &open?"))
        hours.setBuddy(self.opens)
        form.addRow(hours, _row(self.opens, QLabel("–"), self.closes, turnover, self.turnover))
        form.addRow(tr("How many pre-op and recovery &beds?"), self.beds)
        offer = tr(
            "With an export of past days, SurgSched proposes the answers and learns how long your "
            "cases take. Without one, answer the three questions."
        )
        later = tr("You can change all of this later, under Rooms and beds.")
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(offer, wrap=True))
        layout.addLayout(_row(self.history))
        layout.addSpacing(digits(self, 1))
        layout.addLayout(form)
        layout.addWidget(self.status)
        layout.addStretch()
        layout.addWidget(toned_label(later, "muted", wrap=True))
        layout.addWidget(dialog_buttons(self, self.go))
        self.status.setMinimumHeight(3 * self.fontMetrics().height())
        self.setMinimumWidth(digits(self, 104))
        in_order = self.history, self.rooms, self.opens, self.closes, self.turnover, self.beds
        for before, after in pairwise(in_order):
            self.setTabOrder(before, after)


def _what_to_check() -> str:
    return tr("The closing time and the number of beds are guesses, so check them.")


def _texts(outline: HospitalOutline) -> tuple[str, str, str]:
    """Return an outline's rooms, opening time and closing time as they are typed."""
    rooms = ", ".join(outline.rooms)
    if parse_names(rooms) != outline.rooms:  # a name has a comma in it
        rooms = join_names(outline.rooms)
    return rooms, format_clock(outline.opens), format_clock(outline.closes)


def _parse_rooms(text: str) -> tuple[str, ...]:
    """Return the rooms' names from `Theatre 1, Theatre 2`, from `1, 2` or from a count."""
    names = parse_names(text)
    numbers = {n: int(n) for n in names if n.isdecimal() and len(n) <= _MOST_ROOM_DIGITS}
    if len(names) == 1 and numbers:
        names = tuple(map(numbered_room, range(1, numbers[names[0]] + 1)))
    if not 0 < len(names) <= MAX_ROOMS:
        raise ValueError(tr("Give between 1 and {most} rooms.", most=MAX_ROOMS))
    return tuple(numbered_room(numbers[name]) if name in numbers else name for name in names)


def _row(*widgets: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget)
    row.addStretch()
    return row
