"""Lays out the whole printout, and sends it to a printer or a PDF file."""

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QBuffer, QLocale, QMarginsF, QRectF, QSizeF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from solver.disk import write_atomically
from solver.exports import PrintRevision, plan_title
from solver.language import tr
from solver.model import PaperPart, Plan, Printout, Scenario, refusal
from surgsched_gui.gantt import RIGHT, Chart, Lettering
from surgsched_gui.printing.bed_list import bed_list
from surgsched_gui.printing.call_lists import call_lists
from surgsched_gui.printing.chart_pages import set_chart
from surgsched_gui.printing.edition import Edition, Subject
from surgsched_gui.printing.heading import (
    figures,
    revision_notice,
    scenario_caption,
    warnings,
    with_heading,
)
from surgsched_gui.printing.options import PrintOptions
from surgsched_gui.printing.room_lists import left_out, room_lists
from surgsched_gui.printing.sheets import GREY, INK, PIXELS_AN_INCH, Page, Sheets, paper_font
from surgsched_gui.printing.tables import set_changes, set_tables
from surgsched_gui.printing.ward_lists import ward_lists

_HEADER = 24
"""The height kept for the title at the top of each page, in pixels."""
_FOOTER = 22
"""The height kept for the time and the page number at the foot of each page, in pixels."""
_MARGIN_MM = 12
"""The default margin on each side of the paper."""
_LEAST_SIZE = QSizeF(900, 620)
"""The least size at which a page is laid out, in pixels. It is shrunk to fit smaller paper."""


def usual_page_layout() -> QPageLayout:
    """Return the default layout: landscape, on Letter in the US and Canada and on A4 elsewhere."""
    letter = QLocale.system().territory() in (QLocale.Country.UnitedStates, QLocale.Country.Canada)
    return QPageLayout(
        QPageSize(QPageSize.PageSizeId.Letter if letter else QPageSize.PageSizeId.A4),
        QPageLayout.Orientation.Landscape,
        QMarginsF(_MARGIN_MM, _MARGIN_MM, _MARGIN_MM, _MARGIN_MM),
        QPageLayout.Unit.Millimeter,
    )


class Report:
    """The chosen parts of a plan, laid out as pages that can be drawn, printed or saved."""

    def __init__(self, subject: Subject, options: PrintOptions, paper: QPageLayout) -> None:
        size = QSizeF(paper.paintRectPixels(PIXELS_AN_INCH).size())
        grow = max(1, _LEAST_SIZE.width() / size.width(), _LEAST_SIZE.height() / size.height())
        self.size = size * grow
        self.title = plan_title(subject.plan.day)
        self._paper = paper
        self._edition = edition = Edition(subject, options)
        self._revisions = {part: edition.revision(part) for part in options.parts}
        self.pages: list[Page] = []
        self.parts: list[PaperPart] = []
        """The part that each page belongs to. Parts go to different staff, so none share a page."""
        for part in options.parts:
            sheets = Sheets(self.size - QSizeF(0, _FOOTER), _HEADER)
            self._lay_out_part(sheets, part)
            pages = [page for page in sheets.pages if page]
            self.pages += pages
            self.parts += [part] * len(pages)

    def printout(self, pages: Collection[int] | None = None) -> Printout:
        """Return a snapshot of these pages (None for all), for later prints to compare with.

        A section that was only partly printed is left out, because old copies of its other pages
        are still in use. It is included if it has never been printed before.
        """
        out, kept_back = set[PaperPart](), set[PaperPart]()
        for index, part in enumerate(self.parts):
            (out if pages is None or index in pages else kept_back).add(part)
        parts = (p for p in out if p not in kept_back or self._revisions[p] == PrintRevision())
        return replace(self._edition.printout, parts=frozenset(parts))

    def draw_page(self, painter: QPainter, index: int, width: float) -> None:
        """Draw one page with its header and footer at the painter's origin, scaled to `width`."""
        painter.save()
        painter.scale(width / self.size.width(), width / self.size.width())
        for stroke in self.pages[index]:
            stroke(painter)
        part, font = self.parts[index], paper_font(10)
        head = QRectF(0, 0, self.size.width(), 18)
        Lettering(font, 14, bold=True).write(painter, head, self.title, INK)
        notice = revision_notice(self._revisions[part])
        Lettering(font, 12, bold=True).write(painter, head, notice, INK, RIGHT)
        small = Lettering(font, 10)
        foot = QRectF(0, self.size.height() - 14, self.size.width(), 14)
        printed = tr("{title} · printed {time}", title=part_label(part), time=self._edition.time)
        small.write(painter, foot, printed, GREY)
        number = tr("Page {page} of {pages}", page=index + 1, pages=len(self.pages))
        small.write(painter, foot, number, GREY, RIGHT)
        painter.restore()

    def print_on(self, device: QPagedPaintDevice, pages: list[int] | None = None) -> None:
        """Print these pages, or all for None.

        Raises InputError if the device does not take them.
        """
        painter = QPainter()
        worked = painter.begin(device)
        if worked:
            try:
                for count, index in enumerate(range(len(self.pages)) if pages is None else pages):
                    if not (worked := not count or device.newPage()):
                        break
                    self.draw_page(painter, index, device.width())
            finally:
                worked = painter.end() and worked
        if not worked:
            raise refusal(tr("The pages were not printed. Check the printer, or save a PDF."))

    def save_pdf(self, path: Path) -> None:
        """Save all pages as a PDF file.

        Raises InputError if the file cannot be written. An existing file is then left as it was.
        """
        buffer = QBuffer()
        buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setPageLayout(self._paper)
        writer.setTitle(self.title)
        writer.setCreator("SurgSched")
        self.print_on(writer)
        write_atomically(path, bytes(buffer.data().data()))

    def _lay_out_part(self, sheets: Sheets, part: PaperPart) -> None:
        edition, revision, options = self._edition, self._revisions[part], self._edition.options
        if part is PaperPart.CHART:
            chart = edition.chart()
            set_heading(sheets, edition, chart)
            set_chart(sheets, chart)
            if revision.cases and not options.room_lists:  # or else they are told there
                changes = [edition.describe(change) for change in revision.cases]
                set_changes(sheets, with_heading(changes, revision))
        elif part is PaperPart.ROOMS:
            if not (options.chart or options.page_per_room):
                set_heading(sheets, edition)
            set_tables(sheets, room_lists(edition, revision), page_each=options.page_per_room)
            if options.page_per_room:
                sheets.new_page()
            set_tables(sheets, left_out(edition))
        elif part is PaperPart.WARDS:
            set_tables(sheets, ward_lists(edition, revision), page_each=True)
        elif part is PaperPart.BEDS:
            set_tables(sheets, bed_list(edition, revision))
        else:
            set_tables(sheets, call_lists(edition))


def part_label(part: PaperPart) -> str:
    """Return the name that the user sees for a part of the print."""
    return {
        PaperPart.CHART: tr("Chart"),
        PaperPart.ROOMS: tr("Room lists"),
        PaperPart.WARDS: tr("Ward lists"),
        PaperPart.BEDS: tr("Bed list"),
        PaperPart.CALLS: tr("Whom to call"),
    }[part]


def set_heading(sheets: Sheets, edition: Edition, chart: Chart | None = None) -> None:
    """Write the day's figures and warnings on the page, and a caption if there is a chart.

    `edition` holds the plan and print options. A print for a public wall has only the caption,
    since relatives could misread the figures.
    """
    for line in [] if edition.options.public else figures(edition.subject):
        sheets.paragraph(line, sheets.body)
    for line in filter(None, warnings(edition)):
        sheets.paragraph(line, sheets.bold)
    if chart is not None:
        scenario = chart.options.scenario
        usual = scenario is Scenario.LIKELY
        sheets.paragraph(scenario_caption(scenario), sheets.body if usual else sheets.bold)
    sheets.y += 6


def write_pdf(plan: Plan, path: Path, options: PrintOptions | None = None) -> None:
    """Save the plan as a PDF file that refers to no earlier print.

    Raises InputError if the file cannot be written.
    """
    Report(Subject(plan), options or PrintOptions(), usual_page_layout()).save_pdf(path)
