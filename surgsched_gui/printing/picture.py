"""The whole chart as one PNG picture, however many lanes it has."""

import math
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QBuffer, QSizeF, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter

from solver.disk import write_atomically
from solver.language import tr
from solver.model import Plan, refusal
from surgsched_gui.gantt import Chart
from surgsched_gui.printing.chart_pages import PaperChart
from surgsched_gui.printing.options import PrintOptions
from surgsched_gui.printing.report import set_heading
from surgsched_gui.printing.sheets import Sheets

_WIDTH, _BORDER, _ROW_HEIGHT = 1200, 16, 30
_SHARPEST = 2.0
_MOST_PIXELS = 24_000_000


def write_png(
    plan: Plan, path: Path, options: PrintOptions | None = None, headline: str = ""
) -> None:
    """Raises InputError if the file cannot be written; an older one is then left whole."""
    options = replace(options or PrintOptions(), chart=True)
    chart = Chart(plan, replace(options.view, names=options.names))
    paper = PaperChart(chart, _WIDTH)
    sheets = Sheets(QSizeF(_WIDTH, math.inf))
    set_heading(sheets, plan, options, headline)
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
