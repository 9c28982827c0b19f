"""The chart on screen: one pyqtgraph plot, with zooming, panning and scrolling."""

from collections.abc import Callable

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QPainter, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QGraphicsView, QScrollBar, QWidget

from solver.language import tr
from surgsched_gui.gantt.chart import Chart
from surgsched_gui.gantt.drawing import draw_chart
from surgsched_gui.gantt.frame import Frame
from surgsched_gui.gantt.look import Look
from surgsched_gui.widgets.theme import colours, style_plot

_LEAST_MINUTES = 30
"""Zooming in stops when this many minutes fill the width."""
_SCROLL_STEPS_A_ROW = 20
"""The units of the vertical scroll bar in one row, since Qt scrolls by whole numbers."""
_TAILS_SHOWN = 0.1
"""How far the fitted view goes beyond the last bar, as a share of the day. Real ranges are so
long that showing all of them would squeeze the bars into half of the width."""
_LEFT_PADDING = 0.008
"""The space before the first bar of the fitted view, as a share of the minutes shown."""
_RIGHT_PADDING = 0.03
"""The space at the end of the fitted view, as a share of the minutes shown."""
_MINUTES_PAST_END = 30
"""The view can be panned at least this many minutes past the latest possible end."""
_LEAST_ROWS = 0.1
"""The fewest rows in sight, so that the vertical range is never empty."""
_CANVAS_PIXELS = 1e5
"""The width and height of the canvas, which must be larger than any screen."""
_WHEEL_NOTCH = 120
"""The angle that Qt reports for one notch of the mouse wheel, in eighths of a degree."""
_ROWS_A_NOTCH = 3
"""One notch of the wheel scrolls by this many rows of the least height."""
_ZOOM_A_NOTCH = 1.2
"""The factor by which one notch of the wheel zooms."""


class _Canvas(pg.GraphicsObject):  # type: ignore[misc]
    """A graphics item that covers the whole scene and paints it, in pixels, by calling `draw`."""

    def __init__(self, draw: Callable[[QPainter], None]) -> None:
        super().__init__()
        self._draw = draw

    def boundingRect(self) -> QRectF:
        return QRectF(0, 0, _CANVAS_PIXELS, _CANVAS_PIXELS)

    def paint(self, painter: QPainter, *_: object) -> None:
        self._draw(painter)


class ChartView(pg.PlotWidget):  # type: ignore[misc]
    """The widget that shows a chart and lets the user zoom, pan and scroll it.

    The plot's view box holds the range of minutes and rows in sight.
    """

    def __init__(self, parent: QWidget | None = None) -> None:
        self.chart: Chart | None = None
        super().__init__(parent, enableMenu=False)
        self.now: int | None = None
        self.selected: str | None = None
        self.draw_over: Callable[[QPainter], None] | None = None
        self.fitted = True
        """Whether the time axis is fitted to the day, as it is until the user zooms or pans."""
        self.look = Look(colours(), self.font())
        self.lane_scroll = QScrollBar(Qt.Orientation.Vertical)
        self.lane_scroll.setAccessibleName(tr("Scroll through the lanes"))
        self.time_scroll = QScrollBar(Qt.Orientation.Horizontal)
        self.time_scroll.setAccessibleName(tr("Scroll through the day"))
        self.setAccessibleName(tr("Chart of the plan"))
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.FullViewportUpdate)
        self.hideAxis("left")
        self.hideAxis("bottom")
        self._box = self.getViewBox()
        self._box.invertY()
        self._box.disableAutoRange()
        self._canvas = _Canvas(self._draw)
        self.scene().addItem(self._canvas)
        self._box.sigRangeChanged.connect(self._follow_range)
        self._box.sigRangeChangedManually.connect(self._notice_panning)
        self.lane_scroll.valueChanged.connect(self._scroll_lanes)
        self.time_scroll.valueChanged.connect(self._scroll_time)
        style_plot(self)

    def restyle(self, font: QFont) -> None:
        """Take on this font and the current theme's colours."""
        self.look = Look(colours(), font)
        style_plot(self)

    def show_chart(self, chart: Chart | None, *, hold_still: bool = False) -> None:
        """Show this chart, or nothing. With `hold_still` the axes do not move, as a drag needs."""
        self.chart = chart
        if chart is None:
            self.fitted = True
        elif not hold_still:
            self._arrange()
        self.redraw()

    def redraw(self) -> None:
        self.viewport().update()

    def frame(self) -> Frame:
        """Return the minutes and rows that are in sight, with the pixels that they fill."""
        (first, last), (top, bottom) = self._box.viewRange()
        return Frame(self._box.mapRectToScene(self._box.rect()), first, last, top, bottom)

    def fit(self) -> None:
        """Zoom so that the whole day fits the width."""
        self.fitted = True
        self._arrange()

    def rewind(self) -> None:
        """Reset the view, so that the next chart is shown whole and from its first lane."""
        self.fitted = True
        self._box.translateBy(y=-self._box.viewRange()[1][0])

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        """Magnify the time axis by `factor` around the point `about`, or around the centre."""
        frame = self.frame()
        width = frame.last_minute - frame.first_minute
        factor = min(factor, width / _LEAST_MINUTES)
        centre = frame.minute((about or frame.area.center()).x())
        self.fitted = False
        self._box.scaleBy(x=1 / factor, center=QPointF(centre, 0))

    def pan(self, pixels_right: float, pixels_down: float) -> None:
        """Scroll the view to the right and down by these numbers of pixels."""
        frame = self.frame()
        self._box.translateBy(x=pixels_right / frame.minute_width, y=pixels_down / frame.row_height)
        self._notice_panning()

    def reveal(self, patient_id: str | None) -> None:
        """Scroll no further than it takes to bring the patient's surgery into sight."""
        if self.chart is None or not (bars := self.chart.bars_of(patient_id)):
            return
        frame, (lane, bar) = self.frame(), bars[0]
        box, area = frame.strip(lane, bar.start, bar.leave), frame.area
        right = min(box.left() - area.left(), max(0, box.right() - area.right()))
        down = min(box.top() - area.top(), max(0, box.bottom() - area.bottom()))
        self.pan(right, down)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        self._arrange()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scroll the lanes; zoom with Ctrl or if all lanes fit; pan sideways with Shift."""
        if self.chart is None:
            return
        across, down = event.angleDelta().x() / _WHEEL_NOTCH, event.angleDelta().y() / _WHEEL_NOTCH
        step = _ROWS_A_NOTCH * self.look.least_row_height
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier or abs(across) > abs(down):
            self.pan(-step * (across or down), 0)
        elif event.modifiers() & Qt.KeyboardModifier.ControlModifier or self.lane_scroll.isHidden():
            self.zoom(_ZOOM_A_NOTCH**down, event.position())
        else:
            self.pan(0, -step * down)
        event.accept()

    def _draw(self, painter: QPainter) -> None:
        if self.chart is not None and not self.frame().area.isEmpty():
            draw_chart(painter, self.chart, self.frame(), self.look, self.now, self.selected)
            if self.draw_over is not None:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                self.draw_over(painter)

    def _fitted_minutes(self, chart: Chart) -> tuple[float, float]:
        """Return the first and last minute in sight when the day is fitted to the width."""
        first, last = chart.extent
        busy = chart.busy_until
        beyond = round(busy + _TAILS_SHOWN * (busy - first))
        # Overtime is written after a lane's last bar.
        last = beyond if any(lane.overtime for lane in chart.lanes) else min(last, beyond)
        last = max(last, self.now or 0)
        return first - _LEFT_PADDING * (last - first), last + _RIGHT_PADDING * (last - first)

    def _arrange(self) -> None:
        """Set the margins, limits and visible range to suit the chart and the widget's size.

        The lanes share the height. If that would make them too low to read, they scroll.
        """
        chart = self.chart
        if chart is None:
            return
        look = self.look
        margins = look.margins(chart)
        height = max(1.0, self.height() - margins.top() - margins.bottom())
        spare = int(max(0, height - chart.rows * look.most_row_height))
        layout = self.getPlotItem().layout
        layout.setContentsMargins(
            margins.left(), margins.top(), margins.right(), margins.bottom() + spare
        )
        layout.activate()
        rows = max(_LEAST_ROWS, min(chart.rows, height / look.least_row_height))
        first, last = self._fitted_minutes(chart)
        latest = max(last, chart.extent[1] + _MINUTES_PAST_END)
        top = self._box.viewRange()[1][0]
        self._box.setLimits(xMin=first, xMax=latest, yMin=0, yMax=max(rows, chart.rows))
        minutes = (first, last) if self.fitted else self._box.viewRange()[0]
        self._box.setRange(xRange=minutes, yRange=(top, top + rows), padding=0)
        self._follow_range()

    def _notice_panning(self) -> None:
        """Stop fitting the day to the width once the user has panned sideways."""
        if self.fitted and self.chart is not None:
            moved = self._box.viewRange()[0][0] - self._fitted_minutes(self.chart)[0]
            self.fitted = abs(moved) * self.frame().minute_width < 1
            self._follow_range()

    def _follow_range(self) -> None:
        """Bring the scroll bars in line with the minutes and rows in sight, and repaint."""
        for scroll, axis, limits, steps in (
            (self.time_scroll, 0, "xLimits", 1),
            (self.lane_scroll, 1, "yLimits", _SCROLL_STEPS_A_ROW),
        ):
            low, high = (round(steps * edge) for edge in self._box.viewRange()[axis])
            least, most = (round(steps * edge) for edge in self._box.state["limits"][limits])
            scroll.blockSignals(True)
            scroll.setRange(least, most - (high - low))
            scroll.setPageStep(high - low)
            scroll.setSingleStep(_SCROLL_STEPS_A_ROW)
            scroll.setValue(low)
            scroll.blockSignals(False)
        self.lane_scroll.setVisible(self.lane_scroll.maximum() > 0)
        self.time_scroll.setVisible(not self.fitted)
        self.redraw()

    def _scroll_lanes(self, value: int) -> None:
        self._box.translateBy(y=value / _SCROLL_STEPS_A_ROW - self.frame().top_row)

    def _scroll_time(self, value: int) -> None:
        self._box.translateBy(x=value - self.frame().first_minute)
