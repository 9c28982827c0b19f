from dataclasses import replace

import pytest
from PySide6.QtWidgets import QWidget

from solver.model import Kind, Resource, check_plan
from surgsched_gui.hospital.hospital_store import HospitalStore
from surgsched_gui.hospital.usual_resources import UsualResources
from surgsched_gui.tables import ResourcePanel
from tests.gui.window.driving import enter, press, show, type_text


@pytest.fixture
def panel(qtbot, document, store):
    window = QWidget()
    panel = ResourcePanel(document, UsualResources(document, store, window))
    qtbot.addWidget(panel)
    yield show(qtbot, panel, 450, 640)
    window.deleteLater()


def rooms(day):
    return [resource for resource in day.resources if resource.kind is Kind.ROOM]


def test_typing_a_room_count_adds_rooms_like_the_last(panel, document):
    before = rooms(document.day)
    panel.counts[Kind.ROOM].setFocus()
    press("Ctrl+A")
    type_text("12")
    press("Return")
    added = [replace(before[-1], name=name) for name in ("OR 11", "OR 12")]
    assert list(document.day.resources[:12]) == before + added
    assert document.undo_stack.count() == 1


def test_one_field_sets_when_all_rooms_close_and_another_their_turnover(panel, document):
    assert (panel.closing.text(), panel.turnover.value()) == ("17:00", 25)
    panel.closing.setFocus()
    press("Ctrl+A")
    type_text("4 pm")
    press("Return")
    panel.turnover.setValue(30)
    units = document.day.units_of_kind(Kind.ROOM)
    assert {(unit.closes, unit.turnover) for unit in units} == {(9 * 60, 30)}
    assert panel.closing.text() == "16:00"


def test_a_lower_count_takes_from_the_end_also_of_a_counted_row(panel, document):
    beds = Resource(Kind.BED, "Bay", 5), Resource(Kind.BED, "Side room")
    document.edit_day("", replace(document.day, resources=beds))
    panel.counts[Kind.BED].setValue(3)
    assert document.day.resources == (Resource(Kind.BED, "Bay", 3),)


@pytest.mark.parametrize(("row", "name"), [(6, "Cardiac"), (11, "Window bed"), (20, "Dr Sample")])
def test_patients_and_plan_follow_a_new_name(panel, document, row, name):
    before = document.project
    enter(panel.sheet, row, "name", name)
    plan = document.project.current_plan
    assert plan is not None and check_plan(plan) == []
    assert plan.score == before.plan.score
    assert (document.day.resources[row].kind, name) in plan.timelines


def test_the_units_of_a_counted_device_follow_its_name(panel, document):
    enter(panel.sheet, 21, "name", "Stack")
    assert (Kind.EQUIPMENT, "Stack 2") in document.project.current_plan.timelines


@pytest.mark.parametrize(("row", "name"), [(6, "OR 1"), (20, "Surgeon B")])
def test_a_name_that_is_taken_hands_over_no_patients(panel, document, row, name):
    patients = document.day.patients
    enter(panel.sheet, row, "name", name)
    assert document.day.resources[row].name == name
    assert document.day.patients == patients


def test_two_windows_keep_each_other_s_settings(store):
    other = HospitalStore()
    store.update(replace(store.hospital, room_turnover=33))
    other.update(replace(other.hospital, start=480))
    stored = HospitalStore().hospital
    assert (stored.room_turnover, stored.start) == (33, 480)


def test_unreadable_settings_are_set_aside_and_reported(user_home):
    (user_home / "settings").mkdir(exist_ok=True)
    (user_home / "settings" / "hospital.json").write_text("{")
    store = HospitalStore()
    assert "hospital-unreadable.json" in store.problem
    assert (user_home / "settings" / "hospital-unreadable.json").read_text() == "{"
    assert store.hospital.resources
