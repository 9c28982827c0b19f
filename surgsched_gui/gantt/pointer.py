"""What the mouse does on the chart. Whatever it leaves alone, pyqtgraph takes as panning."""

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, QTimer
from PySide6.QtGui import QHelpEvent, QMouseEvent
from PySide6.QtWidgets import QApplication, QToolTip

from solver.language import tr
from solver.model import InputError, Kind, Plan
from surgsched_gui.gantt.chart import Bar, Lane
from surgsched_gui.gantt.descriptions import tooltip_at
from surgsched_gui.gantt.drag import Drag
from surgsched_gui.gantt.editor import PlanEditor
from surgsched_gui.gantt.view import ChartView

_REST_MS = 30
"""A drop target is tried only after the pointer has stayed on it for this many milliseconds.

Skipping the targets that it merely sweeps across keeps a large day fluid.
"""
_EDGE_SCROLL_MS = 30
"""The milliseconds between scroll steps while a case is dragged at the chart's edge."""


class Pointer(QObject):
    """Handles the mouse on the chart: selecting and dragging cases, and showing tooltips."""

    def __init__(self, view: ChartView, editor: PlanEditor) -> None:
        super().__init__(view)
        self.drag: Drag | None = None
        self._view = view
        self._editor = editor
        self._pressed_at = QPointF()
        self._point = QPointF()
        self._held: tuple[Lane, Bar] | None = None
        self._rest = QTimer(self, singleShot=True, interval=_REST_MS)
        self._rest.timeout.connect(self._try_place)
        self._edge = QTimer(self, interval=_EDGE_SCROLL_MS)
        self._edge.timeout.connect(self._scroll_at_edge)
        view.viewport().installEventFilter(self)

    def cancel_drag(self) -> None:
        """End any drag without moving the case, and show the original chart again."""
        drag, self.drag, self._held = self.drag, None, None
        if drag is not None:
            self._rest.stop()
            self._edge.stop()
            self._view.viewport().unsetCursor()
            self._view.show_chart(drag.original, hold_still=True)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            self._show_tooltip(event)
            return True
        if not isinstance(event, QMouseEvent) or self._view.chart is None:
            return False
        self._point = event.position()
        if kind == QEvent.Type.MouseMove:
            return self._move()
        if event.button() == Qt.MouseButton.RightButton:
            self.cancel_drag()
            return True
        if event.button() != Qt.MouseButton.LeftButton:
            return False
        if kind == QEvent.Type.MouseButtonRelease:
            return self._release()
        self._pressed_at = self._point
        self._held = self.bar_at(self._point)
        if self._held is not None:
            self._select(self._held[1].patient.id)
        elif kind == QEvent.Type.MouseButtonDblClick:
            self._view.fit()
        return self._held is not None

    def bar_at(self, point: QPointF) -> tuple[Lane, Bar] | None:
        """Return the bar under the point together with its lane, or None if there is none."""
        view = self._view
        return None if view.chart is None else view.frame().bar_at(view.chart, point)

    def _select(self, patient_id: str | None) -> None:
        # The view is told first, or it would scroll under the pointer to reveal the patient.
        self._view.selected = patient_id
        self._editor.document.select(patient_id)

    @property
    def _travelled(self) -> bool:
        """Return whether the pointer has moved far enough since the press to count as a drag."""
        distance = (self._point - self._pressed_at).manhattanLength()
        return distance >= QApplication.startDragDistance()

    def _move(self) -> bool:
        """Start or continue a drag, or set the cursor. Return whether the event was used."""
        if self.drag is None and self._held is not None and self._travelled:
            self._begin_drag(*self._held)
        if self.drag is not None:
            self._aim(self.drag)
            return True
        hit = self.bar_at(self._point)
        movable = hit is not None and not self._why_not_movable(*hit)
        shape = Qt.CursorShape.OpenHandCursor if movable else Qt.CursorShape.ArrowCursor
        self._view.viewport().setCursor(shape)
        return self._held is not None

    def _why_not_movable(self, lane: Lane, bar: Bar) -> str:
        if self._editor.plan is None:
            return self._editor.why_not
        if lane.unit.kind is not Kind.ROOM:
            return tr("To move a case, drag its bar in the room. The other bars follow.")
        if bar.started:
            return tr("The surgery of {id} has begun, so it cannot be moved.", id=bar.patient.id)
        return ""

    def _begin_drag(self, lane: Lane, bar: Bar) -> None:
        view = self._view
        if reason := self._why_not_movable(lane, bar):
            self._held = None
            self._editor.message.emit(reason)
        elif view.chart is not None:
            self.drag = Drag(view.chart, bar, view.frame().minute(self._pressed_at.x()))
            view.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
            self._edge.start()

    def _aim(self, drag: Drag) -> None:
        """Point the drag at the pointer's position, and schedule a preview if its target is new."""
        if drag.aim(self._view.frame(), self._point):
            self._rest.start()
        self._view.redraw()

    def _try_place(self) -> None:
        """Re-plan for the drag's current target in the background, and preview the result."""
        if (drag := self.drag) is None:
            return
        if (move := drag.move) is None:
            drag.show_no_move()
            self._show_drag(drag)
            return

        def take(outcome: Plan | InputError) -> None:
            if drag is self.drag and drag.move == move:
                drag.show_outcome(move, outcome)
                self._show_drag(drag)
                if isinstance(outcome, Plan):
                    self._editor.replanner.when_forecast((outcome, drag.original.plan), add_cost)

        def add_cost() -> None:
            if drag is self.drag and drag.tried == move and not drag.refusal:
                drag.show_cost()
                self._view.redraw()

        self._editor.replanner.try_move(move, take)

    def _show_drag(self, drag: Drag) -> None:
        shapes = Qt.CursorShape
        shape = shapes.ForbiddenCursor if drag.refusal else shapes.ClosedHandCursor
        self._view.viewport().setCursor(shape)
        self._view.show_chart(drag.preview, hold_still=True)

    def _scroll_at_edge(self) -> None:
        """Scroll the chart while a case is dragged near or beyond its edge."""
        edge = self._view.look.em
        calm = self._view.frame().area.adjusted(edge, edge, -edge, -edge)
        x, y = self._point.x(), self._point.y()
        right = x - min(max(x, calm.left()), calm.right())
        down = y - min(max(y, calm.top()), calm.bottom())
        if self.drag is not None and (right or down):
            self._view.pan(0 if self._view.fitted else right, down)
            self._aim(self.drag)

    def _release(self) -> bool:
        """Drop the dragged case, or clear the selection after a click beside the bars.

        Return whether the event was used.
        """
        drag, held = self.drag, self._held
        if drag is not None:
            drag.aim(self._view.frame(), self._point)
            if drag.move is None:
                drag.show_no_move()
        self.cancel_drag()
        if drag is None:
            if held is None and not self._travelled:
                self._select(None)
        elif drag.move is not None and drag.move != drag.tried:
            self._editor.make(drag.move)
        elif drag.move is not None and drag.result is not None:
            self._editor.adopt_move(drag.move, drag.result)
        elif drag.refusal:
            self._editor.message.emit(drag.refusal)
        return held is not None

    def _show_tooltip(self, event: QHelpEvent) -> None:
        view = self._view
        if view.chart is not None and self.drag is None:
            text = tooltip_at(view.chart, view.frame(), QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), text, view)
