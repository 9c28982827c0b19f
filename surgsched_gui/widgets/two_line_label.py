"""Plain text on up to two lines, in a steady height. The tooltip has it in full."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QTextLayout

from surgsched_gui.widgets.elided_label import ElidedLabel


class TwoLineLabel(ElidedLabel):
    """A label two lines high that shortens longer text, with the full text as its tooltip."""

    def sizeHint(self) -> QSize:
        margins = self.contentsMargins()
        return QSize(0, 2 * self.fontMetrics().lineSpacing() + margins.top() + margins.bottom())

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def lines(self) -> list[str]:
        """Return the lines of text, at most two, as they are drawn at the present width."""
        width, layout = self.contentsRect().width(), QTextLayout(self.text(), self.font())
        layout.beginLayout()
        first = layout.createLine()
        first.setLineWidth(width)
        units, end = self.text().encode("utf-16-le"), 2 * first.textLength()  # Qt counts UTF-16.
        layout.endLayout()
        parts = (part.decode("utf-16-le").strip() for part in (units[:end], units[end:]))
        elide = Qt.TextElideMode.ElideRight
        return [self.fontMetrics().elidedText(part, elide, width) for part in parts if part]

    def paintEvent(self, event: QPaintEvent) -> None:
        """Draw each line separately, since Qt spaces a fallback font, as for Chinese, wider."""
        lines, height, box = self.lines(), self.fontMetrics().lineSpacing(), self.contentsRect()
        box.setTop(box.top() + (box.height() - len(lines) * height) // 2)
        box.setHeight(height)
        flags = self.alignment() | Qt.TextFlag.TextDontClip
        with QPainter(self) as painter:
            for index, line in enumerate(lines):
                painter.drawText(box.translated(0, index * height), flags, line)
