"""Draws what lies over the lanes: the selected patient, the time now, and notes."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from solver.language import tr
from solver.model import Kind, Stage, clock_text
from surgsched_gui.gantt.chart import Bar, Chart, Lane
from surgsched_gui.gantt.frame import Frame
from surgsched_gui.gantt.look import CENTRE, Look
from surgsched_gui.widgets.theme import text_on, translucent

_WIDEST_NOTE_EMS = 52
"""The width, in font heights, at which a note's text wraps."""


def shade_selection(
    painter: QPainter, chart: Chart, frame: Frame, look: Look, selected: str | None
) -> None:
    """Tint the time that each stage of the selected patient may take, behind the bars.

    A vertical line joins the room to each bed, where the patient is wheeled across.
    """
    colour, area = look.colours.selection, frame.area
    bars = chart.bars_of(selected)
    for lane, bar in bars:
        span = frame.strip(lane, min(bar.stay.start), max(bar.stay.leave))
        painter.fillRect(span, translucent(colour, 0.22))
        if lane.unit.kind is Kind.BED:
            room = _outline(frame, look, *bars[0])
            x = room.left() if bar.stage is Stage.PREOP else room.right()
            top, bottom = max(room.bottom(), area.top()), min(span.center().y(), area.bottom())
            if top < bottom:
                painter.setPen(QPen(colour, 1.6))
                painter.drawLine(QLineF(x, top, x, bottom))


def outline_selection(
    painter: QPainter, chart: Chart, frame: Frame, look: Look, selected: str | None
) -> None:
    """Outline the selected patient's bars.

    A room or bed of theirs that is scrolled out of sight is named at the edge.
    """
    colour, area, em = look.colours.selection, frame.area, look.em
    for lane, bar in chart.bars_of(selected):
        box = _outline(frame, look, lane, bar)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(QPen(colour, 2.2))
        painter.drawRoundedRect(box, em / 4, em / 4)
        above = box.bottom() < area.top()
        if lane.unit.kind is Kind.SURGEON or not (above or box.top() > area.bottom()):
            continue
        text = f"{'↑' if above else '↓'} {lane.unit.name}"
        y = area.top() + em if above else area.bottom() - em
        tag = _tag_box(look, text, QPointF(box.center().x(), y))
        if bar.stage is Stage.PREOP:
            tag.moveRight(max(box.right(), area.left() + tag.width()))
        elif bar.stage is Stage.RECOVERY:
            tag.moveLeft(box.left())
        _draw_tag(painter, tag, text, colour, look)


def draw_now(painter: QPainter, chart: Chart, frame: Frame, look: Look, now: int) -> list[QRectF]:
    """Draw the line and tag for the current time, and return the tag's rectangle in a list.

    The list is empty if that time is out of sight.
    """
    area, x = frame.area, round(frame.x(now))
    if not area.left() <= x <= area.right():
        return []
    painter.fillRect(
        QRectF(x - 1, area.top() - look.em, 2, area.height() + look.em), look.colours.now
    )
    text = tr("Now {time}", time=clock_text(chart.plan.day, now))
    tag = _tag_box(look, text, QPointF(x, area.top() - look.em))
    tag.moveRight(min(tag.right(), area.right()))
    _draw_tag(painter, tag, text, look.colours.now, look)
    return [tag]


def draw_note(
    painter: QPainter, text: str, centre: QPointF, within: QRectF, colour: QColor, look: Look
) -> None:
    """Draw wrapped plain text in a box, as near to `centre` as fits inside `within`."""
    em, flags = look.em, Qt.TextFlag.TextWordWrap.value
    widest = QRectF(0, 0, min(_WIDEST_NOTE_EMS * em, within.width() - 2 * em), within.height())
    box = look.plain.metrics.boundingRect(widest, flags, text).adjusted(-em, -em / 2, em, em / 2)
    box.moveCenter(centre)
    box.moveLeft(max(within.left(), min(box.left(), within.right() - box.width())))
    box.moveTop(max(within.top(), min(box.top(), within.bottom() - box.height())))
    painter.setPen(QPen(colour, 1.5))
    painter.setBrush(look.colours.background)
    painter.drawRoundedRect(box, em / 2, em / 2)
    painter.setFont(look.plain.font)
    painter.setPen(look.colours.text)
    painter.drawText(box.adjusted(em, em / 2, 1 - em, 0), flags, text)


def _outline(frame: Frame, look: Look, lane: Lane, bar: Bar) -> QRectF:
    """Return the rectangle just around a bar, including the patient's wait after it."""
    return look.bar_box(frame.strip(lane, bar.start, bar.leave)).adjusted(-0.5, -1, -0.5, 1)


def _tag_box(look: Look, text: str, centre: QPointF) -> QRectF:
    box = QRectF(0, 0, look.strong.width(text) + look.em, 1.5 * look.em)
    box.moveCenter(centre)
    return box


def _draw_tag(painter: QPainter, box: QRectF, text: str, colour: QColor, look: Look) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawRoundedRect(box, look.em / 3, look.em / 3)
    look.strong.write(painter, box, text, text_on(colour), CENTRE)
