"""Moving about the chart with the keyboard."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent

from solver.model import Kind
from surgsched_gui.document import Document
from surgsched_gui.gantt.chart import Chart
from surgsched_gui.gantt.pointer import Pointer
from surgsched_gui.gantt.view import ChartView

_ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}
_PAGES: dict[int, int] = {
    Qt.Key.Key_PageUp: -1,
    Qt.Key.Key_PageDown: 1,
    Qt.Key.Key_Home: -1_000,
    Qt.Key.Key_End: 1_000,
}


def neighbour(chart: Chart, patient_id: str | None, right: int, down: int) -> str | None:
    """The next case in the same room, or the one nearest in time in the next room in use."""
    rooms = [lane for lane in chart.lanes_of(Kind.ROOM) if lane.bars]
    if not chart.bars_of(patient_id):
        return rooms[0].bars[0].patient.id if rooms else None
    lane, bar = chart.bars_of(patient_id)[0]
    bars = rooms[min(max(rooms.index(lane) + down, 0), len(rooms) - 1)].bars
    nearest = min(bars, key=lambda other: abs(other.start + other.end - bar.start - bar.end))
    return bars[min(max(bars.index(nearest) + right, 0), len(bars) - 1)].patient.id


class Keyboard(QObject):
    """Arrows select, Shift and an arrow pans, the page keys scroll, and Esc lets go."""

    def __init__(self, view: ChartView, pointer: Pointer, document: Document) -> None:
        super().__init__(view)
        self._view = view
        self._pointer = pointer
        self._document = document
        view.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusOut:
            self._pointer.cancel_drag()
        if event.type() != QEvent.Type.KeyPress or not isinstance(event, QKeyEvent):
            return False
        view, key = self._view, event.key()
        if view.chart is None or event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            return False
        area = view.frame().area
        if self._pointer.drag is not None:
            if key == Qt.Key.Key_Escape:
                self._pointer.cancel_drag()
        elif key == Qt.Key.Key_Escape:
            self._document.select(None)
        elif key in _PAGES:
            view.pan(0, _PAGES[key] * 0.9 * area.height())
        elif key not in _ARROWS:
            return False
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            right, down = _ARROWS[key]
            view.pan(right * area.width() / 8, down * area.height() / 8)
        elif not event.modifiers() & Qt.KeyboardModifier.AltModifier:
            self._document.select(neighbour(view.chart, self._document.selected, *_ARROWS[key]))
        return True
