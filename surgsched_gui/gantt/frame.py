"""Which part of a chart is in sight, and where."""

from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import QPointF, QRectF

from surgsched_gui.gantt.chart import Bar, Chart, Lane

_GRAB_PIXELS = 2


@dataclass(frozen=True)
class Frame:
    area: QRectF
    """Where the lanes go. The clock, the names and the strip of beds lie around it."""
    first_minute: float
    last_minute: float
    top_row: float
    bottom_row: float

    @cached_property
    def minute_width(self) -> float:
        return self.area.width() / (self.last_minute - self.first_minute)

    @cached_property
    def row_height(self) -> float:
        return self.area.height() / (self.bottom_row - self.top_row)

    @cached_property
    def _x_of_start(self) -> float:
        return self.area.left() - self.first_minute * self.minute_width

    def x(self, minute: float) -> float:
        return self._x_of_start + minute * self.minute_width

    def y(self, row: float) -> float:
        return self.area.top() + (row - self.top_row) * self.row_height

    def minute(self, x: float) -> float:
        return self.first_minute + (x - self.area.left()) / self.minute_width

    def row(self, y: float) -> float:
        return self.top_row + (y - self.area.top()) / self.row_height

    def lanes(self, chart: Chart) -> list[Lane]:
        return chart.lanes_between(self.top_row, self.bottom_row)

    def strip(self, lane: Lane, start: float | None = None, end: float | None = None) -> QRectF:
        """The lane at its full height between two minutes, or from edge to edge."""
        left = self.area.left() if start is None else self.x(start)
        right = self.area.right() if end is None else self.x(end)
        top = round(self.y(lane.top))
        return QRectF(left, top, max(0.0, right - left), round(self.y(lane.bottom)) - top)

    def lane_at(self, chart: Chart, point: QPointF) -> Lane | None:
        inside = self.area.top() <= point.y() <= self.area.bottom()
        return chart.lane_at(self.row(point.y())) if inside else None

    def bar_at(self, chart: Chart, point: QPointF) -> tuple[Lane, Bar] | None:
        lane = self.lane_at(chart, point)
        if lane is None or not lane.bars or not self.area.contains(point):
            return None

        def distance(bar: Bar) -> float:
            return max(self.x(bar.start) - point.x(), point.x() - self.x(bar.leave))

        nearest = min(lane.bars, key=distance)
        return (lane, nearest) if distance(nearest) <= _GRAB_PIXELS else None
