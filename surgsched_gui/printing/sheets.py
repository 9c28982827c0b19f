"""Fills pages with text from top to bottom. Lengths are in pixels, at 96 to the inch."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QColor, QFont, QPainter, QTextLayout, QTextOption
from PySide6.QtWidgets import QApplication

from surgsched_gui.gantt import Lettering

PIXELS_AN_INCH = 96
INK = QColor("black")
"""The colour of ordinary text."""
GREY = QColor("#444444")
"""The colour of notes and footers."""
RULE = QColor("#aaaaaa")
"""The colour of the lines between rows."""
TINT = QColor("#ececec")
"""The background colour of column headings."""
_LINE_SPACING = 1.35
"""The height of a line of text, as a multiple of the font size."""

Stroke = Callable[[QPainter], None]
"""A function that draws one thing on a page."""
Page = list[Stroke]
"""The drawing steps of one page. They run only when needed, so a long preview opens at once."""


def paper_font(pixels: int) -> QFont:
    """Return the application's font at this size, set up to keep its widths when printed."""
    font = QApplication.font()
    font.setPixelSize(pixels)
    # Hinted letters would not keep their measured widths at a printer's resolution.
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


def wrap(text: str, lettering: Lettering, width: float) -> list[str]:
    """Split the text into lines that fit the width.

    It breaks between words where it can, and inside a word that is wider than a line.
    """
    text = " ".join(text.split())
    if lettering.width(text) <= width:
        return [text]
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout = QTextLayout(text, lettering.font)
    layout.setTextOption(option)
    units = text.encode("utf-16-le", "replace")  # Qt counts positions in UTF-16 units.
    lines = []
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        part = units[2 * line.textStart() : 2 * (line.textStart() + line.textLength())]
        lines.append(part.decode("utf-16-le", "replace").strip())
    layout.endLayout()
    return lines


class Sheets:
    """A series of pages that is filled from top to bottom. `y` is the position on the last."""

    def __init__(self, size: QSizeF, top: float = 0) -> None:
        """Start with one empty page. Each page is filled from `top`, below its header."""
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
        """The height that is still free on the current page, in pixels."""
        return self.height - self.y

    def new_page(self) -> None:
        """Move to the top of a new page. If the current page is still empty, it is used instead."""
        if self.pages[-1]:
            self.pages.append([])
        self.y = self.top

    def draw(self, stroke: Stroke) -> None:
        """Add a drawing step to the current page."""
        self.pages[-1].append(stroke)

    def write(self, text: str, lettering: Lettering, box: QRectF, colour: QColor = INK) -> None:
        """Put one line of text in a box on the current page, without moving `y`."""
        self.draw(partial(lettering.write, box=box, text=text, colour=colour))

    def fill(self, height: float, colour: QColor, width: float | None = None) -> None:
        """Fill a band from `y` downwards, without moving `y`. By default it spans the page."""
        box = QRectF(0, self.y, width or self.width, height)
        self.draw(lambda painter: painter.fillRect(box, colour))

    def paragraph(self, text: str, lettering: Lettering, colour: QColor = INK) -> None:
        """Write wrapped text at `y` and move below it, starting new pages as needed."""
        height = line_height(lettering)
        for line in wrap(text, lettering, self.width):
            if height > self.space_left:
                self.new_page()
            self.write(line, lettering, QRectF(0, self.y, self.width, height), colour)
            self.y += height


def line_height(lettering: Lettering) -> float:
    return round(_LINE_SPACING * lettering.font.pixelSize())
