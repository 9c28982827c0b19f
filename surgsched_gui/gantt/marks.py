"""The small signs on a bar. They are drawn as shapes, since fonts differ from one PC to another."""

from enum import Enum, auto

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from solver.language import tr
from solver.model import ListPosition, Patient, Stage
from surgsched_gui.gantt.chart import is_finished

_SIGN = QColor("#ffd21f")
"""The yellow of the warning triangle that stands for an alert."""
_SIGN_INK = QColor("black")
"""The colour of that triangle's outline and exclamation mark."""
_GRID = 10
"""The symbols are designed on a square of this many units a side, centred on the origin."""


class Mark(Enum):
    """A small symbol on a bar that shows one fact about the case, such as a locked room."""

    EMERGENCY = auto()
    FINISHED = auto()
    RUNNING = auto()
    LOCKED = auto()
    FIXED = auto()
    FIRST = auto()
    LAST = auto()
    ALERT = auto()

    @property
    def label(self) -> str:
        """Return the symbol's translated name, for the legend and tooltips."""
        return {
            Mark.EMERGENCY: tr("Emergency"),
            Mark.FINISHED: tr("Finished"),
            Mark.RUNNING: tr("Under way"),
            Mark.LOCKED: tr("Room locked"),
            Mark.FIXED: tr("Time fixed"),
            Mark.FIRST: ListPosition.FIRST.label,
            Mark.LAST: ListPosition.LAST.label,
            Mark.ALERT: tr("Alert"),
        }[self]


def marks_of(patient: Patient, stage: Stage) -> list[Mark]:
    """Return the symbols to draw on the bar of this patient's stage, in order."""
    marks = [Mark.EMERGENCY] if patient.emergency else []
    if patient.alerts and stage is Stage.SURGERY:
        marks.append(Mark.ALERT)
    if is_finished(patient, stage):
        marks.append(Mark.FINISHED)
    elif patient.actual[stage] is not None:
        marks.append(Mark.RUNNING)
    elif stage is Stage.SURGERY:
        if patient.locked_room is not None:
            marks.append(Mark.LOCKED)
        if patient.fixed_time is not None:
            marks.append(Mark.FIXED)
        if patient.turn is ListPosition.FIRST:
            marks.append(Mark.FIRST)
    # A case that must be last still keeps others out of its room after it has started.
    if stage is Stage.SURGERY and patient.turn is ListPosition.LAST:
        marks.append(Mark.LAST)
    return marks


def draw_mark(painter: QPainter, mark: Mark, centre: QPointF, size: float, colour: QColor) -> None:
    """Draw one of the bars' small symbols around `centre`, about `size` pixels wide."""
    painter.save()
    painter.translate(centre)
    painter.scale(size / _GRID, size / _GRID)
    painter.setPen(QPen(colour, 1.4, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    if mark is Mark.EMERGENCY:
        painter.fillRect(QRectF(-1.5, -4.5, 3, 9), colour)
        painter.fillRect(QRectF(-4.5, -1.5, 9, 3), colour)
    elif mark is Mark.FINISHED:
        painter.drawPolyline([QPointF(-3.5, 0.5), QPointF(-1, 3), QPointF(3.5, -3)])
    elif mark is Mark.RUNNING:
        painter.setBrush(colour)
        painter.drawPolygon([QPointF(-2.5, -3.2), QPointF(3, 0), QPointF(-2.5, 3.2)])
    elif mark is Mark.LOCKED:
        painter.drawRoundedRect(QRectF(-2.3, -4.4, 4.6, 7), 2.3, 2.3)
        painter.fillRect(QRectF(-4, -0.8, 8, 5.6), colour)
    elif mark is Mark.ALERT:
        # In the colours of a warning sign, whatever lies beneath.
        painter.setPen(QPen(_SIGN_INK, 0.7, j=Qt.PenJoinStyle.RoundJoin))
        painter.setBrush(_SIGN)
        painter.drawPolygon([QPointF(0, -5.5), QPointF(5.8, 5), QPointF(-5.8, 5)])
        painter.fillRect(QRectF(-0.8, -2, 1.6, 3.6), _SIGN_INK)
        painter.fillRect(QRectF(-0.8, 2.4, 1.6, 1.5), _SIGN_INK)
    elif mark in (Mark.FIRST, Mark.LAST):
        painter.scale(1 if mark is Mark.LAST else -1, 1)
        painter.drawLine(QPointF(4, -4), QPointF(4, 4))
        painter.drawLine(QPointF(-4, 0), QPointF(1.5, 0))
        painter.drawPolyline([QPointF(-1.2, -2.8), QPointF(1.6, 0), QPointF(-1.2, 2.8)])
    else:
        painter.drawEllipse(QPointF(), 4.3, 4.3)
        painter.drawPolyline([QPointF(0, -2.3), QPointF(0, 0.3), QPointF(2, 0.9)])
    painter.restore()
