"""Draws a whole chart with any painter: on screen, on paper or into a picture."""

from PySide6.QtGui import QPainter

from surgsched_gui.gantt import axes, bars, hours, overlays
from surgsched_gui.gantt.chart import Chart
from surgsched_gui.gantt.frame import Frame
from surgsched_gui.gantt.look import Look


def draw_chart(
    painter: QPainter,
    chart: Chart,
    frame: Frame,
    look: Look,
    now: int | None,
    selected: str | None = None,
) -> None:
    """Draw the part of the chart that `frame` shows, with its axes.

    `now` is the minute at which to draw the line for the current time, and `selected` the id of the
    patient to highlight. Only what is in sight is drawn, which keeps a large day fast.
    """
    lanes = frame.lanes(chart)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.save()
    painter.setClipRect(frame.area)
    for lane in lanes:
        hours.draw_hours(painter, chart, frame, look, lane)
    axes.draw_grid(painter, chart, frame, look)
    overlays.shade_selection(painter, chart, frame, look, selected)
    for lane in lanes:
        bars.draw_lane(painter, chart, frame, look, lane)
    overlays.outline_selection(painter, chart, frame, look, selected)
    painter.restore()
    axes.draw_lane_names(painter, chart, frame, look, selected)
    axes.draw_beds_in_use(painter, chart, frame, look)
    tags = [] if now is None else overlays.draw_now(painter, chart, frame, look, now)
    axes.draw_clock(painter, chart, frame, look, tags)
    painter.restore()
