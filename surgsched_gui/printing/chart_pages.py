"""Draws the chart for printing, cut into pages that each have a time axis and a legend."""

import math
from functools import partial
from itertools import pairwise

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from solver.model import Kind
from surgsched_gui.gantt import Chart, Frame, Lane, Legend, Look, draw_chart
from surgsched_gui.printing.sheets import Sheets, paper_font
from surgsched_gui.widgets.theme import LIGHT

_MOST_MINUTES_A_PAGE = 32 * 60
"""A chart that covers more time than this is split across pages."""
_OVERTIME_NOTE_SHARE = 0.12
"""The space for an overtime label after the last case, as a share of the time shown."""
_MINUTES_A_DAY = 24 * 60
_EDGE_MINUTES = 5
"""The empty time at each end of the time axis."""
_LEAST_ROWS = 3
"""The chart starts on a new page if fewer rows than this fit on the current one."""


class PaperChart:
    """Draws the chart, or a part of it, at a given width and in the style for paper."""

    def __init__(self, chart: Chart, width: float) -> None:
        self.chart = chart
        self.width = width
        self.look = Look(LIGHT, paper_font(11), paper=True)
        self._legend = Legend(chart, self.look)
        self._margins = self.look.margins(chart)
        self._legend_height = self._legend.height(width) + self.look.em / 2
        self.surround = self._margins.top() + self._margins.bottom() + self._legend_height
        """The height in pixels of the margins and the legend, which is all but the lanes."""

    @property
    def minutes(self) -> tuple[float, float]:
        """The first and last minute to draw, with room for late ends and an overtime label."""
        first, last = self.chart.extent
        if not self.chart.options.ranges:
            last = self.chart.busy_until
        note_minutes = _OVERTIME_NOTE_SHARE * min(last - first, _MINUTES_A_DAY)
        last = max(last, round(self.chart.busy_until + note_minutes))
        return first - _EDGE_MINUTES, last + _EDGE_MINUTES

    def draw(
        self,
        painter: QPainter,
        top: float,
        lanes: list[Lane],
        row_height: float,
        minutes: tuple[float, float],
    ) -> None:
        """Draw these lanes between the two `minutes`, starting at `top`, with the legend below."""
        margins, rows = self._margins, (lanes[0].top, lanes[-1].bottom)
        width = self.width - margins.left() - margins.right()
        area = QRectF(margins.left(), margins.top(), width, (rows[1] - rows[0]) * row_height)
        painter.save()
        painter.translate(0, top)
        draw_chart(painter, self.chart, Frame(area, *minutes, *rows), self.look, self.chart.now)
        painter.translate(0, area.bottom() + margins.bottom() + self.look.em / 2)
        self._legend.draw(painter, self.width)
        painter.restore()


def set_chart(sheets: Sheets, chart: Chart) -> None:
    """Lay the chart out on as many pages as its lanes and its length in time need."""
    paper = PaperChart(chart, sheets.width)
    look, (first, last) = paper.look, paper.minutes
    count = math.ceil((last - first) / _MOST_MINUTES_A_PAGE)
    edges = [first + (last - first) * index / count for index in range(count + 1)]
    if sheets.space_left < paper.surround + _LEAST_ROWS * look.least_row_height:
        sheets.new_page()
    for minutes in pairwise(edges):
        lanes = chart.lanes
        while lanes:
            space = sheets.space_left - paper.surround
            taken = _first_page(lanes, space / look.least_row_height)
            lanes = lanes[len(taken) :]
            if minutes[0] == first or _anything_between(taken, *minutes):
                height = min(look.most_row_height, space / (taken[-1].bottom - taken[0].top))
                height = max(height, look.least_row_height)
                sheets.draw(
                    partial(
                        paper.draw, top=sheets.y, lanes=taken, row_height=height, minutes=minutes
                    )
                )
                sheets.new_page()


def _first_page(lanes: list[Lane], rows: float) -> list[Lane]:
    """Return the leading lanes that fit in `rows` rows, and always at least one.

    If not all lanes fit, the beds are left to start on a page of their own.
    """
    fitting = [lane for lane in lanes if lane.bottom - lanes[0].top <= rows] or lanes[:1]
    without_beds = [lane for lane in fitting if lane.unit.kind is not Kind.BED]
    return fitting if len(fitting) == len(lanes) else without_beds or fitting


def _anything_between(lanes: list[Lane], first: float, last: float) -> bool:
    """Return True if any of the lanes has a bar between the two minutes."""
    return any(bar.start < last and bar.leave > first for lane in lanes for bar in lane.bars)
