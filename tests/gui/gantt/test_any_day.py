from hypothesis import given, settings
from hypothesis import strategies as st
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QFont, QImage, QPainter

from solver.following import record_as_planned
from solver.model import Kind, Scenario
from solver.planners import refit
from surgsched_gui.gantt import Chart, ChartOptions, Frame, Legend, Look, draw_chart
from surgsched_gui.gantt.descriptions import tooltip_at
from surgsched_gui.widgets.theme import LIGHT
from tests.gui.chart_tools import quick_plan
from tests.strategies import days

OPTIONS = st.builds(ChartOptions, st.sampled_from(Scenario), st.booleans(), st.booleans())


@settings(max_examples=40)
@given(days(locks=True), OPTIONS, st.none() | st.integers(0, 300))
def test_every_case_of_any_day_is_drawn_and_can_be_pointed_at(day, options, minutes_gone):
    plan = quick_plan(day)
    if minutes_gone is not None:
        plan = refit(plan, record_as_planned(plan, day.start + minutes_gone))
    chart, look = Chart(plan, options), Look(LIGHT, QFont())
    frame = Frame(QRectF(80, 30, 800, 400), *chart.extent, 0, chart.rows)
    image = QImage(900, 480, QImage.Format.Format_RGB32)
    image.fill(LIGHT.background)
    with QPainter(image) as painter:
        draw_chart(painter, chart, frame, look, chart.now, plan.cases[0].patient_id)
        painter.translate(0, 460)
        Legend(chart, look).draw(painter, 900)
    for case in plan.cases:
        lane, bar = chart.bars_of(case.patient_id)[0]
        assert (lane.unit.kind, lane.unit.name) == (Kind.ROOM, case.room)
        box = frame.strip(lane, bar.start, bar.end)
        if box.width() > 4:
            assert case.patient_id in tooltip_at(chart, frame, box.center())
            corner = QPointF(box.right() - 3, box.center().y()).toPoint()
            assert image.pixelColor(corner) != LIGHT.background
