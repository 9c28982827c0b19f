"""A full-HD laptop at 200% leaves the window 960 by 500."""

from itertools import pairwise

import pytest
from PySide6.QtCore import QRect
from PySide6.QtWidgets import QApplication

from tests.gui.window.driving import press


@pytest.fixture
def work(window):
    window.resize(960, 500)
    QApplication.processEvents()
    return window.workspace


def test_the_chart_has_most_of_the_width(work):
    assert work.views.width() > 1.5 * work.inputs.width()


def test_nothing_overlaps_in_the_risk_tab(qtbot, work):
    qtbot.waitUntil(lambda: work.risk.risk is not None, timeout=30_000)
    press("Ctrl+6")
    QApplication.processEvents()
    found = work.risk.findings
    assert found.beds.geometry().bottom() < found.peak.geometry().top()
    scale = found.rooms.horizontalHeader()
    for width in range(90, 400, 10):
        for (left, text), (right, _) in pairwise(scale.ticks(QRect(0, 0, width, 20))):
            assert right - left > scale.fontMetrics().horizontalAdvance(text)


def test_the_live_tab_stays_legible_and_its_key_leads_to_the_patients(window, work):
    work.live.day_actions.set_time(8 * 60)
    press("Ctrl+3")
    assert work.live.patients.hasFocus()
    window.document.select(window.document.day.patients[0].id)
    QApplication.processEvents()
    box, place = work.live.as_planned, work.live.card.rows[1].unit
    assert not box.isVisible() or box.width() >= box.sizeHint().width()
    assert place.width() > place.fontMetrics().horizontalAdvance("OR 10") + 20
