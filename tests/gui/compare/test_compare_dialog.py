from dataclasses import replace

import pytest

from solver.analysis import forecast
from solver.model import (
    ZERO,
    Algorithm,
    Day,
    Fuzzy,
    Kind,
    ListPosition,
    Patient,
    Resource,
    Settings,
    format_duration,
)
from surgsched_gui.compare import CompareDialog
from surgsched_gui.results.headline import Headline
from surgsched_gui.widgets.theme import colours
from tests.budgets import BRIEF
from tests.gui.chart_tools import small_plan
from tests.gui.risk.test_risk_panel import has_colour
from tests.shared_days import load_day


@pytest.fixture
def compare(qtbot):
    def show(day, settings, plan=None):
        dialog = CompareDialog(day, settings, shown=plan)
        qtbot.addWidget(dialog)
        dialog.show()
        return dialog

    return show


def test_every_algorithm_gets_a_score_and_a_curve(qtbot, compare):
    dialog = compare(load_day("tiny-01"), BRIEF)
    qtbot.waitUntil(lambda: not dialog.runner.running, timeout=20_000)
    assert {lap.algorithm for lap in dialog.laps} == set(Algorithm)
    scores = [float(dialog.table.item(row, 4).text()) for row in range(len(Algorithm))]
    assert scores == pytest.approx([lap.plan.score for lap in dialog.laps], abs=0.051)
    assert all(has_colour(dialog.plot, ink) for ink in colours().series[: len(Algorithm)])


def test_overtime_is_that_of_the_main_view(qtbot, compare):
    patient = Patient("A", ZERO, Fuzzy(50, 70, 200), ZERO)
    day = Day((patient,), (Resource(Kind.ROOM, "OR", closes=540),), start=480)
    dialog, headline = compare(day, Settings(objective="overtime", effort="quick")), Headline()
    qtbot.addWidget(headline)
    qtbot.waitUntil(lambda: not dialog.runner.running, timeout=20_000)
    headline.show_risk(forecast(dialog.laps[0].plan))
    assert dialog.table.item(0, 1).text() == headline.overtime.value.text() != "10 min"
    assert dialog.table.item(0, 2).text() == headline.chance.value.text()


def test_a_posted_plan_meets_the_paper_s_algorithms_or_says_why_not(qtbot, compare):
    day, smooth = small_plan().day, replace(BRIEF, objective="smooth", seconds=0.02)
    dialog = compare(day, smooth)
    qtbot.waitUntil(lambda: not dialog.runner.running, timeout=20_000)
    assert [lap.plan.posted for lap in dialog.laps] == [True] + [False] * len(Algorithm)
    assert [dialog.table.item(0, column).text() for column in (0, 4)] == ["Finish on time", "–"]
    dialog = compare(day.with_patient("A", turn=ListPosition.LAST), smooth)
    qtbot.waitUntil(lambda: not dialog.runner.running, timeout=20_000)
    assert dialog.note.text().startswith("The paper's model cannot plan this day. A: Last")
    assert dialog.table.item(0, 1).text().endswith("min")
    assert dialog.table.item(1, 1).text() == "Cannot plan this day: see below"


def test_the_plan_on_the_chart_heads_the_fresh_searches(qtbot, compare):
    plan = small_plan()
    dialog = compare(plan.day, BRIEF, plan)
    qtbot.waitUntil(
        lambda: not dialog.runner.running and bool(dialog.table.item(0, 3).text()), timeout=20_000
    )
    assert dialog.table.rowCount() == 1 + len(Algorithm)
    assert dialog.table.item(0, 0).text() == "On the chart"
    assert dialog.table.item(0, 3).text() == format_duration(forecast(plan).waiting.mean)
    assert "from scratch" in dialog.note.text()


def test_closing_ends_the_run(qtbot, compare):
    dialog = compare(load_day("tight-1"), Settings(effort="thorough"))
    qtbot.waitUntil(lambda: len(dialog.laps) > 1)
    dialog.close()
    assert not dialog.runner.running
    assert len(dialog.laps) < len(Algorithm)


def test_a_day_that_cannot_be_planned_is_explained(qtbot, compare):
    dialog = compare(Day(), Settings())
    qtbot.waitUntil(lambda: "The patient list is empty." in dialog.note.text())
