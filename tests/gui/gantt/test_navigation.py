import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest

from solver.generator import generate_day
from surgsched_gui.widgets.theme import LIGHT
from tests.gui.chart_tools import LEFT, colour_at, drag, point, quick_plan


def turn_wheel(panel, place, notches, keys=Qt.KeyboardModifier.NoModifier):
    where = QPointF(place), QPointF(panel.view.mapToGlobal(place))
    rest = Qt.MouseButton.NoButton, keys, Qt.ScrollPhase.NoScrollPhase, False
    panel.view.wheelEvent(QWheelEvent(*where, QPoint(), QPoint(0, 120 * notches), *rest))


@pytest.fixture
def large(load):
    plan = quick_plan(generate_day(40, 50, 120, seed=1))
    load(plan)
    return plan


def test_zoom_pan_and_fit(panel):
    fitted, place = panel.view.frame(), point(panel, "OR 3", 150)
    turn_wheel(panel, place, 4, Qt.KeyboardModifier.ControlModifier)
    zoomed = panel.view.frame()
    assert zoomed.minute_width > 2 * fitted.minute_width
    assert zoomed.x(150) == pytest.approx(place.x(), abs=2)
    drag(panel, place, place - QPoint(100, 0))
    assert panel.view.frame().x(150) == pytest.approx(place.x() - 100, abs=3)
    assert colour_at(panel, "OR 1", 160) == LIGHT.stages[1]
    panel.controls.fit.trigger()
    assert panel.view.frame().minute_width == pytest.approx(fitted.minute_width)
    assert panel.view.time_scroll.isHidden()


def test_zoom_has_ends(panel):
    for _ in range(20):
        panel.controls.zoom_in.trigger()
    frame = panel.view.frame()
    assert frame.last_minute - frame.first_minute == pytest.approx(30)
    for _ in range(20):
        panel.controls.zoom_out.trigger()
    frame = panel.view.frame()
    assert frame.first_minute <= 0 < panel.view.chart.extent[1] <= frame.last_minute < 500


def test_a_click_selects_and_a_click_beside_lets_go(panel, document):
    QTest.mouseClick(panel.view.viewport(), LEFT, pos=point(panel, "Bed 3", 15))
    assert document.selected == "C"
    QTest.mouseClick(panel.view.viewport(), LEFT, pos=point(panel, "OR 3", 200))
    assert document.selected is None


def test_the_arrows_walk_through_the_cases(panel, document):
    seen = []
    for key in "Right", "Right", "Right", "Down", "Left", "Up", "Escape":
        QTest.keyClick(panel.view, getattr(Qt.Key, f"Key_{key}"))
        seen.append(document.selected)
    assert seen == ["A", "B", "B", "C", "C", "A", None]


def test_many_lanes_scroll_and_stay_legible(panel, large):
    view = panel.view
    assert view.lane_scroll.isVisible()
    assert view.frame().row_height >= view.look.least_row_height - 0.01
    turn_wheel(panel, QPoint(300, 200), -2)
    assert view.frame().top_row == pytest.approx(6, abs=0.1)
    view.lane_scroll.setValue(view.lane_scroll.maximum())
    assert view.frame().lanes(view.chart)[-1].unit.name == "Bed 50"
    QTest.keyClick(view, Qt.Key.Key_Home)
    assert view.frame().top_row == pytest.approx(0)


def test_a_patient_selected_elsewhere_is_scrolled_into_sight(panel, document, large):
    case = next(case for case in large.cases if case.room == "OR 40")
    document.select(case.patient_id)
    assert colour_at(panel, "OR 40", case.surgery.end.likely - 10) == LIGHT.stages[1]


def test_clicking_a_bed_does_not_scroll_away_to_the_room(panel, document, large):
    QTest.keyClick(panel.view, Qt.Key.Key_End)
    before = panel.view.frame()
    lane = next(lane for lane in before.lanes(panel.view.chart)[1:] if lane.bars)
    bar = lane.bars[0]
    QTest.mouseClick(panel.view.viewport(), LEFT, pos=point(panel, lane.unit.name, bar.start + 5))
    assert document.selected == bar.patient.id
    assert panel.view.frame() == before


def test_an_edit_keeps_the_view_and_another_day_resets_it(panel, document, load, large):
    panel.controls.zoom_in.trigger()
    QTest.keyClick(panel.view, Qt.Key.Key_PageDown)
    QTest.qWait(1)
    zoomed = panel.view.frame()
    document.edit_day("Name", document.day.with_patient(large.cases[0].patient_id, name="Ann"))
    assert panel.view.frame().x(100) == pytest.approx(zoomed.x(100))
    assert panel.view.frame().top_row == pytest.approx(zoomed.top_row)
    load(large)
    assert panel.view.frame().top_row == pytest.approx(0)
    assert panel.view.frame().first_minute < 0
