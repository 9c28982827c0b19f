"""One case being dragged: where it would land, and the plan that would come of it."""

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from solver.editing import describe_others
from solver.language import tr
from solver.model import InputError, Kind, Plan
from solver.planners import why_not_in_room
from surgsched_gui.gantt.bars import draw_body, draw_label, hatch
from surgsched_gui.gantt.chart import Bar, Chart
from surgsched_gui.gantt.descriptions import period_text
from surgsched_gui.gantt.editor import describe_effect, move_at
from surgsched_gui.gantt.frame import Frame
from surgsched_gui.gantt.look import Look
from surgsched_gui.gantt.overlays import draw_note
from surgsched_gui.planning import Move, Swap, moved_ids
from surgsched_gui.widgets.theme import text_on, translucent

_FORBIDDEN_VEIL = 0.72
"""The opacity of the veil over the rooms that the dragged case may not use."""
_DRAGGED_OPACITY = 0.85
"""The opacity of the bar that follows the pointer."""


class Drag:
    """Tracks a case while it is dragged: where it would land, and the plan that would result."""

    def __init__(self, chart: Chart, bar: Bar, grabbed_minute: float) -> None:
        self.original = chart
        self.patient_id = bar.patient.id
        self.preview = chart
        """The chart as it would be after a drop at the place last tried."""
        self.refusal = ""
        """Why the case cannot be dropped at the place last tried, or "" if it can."""
        self.tried: Move | None = None
        """The move that the preview or the refusal is about."""
        self._bar = bar
        self._grip = grabbed_minute - bar.start
        self._point = QPointF()
        self.move: Move | None = None
        """The move that a drop would ask for.

        It is None at the case's own place or off the rooms.
        """
        self._in_rooms = True
        self._headline, self.note = "", self._hint
        self._forbidden = {
            lane.unit.name
            for lane in chart.lanes_of(Kind.ROOM)
            if why_not_in_room(chart.plan.day, self.patient_id, lane.unit.name)
        }

    @property
    def result(self) -> Plan | None:
        """Return the previewed plan, or None if no move is being previewed."""
        return None if self.preview is self.original else self.preview.plan

    def aim(self, frame: Frame, point: QPointF) -> bool:
        """Set `move` from the pointer's position, and return whether the target has changed.

        The target is found on the original chart, because on the preview it would flicker.
        """
        self._point = point
        chart, before = self.original, (self.move, self._in_rooms)
        lane = frame.lane_at(chart, point)
        self.move, self._in_rooms = None, False
        if lane is not None and lane.unit.kind is Kind.ROOM and frame.area.contains(point):
            room, minute, self._in_rooms = lane.unit.name, frame.minute(point.x()), True
            self.move = move_at(chart.plan, room, self.patient_id, minute, chart.options.scenario)
        return (self.move, self._in_rooms) != before

    def show_no_move(self) -> None:
        """Show the chart as it was before the drag, and say so if the pointer is not on a room."""
        self.preview, self.refusal, self.note, self.tried = self.original, "", self._hint, None
        if not self._in_rooms:
            self.refusal = tr("Drop a case on a room. Its beds are chosen for you.")

    def show_outcome(self, move: Move, outcome: Plan | InputError) -> None:
        """Preview the plan that `move` leads to, or note why the move is not allowed."""
        self.preview, self.refusal, self.tried = self.original, "", move
        if isinstance(outcome, InputError):
            self.refusal = str(outcome)
            return
        plan = self.original.plan
        self.preview = Chart(outcome, self.original.options)
        lane, bar = self.preview.bars_of(self.patient_id)[0]
        place = f"{lane.unit.name}, {period_text(plan.day, bar.start, bar.end)}"
        others = describe_others(plan, outcome, *moved_ids(move))
        if isinstance(move, Swap):
            place = tr("Swap with {id}: {place}", id=move.other_id, place=place)
        self._headline = place
        self.note = "\n".join([place, tr("Working out the overtime…"), others])

    def show_cost(self) -> None:
        """Add the move's effect on overtime and on other cases to the note by the pointer.

        Call this only after both the plan and its preview have been simulated.
        """
        ids = moved_ids(self.move) if self.move else (self.patient_id,)
        effect = describe_effect(self.original.plan, self.preview.plan, *ids)
        self.note = "\n".join([self._headline, *effect])

    def draw(self, painter: QPainter, frame: Frame, look: Look) -> None:
        """Draw the dragged bar and its note, and veil the rooms that the case may not use."""
        colours, bar, point = look.colours, self._bar, self._point
        painter.save()
        painter.setClipRect(frame.area)
        for lane in frame.lanes(self.original):
            if lane.unit.kind is Kind.ROOM and lane.unit.name in self._forbidden:
                painter.fillRect(
                    frame.strip(lane), translucent(colours.background, _FORBIDDEN_VEIL)
                )
                hatch(painter, frame.strip(lane), colours.grid, look.em)
        ghost = look.bar_box(QRectF(0, 0, 0, frame.row_height))
        ghost.setWidth((bar.end - bar.start) * frame.minute_width)
        ghost.moveTo(point.x() - self._grip * frame.minute_width, point.y() - ghost.height() / 2)
        fill = colours.danger if self.refusal else colours.selection
        painter.setOpacity(_DRAGGED_OPACITY)
        draw_body(painter, ghost, fill, look)
        draw_label(painter, ghost, bar, bar.patient.procedure, text_on(fill), look)
        painter.restore()
        # The note keeps clear of the rooms if it can, and else of the lane under the pointer.
        clear = 3 * look.em
        y = frame.y(self.original.lanes_of(Kind.ROOM)[-1].bottom) + clear
        if self.refusal or y + clear > frame.area.bottom():
            away = frame.row_height / 2 + clear
            y = point.y() + (away if point.y() + away + clear < frame.area.bottom() else -away)
        centre = QPointF(point.x(), y)
        draw_note(painter, self.refusal or self.note, centre, frame.area, fill, look)

    @property
    def _hint(self) -> str:
        return tr("Drop between cases to move, or on the middle of a case to swap. Esc cancels.")
