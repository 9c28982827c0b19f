from dataclasses import replace

from PySide6.QtCore import QPoint, QPointF
from PySide6.QtGui import QTextDocumentFragment

from solver.following import record_as_planned
from solver.generator import generate_day
from solver.model import Actual, Day, Kind, Project, Resource, Scenario, Stage, Status
from solver.planners import refit
from surgsched_gui.gantt import bars
from surgsched_gui.gantt.axes import clock_ticks
from surgsched_gui.gantt.descriptions import tooltip_at
from surgsched_gui.live.events import with_room_closed
from surgsched_gui.widgets.theme import DARK, LIGHT, apply_theme
from tests.gui.chart_tools import colour_at, pixels_of, point, quick_plan, small_plan

PREOP, SURGERY, RECOVERY = LIGHT.stages


def legend(panel):
    return [entry.label for entry in panel.legend_bar.legend.entries]


def tooltip(panel, place):
    html = tooltip_at(panel.view.chart, panel.view.frame(), QPointF(place))
    return QTextDocumentFragment.fromHtml(html).toPlainText()


def test_each_stage_is_drawn_in_its_lane_at_its_time(panel):
    assert colour_at(panel, "Bed 1", 20) == PREOP
    assert colour_at(panel, "OR 1", 80) == SURGERY
    assert colour_at(panel, "Bed 1", 80) == LIGHT.background
    assert colour_at(panel, "Bed 1", 140) == RECOVERY


def test_the_switch_shows_each_scenario(panel, qtbot):
    assert colour_at(panel, "OR 1", 200) == LIGHT.background
    with qtbot.waitSignal(panel.scenario_changed) as signal:
        panel.controls.scenarios[Scenario.LONGEST].trigger()
    assert signal.args == [Scenario.LONGEST]
    assert colour_at(panel, "OR 1", 200) == SURGERY
    panel.set_scenario(Scenario.SHORTEST)
    assert colour_at(panel, "OR 1", 140) == LIGHT.background


def test_the_start_is_shaded_above_the_bar_and_the_end_below(panel):
    def shaded(minute, depth):
        return colour_at(panel, "OR 1", minute, depth) != LIGHT.background

    # B starts between minutes 90 and 150, and ends between 130 and 250.
    assert [shaded(m, 0.17) for m in (80, 112, 160)] == [False, True, False]
    assert [shaded(m, 0.83) for m in (200, 260)] == [True, False]
    panel.controls.ranges.trigger()
    assert not shaded(112, 0.17)
    assert not shaded(200, 0.83)


def test_turnover_closed_hours_and_overtime_are_drawn(panel, load):
    look = panel.view.look
    assert colour_at(panel, "OR 1", 100, 0.5) == look.turnover
    assert colour_at(panel, "OR 3", 100) == look.closed
    assert colour_at(panel, "OR 3", 140) == LIGHT.background
    assert colour_at(panel, "OR 2", 320) == look.closed
    assert pixels_of(panel.view, LIGHT.danger) > 100
    assert {"Turnover", "Closed", "Overtime at likely durations"} <= set(legend(panel))
    panel.set_scenario(Scenario.SHORTEST)
    assert pixels_of(panel.view, LIGHT.danger) == 0
    assert not any(label.startswith("Overtime") for label in legend(panel))


def test_a_patients_own_turnover_is_drawn_after_their_bar_alone(panel, load):
    load(small_plan(A={"turnover": 0}, B={"turnover": 60}))
    look = panel.view.look
    drawn = [colour_at(panel, "OR 1", minute, 0.5) == look.turnover for minute in (100, 220, 240)]
    assert drawn == [False, True, False]
    assert "Turnover after this case: 1 h" in tooltip(panel, point(panel, "OR 1", 140))
    assert "Turnover" not in tooltip(panel, point(panel, "OR 2", 80))


def test_selecting_links_the_three_stages(panel, document):
    assert pixels_of(panel.view, LIGHT.selection) == 0
    document.select("B")
    assert pixels_of(panel.view, LIGHT.selection) > 300
    for minute in 110, 170:  # into the room and out of it, crossing the unused OR 3
        place = point(panel, "OR 3", minute)
        image = panel.view.viewport().grab().toImage()
        assert LIGHT.selection in [image.pixelColor(place - QPoint(dx, 0)) for dx in (0, 1, 2)]
    assert "Surgery OR 1 08:50–09:50" in panel.view.accessibleDescription()


def test_the_strip_counts_the_beds_in_use(panel):
    frame = panel.view.frame()
    image = panel.view.viewport().grab().toImage()

    def height(minute):
        rows = range(round(frame.area.bottom()) + 3, image.height())
        column = [image.pixelColor(round(frame.x(minute)), y) for y in rows]
        return sum(colour.green() - colour.red() > 30 for colour in column)

    assert height(50) == 0
    assert abs(height(15) - 2 * height(85)) <= 2 < height(85)
    assert tooltip(panel, QPoint(frame.x(15), frame.area.bottom() + 20)).startswith("07:15: 2 of 4")


def test_a_closed_bed_is_not_counted_among_the_beds(panel, load):
    plan = small_plan()
    closed = Resource(Kind.BED, "Broken bed", closed=True)
    load(replace(plan, day=replace(plan.day, resources=(*plan.day.resources, closed))))
    frame = panel.view.frame()
    assert tooltip(panel, QPoint(frame.x(15), frame.area.bottom() + 20)).startswith("07:15: 2 of 4")


def test_colour_by_surgeon_and_surgeon_lanes(panel):
    panel.controls.by_surgeon.trigger()
    panel.controls.surgeon_lanes.trigger()
    assert colour_at(panel, "OR 1", 80) == colour_at(panel, "Surgeon 1", 160) == LIGHT.series[0]
    assert colour_at(panel, "OR 2", 140) == LIGHT.series[1]
    assert {"Surgeon 1", "Surgeon 2"} <= set(legend(panel))


def test_locks_are_visible(panel, load):
    pictures = [panel.view.grab().toImage()]
    for change, label in (
        ({"locked_room": "OR 1"}, "Room locked"),
        ({"fixed_time": 450}, "Time fixed"),
    ):
        load(small_plan(A=change))
        assert panel.view.grab().toImage() not in pictures
        assert label in legend(panel)
        pictures.append(panel.view.grab().toImage())


def test_the_clock_runs_past_midnight(panel, load):
    plan = small_plan()
    night = replace(plan.day, start=22 * 60)
    load(replace(plan, day=night))
    ticks = dict(clock_ticks(panel.view.chart, panel.view.frame(), panel.view.look))
    assert [ticks[60], ticks[120], ticks[180]] == ["23:00", "00:00 +1", "01:00 +1"]
    assert "23:50–00:50 +1" in tooltip(panel, point(panel, "OR 1", 140))


def test_a_tooltip_gives_the_ranges_and_keeps_typed_text(panel, load):
    load(small_plan(B={"name": "<b>Ann</b> & 王", "procedure": "<img src=x>"}))
    text = tooltip(panel, point(panel, "OR 1", 140))
    for part in "<b>Ann</b> & 王", "<img src=x>", "08:50–09:50", "08:30–09:30", "09:10–11:10":
        assert part in text
    assert "Overtime 20 min" in tooltip(panel, point(panel, "OR 2", 10))


def test_a_long_label_stays_inside_its_bar(panel, load):
    apart = panel.view.grab().toImage()
    load(small_plan(A={"procedure": "Very long words " * 20}))
    image = panel.view.grab().toImage()
    edge = point(panel, "OR 1", 90).x()
    assert image != apart
    assert image.copy(edge, 0, 900, 520) == apart.copy(edge, 0, 900, 520)


def test_an_edit_fades_the_chart_until_it_is_undone(panel, document):
    document.edit_day("Hold", document.day.with_patient("D", status=Status.ON_HOLD))
    assert colour_at(panel, "OR 1", 80).lightness() > SURGERY.lightness() + 40
    document.undo_stack.undo()
    assert colour_at(panel, "OR 1", 80) == SURGERY


def test_with_no_plan_the_next_step_is_named(panel, document, qtbot):
    document.load(Project(Day()))
    assert panel.empty_state.heading.text() == "No patients yet"
    assert not panel.empty_state.button.isVisible()
    document.load(Project(small_plan().day))
    assert panel.empty_state.heading.text() == "4 patients to plan"
    with qtbot.waitSignal(panel.plan_requested):
        panel.empty_state.button.click()
    panel.show_preview(small_plan())
    qtbot.waitUntil(lambda: colour_at(panel, "OR 1", 80) == SURGERY)
    panel.show_preview(None)
    assert panel.empty_state.isVisible()


def test_the_dark_theme_is_followed(panel, qapp):
    apply_theme(qapp, "dark")
    qapp.processEvents()
    seen = colour_at(panel, "Bed 1", 80), colour_at(panel, "OR 1", 80)
    apply_theme(qapp, "light")
    assert seen == (DARK.background, DARK.stages[Stage.SURGERY])


def test_a_day_under_way_shows_the_past_the_time_waiting_and_emergencies(panel, load):
    plan = small_plan()
    day = record_as_planned(plan, 8 * 60 + 25)
    day = day.with_patient(
        "A", actual=(Actual(420, 450, "Bed 1"), Actual(450, None, "OR 1", 600), None)
    )
    emergency = replace(day.patients[3], id="E", surgeons=(), emergency=True)
    after = refit(plan, replace(day, patients=(*day.patients, emergency)))
    load(after)
    assert colour_at(panel, "Bed 1", 20) == panel.view.look.faded(PREOP)
    assert colour_at(panel, "OR 3", 85, 0.1) == LIGHT.now
    urgent = after.case_by_id["E"]
    assert colour_at(panel, urgent.room, urgent.surgery.end.likely - 10) == LIGHT.danger
    waiting = after.case_by_id["B"].preop
    assert waiting.leave.likely > waiting.end.likely + 20
    hatched = colour_at(panel, "Bed 2", waiting.end.likely + 10)
    assert hatched.red() > hatched.blue() + 30
    assert {"Waiting", "Emergency", "Finished", "Under way"} <= set(legend(panel))


def test_only_what_is_in_sight_is_drawn(panel, load, monkeypatch):
    load(quick_plan(generate_day(100, 130, 400, seed=1)))
    drawn = []
    monkeypatch.setattr(bars, "draw_label", lambda *args: drawn.append(args))
    panel.view.grab()
    assert 40 < len(drawn) < 150


def test_a_closed_room_stands_out(panel, load):
    plan = small_plan()
    load(replace(plan, day=with_room_closed(plan.day, "OR 3", True)))
    assert colour_at(panel, "OR 3", 250) == panel.view.look.out_of_use
