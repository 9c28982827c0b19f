"""The key to a chart. It lists only what that chart shows."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from solver.analysis import available_beds, describe_durations, plan_words
from solver.language import tr, trn
from solver.model import Stage
from surgsched_gui.gantt import bars, hours
from surgsched_gui.gantt.chart import Chart
from surgsched_gui.gantt.look import Look
from surgsched_gui.gantt.marks import Mark, draw_mark, marks_of

_MOST_SURGEONS = 20
"""The most surgeons that the legend lists. Beyond this number their colours repeat."""
_LABEL_INDENT_EMS = 2.1
"""The width, in font heights, that an entry keeps for its sample, left of its label."""
_LINE_EMS = 1.6
"""The height of one line of entries, in font heights."""
_ENTRY_GAP_EMS = 1.1
"""The gap between two entries on a line, in font heights."""


class Entry(NamedTuple):
    """One item of the legend: its label, a function that draws its sample, and its tooltip."""

    label: str
    draw_sample: Callable[[QPainter, QRectF], None] | None
    explanation: str = ""


class Legend:
    """The key to the colours, shapes and symbols that one chart uses."""

    def __init__(self, chart: Chart, look: Look) -> None:
        self._chart = chart
        self._look = look
        self.entries = [*self._fills(), *self._shapes(), *self._marks()]

    def places(self, width: float) -> list[tuple[Entry, QRectF]]:
        """Return each entry with its rectangle, wrapping the entries into lines of `width`."""
        em = self._look.em
        places = []
        x, y = 0.0, 0.0
        for entry in self.entries:
            needed = min(width, _LABEL_INDENT_EMS * em + self._look.small.width(entry.label))
            if x and x + needed > width:
                x, y = 0, y + round(_LINE_EMS * em)
            places.append((entry, QRectF(round(x), y, needed, round(_LINE_EMS * em))))
            x += needed + _ENTRY_GAP_EMS * em
        return places

    def height(self, width: float) -> float:
        """Return the height in pixels that the legend needs at this width."""
        return self.places(width)[-1][1].bottom()

    def draw(self, painter: QPainter, width: float) -> None:
        """Draw the entries from the painter's origin, in lines of `width` pixels."""
        look, em = self._look, self._look.em
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for entry, box in self.places(width):
            if entry.draw_sample is not None:
                top = round(box.center().y() - em / 2)
                entry.draw_sample(painter, QRectF(box.left(), top, round(1.7 * em), em))
            text = box.adjusted(_LABEL_INDENT_EMS * em, 0, 0, 0)
            look.small.write(painter, text, entry.label, look.colours.muted)

    def _swatch(self, label: str, fill: QColor) -> Entry:
        """Return an entry whose sample is a bar of one colour."""
        return Entry(label, partial(bars.draw_body, fill=fill, look=self._look))

    def _fills(self) -> Iterator[Entry]:
        """Yield the entries for the bars' colours, by stage or by surgeon."""
        chart, look = self._chart, self._look
        by_surgeon = chart.options.colour_by_surgeon
        for stage in Stage:
            if not (by_surgeon and stage is Stage.SURGERY):
                yield self._swatch(stage.label, look.stage_fill(chart, stage))
        if not by_surgeon:
            return
        for surgeon in list(chart.surgeon_numbers)[:_MOST_SURGEONS]:
            yield self._swatch(surgeon, look.surgeon_fill(chart, surgeon))
        if (more := len(chart.surgeon_numbers) - _MOST_SURGEONS) > 0:
            yield Entry(trn("and {n} more surgeon", "and {n} more surgeons", more), None)
        if any(not case.surgeons for case in chart.plan.cases):
            yield self._swatch(tr("No surgeon given"), look.surgeon_fill(chart, None))

    def _shapes(self) -> Iterator[Entry]:
        """Yield an entry for each shading or outline that occurs in the chart."""
        look, lanes = self._look, self._chart.lanes
        shown = [bar for lane in lanes for bar in lane.bars]
        if self._chart.problems:
            explanation = tr("As booked, the case breaks a rule. Point at it to see which.")
            yield Entry(tr("Problem"), partial(bars.draw_problem, look=look), explanation)
        if self._chart.options.ranges and any(len(set(bar.stay.end)) > 1 for bar in shown):
            yield self._ranges()
        if any(bar.free > bar.leave for bar in shown):
            explanation = tr("Cleaning and setting up after each use.")
            yield Entry(tr("Turnover"), partial(bars.draw_turnover, look=look), explanation)
        if any(u.opens or u.closes is not None for u, *_ in lanes):
            yield Entry(tr("Closed"), lambda painter, box: painter.fillRect(box, look.closed))
        if self._chart.absences or any(lane.unit.breaks for lane in lanes):
            yield Entry(tr("Break"), lambda painter, box: painter.fillRect(box, look.on_break))
        if any(lane.unit.blocks for lane in lanes):
            explanation = tr("The room is kept for one surgeon or service.")
            yield Entry(tr("Block"), partial(hours.draw_block, look=look), explanation)
        if any(lane.overtime for lane in lanes):
            durations = describe_durations(self._chart.options.scenario)
            label = tr("Overtime {durations}", durations=durations)
            explanation = tr("Use after the closing time.")
            yield Entry(label, partial(bars.draw_overtime, look=look), explanation)
        if 0 < len(available_beds(self._chart.plan)) <= self._chart.peak_beds:
            yield Entry(
                tr("All beds taken"), lambda painter, box: painter.fillRect(box, look.beds_full)
            )
        if any(bar.leave > bar.end for bar in shown):
            explanation = tr("The stage is over, and the patient waits there for the next one.")
            yield Entry(tr("Waiting"), partial(bars.draw_waiting, look=look), explanation)

    def _ranges(self) -> Entry:
        """Return the legend's entry for the triangles that show how early or late a bar may be."""
        words = plan_words(self._chart.plan)
        return Entry(words.ranges_label, self._draw_ranges, words.ranges_explanation)

    def _marks(self) -> Iterator[Entry]:
        """Yield an entry for each small symbol that occurs on a bar."""
        used = {mark for p in self._chart.plan.day.listed for s in Stage for mark in marks_of(p, s)}
        return (Entry(mark.label, partial(self._draw_mark, mark)) for mark in Mark if mark in used)

    def _draw_mark(self, mark: Mark, painter: QPainter, box: QRectF) -> None:
        colours = self._look.colours
        colour = colours.danger if mark is Mark.EMERGENCY else colours.text
        draw_mark(
            painter, mark, box.adjusted(box.width() / 3, 0, 0, 0).center(), box.height(), colour
        )

    def _draw_ranges(self, painter: QPainter, box: QRectF) -> None:
        fill, middle = self._look.shade(self._look.colours.stages[Stage.SURGERY]), box.center().y()
        for tip, base, peak in (
            (0.3, middle - 1, box.top() - 1),
            (0.7, middle + 1, box.bottom() + 1),
        ):
            xs = [box.left(), box.left() + tip * box.width(), box.right()]
            bars.draw_range(painter, xs, base, peak, fill)
