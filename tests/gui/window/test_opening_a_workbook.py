"""A colleague, whose usual hospital is another, opens an exported workbook."""

from dataclasses import replace

import pytest

from solver.booking import booked_plan
from solver.exports import write_workbook
from solver.model import Break, Kind, Project, Resource
from surgsched_gui.importing import PatientDialog
from tests.solver_tests.exports.test_workbook_reopening import DAY


@pytest.fixture
def book(tmp_path):
    write_workbook(booked_plan(DAY), tmp_path / "book.xlsx")
    return tmp_path / "book.xlsx"


@pytest.mark.usefixtures("import_choices")
@pytest.mark.parametrize("has_another_day_open", [False, True])
def test_it_opens_as_the_same_day(open_window, book, has_another_day_open):
    window = open_window()
    if has_another_day_open:
        window.files.open_example()
    window.open_file(book)
    day = window.document.day
    patients = tuple(replace(patient, imported_row=None) for patient in day.patients)
    assert replace(day, patients=patients) == DAY
    assert window.document.project.plan.without_spans.cases == booked_plan(DAY).cases
    assert window.store.hospital.resources != DAY.resources


def test_an_absence_typed_since_the_export_stays_unless_the_workbooks_are_chosen(
    qtbot, window, book
):
    away = Resource(Kind.SURGEON, "Ann Oak", breaks=(Break(900, 960),))
    day = replace(DAY, resources=(*DAY.resources, away))
    dialog = PatientDialog(book, Project(day), window.store, None)
    qtbot.addWidget(dialog)
    dialog.show()
    qtbot.waitUntil(lambda: dialog.examined is not None and not dialog.busy)
    assert dialog.workbook.isVisible() and dialog.workbook.text().endswith("differ: Ann Oak")
    assert dialog.outcome().day.resources == day.resources
    dialog.workbook.click()
    qtbot.waitUntil(lambda: not dialog.busy)
    assert dialog.outcome().day.resources == DAY.resources
    dialog.reject()
