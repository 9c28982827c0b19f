"""The row of choices about a file as a whole: sheet, date, encoding and the like."""

from collections.abc import Iterable
from typing import Any

from PySide6.QtCore import QDate, QLocale, Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QSpinBox, QVBoxLayout, QWidget

from solver.importing import Dates, Reading
from solver.language import tr, trn
from solver.tables import HOURS, MAX_ROWS, MINUTES, DateOrder, Source, encoding_labels, quoted
from surgsched_gui.widgets.style import digits, toned_label


class Choice(QComboBox):
    """A drop-down list that holds Python values as they are, which Qt's item data would convert."""

    chosen = Signal(object)
    """Emitted with the value that the user picked."""

    def __init__(self) -> None:
        super().__init__()
        self._values: list[Any] = []
        self.setMaxVisibleItems(20)
        self.activated.connect(lambda index: self.chosen.emit(self._values[index]))

    def offer(self, options: Iterable[tuple[Any, str]], current: object) -> None:
        """Show these pairs of value and label, and select the value `current` if it is there."""
        labels = dict(options)
        if list(labels.values()) != [self.itemText(index) for index in range(self.count())]:
            self.clear()
            self.addItems(list(labels.values()))
        self._values = list(labels)
        self.setCurrentIndex(self._values.index(current) if current in labels else -1)


class FileChoices(QWidget):
    """The row of controls for how a file is read. Each is shown only if the file calls for it."""

    changed = Signal(str, object)
    """Emitted with the name of a field of `ReadOptions` and its new value."""

    def __init__(self) -> None:
        super().__init__()
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 0)
        self.sheet = self._choice("sheet", tr("Sheet"))
        self.date_order = self._choice("date_order", tr("Dates are written"))
        self.date = self._choice("date", tr("Day to import"))
        self.day = self._choice("day", tr("Day to import"))
        self.most_urgent = self._choice("lowest_most_urgent", tr("Most urgent priority"))
        self.unit = self._choice("unit", tr("Durations are in"))
        self.encoding = self._choice("encoding", tr("Encoding"))
        self.header_row = QSpinBox(maximum=MAX_ROWS)
        self.header_row.setKeyboardTracking(False)
        self.header_row.setSpecialValueText(tr("None"))
        self.header_row.valueChanged.connect(lambda row: self.changed.emit("header_row", row))
        self._add(self.header_row, tr("Header row"))
        self._row.addStretch()
        self.date.setPlaceholderText(tr("Choose a day…"))
        self.encoding.setPlaceholderText(tr("Choose…"))
        self.day.setPlaceholderText(tr("Choose a day…"))
        self.date_order.setPlaceholderText(tr("Choose…"))

    def show_source(self, source: Source, sheet: str | None = None) -> None:
        """Show the choices of sheet and encoding, where the file has any."""
        sheets = [table.sheet for table in source.tables if table.sheet]
        self.sheet.offer(zip(sheets, sheets, strict=True), sheet)
        _show(self.sheet, len(sheets) > 1)
        if source.encoding is not None:
            labels = {doubt.encoding: doubt.label for doubt in source.doubts}
            labels |= {name: text for name, text in encoding_labels().items() if name not in labels}
            labels.setdefault(source.encoding, source.encoding.upper())
            self.encoding.offer(labels.items(), None if source.doubts else source.encoding)
            self.encoding.view().setMinimumWidth(self.encoding.view().sizeHintForColumn(0))
        _show(self.encoding, source.encoding is not None)

    def show_reading(self, reading: Reading, *, pasted: bool) -> None:
        """Show the sheet, encoding, unit of time and header row with which the table was read."""
        self.show_source(reading.source, reading.layout.table.sheet)
        if pasted:
            _show(self.encoding, False)
        units = [(None, tr("Automatic")), (MINUTES, tr("Minutes")), (HOURS, tr("Hours"))]
        self.unit.offer(units, reading.options.unit)
        self.header_row.blockSignals(True)
        self.header_row.setValue(reading.layout.header_row)
        self.header_row.blockSignals(False)
        _show(self.unit, True)
        _show(self.header_row, True)

    def show_dates(self, dates: Dates, order: DateOrder | None) -> None:
        """Show the choices of which day to import and of the date format, where unclear."""
        orders = [
            (DateOrder.DAY_FIRST, tr("Day first: 31/01")),
            (DateOrder.MONTH_FIRST, tr("Month first: 01/31")),
        ]
        self.date_order.offer(orders, order)
        _show(self.date_order, dates.order_is_open)
        days = []
        for day, count in dates.counts.items():
            date = QLocale().toString(QDate(day.year, day.month, day.day), tr("ddd d MMM yyyy"))
            days.append((day, trn("{date} ({n} case)", "{date} ({n} cases)", count, date=date)))
        self.date.offer(days, dates.chosen)
        _show(self.date, len(days) > 1)
        names = [
            (name, trn("{date} ({n} case)", "{date} ({n} cases)", count, date=quoted(name)))
            for name, count in dates.names.items()
        ]
        self.day.offer(names, dates.chosen_name)
        _show(self.day, len(names) > 1)

    def show_priorities(self, lowest_most_urgent: bool | None) -> None:
        """Show whether the lowest or the highest priority is most urgent. None hides the choice."""
        directions = [(False, tr("The highest number")), (True, tr("The lowest number"))]
        self.most_urgent.offer(directions, lowest_most_urgent)
        _show(self.most_urgent, lowest_most_urgent is not None)

    def _choice(self, option: str, title: str) -> Choice:
        """Add and return a drop-down list for the field of `ReadOptions` named `option`."""
        choice = Choice()
        choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        choice.setMaximumWidth(digits(self, 36))
        choice.chosen.connect(lambda value: self.changed.emit(option, value))
        self._add(choice, title)
        return choice

    def _add(self, control: QWidget, title: str) -> None:
        """Add a control to the row under this title, hidden at first."""
        box = QWidget()
        column = QVBoxLayout(box)
        column.setContentsMargins(0, 0, digits(self, 1), 0)
        column.setSpacing(2)
        column.addWidget(toned_label(title, "muted"))
        column.addWidget(control)
        control.setAccessibleName(title)
        self._row.addWidget(box)
        box.hide()


def _show(control: QWidget, visible: bool) -> None:
    """Show or hide a control together with its title."""
    if (box := control.parentWidget()) is not None:
        box.setVisible(visible)
