"""Each room's end, as figures and as a bar against its closing time."""

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem

from solver.analysis import format_chance, format_range
from solver.language import tr
from solver.model import clock_text, format_clock, format_duration
from solver.simulation import LostTime, Risk, RoomRisk
from surgsched_gui.document import Document
from surgsched_gui.tables import Line, Text, TextTable
from surgsched_gui.widgets.item_types import Index
from surgsched_gui.widgets.still_plot import MINUTE_STEPS, round_step
from surgsched_gui.widgets.style import digits
from surgsched_gui.widgets.theme import colours, translucent

_BAR_COLUMN = 3
"""The number of the column in which each room's range of end times is drawn."""
_WORRYING = 0.2
"""A chance of lost time from this value on is written in the warning colour."""
_ALARMING = 0.5
"""A chance of lost time from this value on is written in the danger colour."""


class _Clock(QHeaderView):
    """The table's header, with the time scale above the bars."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.start, self.first, self.last = 0, 0, 1

    def place(self, minute: int, cell: QRect) -> float:
        """Return the horizontal pixel position of a minute of the day within the cell."""
        margin, share = digits(self, 3), (minute - self.first) / (self.last - self.first)
        return cell.left() + margin + share * (cell.width() - 2 * margin)

    def ticks(self, cell: QRect) -> list[tuple[int, str]]:
        """Return the pixel position and label of each round clock time that fits in the cell."""
        label = digits(self, len(format_clock(self.start + self.last)) + 2)
        width = max(1, self.place(self.last, cell) - self.place(self.first, cell))
        step = round_step((self.last - self.first) * label / width, MINUTE_STEPS)
        first = self.first + -(self.start + self.first) % step
        return [
            (round(self.place(minute, cell)), format_clock(self.start + minute))
            for minute in range(first, self.last + 1, step)
        ]

    def paintSection(self, painter: QPainter, rect: QRect, logicalIndex: int) -> None:
        painter.save()
        super().paintSection(painter, rect, logicalIndex)
        painter.restore()
        if logicalIndex == _BAR_COLUMN:
            painter.setPen(colours().muted)
            for x, text in self.ticks(rect):
                box = rect.translated(x - rect.center().x(), 0)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


class _RangeBar(QStyledItemDelegate):
    """Draws a room's range of end times, red after closing, with a dot at the typical end."""

    def __init__(self, clock: _Clock) -> None:
        super().__init__(clock)
        self._clock = clock
        self.rooms: dict[str, RoomRisk] = {}

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        room, cell, scheme = (
            self.rooms[index.sibling(index.row(), 0).data()],
            option.rect,
            colours(),
        )
        middle, half = QRectF(cell).center().y(), cell.height() / 5
        low, likely, high = (self._clock.place(minute, cell) for minute in room.end)
        closes = high if room.closes is None else self._clock.place(room.closes, cell)
        turn = min(max(closes, low), high)
        for x, _ in self._clock.ticks(cell):
            painter.fillRect(x, cell.top(), 1, cell.height(), scheme.grid)
        for left, right, ink in (low, turn, scheme.accent), (turn, high, scheme.danger):
            bar = QRectF(left, middle - half, right - left, 2 * half)
            painter.fillRect(bar, translucent(ink, 0.4))
        if room.closes is not None:
            painter.fillRect(round(closes), cell.top(), 1, cell.height(), scheme.text)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(scheme.danger if likely > closes else scheme.accent)
        painter.drawEllipse(QPointF(likely, middle), half, half)
        painter.restore()


class RoomTable(TextTable):
    """A table of when each room may end, and its chances of overtime and of waiting for a bed."""

    def __init__(self, document: Document) -> None:
        columns = [
            (tr("Room"), 9),
            (tr("Typical end"), 9),
            (tr("8 days in 10"), 17),
            ("", 14),
            (tr("Chance of overtime"), 15),
            (tr("Expected overtime"), 15),
            (tr("Held for a bed"), 15),
        ]
        super().__init__(document, tr("Risk by room"), columns)
        self._clock = _Clock()
        self._bars = _RangeBar(self._clock)
        self._clock.setDefaultAlignment(self.horizontalHeader().defaultAlignment())
        self.setSortingEnabled(False)
        self.setHorizontalHeader(self._clock)
        self._clock.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self._clock.setSectionResizeMode(_BAR_COLUMN, QHeaderView.ResizeMode.Stretch)
        self.setItemDelegateForColumn(_BAR_COLUMN, self._bars)

    def show_risk(self, risk: Risk) -> None:
        """Show one row for each simulated room, and fit the time scale and height to them."""
        closings = [room.closes for room in risk.rooms if room.closes is not None]
        minutes = closings + [minute for room in risk.rooms for minute in room.end] or [0]
        self._clock.start, self._clock.first = risk.day.start, min(minutes) - 1
        self._clock.last = max(minutes) + 1
        self._bars.rooms = {room.name: room for room in risk.rooms}
        self.rows.show_lines([_line(risk, room) for room in risk.rooms])
        self._clock.viewport().update()
        rows = self.verticalHeader().defaultSectionSize() * len(risk.rooms)
        height = rows + self._clock.sizeHint().height() + 2 * self.frameWidth()
        self.setMaximumHeight(height)
        self.setMinimumHeight(min(height, 10 * self.fontMetrics().height()))


def _line(risk: Risk, room: RoomRisk) -> Line:
    """Return the table's row for one room."""
    picture = tr("The dot is the typical end, and the bar holds 8 days in 10.")
    overtime = [Text("–", tip=tr("Set a closing time under Rooms and beds."))] * 2
    if room.closes is not None:
        closes = clock_text(risk.day, room.closes)
        picture += " " + tr("The line is closing time, {time}.", time=closes)
        chance = _chance(room.overtime)
        figures = format_chance(room.overtime.chance), format_duration(room.overtime.minutes)
        overtime = [chance._replace(text=figure) for figure in figures]
    end, span = clock_text(risk.day, room.end.likely), format_range(risk, room.end)
    cells = Text(room.name), Text(end), Text(span), Text("", tip=picture), *overtime
    return Line(None, [*cells, _chance(room.held)])


def _chance(lost: LostTime) -> Text:
    """Return a cell that gives the chance and length of lost time, coloured by the chance."""
    chance, minutes = format_chance(lost.chance), format_duration(lost.minutes_if_so)
    if not lost.chance:
        return Text(chance, tone="muted")
    tip = tr("On {chance} of days, and then for {minutes}.", chance=chance, minutes=minutes)
    tone = ""
    if lost.chance >= _ALARMING:
        tone = "danger"
    elif lost.chance >= _WORRYING:
        tone = "warning"
    return Text(tr("{chance}, for {minutes}", chance=chance, minutes=minutes), tip=tip, tone=tone)
