"""The office sends the list again, in the whole window."""

from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtWidgets import QApplication

from solver.merging import Side
from solver.model import Break, Kind, ListPosition, Resource, Status, certain
from surgsched_gui.importing import ImportDialog
from surgsched_gui.importing.destination import Destination
from tests.gui.window.driving import answering, click_cell, press, show, table_rows, tick

LISTS = Path(__file__).parents[2] / "days" / "lists"
LINES = (LISTS / "lists-3-booked.csv").read_text().splitlines()
ADDED = "OR 8,16:00,C99,Biopsy,Surgeon Z,25,40,60,20,30,45,30,40,60"


def run(command, *steps):
    """Take the steps in the import dialog, and accept it. Returns what it showed last."""
    steps, seen = list(steps), []

    def answer(dialog):
        if steps:
            steps.pop(0)(dialog)
        else:
            rows = table_rows(dialog.differences) if dialog.differences.isVisible() else []
            seen.extend([dialog.status.text(), rows])
            assert dialog.go.isEnabled()
            dialog.go.click()

    with answering(ImportDialog, answer):
        command()
    return seen


@pytest.fixture
def send(window, tmp_path):
    def send(lines, *steps):
        (tmp_path / "list.csv").write_text("\n".join(lines))
        return run(lambda: window.open_file(tmp_path / "list.csv"), *steps)

    return send


@pytest.fixture
def worked_on(window, send):
    window.files.new_day()
    send(LINES)
    day = window.document.day.with_patient("C01", alerts="Latex", surgery=certain(300))
    day = day.with_patient("C02", turn=ListPosition.FIRST).with_patient(
        "C03", status=Status.ON_HOLD
    )
    window.document.edit_day("Edit", day)
    return day


def test_enter_keeps_every_entry_and_shows_what_changes(window, worked_on, send, boxes, tmp_path):
    window.document.path = tmp_path / "day.surgsched"
    window.files.save()
    window.files.open(tmp_path / "day.surgsched")
    status, rows = send([*LINES[:-1], ADDED])
    *same, dropped, new = window.document.day.patients
    assert tuple(same) == worked_on.patients[:-1] and boxes.texts == []
    assert (dropped.status, new.id) == (Status.ON_HOLD, "C99")
    assert status == "The ticked values are kept. Click another value to keep that one."
    assert [(row[0][:3], row[2], row[4]) for row in rows] == [
        (dropped.id, "On the list", "Put on hold"),
        ("C99", "Not on the list", "Added"),
        ("C01", "300", "Yours stays"),
        ("C01", "Latex", "Yours stays"),
        ("C02", "First on the list", "Yours stays"),
        ("C03", "On hold", "Yours stays"),
    ]
    window.document.undo_stack.undo()
    assert window.document.day == worked_on


@pytest.mark.parametrize("take_theirs", [False, True])
def test_a_field_that_both_changed_is_pointed_out(window, worked_on, send, take_theirs):
    steps = [lambda dialog: tick(dialog.differences, 0, Side.THEIRS)] * take_theirs
    status, rows = send([line.replace(",316,", ",330,") for line in LINES], *steps)
    assert rows[0][2:4] == ("300", "330 (234–520)")
    assert ("is lost" if take_theirs else "disagree in 1 place") in status
    assert window.document.day.patients[0].surgery.likely == (330 if take_theirs else 300)


def test_replacing_first_says_what_would_be_lost(window, worked_on, send):
    status, rows = send(LINES, lambda dialog: dialog.placement.buttons[Destination.REPLACE].click())
    assert status == "Replacing loses the 4 entries shown above."
    assert [row[2] for row in rows] == ["300", "Latex", "First on the list", "On hold"]
    assert all(
        replace(p, imported_row=None) == p.imported_row for p in window.document.day.patients
    )


@pytest.mark.parametrize("dated", [False, True])
def test_another_day_s_list_with_the_same_ids_leaves_this_day_alone(
    window, worked_on, send, boxes, dated
):
    window.document.edit_day("", replace(worked_on, date=worked_on.date if dated else None))
    before = window.document.day
    send((LISTS / "lists-4-booked.csv").read_text().splitlines())
    assert window.document.day is before and "not saved" in boxes.texts[0]


def test_a_copied_or_pasted_patient_is_not_the_hospital_s_row(qtbot, window, worked_on):
    show(qtbot, window, 1366, 720)
    panel = window.workspace.patients
    panel.model.insert("Duplicate", [worked_on.patients[0]], 0)
    assert window.document.day.patients[0].imported_row is None
    window.document.undo_stack.undo()
    QApplication.clipboard().setText("X7\tOR 1\t08:00\tBiopsy")
    click_cell(panel.sheet, 0, "id")
    press("Ctrl+V")
    first, second, *_ = window.document.day.patients
    assert (first.id, first.procedure, first.imported_row) == ("X7", "Biopsy", None)
    assert second.imported_row is not None


def test_a_revised_table_of_rooms_keeps_an_absence_and_a_closure(window, worked_on, chosen_files):
    first, *others = worked_on.resources
    away = Resource(Kind.SURGEON, "Surgeon A", breaks=(Break(720, 810),))
    resources = replace(first, closed=True), *others, away
    window.document.edit_day("", replace(worked_on, resources=resources))
    chosen_files.append(LISTS / "lists-3-resources.csv")
    _, rows = run(window.workspace.imports.resources.trigger)
    after = window.document.day.resources
    assert away in after and (after[0].closed, after[0].turnover) == (True, 25)
    assert ("OR 1", "Closed", "Yes", "No", "Yours stays") in rows
