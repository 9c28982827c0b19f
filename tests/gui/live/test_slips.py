"""A time that looks like a slip is asked about, and an ordinary one is not."""

import pytest

from solver.model import Stage
from tests.gui.chart_tools import settle, type_into
from tests.gui.live.driving import click, set_now


@pytest.fixture
def surgery(panel, document):
    """C's surgery is planned for 07:30 to 09:30, and it is 09:15."""
    set_now(panel, "9:15")
    document.select("C")
    return panel.card.rows[Stage.SURGERY]


@pytest.mark.parametrize(
    ("field", "text", "doubt"),
    [
        ("end", "19:42", "would take 12 h 12 min"),
        ("end", "7:34", "would take 4 min"),
        ("end", "7:12", "would end before its start at 07:30"),
        ("start", "5:20", "2 h 10 min from 07:30"),
    ],
)
def test_enter_does_not_wave_a_slip_through(surgery, document, boxes, field, text, doubt):
    before = document.project
    boxes.answers += ["Enter", "It is right"]
    type_into(getattr(surgery, field), text)
    (question,) = boxes.texts
    assert question.startswith("C: Surgery") and doubt in question
    assert document.project is before and getattr(surgery, field).text() != text
    type_into(getattr(surgery, field), text)
    settle(document)
    assert document.day != before.day


def test_an_overrun_an_early_end_and_a_late_start_raise_no_question(surgery, document, boxes):
    for field, text in (surgery.end, "11:30"), (surgery.start, "8:05"), (surgery.end, "9:10"):
        type_into(field, text)
        settle(document)
    actual = document.day.patient_by_id["C"].actual[Stage.SURGERY]
    assert (actual.start, actual.end, boxes.texts) == (485, 550, [])


def test_what_was_agreed_to_is_not_asked_again(panel, surgery, document, boxes):
    boxes.answers.append("It is right")
    type_into(surgery.end, "16:00")
    settle(document)
    click(panel, surgery.later)
    type_into(surgery.start, "7:35")
    settle(document)
    assert len(boxes.texts) == 1
    assert document.day.patient_by_id["C"].actual[Stage.SURGERY].expected_end == 16 * 60 + 15


def test_a_double_click_does_not_end_the_surgery_that_it_starts(panel, document, boxes):
    set_now(panel, "8:45")
    document.select("B")
    click(panel, panel.card.step)
    click(panel, panel.card.step)
    assert "would take 0 min" in boxes.texts[0]
    assert document.day.patient_by_id["B"].actual[Stage.SURGERY].end is None
