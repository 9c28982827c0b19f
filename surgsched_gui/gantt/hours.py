"""Draws what lies behind a lane's bars: its blocks, breaks, absences and closed hours."""

from collections import defaultdict

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from solver.language import tr
from solver.model import OPEN_END, Kind
from surgsched_gui.gantt.bars import hatch
from surgsched_gui.gantt.chart import Chart, Lane
from surgsched_gui.gantt.frame import Frame
from surgsched_gui.gantt.look import CENTRE, Look
from surgsched_gui.widgets.theme import blend


def draw_hours(painter: QPainter, chart: Chart, frame: Frame, look: Look, lane: Lane) -> None:
    """Shade a lane's background for its reserved blocks, breaks, absences and closed hours."""
    unit = lane.unit
    owners = defaultdict(list)
    for block in unit.blocks:
        start = max(block.start or 0, unit.opens)
        end = min(minute for minute in (block.end, unit.closes, OPEN_END) if minute is not None)
        owners[start, end].append(block.owner)
    for (start, end), names in owners.items():
        if start < end:
            draw_block(painter, frame.strip(lane, start, end), look)
            _label_period(painter, frame, look, lane, (start, end), ", ".join(names))
    for pause in unit.breaks:
        painter.fillRect(frame.strip(lane, pause.start, pause.end), look.on_break)
        _label_period(painter, frame, look, lane, (pause.start, pause.end), tr("Break"))
    for name, start, end in chart.absences.get(unit.name, []) if unit.kind is Kind.ROOM else ():
        painter.fillRect(frame.strip(lane, start, end), look.on_break)
        _label_period(
            painter, frame, look, lane, (start, end), tr("{name} away", name=name), tr("Break")
        )
    painter.fillRect(frame.strip(lane, None, unit.opens), look.closed)
    if unit.closed:
        _draw_out_of_use(painter, chart, frame, look, lane)
    elif unit.closes is not None:
        painter.fillRect(frame.strip(lane, unit.closes), look.closed)


def _draw_out_of_use(painter: QPainter, chart: Chart, frame: Frame, look: Look, lane: Lane) -> None:
    """Hatch in red and label the lane of a resource that is closed for the rest of the day."""
    colours, box = look.colours, frame.strip(lane, chart.now) & frame.area
    painter.fillRect(box, look.out_of_use)
    hatch(painter, box, blend(colours.background, colours.danger, 0.5), look.em)
    last = max((frame.x(bar.free) for bar in lane.bars), default=box.left())
    text = tr("{room} closed", room=lane.unit.name)
    tag = look.bar_box(box)
    tag.setLeft(max(box.left(), last) + look.em)
    tag.setWidth(look.strong.width(text) + look.em)
    if tag.right() <= box.right():
        painter.fillRect(tag, colours.background)
        look.strong.write(painter, tag, text, colours.danger, CENTRE)


def draw_block(painter: QPainter, box: QRectF, look: Look) -> None:
    """Tint a period in which a room is kept for one surgeon or service."""
    painter.fillRect(box, look.block)
    edge = blend(look.colours.background, look.colours.accent, 0.55)
    for x in box.left(), box.right() - 1:
        painter.fillRect(QRectF(round(x), box.top() + 1, 1, box.height() - 1), edge)


def _label_period(
    painter: QPainter, frame: Frame, look: Look, lane: Lane, period: tuple[int, int], *texts: str
) -> None:
    """Write the first of `texts` that fits in the period's widest visible gap between bars."""
    since, until = max(period[0], frame.first_minute), min(period[1], frame.last_minute)
    taken = [(bar.start, bar.free) for bar in lane.bars]
    taken += [(p.start, p.end) for p in lane.unit.breaks if (p.start, p.end) != period]
    gaps = []
    for start, end in *sorted(taken), (until, until):
        gaps.append((since, min(start, until)))
        since = max(since, end)
    box = frame.strip(lane, *max(gaps, key=lambda gap: gap[1] - gap[0]))
    if text := next((text for text in texts if look.tiny.width(text) <= box.width() - 2), ""):
        look.tiny.write(painter, box, text, look.colours.text, CENTRE)
