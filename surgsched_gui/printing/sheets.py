"""Pages being filled from top to bottom. Lengths are pixels at 96 to the inch."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QColor, QFont, QPainter, QTextLayout, QTextOption
from PySide6.QtWidgets import QApplication

from surgsched_gui.gantt import Lettering

PIXELS_AN_INCH = 96
INK, GREY, RULE, TINT = QColor("black"), QColor("#444444"), QColor("#aaaaaa"), QColor("#ececec")

Stroke = Callable[[QPainter], None]
Page = list[Stroke]
"""Drawn only when needed, so the preview of a long report opens at once."""


def paper_font(pixels: int) -> QFont:
    font = QApplication.font()
    font.setPixelSize(pixels)
    # Hinted letters would not keep their measured widths at a printer's resolution.
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


def wrap(text: str, lettering: Lettering, width: float) -> list[str]:
    """Breaks between words where it can, and inside one that is wider than a line."""
    text = " ".join(text.split())
    if lettering.width(text) <= width:
        return [text]
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout = QTextLayout(text, lettering.font)
    layout.setTextOption(option)
    units = text.encode("utf-16-le", "replace")  # Qt counts in these
    lines = []
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        part = units[2 * line.textStart() : 2 * (line.textStart() + line.textLength())]
        lines.append(part.decode("utf-16-le", "replace").strip())
    layout.endLayout()
    return lines


class Sheets:
    def __init__(self, size: QSizeF, top: float = 0) -> None:
        """Each page is filled from `top`, above which its running head goes."""
        font = paper_font(12)
        self.body = Lettering(font, 12)
        self.bold = Lettering(font, 12, bold=True)
        self.title = Lettering(font, 19, bold=True)
        self.width = size.width()
        self.height = size.height()
        self.pages: list[Page] = [[]]
        self.y = self.top = top

    @property
    def space_left(self) -> float:
        return self.height - self.y

    def new_page(self) -> None:
        if self.pages[-1]:
            self.pages.append([])
        self.y = self.top

    def draw(self, stroke: Stroke) -> None:
        self.pages[-1].append(stroke)

    def write(self, text: str, lettering: Lettering, box: QRectF, colour: QColor = INK) -> None:
        self.draw(partial(lettering.write, box=box, text=text, colour=colour))

    def fill(self, height: float, colour: QColor, width: float | None = None) -> None:
        """A band or rule across the page, from the present height down."""
        box = QRectF(0, self.y, width or self.width, height)
        self.draw(lambda painter: painter.fillRect(box, colour))

    def paragraph(self, text: str, lettering: Lettering, colour: QColor = INK) -> None:
        height = line_height(lettering)
        for line in wrap(text, lettering, self.width):
            if height > self.space_left:
                self.new_page()
            self.write(line, lettering, QRectF(0, self.y, self.width, height), colour)
            self.y += height


def line_height(lettering: Lettering) -> float:
    return round(1.35 * lettering.font.pixelSize())
