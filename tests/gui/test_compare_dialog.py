import pytest

from solver.model.day import Day
from solver.model.settings import Algorithm, Settings
from surgsched_gui.compare.dialog import CompareDialog
from surgsched_gui.widgets.theme import colours
from tests.gui.test_risk_panel import has_colour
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
    dialog = compare(load_day("tiny-01"), Settings(seconds=0.05))
    qtbot.waitUntil(lambda: not dialog.runner.running, timeout=20_000)
    assert {lap.algorithm for lap in dialog.laps} == set(Algorithm)
    scores = [float(dialog.table.item(row, 1).text()) for row in range(len(Algorithm))]
    assert scores == pytest.approx([lap.plan.score for lap in dialog.laps], abs=0.051)
    assert all(has_colour(dialog.plot, ink) for ink in colours().series[: len(Algorithm)])


def test_closing_ends_the_run(qtbot, compare):
    dialog = compare(load_day("tight-1"), Settings(seconds=60))
    qtbot.waitUntil(lambda: len(dialog.laps) > 1)
    dialog.close()
    assert not dialog.runner.running
    assert len(dialog.laps) < len(Algorithm)


def test_a_day_that_cannot_be_planned_is_explained(qtbot, compare):
    dialog = compare(Day(), Settings())
    qtbot.waitUntil(lambda: "The patient list is empty." in dialog.note.text())
