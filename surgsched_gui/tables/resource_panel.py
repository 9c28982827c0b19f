"""The Rooms and beds tab."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSignalBlocker, QTime, QTimer
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QMenu,
    QSpinBox,
    QTimeEdit,
    QVBoxLayout,
    QWidget,
)

from solver.importing import DurationQuestion, find_doubt
from solver.language import tr
from solver.model import (
    MAX_BEDS,
    MAX_ROOMS,
    RESOURCE_KINDS,
    InputError,
    Kind,
    format_clock,
)
from solver.tables import parse_clock
from surgsched_gui.document import Document
from surgsched_gui.hospital import UsualResources
from surgsched_gui.tables.away_dialog import AwayDialog
from surgsched_gui.tables.doubts import how_read, settle
from surgsched_gui.tables.fault_bar import FaultBar
from surgsched_gui.tables.resource_box import ResourceBox
from surgsched_gui.tables.resource_model import ResourceModel, place_for
from surgsched_gui.tables.resource_sheet import ResourceSheet
from surgsched_gui.tables.turnover_box import TurnoverBox
from surgsched_gui.tables.usual_bar import UsualBar
from surgsched_gui.widgets.commands import command, fill, pass_undo_on, tool_button
from surgsched_gui.widgets.icons import icon
from surgsched_gui.widgets.messages import plain_label


class ResourcePanel(QWidget):
    """The Rooms and beds tab: the day's counts and hours above the table of resources."""

    def __init__(self, document: Document, usual: UsualResources) -> None:
        super().__init__()
        self._document = document
        self.model = ResourceModel(document, self)
        self.sheet = ResourceSheet(self.model, tr("Rooms, beds, surgeons and equipment"))
        self.sheet.empty_text = tr("Set the number of rooms and beds above, or import them.")
        self.faults = FaultBar(self.sheet)
        self.box = ResourceBox(self.sheet)
        self.away_action = self.sheet.own(tr("Time &away…"), self._give_time_away, picture="clock")
        self.away_action.setIconText(tr("Away…"))
        self.away_action.setToolTip(tr("A surgeon, other staff or a room is away for a while."))
        self.counts = {
            Kind.ROOM: QSpinBox(maximum=MAX_ROOMS),
            Kind.BED: QSpinBox(maximum=MAX_BEDS),
        }
        self.start = QTimeEdit()
        self.start.setDisplayFormat("HH:mm")
        self.closing = QLineEdit()
        self.closing.setToolTip(tr("Sets Until for every room. Later surgery is overtime."))
        self.turnover = TurnoverBox()
        self.turnover.setToolTip(
            tr("Cleaning and set-up of a room. A room can have its own below.")
        )
        self.usual_bar = UsualBar(usual)
        self.bar = QHBoxLayout()
        self._lay_out()
        for kind, box in self.counts.items():
            box.valueChanged.connect(partial(self._set_count, kind))
        self.start.timeChanged.connect(self._set_start)
        self.turnover.valueChanged.connect(self._set_turnover)
        self.turnover.refused.connect(self.faults.say)
        self.closing.editingFinished.connect(self._set_closing)
        self.model.refreshed.connect(self._refresh)
        self._refresh()

    def _lay_out(self) -> None:
        form = QGridLayout()
        fields: list[tuple[str, QWidget]] = [
            (tr("Rooms"), self.counts[Kind.ROOM]),
            (tr("Beds"), self.counts[Kind.BED]),
            (tr("Day starts"), self.start),
            (tr("Rooms close"), self.closing),
            (tr("Turnover"), self.turnover),
        ]
        for column, (name, field) in enumerate(fields):
            if isinstance(field, QAbstractSpinBox):  # Typing 12 must not pass 1 and lose rows.
                field.setKeyboardTracking(False)
            field.setAccessibleName(name)
            pass_undo_on(field)
            form.addWidget(plain_label(name), 0, column)
            form.addWidget(field, 1, column)
            form.setColumnStretch(column, 1)
        form.setVerticalSpacing(2)
        add = fill(
            QMenu(tr("Add"), self), (command(self, k.label, self._adder(k)) for k in RESOURCE_KINDS)
        )
        add.setIcon(icon("add"))
        self.bar.setSpacing(2)
        self.bar.addWidget(tool_button(add.menuAction(), text=True))
        self.bar.addWidget(tool_button(self.sheet.duplicate_action))
        self.bar.addWidget(tool_button(self.sheet.delete_action))
        self.bar.addWidget(tool_button(self.away_action, text=True))
        self.bar.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 8, 0, 0)
        layout.addLayout(form)
        layout.addWidget(self.usual_bar)
        layout.addLayout(self.bar)
        layout.addWidget(self.sheet, 1)
        layout.addWidget(self.faults)
        layout.addWidget(self.box)

    def _adder(self, kind: Kind) -> Callable[[], None]:
        """Return a function that adds a resource of this kind and starts editing its name."""

        def add() -> None:
            like, at = self.model.pattern(kind), place_for(self.model.items, kind)
            self.sheet.add(tr("Add a resource"), [like], at, "name")
            self.sheet.edit(self.sheet.currentIndex())

        return add

    def _set_count(self, kind: Kind, count: int) -> None:
        title = tr("Number of rooms") if kind is Kind.ROOM else tr("Number of beds")
        try:
            self.model.set_count(title, kind, count)
        except InputError as error:
            self._refresh()
            self.faults.say(str(error))

    def _give_time_away(self) -> None:
        """Open the dialog for breaks, with the current row chosen if it is a person."""
        self.sheet.finish_typing()
        row = self.sheet.current_row()
        chosen = None if row is None else self.model.item(row)
        is_person = chosen is not None and chosen.kind in (Kind.SURGEON, Kind.STAFF)
        first = (chosen.kind, chosen.name) if chosen and is_person else None
        dialog = AwayDialog(self._document, self, first)
        if dialog.exec() and (at := dialog.position()) is not None:
            self.sheet.go_to(at, "breaks")
        dialog.deleteLater()

    def _set_turnover(self, minutes: int) -> None:
        """Set the rooms' usual turnover, asking first if the typed duration is unusual."""
        typed = self.turnover.take_typed()
        if doubt := find_doubt(typed, None):
            # Ask later: a dialog opened now would take the focus and end the editing again.
            QTimer.singleShot(0, self, partial(self._ask_about_turnover, doubt))
            return
        self.model.set_usual_turnover(minutes)
        if reading := how_read(typed):
            self.faults.note(reading)

    def _ask_about_turnover(self, doubt: DurationQuestion) -> None:
        if (minutes := settle(tr("Room turnover"), doubt)) is not None:
            self.model.set_usual_turnover(int(minutes))
        self._refresh()

    def _set_start(self, time: QTime) -> None:
        day = replace(self._document.day, start=time.hour() * 60 + time.minute())
        self._document.edit_day(tr("Day's start"), day)

    def _set_closing(self) -> None:
        """Give every room the typed closing time, or say why it cannot be read."""
        if self.closing.isModified():
            self.closing.setModified(False)
            text = self.closing.text().strip()
            try:
                clock = parse_clock(text) if text else None
            except ValueError as error:
                self.faults.say(str(error))
            else:
                self.model.close_rooms_at(clock)
            self._refresh()

    def _refresh(self) -> None:
        """Show the day's values in the fields above the table, without causing an edit."""
        day = self._document.day
        values = [(box, self.model.count(kind)) for kind, box in self.counts.items()]
        for box, value in [*values, (self.turnover, self.model.usual_turnover())]:
            if box.value() != value:
                with QSignalBlocker(box):
                    box.setValue(value)
        if self.start.time() != (start := QTime(0, 0).addSecs(day.start * 60)):
            with QSignalBlocker(self.start):
                self.start.setTime(start)
        closes = {room.closes for room in self.model.rooms()}
        self.closing.setPlaceholderText(tr("varies") if len(closes) > 1 else tr("not set"))
        if not self.closing.isModified():
            clock = closes.pop() if len(closes) == 1 else None
            self.closing.setText("" if clock is None else format_clock(clock))
