"""Following a posted plan, which sends for patients early."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from solver.learning import recorded_span
from solver.model import Objective, Project, Settings, Stage, check_plan, format_clock
from solver.planners import refit
from surgsched_gui.document import Document
from tests.gui.chart_tools import settle, small_plan, type_into
from tests.gui.live.driving import click, set_now


@pytest.fixture
def document():
    plan = small_plan(A={"alerts": "<b>Latex</b> allergy"})
    day = plan.day.with_patient("A", anaesthetists=("Anaesthetist 1",))
    settings = Settings(objective=Objective.SMOOTH)
    document = Document()
    document.load(Project(day, settings, refit(plan, day, settings)))
    return document


@pytest.fixture
def waiting(document):
    """A case that is ready before its room is, and the clock time at which it is."""
    plan = document.project.plan
    case = max(plan.cases, key=lambda case: case.preop.leave.likely - case.preop.end.likely)
    assert case.preop.leave.likely > case.preop.end.likely + 1
    return case, plan.day.clock(case.preop.end.likely)


def state(panel, patient_id):
    return next(row.state for row in panel.patients.rows if row.patient.id == patient_id)


def test_a_day_that_goes_as_posted_changes_nothing(panel, document):
    posted = document.project.plan.without_spans.cases
    for clock in range(7 * 60, 12 * 60 + 30, 25):
        set_now(panel, format_clock(clock))
        assert not document.project.log[-1].changes
    assert document.project.current_plan.without_spans.cases == posted
    assert {row.state for row in panel.patients.rows} == {"Finished"}


def test_the_list_says_when_to_send_and_who_waits(panel, document, waiting):
    (case, ready), clock = waiting, document.day.clock
    set_now(panel, "7:00")
    call, enters = clock(case.preop.start.likely), clock(case.surgery.start.likely)
    assert state(panel, case.patient_id) == f"Send for at {format_clock(call)}"
    set_now(panel, format_clock(ready + 1))
    assert state(panel, case.patient_id) == f"Waiting until {format_clock(enters)}"


def test_the_wait_in_the_bed_is_not_learnt_as_preop(panel, document, waiting):
    (case, ready), clock = waiting, document.day.clock
    set_now(panel, format_clock(clock(case.preop.start.likely)))
    document.select(case.patient_id)
    click(panel, panel.card.step)
    panel.day_actions.as_planned.setChecked(False)
    set_now(panel, format_clock(ready + 20))
    click(panel, panel.card.step)
    preop, surgery, _ = document.day.patient_by_id[case.patient_id].actual
    assert (preop.end, surgery.start) == (ready, ready + 20)
    assert recorded_span(preop) is None


def test_an_overrun_lists_the_new_times_and_calls(panel, document):
    set_now(panel, "7:45")
    document.select("C")
    type_into(panel.card.rows[Stage.SURGERY].end, "10:30")
    settle(document)
    plan = document.project.current_plan
    assert plan.posted and not check_plan(plan)
    enters, call = (
        format_clock(plan.day.clock(stay.start.likely))
        for stay in (plan.case_by_id["D"].surgery, plan.case_by_id["D"].preop)
    )
    line = next(line for line in panel.changes.lines if line.startswith("D: "))
    assert f"later, at {enters}, send for at {call}" in line


def test_an_emergency_waits_for_its_anaesthetist(panel, document):
    set_now(panel, "7:40")

    def answer():
        dialog = QApplication.activeModalWidget()
        dialog.anaesthetist.setCurrentIndex(1)
        dialog.accept()

    QTimer.singleShot(0, answer)
    panel.day_actions.emergency.trigger()
    settle(document)
    plan = document.project.current_plan
    assert plan.posted and plan.case_by_id["E1"].staff == ("Anaesthetist 1",)
    assert plan.case_by_id["E1"].surgery.start.likely >= plan.case_by_id["A"].surgery.end.likely


def test_alerts_show_on_the_card_as_they_were_typed(panel, document):
    set_now(panel, "7:00")
    document.select("A")
    assert panel.card.alerts.isVisible() and "<b>Latex</b> allergy" in panel.card.alerts.text()
    document.select("B")
    assert not panel.card.alerts.isVisible()


def test_a_long_room_name_is_not_cut(panel, document):
    first, *others = document.day.resources
    name = "Main Theatre 11"
    set_now(panel, "7:00")
    panel.follower.enter("", replace(document.day, resources=(replace(first, name=name), *others)))
    settle(document)
    assert name in {row.room for row in panel.patients.rows}
    assert panel.patients.columnWidth(1) >= panel.patients.sizeHintForColumn(1)
