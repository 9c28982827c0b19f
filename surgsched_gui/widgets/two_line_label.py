"""Plain text on up to two lines, in a steady height. The tooltip has it in full."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QTextLayout

from surgsched_gui.widgets.elided_label import ElidedLabel


class TwoLineLabel(ElidedLabel):
    def sizeHint(self) -> QSize:
        margins = self.contentsMargins()
        return QSize(0, 2 * self.fontMetrics().lineSpacing() + margins.top() + margins.bottom())

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def lines(self) -> list[str]:
        """As they are drawn at the present width."""
        width, layout = self.contentsRect().width(), QTextLayout(self.text(), self.font())
        layout.beginLayout()
        first = layout.createLine()
        first.setLineWidth(width)
        units, end = self.text().encode("utf-16-le"), 2 * first.textLength()  # as Qt counts
        layout.endLayout()
        parts = (part.decode("utf-16-le").strip() for part in (units[:end], units[end:]))
        elide = Qt.TextElideMode.ElideRight
        return [self.fontMetrics().elidedText(part, elide, width) for part in parts if part]

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.drawText(self.contentsRect(), self.alignment(), "\n".join(self.lines()))
