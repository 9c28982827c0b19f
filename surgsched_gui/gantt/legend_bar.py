"""The legend under the chart on screen."""

import math

from PySide6.QtCore import QEvent, QPointF
from PySide6.QtGui import QHelpEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QToolTip, QWidget

from solver.language import tr
from surgsched_gui.gantt.legend import Legend
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.theme import colours

_INSET = QPointF(8, 2)
"""The margin in pixels beside (x) and above and below (y) the legend."""


class LegendBar(QWidget):
    """The widget that shows the legend under the chart, with a tooltip for each entry."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.legend: Legend | None = None
        self.setAccessibleName(tr("Legend"))

    def show_legend(self, legend: Legend) -> None:
        self.legend = legend
        self.setAccessibleDescription(", ".join(entry.label for entry in legend.entries))
        self._fit()
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colours().background)
            if self.legend is not None:
                painter.translate(_INSET)
                self.legend.draw(painter, self._inner_width)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent) and self.legend:
            point = QPointF(event.pos()) - _INSET
            places = self.legend.places(self._inner_width)
            text = next((entry.explanation for entry, box in places if box.contains(point)), "")
            QToolTip.showText(event.globalPos(), plain_tooltip(text), self)
            return True
        return super().event(event)

    @property
    def _inner_width(self) -> float:
        return self.width() - 2 * _INSET.x()

    def _fit(self) -> None:
        """Set the widget's height to what the legend needs at the current width."""
        if self.legend is not None:
            self.setFixedHeight(math.ceil(self.legend.height(self._inner_width) + 2 * _INSET.y()))
