"""Each room's end, as figures and as a bar against its closing time."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem

from solver.analysis import risk_words as words
from solver.analysis.risk_figures import Mishap, Risk, RoomRisk
from solver.language import tr
from solver.model.clock import format_duration
from surgsched_gui.document import Document
from surgsched_gui.results.text_table import Line, Text, TextTable
from surgsched_gui.tables.day_model import Index
from surgsched_gui.theme import colours, translucent

_BAR_COLUMN = 3
_WORRYING, _ALARMING = 0.2, 0.5


class _RangeBar(QStyledItemDelegate):
    def __init__(self, table: "RoomTable") -> None:
        super().__init__(table)
        self._table = table

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        room, (first, last) = self._table.room_at(index.row()), self._table.span
        cell, scheme = QRectF(option.rect), colours()
        half = cell.height() / 5

        def x(minute: int) -> float:
            share = (minute - first) / max(1, last - first)
            return cell.left() + 2 * half + share * (cell.width() - 4 * half)

        def bar(since: int, until: int) -> QRectF:
            return QRectF(x(since), cell.center().y() - half, x(until) - x(since), 2 * half)

        low, likely, high = room.end
        closes = high if room.closes is None else room.closes
        turn = min(max(closes, low), high)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(bar(low, turn), translucent(scheme.accent, 0.4))
        painter.fillRect(bar(turn, high), translucent(scheme.danger, 0.45))
        if room.closes is not None:
            painter.fillRect(QRectF(round(x(closes)), cell.top(), 1, cell.height()), scheme.text)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(scheme.danger if likely > closes else scheme.accent)
        painter.drawEllipse(QPointF(x(likely), cell.center().y()), half, half)
        painter.restore()


class RoomTable(TextTable):
    def __init__(self, document: Document) -> None:
        columns = [
            (tr("Room"), 8),
            (tr("Likely end"), 10),
            (tr("8 days in 10"), 13),
            ("", 14),
            (tr("Overtime"), 9),
            (tr("Held for a bed"), 13),
        ]
        super().__init__(document, tr("Risk by room"), columns)
        self.span = 0, 1
        self._rooms: dict[str, RoomRisk] = {}
        self.setItemDelegateForColumn(_BAR_COLUMN, _RangeBar(self))
        header = self.horizontalHeader()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(_BAR_COLUMN, QHeaderView.ResizeMode.Stretch)

    def room_at(self, row: int) -> RoomRisk:
        return self._rooms[self.rows.lines[row].cells[0].text]

    def show_risk(self, risk: Risk) -> None:
        self._rooms = {room.name: room for room in risk.rooms}
        closings = [room.closes for room in risk.rooms if room.closes is not None]
        minutes = closings + [minute for room in risk.rooms for minute in room.end]
        self.span = min(minutes, default=0), max(minutes, default=1)
        self.rows.show_lines([_line(risk, room) for room in risk.rooms])


def _line(risk: Risk, room: RoomRisk) -> Line:
    picture = tr("The dot is the likely end, and the bar holds 8 days in 10.")
    overtime = Text("–", tip=tr("Set a closing time under Rooms and beds."))
    if room.closes is not None:
        closes = words.format_time(risk, room.closes)
        picture += " " + tr("The line is closing time, {time}.", time=closes)
        overtime = _chance(room.overtime, with_minutes=False)
    cells = [
        Text(room.name),
        Text(words.format_time(risk, room.end.likely), room.end.likely),
        Text(words.format_range(risk, room.end), room.end.high),
        Text("", room.end.likely - (room.closes or 0), picture),
        overtime,
        _chance(room.held, with_minutes=True),
    ]
    return Line(None, cells)


def _chance(mishap: Mishap, *, with_minutes: bool) -> Text:
    chance, minutes = words.format_chance(mishap.chance), format_duration(mishap.minutes_if_so)
    if not mishap.chance:
        return Text(chance, 0, tone="muted")
    tip = tr("On {chance} of days, and then for {minutes}.", chance=chance, minutes=minutes)
    text = f"{chance} · {minutes}" if with_minutes else chance
    tone = "danger" if mishap.chance >= _ALARMING else "warning" * (mishap.chance >= _WORRYING)
    return Text(text, round(1000 * mishap.chance), tip, tone)
