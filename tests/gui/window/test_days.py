"""Today, tomorrow and the usual hospital are three things."""

import datetime
from dataclasses import replace

import pytest

from solver.following import record_as_planned
from solver.model import Break, Kind, Resource
from solver.storage import read_project
from surgsched_gui.document import new_project
from surgsched_gui.hospital.hospital_store import HospitalStore
from surgsched_gui.importing.destination import Destination
from surgsched_gui.importing.patient_dialog import PatientDialog
from surgsched_gui.live.events import with_room_closed
from tests.gui.window.driving import ENTER, click, press
from tests.shared_days import load_lists

pytestmark = pytest.mark.usefixtures("import_choices", "chosen_files")

TODAY, TOMORROW = datetime.date(2130, 3, 14), datetime.date(2130, 3, 15)


@pytest.fixture
def today(window, planned_project):
    """Running, with a closed room, and never saved."""
    day = record_as_planned(planned_project.plan, 9 * 60)
    rows = day.before_it_began().patients
    patients = (replace(p, imported_row=row) for p, row in zip(day.patients, rows, strict=True))
    day = replace(day, date=TODAY, patients=tuple(patients))
    window.document.edit_day("", with_room_closed(day, "OR 2", True))
    assert any(patient.under_way for patient in day.patients)
    return window.document.project


@pytest.fixture
def bring_in(window, tmp_path):
    def bring_in(rows, date=None, pasted=False):
        lines = [
            "id\tprocedure\tsurgery" + ("\tdate" if date else ""),
            *(f"{id_}\t{procedure}\t60" + (f"\t{date}" if date else "") for id_, procedure in rows),
        ]
        if pasted:
            window.workspace.patients.sheet.list_pasted.emit("\n".join(lines))
        else:
            (tmp_path / "list.tsv").write_text("\n".join(lines), "utf-8")
            window.open_file(tmp_path / "list.tsv")

    return bring_in


def other_patients(day):
    """Lists that number their rows use the same ids every day."""
    return [(patient.id, "Biopsy") for patient in day.patients]


@pytest.mark.parametrize("pasted", [False, True])
@pytest.mark.parametrize("date", [TOMORROW, None])
def test_enter_opens_another_list_as_a_new_day_and_saves_today(
    window, today, bring_in, boxes, chosen_files, tmp_path, date, pasted
):
    boxes.answers.append(ENTER)
    chosen_files.append(tmp_path / "today.surgsched")
    bring_in(other_patients(today.day), date, pasted)
    assert read_project(tmp_path / "today.surgsched") == today
    day = window.document.day
    reopened = with_room_closed(today.day, "OR 2", False)
    assert replace(window.document.project, imported_ids=()) == new_project(
        replace(reopened, now=None, date=TOMORROW, patients=day.patients)
    )
    assert [(p.id, p.procedure) for p in day.patients] == other_patients(today.day)
    assert not any(patient.under_way for patient in day.patients)
    assert window.document.path is None and window.isWindowModified()
    assert read_project(window.files.autosave.draft.path) == window.document.project


@pytest.mark.parametrize("answer", ["Cancel", "Save"])
def test_today_stays_open_unless_it_is_saved(window, today, bring_in, boxes, answer):
    boxes.answers.append(answer)
    bring_in([("T1", "Biopsy")], TOMORROW)
    assert window.document.project is today
    assert "Times recorded" in boxes.texts[0]


def test_a_list_of_another_date_cannot_replace_today_s(window, today, bring_in, import_choices):
    import_choices.append(Destination.REPLACE)
    bring_in([("T1", "Biopsy")], TOMORROW)
    assert window.document.project is today


def test_a_date_that_reads_two_ways_is_not_taken_for_today(window, today, bring_in, boxes):
    bring_in([(p.id, p.procedure) for p in today.day.patients], "03/04/2130")
    assert window.document.project is today and len(boxes.texts) == 1


@pytest.mark.parametrize("date", [TODAY, None])
def test_today_s_list_again_keeps_the_record(window, today, bring_in, boxes, date):
    bring_in([*((p.id, p.procedure) for p in today.day.patients), ("N1", "Biopsy")], date)
    day = window.document.day
    assert replace(day, patients=today.day.patients) == today.day
    assert [replace(p, imported_row=None) for p in day.patients if p.under_way] == [
        replace(p, imported_row=None) for p in today.day.patients if p.under_way
    ]
    assert {p.surgery.likely for p in day.patients if not p.under_way} == {60}
    assert day.patients[-1].id == "N1" and boxes.texts == []


@pytest.mark.parametrize(("date", "pasted"), [(TODAY, False), (None, True)])
def test_a_late_addition_joins_the_running_day(window, today, bring_in, date, pasted):
    bring_in([("N1", "Biopsy")], date, pasted)
    assert window.document.day.patients[:-1] == today.day.patients


def test_an_empty_day_keeps_the_rooms_just_described(window, bring_in):
    window.files.new_day()
    window.workspace.resources.counts[Kind.ROOM].setValue(8)
    bring_in([("T1", "Biopsy")], TOMORROW)
    day = window.document.day
    assert (day.date, len(day.units_of_kind(Kind.ROOM)), len(day.patients)) == (TOMORROW, 8, 1)


def test_new_day_is_the_next_one_with_every_room_open(window, today, boxes):
    window.usual.keep_action.trigger()
    boxes.answers.append("Discard")
    press("Ctrl+N")
    day = window.document.day
    assert (day.date, day.patients, day.now) == (TOMORROW, (), None)
    assert day.resources == tuple(replace(r, closed=False) for r in today.day.resources)


def test_a_day_s_rooms_become_the_usual_ones_only_when_kept(open_window, boxes):
    window = open_window()
    shipped = window.store.hospital
    window.files.new_day()
    panel = window.workspace.resources
    window.workspace.bring_forward(panel)
    assert not panel.usual_bar.keep_button.isEnabled()
    panel.counts[Kind.ROOM].setValue(7)
    panel.turnover.setValue(35)
    assert HospitalStore().hospital == window.store.hospital == shipped
    assert "this day only" in panel.usual_bar.label.text()
    click(panel.usual_bar.keep_button)
    assert boxes.texts == []

    panel.counts[Kind.ROOM].setValue(5)
    click(panel.usual_bar.keep_button)
    assert "has 7 rooms and 6 beds" in boxes.texts[0]
    later = open_window()
    later.files.new_day()
    day = later.document.day
    assert (len(day.units_of_kind(Kind.ROOM)), day.room_turnover) == (7, 35)
    click(panel.usual_bar.restore_button)
    assert window.document.day == day


def with_closure_and_meeting(window):
    """Eight rooms, of which OR 7 closes for an hour, and a surgeon who is away at noon."""
    day = load_lists(4, booked=True)
    rooms = (
        replace(r, breaks=(Break(750, 810),)) if r.name == "OR 7" else r for r in day.resources
    )
    away = Resource(Kind.SURGEON, "Surgeon Z", breaks=(Break(720, 810),))
    window.document.edit_day("", replace(day, resources=(*rooms, away), date=TODAY))
    return window.document.day.resources


def without_breaks(resources):
    return tuple(replace(resource, breaks=()) for resource in resources)


@pytest.mark.parametrize("answer", ["Cancel", "Today only", "Every day"])
def test_keeping_the_hospital_asks_before_a_closure_becomes_a_habit(window, boxes, answer):
    before, resources = window.store.hospital.resources, with_closure_and_meeting(window)
    boxes.answers.append(answer)
    window.usual.keep()
    assert "OR 7: 12:30-13:30\nSurgeon Z: 12:00-13:30" in boxes.texts[-1]
    kept = {"Cancel": before, "Today only": without_breaks(resources), "Every day": resources}
    assert window.store.hospital.resources == kept[answer]
    assert window.document.day.resources == resources


def test_a_usual_break_that_is_longer_today_stays_as_usual(window, boxes):
    usual = with_closure_and_meeting(window)
    boxes.answers.append("Every day")
    window.usual.keep()
    longer = (replace(r, breaks=(Break(750, 900),)) if r.name == "OR 7" else r for r in usual)
    window.document.edit_day("", replace(window.document.day, resources=tuple(longer)))
    boxes.answers.append("Today only")
    window.usual.keep()
    assert boxes.texts[-1].endswith("every day?\nOR 7: 12:30-15:00")
    assert window.store.hospital.resources == usual


def test_tomorrow_takes_today_s_rooms_until_usual_ones_are_kept(window, boxes, bring_in, qtbot):
    resources, shipped = with_closure_and_meeting(window), window.store.hospital.resources
    rows = f"id\tsurgery\tdate\nT1\t60\t{TOMORROW}"
    dialog = PatientDialog(rows, window.document.project, window.store, window)
    dialog.show()
    qtbot.waitUntil(lambda: dialog.opens_new_day)
    assert "open day's 8 rooms and 12 beds" in dialog.consequence.text()
    assert "The open day will close" in dialog.consequence.text()
    dialog.reject()
    boxes.answers.append("Discard")
    bring_in([("T1", "Biopsy")], TOMORROW)
    assert (window.document.day.date, window.store.hospital.resources) == (TOMORROW, shipped)
    assert window.document.day.resources == without_breaks(resources)

    window.usual.keep()
    window.workspace.resources.counts[Kind.ROOM].setValue(9)
    assert window.usual.new_day().resources == without_breaks(resources)


def test_a_new_day_does_not_take_the_example_s_rooms(window):
    window.files.open_example()
    assert window.usual.differs and window.usual.new_day().resources == window.usual.day.resources
