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
_CACHED_WIDTHS = 4096
"""The number of texts whose widths are cached, since every repaint measures the same labels."""
_SMALL_FONT_SHARE = 0.9
"""The size of the small font, as a share of the window's font."""
_TINY_FONT_SHARE = 0.85
"""The size of the tiny font, as a share of the small one."""
_BAR_SHARE = 0.58
"""The share of a lane's height that its bars take."""
_WIDEST_NAMES_EMS = 14
"""The most width, in font heights, that the lanes' names take on screen."""
_WIDEST_NAMES_ON_PAPER_EMS = 30
"""The most width, in font heights, that the lanes' names take on paper."""
_PREOP_GREY = 0.22
"""The share of grey in a pre-op bar while the chart is coloured by surgeon."""
_GREY_A_STAGE = 0.14
"""The share of grey that each later stage adds to that."""
_SECOND_ROUND_WHITE = 0.55
"""The share of white that is mixed into the surgeons' colours once each has been used."""
_MOST_RANGE_OPACITY = 0.58
"""The opacity of a range whose bar is exactly as light as the background."""
_RANGE_OPACITY_DROP = 0.55
"""The opacity that a range loses per unit of difference in lightness from the background."""
_LEAST_RANGE_OPACITY = 0.26
"""The opacity below which a range never falls."""


class Lettering:
    """A font that measures and writes plain text on one line."""

    def __init__(self, font: QFont, pixels: float, *, bold: bool = False) -> None:
        self.font = QFont(font)
        self.font.setPixelSize(round(pixels))
        self.font.setBold(bold)
        self.metrics = QFontMetricsF(self.font)
        self.width: Callable[[str], float] = lru_cache(_CACHED_WIDTHS)(
            self.metrics.horizontalAdvance
        )

    def write(
        self,
        painter: QPainter,
        box: QRectF,
        text: str,
        colour: QColor,
        align: int = LEFT,
    ) -> None:
        """Write `text` on one line in the box, ending it in an ellipsis if it is too long."""
        text = " ".join(text.split())
        if self.width(text) > (room := box.width() + 1):
            text = self.metrics.elidedText(text, Qt.TextElideMode.ElideRight, room)
        painter.setFont(self.font)
        painter.setPen(colour)
        painter.drawText(box, align | _ONE_LINE, text)


def beds_caption(chart: Chart) -> tuple[str, str]:
    """Return the two lines beside the curve of occupied beds: its title and its peak."""
    beds = len(available_beds(chart.plan))
    if chart.peak_beds > beds:  # Only a booking or a running day can need more beds than exist.
        return tr("Beds needed"), tr("up to {peak}", peak=chart.peak_beds)
    return tr("Beds in use"), tr("peak {peak}/{beds}", peak=chart.peak_beds, beds=beds)


class Look:
    """The fonts, colours and sizes with which a chart is drawn, on screen or on paper."""

    def __init__(self, colours: Colours, font: QFont, *, paper: bool = False) -> None:
        self.colours = colours
        self.paper = paper
        pixels = QFontInfo(font).pixelSize()
        self.em = round(pixels * _SMALL_FONT_SHARE)
        """The height of the small font in pixels, and the unit of all sizes."""
        self.plain = Lettering(font, pixels)
        self.small = Lettering(font, self.em)
        self.tiny = Lettering(font, _TINY_FONT_SHARE * self.em)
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
        """Return the pixels needed around the lanes for the names, clock and bed count."""
        names = [self.small.width(lane.title) for lane in chart.lanes]
        widest = _WIDEST_NAMES_ON_PAPER_EMS if self.paper else _WIDEST_NAMES_EMS
        longest = min(max(names, default=0) + 2.9 * self.em, widest * self.em)
        caption = max(map(self.small.width, beds_caption(chart))) + self.em
        strip = 3.2 * self.em if chart.lanes_of(Kind.BED) else 2
        return QMarginsF(round(max(longest, caption)), 2 * self.em, self.em // 2, round(strip))

    def bar_box(self, strip: QRectF) -> QRectF:
        """Return the part of a lane that bars fill, leaving room for the early/late triangles."""
        height = max(self.em + 1.0, strip.height() * _BAR_SHARE)
        inset = max(1, round((strip.height() - height) / 2))
        return strip.adjusted(0, inset, 0, -inset)

    def fill(self, chart: Chart, bar: Bar) -> QColor:
        """Return a bar's colour, by stage or by surgeon, faded if the stage is finished."""
        if not chart.options.colour_by_surgeon:
            emergency = bar.patient.emergency and bar.stage is Stage.SURGERY
            colour = self.colours.danger if emergency else self.colours.stages[bar.stage]
        elif bar.stage is not Stage.SURGERY:
            colour = self.stage_fill(chart, bar.stage)
        else:
            colour = self.surgeon_fill(chart, chart.surgeon_of(bar))
        return self.faded(colour) if bar.finished else colour

    def stage_fill(self, chart: Chart, stage: Stage) -> QColor:
        """Return a stage's colour, which is a grey while the chart is coloured by surgeon.

        Otherwise a bed's bar could be mistaken for a surgeon's.
        """
        if not chart.options.colour_by_surgeon:
            return self.colours.stages[stage]
        return blend(
            self.colours.background, self.colours.muted, _PREOP_GREY + _GREY_A_STAGE * stage
        )

    def surgeon_fill(self, chart: Chart, surgeon: str | None) -> QColor:
        """Return a surgeon's colour, or a neutral one for a case without a surgeon."""
        if surgeon is None:
            return blend(self.colours.text, self.colours.background, 0.2)
        series = self.colours.series
        lap, index = divmod(chart.surgeon_numbers[surgeon], len(series))
        return blend(series[index], QColor("white"), _SECOND_ROUND_WHITE * (lap % 2))

    def shade(self, fill: QColor) -> QColor:
        """Return the translucent form of a bar's colour, for its early/late triangles.

        The closer the colour is to the background, the more opaque the result is.
        """
        contrast = abs(fill.lightnessF() - self.colours.background.lightnessF())
        opacity = _MOST_RANGE_OPACITY - _RANGE_OPACITY_DROP * contrast
        return translucent(fill, max(_LEAST_RANGE_OPACITY, opacity))

    def faded(self, colour: QColor) -> QColor:
        """Return the pale, greyish form of a colour that finished stages are drawn in."""
        return blend(blend(colour, self.colours.muted, 0.35), self.colours.background, 0.6)
