"""Which part of a chart is in sight, and where."""

from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import QPointF, QRectF

from surgsched_gui.gantt.chart import Bar, Chart, Lane

_GRAB_PIXELS = 2
"""The pointer may miss a bar by this many pixels, so that thin bars can be picked."""


@dataclass(frozen=True)
class Frame:
    """The visible part of a chart, which converts between minutes and rows and pixels."""

    area: QRectF
    """The pixels that the lanes fill. The clock, the names and the bed count lie around it."""
    first_minute: float
    last_minute: float
    top_row: float
    bottom_row: float

    @cached_property
    def minute_width(self) -> float:
        """Return the width of one minute in pixels."""
        return self.area.width() / (self.last_minute - self.first_minute)

    @cached_property
    def row_height(self) -> float:
        """Return the height of one row in pixels."""
        return self.area.height() / (self.bottom_row - self.top_row)

    @cached_property
    def _x_of_start(self) -> float:
        return self.area.left() - self.first_minute * self.minute_width

    def x(self, minute: float) -> float:
        """Return the horizontal pixel position of a minute of the day."""
        return self._x_of_start + minute * self.minute_width

    def y(self, row: float) -> float:
        """Return the vertical pixel position of a height given in rows."""
        return self.area.top() + (row - self.top_row) * self.row_height

    def minute(self, x: float) -> float:
        """Return the minute of the day at a horizontal pixel position."""
        return self.first_minute + (x - self.area.left()) / self.minute_width

    def row(self, y: float) -> float:
        """Return the height in rows at a vertical pixel position."""
        return self.top_row + (y - self.area.top()) / self.row_height

    def lanes(self, chart: Chart) -> list[Lane]:
        """Return the chart's lanes that are at least partly in sight."""
        return chart.lanes_between(self.top_row, self.bottom_row)

    def strip(self, lane: Lane, start: float | None = None, end: float | None = None) -> QRectF:
        """Return the lane's rectangle between two minutes. None means the edge of the area."""
        left = self.area.left() if start is None else self.x(start)
        right = self.area.right() if end is None else self.x(end)
        top = round(self.y(lane.top))
        return QRectF(left, top, max(0.0, right - left), round(self.y(lane.bottom)) - top)

    def lane_at(self, chart: Chart, point: QPointF) -> Lane | None:
        """Return the visible lane at the point's height, or None if there is none."""
        inside = self.area.top() <= point.y() <= self.area.bottom()
        return chart.lane_at(self.row(point.y())) if inside else None

    def bar_at(self, chart: Chart, point: QPointF) -> tuple[Lane, Bar] | None:
        """Return the bar under the point together with its lane, or None if there is none."""
        lane = self.lane_at(chart, point)
        if lane is None or not lane.bars or not self.area.contains(point):
            return None

        def distance(bar: Bar) -> float:
            return max(self.x(bar.start) - point.x(), point.x() - self.x(bar.leave))

        nearest = min(lane.bars, key=distance)
        return (lane, nearest) if distance(nearest) <= _GRAB_PIXELS else None
