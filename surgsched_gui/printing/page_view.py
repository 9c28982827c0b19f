"""Shows a report's pages on the screen."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from surgsched_gui.printing.report import Report
from surgsched_gui.widgets.theme import blend, colours

_GAP = 12
"""The space around and between the sheets, in pixels."""
_PAPER_MARGIN = 0.035
"""The white margin of a sheet, as a share of its width."""


class PageView(QWidget):
    """Shows all pages of a report, one below the other.

    Qt's own preview is not used, because it would first have to wake the printer.
    """

    def __init__(self, report: Report) -> None:
        super().__init__()
        self.report = report

    def show_report(self, report: Report) -> None:
        self.report = report
        self.setFixedHeight(round(self._sheet(len(report.pages)).top()))
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.show_report(self.report)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), blend(colours().window, colours().muted, 0.4))
            for index in range(len(self.report.pages)):
                if (sheet := self._sheet(index)).intersects(QRectF(event.rect())):
                    painter.fillRect(sheet, Qt.GlobalColor.white)
                    margin = _PAPER_MARGIN * sheet.width()
                    painter.translate(sheet.left() + margin, sheet.top() + margin)
                    self.report.draw_page(painter, index, sheet.width() - 2 * margin)
                    painter.resetTransform()

    def _sheet(self, index: int) -> QRectF:
        """Return the rectangle that the page with this index takes up in the widget."""
        width, size = self.width() - 2 * _GAP, self.report.size
        margins = 2 * _PAPER_MARGIN * width
        height = (width - margins) * size.height() / size.width() + margins
        return QRectF(_GAP, _GAP + index * (height + _GAP), width, height)
