import pytest

from solver.model import ZERO, Algorithm, Day, Fuzzy, Kind, Patient, Resource, Scenario, Settings
from surgsched_gui.compare import CompareDialog
from surgsched_gui.results.headline import Headline
from surgsched_gui.widgets.theme import colours
from tests.budgets import BRIEF
from tests.gui.risk.test_risk_panel import has_colour
from tests.shared_days import load_day


@pytest.fixture
def compare(qtbot):
    def show(day, settings):
        dialog = CompareDialog(day, settings)
        qtbot.addWidget(dialog)
        dialog.show()
        return dialog

    return show


def test_every_algorithm_gets_a_score_and_a_curve(qtbot, compare):
    dialog = compare(load_day("tiny-01"), BRIEF)
    qtbot.waitUntil(lambda: not dialog.runner.running, timeout=20_000)
    assert {lap.algorithm for lap in dialog.laps} == set(Algorithm)
    scores = [float(dialog.table.item(row, 1).text()) for row in range(len(Algorithm))]
    assert scores == pytest.approx([lap.plan.score for lap in dialog.laps], abs=0.051)
    assert all(has_colour(dialog.plot, ink) for ink in colours().series[: len(Algorithm)])


def test_overtime_is_that_of_the_main_view(qtbot, compare):
    patient = Patient("A", ZERO, Fuzzy(50, 70, 200), ZERO)
    day = Day((patient,), (Resource(Kind.ROOM, "OR", closes=540),), start=480)
    dialog, headline = compare(day, Settings(objective="overtime", effort="quick")), Headline()
    qtbot.addWidget(headline)
    qtbot.waitUntil(lambda: not dialog.runner.running, timeout=20_000)
    headline.show_plan(dialog.laps[0].plan, Scenario.LIKELY, out_of_date=False)
    assert dialog.table.item(0, 3).text() == headline.overtime.value.text() == "10 min"


def test_closing_ends_the_run(qtbot, compare):
    dialog = compare(load_day("tight-1"), Settings(effort="thorough"))
    qtbot.waitUntil(lambda: len(dialog.laps) > 1)
    dialog.close()
    assert not dialog.runner.running
    assert len(dialog.laps) < len(Algorithm)


def test_a_day_that_cannot_be_planned_is_explained(qtbot, compare):
    dialog = compare(Day(), Settings())
    qtbot.waitUntil(lambda: "The patient list is empty." in dialog.note.text())
