import re

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtGui import QPageRanges
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QApplication, QWidget

from solver.model import InputError, Project
from surgsched_gui.printing import Output, PrintActions, PrintOptions, PrintPreview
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
        preview = QApplication.activeModalWidget()
        try:
            results.append(use(preview))
        finally:
            preview.close()

    QTimer.singleShot(0, act)
    action.trigger()
    return results[0]


def count_pages(path):
    return len(re.findall(rb"/Type /Page\b", path.read_bytes()))


def test_the_preview_follows_the_choices_and_they_are_remembered(actions, chosen_files, tmp_path):
    def use(preview):
        seen = [(preview.count.text(), pixels_of(preview, LIGHT.stages[1]) > 1000)]
        for name in "chart", "names":
            preview.boxes[name].click()
        seen.append((preview.count.text(), pixels_of(preview, LIGHT.stages[1]) > 1000))
        preview.buttons[Output.PDF].click()
        return seen

    chosen_files.append(tmp_path / "plan")
    assert in_preview(actions.pdf, use) == [("4 pages", True), ("3 pages", False)]
    assert count_pages(tmp_path / "plan.pdf") == 3
    assert not in_preview(actions.print, lambda preview: preview.options.names)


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
    printer.setOutputFileName(str(tmp_path / "nowhere" / "printed.pdf"))
    with pytest.raises(InputError, match="not printed"):
        preview.print_on(printer)
