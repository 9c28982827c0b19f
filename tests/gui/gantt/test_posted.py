"""The chart of a posted plan, and of the rules that only such a plan keeps."""

from dataclasses import replace

import pytest

from solver.model import Block, Break, Kind, ListPosition, Resource, Scenario, Settings
from solver.planners import refit
from surgsched_gui.gantt import Chart, ChartOptions
from surgsched_gui.widgets.theme import LIGHT
from tests.gui.chart_tools import colour_at, point, small_plan
from tests.gui.gantt.test_drawing import legend, tooltip
from tests.posted import case, theatre
from tests.posted import posted as posted_day


def posted(day=None):
    plan = small_plan()
    return refit(plan, day or plan.day, Settings(objective="smooth"))


def test_the_scenario_switch_gives_way_to_what_the_shading_means(panel, load):
    panel.set_scenario(Scenario.LONGEST)
    load(plan := posted())
    assert not any(action.isVisible() for action in panel.controls.scenarios)
    assert panel.scenario is Scenario.LIKELY
    assert "8 days in 10: start above, end below" in legend(panel)
    assert "End, 8 days in 10" in tooltip(panel, point(panel, "OR 1", 60))
    on_paper = Chart(plan, ChartOptions(Scenario.LONGEST))
    assert on_paper.bars_of("B")[0][1].end == plan.case_by_id["B"].surgery.end.likely
    load(small_plan())
    assert all(action.isVisible() for action in panel.controls.scenarios)


def test_breaks_and_blocks_are_drawn_and_named(panel, load):
    day = small_plan().day
    third = replace(
        day.resources[2], breaks=(Break(660, 690),), blocks=(Block("<Eyes>", 540, 645),)
    )
    load(posted(replace(day, resources=(*day.resources[:2], third, day.resources[3]))))
    look = panel.view.look
    seen = [colour_at(panel, "OR 3", minute, 0.1) for minute in (130, 232, 255)]
    assert seen == [look.block, LIGHT.background, look.on_break]
    assert {"Break", "Block"} <= set(legend(panel))
    text = tooltip(panel, point(panel, "OR 3", 130))
    assert "Break 11:00–11:30" in text and "Kept for <Eyes> 09:00–10:45" in text


def test_a_room_that_waits_for_its_surgeon_shows_why(panel, load):
    away = Resource(Kind.SURGEON, "Surgeon A", breaks=(Break(400, 600),))
    load(posted_day(theatre(2, case("A", 60, "A", locked_room="OR 1"), more=(away,))))
    seen = [colour_at(panel, room, 130, 0.1) for room in ("OR 1", "OR 2")]
    assert seen == [panel.view.look.on_break, LIGHT.background] and "Break" in legend(panel)


@pytest.mark.parametrize(
    ("change", "label"),
    [
        ({"turn": ListPosition.FIRST}, "First on the list"),
        ({"turn": ListPosition.LAST}, "Last on the list"),
        ({"alerts": "Latex"}, "Alert"),
    ],
)
def test_turns_and_alerts_are_marked(panel, load, change, label):
    plan, plain = small_plan(), panel.view.grab().toImage()
    load(replace(plan, day=plan.day.with_patient("A", **change)))
    assert label in legend(panel)
    assert panel.view.grab().toImage() != plain


def test_the_tooltip_has_the_list_s_other_columns_as_typed(panel, load):
    details = {
        "service": "General",
        "ward": "7 <East>",
        "side": "Left",
        "alerts": "<i>Latex</i>",
        "notes": "word " * 500,
        "extras": (("<b>Insurer", "A & B"),),
    }
    load(small_plan(A=details))
    lines = tooltip(panel, point(panel, "OR 1", 60)).splitlines()
    assert {
        "Alert: <i>Latex</i>",
        "Service: General",
        "Team: Surgeon 1",
        "Ward: 7 <East>",
        "Side: Left",
        "<b>Insurer: A & B",
    } <= set(lines)
    assert max(map(len, lines)) <= 70 and len(lines) < 40
