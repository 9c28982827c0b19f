"""Saves the whole chart as one PNG picture, however many lanes it has."""

import math
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QBuffer, QSizeF, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter

from solver.disk import write_atomically
from solver.exports import plan_title
from solver.language import tr
from solver.model import PaperPart, Printout, refusal
from surgsched_gui.printing.chart_pages import PaperChart
from surgsched_gui.printing.edition import Edition, Subject
from surgsched_gui.printing.heading import revision_notice, with_heading
from surgsched_gui.printing.options import PrintOptions
from surgsched_gui.printing.report import set_heading
from surgsched_gui.printing.sheets import Sheets
from surgsched_gui.printing.tables import set_changes

_WIDTH = 1200
"""The width of the chart, in pixels before scaling."""
_BORDER = 16
"""The white border around the picture, in pixels before scaling."""
_ROW_HEIGHT = 30
"""The height of one row of the chart, in pixels before scaling."""
_SHARPEST = 2.0
"""The factor by which the picture is scaled up, unless that would make it too large."""
_MOST_PIXELS = 24_000_000
"""The largest area of the picture, which limits the memory that a tall chart needs."""


def write_png(subject: Subject, path: Path, options: PrintOptions) -> Printout:
    """Save the chart of the plan in `subject`, with its heading, as a PNG file.

    Return a snapshot of what was printed, for the next print to compare with. Raises InputError if
    the file cannot be written. An existing file is then left as it was.
    """
    edition = Edition(subject, options)
    chart, revision = edition.chart(), edition.revision(PaperPart.CHART)
    paper = PaperChart(chart, _WIDTH)
    sheets = Sheets(QSizeF(_WIDTH, math.inf))
    title = tr("{title} · printed {time}", title=plan_title(edition.day), time=edition.time)
    sheets.paragraph(title, sheets.title)
    if notice := revision_notice(revision):
        sheets.paragraph(notice, sheets.bold)
    set_changes(sheets, with_heading([edition.describe(c) for c in revision.cases], revision))
    set_heading(sheets, edition, chart)
    height = sheets.y + paper.surround + chart.rows * _ROW_HEIGHT
    size = QSizeF(_WIDTH + 2 * _BORDER, height + 2 * _BORDER)
    scale = min(_SHARPEST, math.sqrt(_MOST_PIXELS / (size.width() * size.height())))
    image = QImage((size * scale).toSize(), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        painter.translate(_BORDER, _BORDER)
        for stroke in sheets.pages[0]:
            stroke(painter)
        paper.draw(painter, sheets.y, chart.lanes, _ROW_HEIGHT, paper.minutes)
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    if not QImageWriter(buffer, b"png").write(image):
        raise refusal(tr("There is not enough memory to make the picture."))
    write_atomically(path, bytes(buffer.data().data()))
    return replace(edition.printout, parts=frozenset([PaperPart.CHART]))
