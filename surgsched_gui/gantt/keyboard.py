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
"""The steps to the right and downwards that each arrow key stands for."""
_PAGES: dict[int, int] = {
    Qt.Key.Key_PageUp: -1,
    Qt.Key.Key_PageDown: 1,
    Qt.Key.Key_Home: -1_000,
    Qt.Key.Key_End: 1_000,
}
"""The pages that each key scrolls down. Home and End scroll far enough to reach the ends."""
_PAGE_SHARE = 0.9
"""A page is this share of the visible height, so that two pages overlap a little."""
_PANS_A_VIEW = 8
"""This many presses of Shift and an arrow pan by the whole visible width or height."""


def neighbour(chart: Chart, patient_id: str | None, right: int, down: int) -> str | None:
    """Return the id of the patient whom an arrow key selects next.

    `right` steps through the room's cases, and `down` goes to the case nearest in time in another
    room in use. With nobody selected, the first case is chosen.
    """
    rooms = [lane for lane in chart.lanes_of(Kind.ROOM) if lane.bars]
    if not chart.bars_of(patient_id):
        return rooms[0].bars[0].patient.id if rooms else None
    lane, bar = chart.bars_of(patient_id)[0]
    bars = rooms[min(max(rooms.index(lane) + down, 0), len(rooms) - 1)].bars
    nearest = min(bars, key=lambda other: abs(other.start + other.end - bar.start - bar.end))
    return bars[min(max(bars.index(nearest) + right, 0), len(bars) - 1)].patient.id


class Keyboard(QObject):
    """Handles the keys that are pressed on the chart.

    Arrows select a case, Shift with an arrow pans, and the page keys scroll. Esc cancels a drag or
    clears the selection.
    """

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
            view.pan(0, _PAGES[key] * _PAGE_SHARE * area.height())
        elif key not in _ARROWS:
            return False
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            right, down = _ARROWS[key]
            view.pan(right * area.width() / _PANS_A_VIEW, down * area.height() / _PANS_A_VIEW)
        elif not event.modifiers() & Qt.KeyboardModifier.AltModifier:
            self._document.select(neighbour(view.chart, self._document.selected, *_ARROWS[key]))
        return True
