import re

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QPageRanges
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from solver.model import InputError, PaperPart, Project
from solver.storage import read_project, write_project
from surgsched_gui.document import PlanDue
from surgsched_gui.printing import Output, PrintActions, PrintOptions, PrintPreview
from surgsched_gui.user_folders import preferences
from surgsched_gui.widgets.theme import LIGHT
from tests.gui.chart_tools import pixels_of, small_document, small_plan


@pytest.fixture
def document():
    return small_document()


@pytest.fixture
def actions(qtbot, document):
    window = QWidget()
    qtbot.addWidget(window)
    yield PrintActions(document, lambda: "Risk", window)


def in_preview(action, use):
    results = []

    def act():
        if (preview := QApplication.activeModalWidget()) is None:
            return  # The forecast is still being made.
        timer.stop()
        try:
            results.append(use(preview))
        finally:
            preview.close()

    timer = QTimer(interval=1)
    timer.timeout.connect(act)
    timer.start()
    action.trigger()
    while timer.isActive() and action.parent().runner.running:
        QTest.qWait(1)
    timer.stop()
    return results[0]


def count_pages(path):
    return len(re.findall(rb"/Type /Page\b", path.read_bytes()))


def test_the_preview_follows_the_choices_and_they_are_remembered(actions, chosen_files, tmp_path):
    def use(preview):
        seen = [(preview.count.text(), pixels_of(preview, LIGHT.stages[1]) > 1000)]
        for name in "chart", "public":
            preview.boxes[name].click()
        seen.append((preview.count.text(), pixels_of(preview, LIGHT.stages[1]) > 1000))
        preview.buttons[Output.PDF].click()
        return seen

    chosen_files.append(tmp_path / "plan")
    assert in_preview(actions.pdf, use) == [("4 pages", True), ("3 pages", False)]
    assert count_pages(tmp_path / "plan.pdf") == 3
    assert in_preview(actions.print, lambda preview: preview.options.public)


def test_after_a_failure_the_user_can_try_again(actions, chosen_files, boxes, tmp_path):
    def use(preview):
        for _ in range(2):
            preview.buttons[Output.PNG].click()
        return preview.outcome

    chosen_files += [tmp_path / "nowhere" / "chart.png", tmp_path / "chart.png"]
    assert in_preview(actions.png, use) == "Saved chart.png."
    assert "folder does not exist" in boxes.texts[0]
    assert (tmp_path / "chart.png").read_bytes().startswith(b"\x89PNG")


def test_only_a_current_plan_is_printed(actions, document, boxes):
    document.edit_day("Edit", document.day.with_patient("A", priority=2))
    actions.print.trigger()
    assert "up to date" in boxes.texts[0]
    document.load(Project())
    assert not actions.print.isEnabled()


def test_a_printer_gets_the_pages_asked_for(qtbot, tmp_path, monkeypatch):
    monkeypatch.setenv("CUPS_SERVER", str(tmp_path / "none"))  # keeps Qt off the real printers
    preview = PrintPreview(small_plan(), PrintOptions(), "", Output.PRINTER)
    qtbot.addWidget(preview)
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    printer.setPageRanges(QPageRanges.fromString("2-3"))
    preview.print_on(printer)
    assert count_pages(tmp_path / "printed.pdf") == 2
    assert preview.printout.parts == {PaperPart.ROOMS}
    printer.setOutputFileName(str(tmp_path / "nowhere" / "printed.pdf"))
    with pytest.raises(InputError, match="not printed"):
        preview.print_on(printer)


def test_the_columns_are_remembered_apart_for_staff_and_for_the_wall(actions, document):
    day = document.day.with_patient("A", notes="Interpreter", extras=(("Age", "61"),))
    document.edit_day("Edit", day)

    def choose(preview):
        preview.columns.ticks["extra:Age"].setCheckState(Qt.CheckState.Checked)
        preview.columns.ticks["surgeon"].setCheckState(Qt.CheckState.Unchecked)
        preview.boxes["public"].click()
        preview.columns.ticks["procedure"].setCheckState(Qt.CheckState.Checked)
        return [
            key
            for key, tick in preview.columns.ticks.items()
            if not tick.flags() & Qt.ItemFlag.ItemIsEnabled
        ]

    def ticked(preview):
        ticks = preview.columns.ticks
        keys = [key for key in ticks if ticks[key].checkState() is Qt.CheckState.Checked]
        preview.boxes["public"].click()
        return keys

    assert in_preview(actions.print, choose) == ["notes", "extra:Age"]
    assert in_preview(actions.print, ticked) == ["procedure", "surgeon"]
    assert in_preview(actions.print, ticked) == ["procedure", "notes", "extra:Age"]


def test_names_left_out_with_an_earlier_release_stay_out(actions):
    preferences().setValue("print/names", False)
    assert in_preview(actions.print, lambda preview: preview.options.public)


@pytest.fixture
def save_pdf(actions, chosen_files, tmp_path):
    def save():
        chosen_files.append(tmp_path / "plan.pdf")
        in_preview(actions.pdf, lambda preview: preview.buttons[Output.PDF].click())

    return save


def test_a_preview_or_a_failed_print_is_no_print(actions, document, chosen_files, tmp_path):
    in_preview(actions.pdf, lambda preview: preview.buttons[Output.PDF].click())  # then Cancel
    chosen_files.append(tmp_path / "nowhere" / "plan.pdf")
    in_preview(actions.pdf, lambda preview: preview.buttons[Output.PDF].click())
    assert document.project.printed == ()
    assert document.undo_stack.isClean()


def test_a_print_is_saved_with_the_day_and_is_not_undone(document, save_pdf, tmp_path):
    document.edit_day("Edit", document.day.with_patient("A", alerts="Latex"))
    save_pdf()
    printed = document.project.printed
    assert len(printed) == document.undo_stack.count() == 1
    for step in document.undo_stack.undo, document.undo_stack.redo, document.undo_stack.undo:
        step()
        assert document.project.printed == printed
        assert not document.undo_stack.isClean()
    assert document.day.patient_by_id["A"].alerts == ""
    write_project(document.project, tmp_path / "day.surgsched")
    assert read_project(tmp_path / "day.surgsched").printed == printed


def test_undo_to_a_step_that_waits_for_a_plan_keeps_both(document, save_pdf):
    project, due = document.project, PlanDue(print, print)
    document.edit("Edit", project.with_day(project.day.with_patient("A", priority=2)), due)
    document.edit("Back", project)
    save_pdf()
    document.undo_stack.undo()
    assert document.plan_due is due
    document.amend(document.project)
    assert len(document.project.printed) == 1


def test_another_day_has_its_own_prints(document, save_pdf):
    project = document.project
    save_pdf()
    document.load(project)
    document.edit_day("Edit", document.day.with_patient("A", alerts="Latex"))
    assert document.project.printed == ()
