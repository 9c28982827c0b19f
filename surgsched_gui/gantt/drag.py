"""One case being dragged: where it would land, and the plan that would come of it."""

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from solver.editing import why_not_in_room
from solver.language import tr
from solver.model import InputError, Kind, Plan
from surgsched_gui.gantt.bars import draw_body, draw_label, hatch
from surgsched_gui.gantt.chart import Bar, Chart
from surgsched_gui.gantt.descriptions import period_text
from surgsched_gui.gantt.editor import describe_effect, drop_position, place_of
from surgsched_gui.gantt.frame import Frame
from surgsched_gui.gantt.look import Look
from surgsched_gui.gantt.overlays import draw_note
from surgsched_gui.planning import Move
from surgsched_gui.widgets.theme import text_on, translucent


class Drag:
    def __init__(self, chart: Chart, bar: Bar, grabbed_minute: float) -> None:
        self.original = chart
        self.patient_id = bar.patient.id
        self.preview = chart
        """The chart as it would be after a drop at the place last tried."""
        self.refusal = ""
        self.tried: Move | None = None
        """The move that the preview or the refusal is about."""
        self._bar = bar
        self._grip = grabbed_minute - bar.start
        self._point = QPointF()
        self._home = place_of(chart.plan, self.patient_id)
        self._place: tuple[str, int] | None = self._home
        self._note = self._hint
        self._forbidden = {
            lane.unit.name
            for lane in chart.lanes_of(Kind.ROOM)
            if why_not_in_room(chart.plan.day, self.patient_id, lane.unit.name)
        }

    @property
    def result(self) -> Plan | None:
        return None if self.preview is self.original else self.preview.plan

    @property
    def move(self) -> Move | None:
        """What a drop would ask for. None at home, and outside the rooms."""
        place = self._place
        return None if place is None or place == self._home else (self.patient_id, *place)

    def aim(self, frame: Frame, point: QPointF) -> bool:
        """Whether the point means another place than before.

        Places are judged on the original chart: judged on the preview, they would flicker.
        """
        self._point = point
        chart, before = self.original, self._place
        lane = frame.lane_at(chart, point)
        self._place = None
        if lane is not None and lane.unit.kind is Kind.ROOM and frame.area.contains(point):
            room, minute = lane.unit.name, frame.minute(point.x())
            scenario = chart.options.scenario
            self._place = room, drop_position(chart.plan, room, self.patient_id, minute, scenario)
        return self._place != before

    def show_no_move(self) -> None:
        self.preview, self.refusal, self._note, self.tried = self.original, "", self._hint, None
        if self._place is None:
            self.refusal = tr("Drop a case on a room. Its beds are chosen for you.")

    def show_outcome(self, move: Move, outcome: Plan | InputError) -> None:
        self.preview, self.refusal, self.tried = self.original, "", move
        if isinstance(outcome, InputError):
            self.refusal = str(outcome)
            return
        plan = self.original.plan
        self.preview = Chart(outcome, self.original.options)
        lane, bar = self.preview.bars_of(self.patient_id)[0]
        place = f"{lane.unit.name}, {period_text(plan.day, bar.start, bar.end)}"
        self._note = "\n".join([place, *describe_effect(plan, outcome, self.patient_id)])

    def draw(self, painter: QPainter, frame: Frame, look: Look) -> None:
        colours, bar, point = look.colours, self._bar, self._point
        painter.save()
        painter.setClipRect(frame.area)
        for lane in frame.lanes(self.original):
            if lane.unit.kind is Kind.ROOM and lane.unit.name in self._forbidden:
                painter.fillRect(frame.strip(lane), translucent(colours.background, 0.72))
                hatch(painter, frame.strip(lane), colours.grid, look.em)
        ghost = look.bar_box(QRectF(0, 0, 0, frame.row_height))
        ghost.setWidth((bar.end - bar.start) * frame.minute_width)
        ghost.moveTo(point.x() - self._grip * frame.minute_width, point.y() - ghost.height() / 2)
        fill = colours.danger if self.refusal else colours.selection
        painter.setOpacity(0.85)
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
        draw_note(painter, self.refusal or self._note, centre, frame.area, fill, look)

    @property
    def _hint(self) -> str:
        return tr("Drag to another room, or onto a neighbour to swap. Esc cancels.")
