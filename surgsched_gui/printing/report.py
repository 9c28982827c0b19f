"""The whole printout, for a printer or a PDF file."""

import datetime
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QBuffer, QLocale, QMarginsF, QRectF, QSizeF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from solver.disk import write_atomically
from solver.language import tr
from solver.model import Plan, refusal
from surgsched_gui.gantt import RIGHT, Chart, Lettering
from surgsched_gui.printing import lists
from surgsched_gui.printing.chart_pages import scenario_caption, set_chart
from surgsched_gui.printing.options import PrintOptions
from surgsched_gui.printing.sheets import GREY, PIXELS_AN_INCH, Sheets, paper_font
from surgsched_gui.printing.tables import set_tables

_FOOTER = 22
_MARGIN_MM = 12
_LEAST_SIZE = QSizeF(900, 620)
"""On smaller paper the pages are drawn smaller."""


def usual_page_layout() -> QPageLayout:
    """Landscape, on the paper of the user's country."""
    letter = QLocale.system().territory() in (QLocale.Country.UnitedStates, QLocale.Country.Canada)
    return QPageLayout(
        QPageSize(QPageSize.PageSizeId.Letter if letter else QPageSize.PageSizeId.A4),
        QPageLayout.Orientation.Landscape,
        QMarginsF(_MARGIN_MM, _MARGIN_MM, _MARGIN_MM, _MARGIN_MM),
        QPageLayout.Unit.Millimeter,
    )


class Report:
    def __init__(
        self, plan: Plan, options: PrintOptions, headline: str, paper: QPageLayout
    ) -> None:
        size = QSizeF(paper.paintRectPixels(PIXELS_AN_INCH).size())
        grow = max(1, _LEAST_SIZE.width() / size.width(), _LEAST_SIZE.height() / size.height())
        self.size = size * grow
        self.title = lists.title(plan.day)
        self._printed = datetime.datetime.now().strftime("%Y-%m-%d %H:%M")
        sheets = Sheets(self.size - QSizeF(0, _FOOTER))
        set_heading(sheets, plan, options, headline)
        if options.chart:
            set_chart(sheets, Chart(plan, replace(options.view, names=options.names)))
        sections = [
            lists.room_lists(plan, names=options.names) if options.room_lists else [],
            [lists.bed_list(plan, names=options.names)] if options.bed_list else [],
            [lists.arrivals(plan, names=options.names)] if options.arrivals else [],
        ]
        # Each list goes to other staff, so each begins on a page of its own.
        for number, tables in enumerate(t for t in sections if t and t[0].rows):
            if number:
                sheets.new_page()
            set_tables(sheets, tables, page_each=options.page_per_room)
        set_tables(sheets, [lists.left_out(plan.day, names=options.names)])
        self.pages = [page for page in sheets.pages if page]

    def draw_page(self, painter: QPainter, index: int, width: float) -> None:
        """From the painter's origin, scaled to `width`."""
        painter.save()
        painter.scale(width / self.size.width(), width / self.size.width())
        for stroke in self.pages[index]:
            stroke(painter)
        small = Lettering(paper_font(10), 10)
        foot = QRectF(0, self.size.height() - 14, self.size.width(), 14)
        printed = tr("{title} · printed {time}", title=self.title, time=self._printed)
        small.write(painter, foot, printed, GREY)
        number = tr("Page {page} of {pages}", page=index + 1, pages=len(self.pages))
        small.write(painter, foot, number, GREY, RIGHT)
        painter.restore()

    def print_on(self, device: QPagedPaintDevice, pages: list[int] | None = None) -> None:
        """Raises InputError if the device takes no pages."""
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


def set_heading(sheets: Sheets, plan: Plan, options: PrintOptions, headline: str) -> None:
    sheets.paragraph(lists.title(plan.day), sheets.title)
    figures, *more = lists.summary(plan)
    caption = scenario_caption(options.view.scenario) if options.chart else ""
    for text, lettering in (
        (figures, sheets.body),
        (headline and tr("Risk, from simulating the day: {risk}", risk=headline), sheets.body),
        *((line, sheets.bold) for line in (*more, caption)),
    ):
        if text:
            sheets.paragraph(text, lettering)
    sheets.y += 6


def write_pdf(
    plan: Plan, path: Path, options: PrintOptions | None = None, headline: str = ""
) -> None:
    """Raises InputError if the file cannot be written; an older one is then left whole."""
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageLayout(usual_page_layout())
    report = Report(plan, options or PrintOptions(), headline, writer.pageLayout())
    writer.setTitle(report.title)
    writer.setCreator("SurgSched")
    report.print_on(writer)
    write_atomically(path, bytes(buffer.data().data()))
