"""The chart's fonts, colours and sizes. Every size follows the font."""

from collections.abc import Callable
from functools import lru_cache

from PySide6.QtCore import QMarginsF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontInfo, QFontMetricsF, QPainter

from solver.analysis import available_beds
from solver.language import tr
from solver.model import Kind, Stage
from surgsched_gui.gantt.chart import Bar, Chart
from surgsched_gui.widgets.theme import Colours, blend, translucent

LEFT = Qt.AlignmentFlag.AlignLeft.value
RIGHT = Qt.AlignmentFlag.AlignRight.value
CENTRE = Qt.AlignmentFlag.AlignHCenter.value
_ONE_LINE = Qt.AlignmentFlag.AlignVCenter.value | Qt.TextFlag.TextDontClip.value
_REMEMBERED = 4096
"""Texts whose widths are kept, since the same labels are measured in every frame."""


class Lettering:
    """A font that measures and writes plain text on one line."""

    def __init__(self, font: QFont, pixels: float, *, bold: bool = False) -> None:
        self.font = QFont(font)
        self.font.setPixelSize(round(pixels))
        self.font.setBold(bold)
        self.metrics = QFontMetricsF(self.font)
        self.width: Callable[[str], float] = lru_cache(_REMEMBERED)(self.metrics.horizontalAdvance)

    def write(
        self,
        painter: QPainter,
        box: QRectF,
        text: str,
        colour: QColor,
        align: int = LEFT,
    ) -> None:
        """Text that is too long for the box ends in an ellipsis."""
        text = " ".join(text.split())
        if self.width(text) > (room := box.width() + 1):
            text = self.metrics.elidedText(text, Qt.TextElideMode.ElideRight, room)
        painter.setFont(self.font)
        painter.setPen(colour)
        painter.drawText(box, align | _ONE_LINE, text)


def beds_caption(chart: Chart) -> tuple[str, str]:
    beds = len(available_beds(chart.plan))
    if chart.peak_beds > beds:  # Only a booking or the records of a running day can ask this.
        return tr("Beds needed"), tr("up to {peak}", peak=chart.peak_beds)
    return tr("Beds in use"), tr("peak {peak}/{beds}", peak=chart.peak_beds, beds=beds)


class Look:
    def __init__(self, colours: Colours, font: QFont, *, paper: bool = False) -> None:
        self.colours = colours
        self.paper = paper
        pixels = QFontInfo(font).pixelSize()
        self.em = round(pixels * 0.9)
        """The height of the small font in pixels, and the unit of all sizes."""
        self.plain = Lettering(font, pixels)
        self.small = Lettering(font, self.em)
        self.tiny = Lettering(font, 0.85 * self.em)
        self.strong = Lettering(font, self.em, bold=True)
        self.closed = blend(colours.background, colours.muted, 0.11)
        self.out_of_use = blend(colours.background, colours.danger, 0.16)
        self.on_break = blend(colours.background, colours.muted, 0.24)
        self.block = blend(colours.background, colours.accent, 0.09)
        self.turnover = blend(colours.background, colours.muted, 0.55)
        self.beds_full = (
            colours.warning if paper else blend(colours.selection, colours.background, 0.45)
        )
        self.least_row_height = 1.9 * self.em
        self.most_row_height = 5.0 * self.em

    def margins(self, chart: Chart) -> QMarginsF:
        """The room around the lanes for their names, the clock and the strip of beds."""
        names = [self.small.width(lane.title) for lane in chart.lanes]
        longest = min(max(names, default=0) + 2.9 * self.em, (30 if self.paper else 14) * self.em)
        caption = max(map(self.small.width, beds_caption(chart))) + self.em
        strip = 3.2 * self.em if chart.lanes_of(Kind.BED) else 2
        return QMarginsF(round(max(longest, caption)), 2 * self.em, self.em // 2, round(strip))

    def bar_box(self, strip: QRectF) -> QRectF:
        """The middle of a lane. What is left above and below is for the shaded ranges."""
        height = max(self.em + 1.0, strip.height() * 0.58)
        inset = max(1, round((strip.height() - height) / 2))
        return strip.adjusted(0, inset, 0, -inset)

    def fill(self, chart: Chart, bar: Bar) -> QColor:
        if not chart.options.colour_by_surgeon:
            emergency = bar.patient.emergency and bar.stage is Stage.SURGERY
            colour = self.colours.danger if emergency else self.colours.stages[bar.stage]
        elif bar.stage is not Stage.SURGERY:
            colour = self.stage_fill(chart, bar.stage)
        else:
            colour = self.surgeon_fill(chart, chart.surgeon_of(bar))
        return self.faded(colour) if bar.finished else colour

    def stage_fill(self, chart: Chart, stage: Stage) -> QColor:
        """Beside the surgeons' colours the beds turn grey, or they would pass for surgeons."""
        if not chart.options.colour_by_surgeon:
            return self.colours.stages[stage]
        return blend(self.colours.background, self.colours.muted, 0.22 + 0.14 * stage)

    def surgeon_fill(self, chart: Chart, surgeon: str | None) -> QColor:
        if surgeon is None:
            return blend(self.colours.text, self.colours.background, 0.2)
        series = self.colours.series
        lap, index = divmod(chart.surgeon_numbers[surgeon], len(series))
        return blend(series[index], QColor("white"), 0.55 * (lap % 2))

    def shade(self, fill: QColor) -> QColor:
        """For a range. The closer the fill is to the background, the more of it is needed."""
        contrast = abs(fill.lightnessF() - self.colours.background.lightnessF())
        return translucent(fill, max(0.26, 0.58 - 0.55 * contrast))

    def faded(self, colour: QColor) -> QColor:
        return blend(blend(colour, self.colours.muted, 0.35), self.colours.background, 0.6)
