"""Draws what surrounds the lanes: the clock, the lanes' names and the strip of beds in use."""

import math
from itertools import groupby, pairwise

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from solver.analysis import available_beds
from solver.language import tr
from solver.model import DAY, Kind, Stage, format_clock
from surgsched_gui.gantt.chart import Chart
from surgsched_gui.gantt.frame import Frame
from surgsched_gui.gantt.look import CENTRE, RIGHT, Look, beds_caption
from surgsched_gui.widgets.theme import blend, translucent

_TICK_STEPS = (5, 10, 15, 30, 60, 120, 180, 360, 720)
"""The round numbers of minutes that may lie between two labels of the clock."""
_KIND_BAND_EMS = 1.5
"""The width, in font heights, of the band at the left that says Rooms, Surgeons or Beds."""


def clock_ticks(chart: Chart, frame: Frame, look: Look) -> list[tuple[int, str]]:
    """Return the minute and label of each round clock time that fits on the time axis."""
    start = chart.plan.day.start
    first, last = start + frame.first_minute, start + frame.last_minute
    needed = (look.small.width(format_clock(int(last))) + look.em) / frame.minute_width
    step = next((s for s in _TICK_STEPS if s >= needed), math.ceil(needed / DAY) * DAY)
    clocks = range(math.ceil(first / step) * step, math.floor(last) + 1, step)
    return [(clock - start, format_clock(clock)) for clock in clocks]


def draw_grid(painter: QPainter, chart: Chart, frame: Frame, look: Look) -> None:
    """Draw a vertical line at each tick of the clock and a faint line under each lane."""
    area = frame.area
    for minute, _ in clock_ticks(chart, frame, look):
        midnight = chart.plan.day.clock(minute) % DAY == 0
        colour = look.turnover if midnight else look.colours.grid
        painter.fillRect(QRectF(round(frame.x(minute)), area.top(), 1, area.height()), colour)
    for lane in frame.lanes(chart):
        line = QRectF(area.left(), frame.strip(lane).bottom(), area.width(), 1)
        painter.fillRect(line, translucent(look.colours.grid, 0.45))


def draw_clock(
    painter: QPainter, chart: Chart, frame: Frame, look: Look, taken: list[QRectF]
) -> None:
    """Draw the times above the lanes, leaving out any that would overlap a box in `taken`."""
    area, em = frame.area, look.em
    for minute, text in clock_ticks(chart, frame, look):
        width = look.small.width(text)
        box = QRectF(frame.x(minute) - width / 2, area.top() - 1.7 * em, width, 1.5 * em)
        if box.right() <= area.right() + em / 2 and not any(box.intersects(tag) for tag in taken):
            look.small.write(painter, box, text, look.colours.muted, CENTRE)
    painter.fillRect(QRectF(0, area.top() - 1, area.right(), 1), look.colours.grid)


def draw_lane_names(
    painter: QPainter, chart: Chart, frame: Frame, look: Look, selected: str | None
) -> None:
    """Draw the names left of the lanes, highlighting those that the selected patient uses."""
    area, em, colours = frame.area, look.em, look.colours
    titles = {Kind.ROOM: tr("Rooms"), Kind.SURGEON: tr("Surgeons"), Kind.BED: tr("Beds")}
    lit = [lane for lane, _ in chart.bars_of(selected)]
    painter.save()
    painter.setClipRect(QRectF(0, area.top(), area.right(), area.height()))
    for kind, group in groupby(frame.lanes(chart), key=lambda lane: lane.unit.kind):
        lanes = list(group)
        for lane in lanes:
            strip = frame.strip(lane)
            box = QRectF(1.6 * em, strip.top(), area.left() - 1.6 * em, strip.height())
            if any(lane is other for other in lit):
                painter.fillRect(box, translucent(colours.selection, 0.25))
            ink = colours.danger if lane.unit.closed else colours.text
            look.small.write(painter, box.adjusted(em / 3, 0, -em / 2, 0), lane.title, ink, RIGHT)
        top = max(area.top(), frame.strip(lanes[0]).top())
        height = min(area.bottom(), frame.strip(lanes[-1]).bottom()) - top
        painter.fillRect(QRectF(0, top, round(_KIND_BAND_EMS * em), height), look.closed)
        if height >= look.strong.width(titles[kind]):
            painter.save()
            painter.translate(0, top + height)
            painter.rotate(-90)
            box = QRectF(0, 0, height, _KIND_BAND_EMS * em)
            look.strong.write(painter, box, titles[kind], colours.muted, CENTRE)
            painter.restore()
        if lanes[0] is chart.lanes_of(kind)[0] and lanes[0] is not chart.lanes[0]:
            rule = round(frame.y(lanes[0].top - 0.15))
            painter.fillRect(QRectF(0, rule, area.right(), 1), look.turnover)
    painter.restore()


def draw_beds_in_use(painter: QPainter, chart: Chart, frame: Frame, look: Look) -> None:
    """Draw the number of occupied beds over time, as a step curve below the lanes.

    A dashed line shows how many beds there are. The curve is amber while all are taken.
    """
    beds = len(available_beds(chart.plan))
    if not beds:
        return
    area, em, colours = frame.area, look.em, look.colours
    strip = QRectF(area.left(), area.bottom() + round(0.6 * em), area.width(), round(2.4 * em))
    painter.fillRect(QRectF(0, area.bottom() + 1, area.right(), 1), look.turnover)
    caption = QRectF(0, strip.top(), area.left() - em / 2, strip.height() / 2)
    title, peak = beds_caption(chart)
    look.small.write(painter, caption, title, colours.text, RIGHT)
    look.small.write(painter, caption.translated(0, caption.height()), peak, colours.muted, RIGHT)
    usual = blend(colours.stages[Stage.RECOVERY], colours.background, 0.35)
    scale = strip.height() / max(beds, chart.peak_beds)
    # At most one rectangle is drawn per pixel column, however many patients there are.
    right, end, bottom = round(strip.left()), strip.right(), strip.bottom()
    some_free: list[QRectF] = []
    all_taken: list[QRectF] = []
    for (_, count), (until, _) in pairwise([(0, 0), *chart.beds_in_use]):
        left, right = right, max(right, round(min(frame.x(until), end)))
        if count and right > left:
            height = round(count * scale)
            boxes = all_taken if count >= beds else some_free
            boxes.append(QRectF(left, bottom - height, right - left, height))
    painter.setPen(Qt.PenStyle.NoPen)
    for boxes, colour in (some_free, usual), (all_taken, look.beds_full):
        painter.setBrush(colour)
        painter.drawRects(boxes)
    painter.setPen(QPen(look.turnover, 1, Qt.PenStyle.DashLine))
    limit = round(strip.bottom() - beds * scale) - 0.5
    painter.drawLine(QLineF(strip.left(), limit, strip.right(), limit))
