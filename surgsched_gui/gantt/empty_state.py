"""What stands in the chart's place while there is no plan: the next step."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from solver.language import tr, trn
from solver.model import Day, Kind
from surgsched_gui.widgets.style import heading, toned_label
from surgsched_gui.widgets.theme import colours, translucent

_SKETCH = (
    (0, 1, 3, 5),
    (0, 1, 8.5, 7),
    (1, 1, 3, 8),
    (1, 1, 11.5, 6),
    (2, 0, 0, 3),
    (2, 0, 5, 2.7),
    (2, 2, 8, 4),
    (2, 2, 15.5, 4.5),
)
"""The lane, stage, start and length of each bar in a small picture of a chart."""
_SKETCH_UNITS = 20
"""The picture's width, in the units of those starts and lengths."""


class _Sketch(QWidget):
    """A small decorative picture of a chart."""

    def paintEvent(self, event: QPaintEvent) -> None:
        unit = self.width() / _SKETCH_UNITS
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            for lane, stage, start, length in _SKETCH:
                painter.setBrush(translucent(colours().stages[stage], 0.55))
                box = QRectF(start * unit, 2.2 * lane * unit, length * unit, 1.6 * unit)
                painter.drawRoundedRect(box, unit / 4, unit / 4)


class EmptyState(QWidget):
    """Takes the chart's place while there is no plan, and tells the user what to do next."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        line = self.fontMetrics().height()
        sketch = _Sketch()
        sketch.setFixedSize(13 * line, 5 * line)
        self.heading = heading("", 1.3)
        self.advice = toned_label("", "muted", wrap=True)
        self.advice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.button = QPushButton(tr("Plan the day"))
        layout = QVBoxLayout(self)
        layout.setSpacing(line // 2)
        layout.addStretch(2)
        layout.addWidget(sketch, alignment=Qt.AlignmentFlag.AlignHCenter)
        layout.addWidget(self.heading, alignment=Qt.AlignmentFlag.AlignHCenter)
        layout.addWidget(self.advice)
        layout.addWidget(self.button, alignment=Qt.AlignmentFlag.AlignHCenter)
        layout.addStretch(3)

    def describe(self, day: Day) -> None:
        """Show what the day still lacks, or the "Plan the day" button if it lacks nothing."""
        ready = False
        if not day.patients:
            title = tr("No patients yet")
            advice = tr("Import today's list, paste it from Excel, or add patients under Patients.")
        elif not day.listed:
            title = tr("Nobody to plan")
            advice = tr("Every patient is on hold or cancelled.")
        elif not any(resource.kind is Kind.ROOM for resource in day.resources):
            title = tr("No rooms yet")
            advice = tr("Add your operating rooms under Rooms and beds.")
        else:
            ready = True
            title = trn("{n} patient to plan", "{n} patients to plan", len(day.listed))
            advice = tr("The chart will show every room and bed through the day.")
        self.heading.setText(title)
        self.advice.setText(advice)
        self.button.setVisible(ready)
