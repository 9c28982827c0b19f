"""The print preview, in which the user chooses what to print and sees the resulting pages."""

from collections.abc import Callable
from dataclasses import replace
from enum import Enum, auto
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QHBoxLayout,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from solver.exports import describe_problem_count
from solver.language import tr, trn
from solver.model import InputError, PaperPart, Plan, Printout
from surgsched_gui.printing.column_list import ColumnList
from surgsched_gui.printing.edition import Subject
from surgsched_gui.printing.options import PrintOptions
from surgsched_gui.printing.page_view import PageView
from surgsched_gui.printing.picture import write_png
from surgsched_gui.printing.report import Report, part_label, usual_page_layout
from surgsched_gui.widgets.file_dialogs import ask_save_path
from surgsched_gui.widgets.messages import plain_label, show_error
from surgsched_gui.widgets.style import toned_label


class Output(Enum):
    """Where a print goes: to a printer, a PDF file or a PNG file."""

    PRINTER = auto()
    PDF = auto()
    PNG = auto()


class PrintPreview(QDialog):
    """A dialog that previews the pages beside the print options, and prints or saves them."""

    def __init__(
        self,
        plan: Plan,
        options: PrintOptions,
        headline: str,
        default: Output,
        parent: QWidget | None = None,
        *,
        earlier: tuple[Printout, ...] = (),
    ) -> None:
        super().__init__(parent)
        self.options = options
        self.outcome = ""
        """The message to show after the plan has been printed or saved."""
        self.printout: Printout | None = None
        """The record of what was printed or saved, or None if nothing was."""
        self._headline = headline
        self._subject = Subject(plan, headline, earlier)
        self.setWindowTitle(tr("Print the plan"))
        self.boxes = {
            "chart": QCheckBox(part_label(PaperPart.CHART)),
            "room_lists": QCheckBox(part_label(PaperPart.ROOMS)),
            "ward_lists": QCheckBox(part_label(PaperPart.WARDS)),
            "bed_list": QCheckBox(part_label(PaperPart.BEDS)),
            "call_lists": QCheckBox(part_label(PaperPart.CALLS)),
            "page_per_room": QCheckBox(tr("A page for each room")),
            "public": QCheckBox(tr("For a public wall: no names")),
        }
        self.boxes["public"].setToolTip(
            tr(
                "Also leaves out alerts, notes and those on hold, and shortens ids to their last "
                "digits. Procedures are left out unless you tick them."
            )
        )
        self.columns = ColumnList(self._subject)
        self.columns.chosen.connect(self._follow_column)
        self.buttons = {
            Output.PRINTER: QPushButton(tr("Print…")),
            Output.PDF: QPushButton(tr("Save as PDF…")),
            Output.PNG: QPushButton(tr("Save chart as PNG…")),
        }
        self.warning = toned_label(
            describe_problem_count(self._subject.problems), "late", wrap=True
        )
        self.warning.setHidden(not self._subject.problems)
        self.count = plain_label()
        self.pages = PageView(self._report())
        for name, box in self.boxes.items():
            box.setChecked(getattr(options, name))
            box.toggled.connect(self._follow_boxes)
        for output, button in self.buttons.items():
            button.clicked.connect(lambda _=False, output=output: self._print_or_save(output))
        self._lay_out()
        self._show(self.pages.report)
        self.buttons[default].setDefault(True)
        self.buttons[default].setFocus()
        line = self.fontMetrics().height()
        screen = self.screen().availableSize() * 0.9
        self.resize(min(screen.width(), 80 * line), min(screen.height(), 50 * line))

    def print_on(self, printer: QPrinter) -> None:
        """Print the pages and copies that were chosen for the printer, and set `printout`.

        The report is laid out again, since the printer's paper may differ from the preview's.
        """
        report = Report(self._subject, self.options, printer.pageLayout())
        chosen = printer.pageRanges()
        pages = [n for n in range(len(report.pages)) if chosen.isEmpty() or chosen.contains(n + 1)]
        copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
        printer.setDocName(report.title)
        report.print_on(printer, pages * copies)
        self.printout = report.printout(pages)

    def _lay_out(self) -> None:
        side = QVBoxLayout()
        side.addWidget(plain_label(tr("Include")))
        for name, box in self.boxes.items():
            if name == "page_per_room":
                side.addSpacing(self.fontMetrics().height())
            side.addWidget(box)
        side.addSpacing(self.fontMetrics().height())
        side.addWidget(plain_label(tr("Columns")))
        side.addWidget(self.columns, 1)
        close = QPushButton(tr("Close"))
        close.clicked.connect(self.reject)
        for widget in self.warning, self.count, *self.buttons.values(), close:
            side.addWidget(widget)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setAccessibleName(tr("Preview"))
        scroll.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        scroll.setWidget(self.pages)
        layout = QHBoxLayout(self)
        layout.addLayout(side)
        layout.addWidget(scroll, 1)

    def _report(self) -> Report:
        """Lay out a new report with the current options, on the default paper."""
        return Report(self._subject, self.options, usual_page_layout())

    def _follow_boxes(self) -> None:
        """Read the check boxes into the options, and refresh the preview."""
        ticks: dict[str, Any] = {name: box.isChecked() for name, box in self.boxes.items()}
        self.options = replace(self.options, **ticks)
        self._show(self._report())

    def _follow_column(self, key: str, shown: bool) -> None:
        """Show or hide a column, and refresh the preview."""
        self.options = self.options.with_column(key, shown=shown)
        self._show(self._report())

    def _show(self, report: Report) -> None:
        """Show the report's pages, and enable the controls that apply to it."""
        self.pages.show_report(report)
        self.count.setText(trn("{n} page", "{n} pages", len(report.pages)))
        self.boxes["page_per_room"].setEnabled(self.options.room_lists)
        self.boxes["call_lists"].setEnabled(not self.options.public)
        self.columns.show_options(self.options)
        for output in Output.PRINTER, Output.PDF:
            self.buttons[output].setEnabled(bool(report.pages))

    def _print_or_save(self, output: Output) -> None:
        """Print or save the plan. After a failure the dialog stays open for another try."""
        try:
            if output is Output.PRINTER:
                self._print()
            elif output is Output.PDF:
                self._save(
                    self._write_pdf, tr("Save as PDF"), tr("PDF document") + " (*.pdf)", ".pdf"
                )
            else:
                self._save(
                    self._write_png, tr("Save as PNG"), tr("PNG picture") + " (*.png)", ".png"
                )
        except InputError as error:
            show_error(self, self.windowTitle(), str(error))

    def _print(self) -> None:
        """Show the system's print dialog. If the user confirms, print and close the preview."""
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        layout = usual_page_layout()
        printer.setPageOrientation(layout.orientation())
        printer.setPageMargins(layout.margins(), layout.units())
        dialog = QPrintDialog(printer, self)
        dialog.setMinMax(1, len(self.pages.report.pages))
        accepted = dialog.exec()
        dialog.setParent(None)  # it must not outlive its printer
        del dialog
        if accepted:
            self.print_on(printer)
            self.outcome = tr("The plan was sent to the printer.")
            self.accept()

    def _save(
        self, write: Callable[[Path], Printout], title: str, filters: str, suffix: str
    ) -> None:
        """Ask for a file name. If the user gives one, call `write` and close the preview."""
        if path := ask_save_path(self, title, filters, self.pages.report.title + suffix):
            self.printout = write(path)
            self.outcome = tr("Saved {name}.", name=path.name)
            self.accept()

    def _write_pdf(self, path: Path) -> Printout:
        report = self._report()  # anew, for the time on its pages
        report.save_pdf(path)
        return report.printout()

    def _write_png(self, path: Path) -> Printout:
        return write_png(self._subject, path, self.options)
