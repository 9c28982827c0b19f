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
_SCROLL_STEPS_A_ROW = 20
_TAILS_SHOWN = 0.1
"""How far the fitted view goes beyond the last bar, as a share of the day. Real ranges are so
long that showing all of them would squeeze the bars into half of the width."""


class _Canvas(pg.GraphicsObject):  # type: ignore[misc]
    """Covers the scene, whose units are the pixels that the drawing code works in."""

    def __init__(self, draw: Callable[[QPainter], None]) -> None:
        super().__init__()
        self._draw = draw

    def boundingRect(self) -> QRectF:
        return QRectF(0, 0, 1e5, 1e5)

    def paint(self, painter: QPainter, *_: object) -> None:
        self._draw(painter)


class ChartView(pg.PlotWidget):  # type: ignore[misc]
    """The plot's view box holds the minutes and rows in sight."""

    def __init__(self, parent: QWidget | None = None) -> None:
        self.chart: Chart | None = None
        super().__init__(parent, enableMenu=False)
        self.now: int | None = None
        self.selected: str | None = None
        self.draw_over: Callable[[QPainter], None] | None = None
        self.fitted = True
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
        self.look = Look(colours(), font)
        style_plot(self)

    def show_chart(self, chart: Chart | None, *, hold_still: bool = False) -> None:
        """With `hold_still`, the axes stay as they are, as they must under a drag."""
        self.chart = chart
        if chart is None:
            self.fitted = True
        elif not hold_still:
            self._arrange()
        self.redraw()

    def redraw(self) -> None:
        self.viewport().update()

    def frame(self) -> Frame:
        (first, last), (top, bottom) = self._box.viewRange()
        return Frame(self._box.mapRectToScene(self._box.rect()), first, last, top, bottom)

    def fit(self) -> None:
        self.fitted = True
        self._arrange()

    def rewind(self) -> None:
        """The next chart is shown whole and from its first lane."""
        self.fitted = True
        self._box.translateBy(y=-self._box.viewRange()[1][0])

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        frame = self.frame()
        width = frame.last_minute - frame.first_minute
        factor = min(factor, width / _LEAST_MINUTES)
        centre = frame.minute((about or frame.area.center()).x())
        self.fitted = False
        self._box.scaleBy(x=1 / factor, center=QPointF(centre, 0))

    def pan(self, pixels_right: float, pixels_down: float) -> None:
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
        """Scrolls the lanes. With Ctrl, or if they all fit, it zooms; with Shift it pans."""
        if self.chart is None:
            return
        across, down = event.angleDelta().x() / 120, event.angleDelta().y() / 120
        step = 3 * self.look.least_row_height
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier or abs(across) > abs(down):
            self.pan(-step * (across or down), 0)
        elif event.modifiers() & Qt.KeyboardModifier.ControlModifier or self.lane_scroll.isHidden():
            self.zoom(1.2**down, event.position())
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
        first, last = chart.extent
        busy = chart.busy_until
        beyond = round(busy + _TAILS_SHOWN * (busy - first))
        # Overtime is written after a lane's last bar.
        last = beyond if any(lane.overtime for lane in chart.lanes) else min(last, beyond)
        last = max(last, self.now or 0)
        return first - 0.008 * (last - first), last + 0.03 * (last - first)

    def _arrange(self) -> None:
        """Lanes share the height, down to the least that is legible; from there they scroll."""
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
        rows = max(0.1, min(chart.rows, height / look.least_row_height))
        first, last = self._fitted_minutes(chart)
        latest = max(last, chart.extent[1] + 30)
        top = self._box.viewRange()[1][0]
        self._box.setLimits(xMin=first, xMax=latest, yMin=0, yMax=max(rows, chart.rows))
        minutes = (first, last) if self.fitted else self._box.viewRange()[0]
        self._box.setRange(xRange=minutes, yRange=(top, top + rows), padding=0)
        self._follow_range()

    def _notice_panning(self) -> None:
        if self.fitted and self.chart is not None:
            moved = self._box.viewRange()[0][0] - self._fitted_minutes(self.chart)[0]
            self.fitted = abs(moved) * self.frame().minute_width < 1
            self._follow_range()

    def _follow_range(self) -> None:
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
