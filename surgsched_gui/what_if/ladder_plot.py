"""Expected overtime, or when patients are out, against the number of beds or rooms."""

from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal

from solver.language import tr
from solver.model import Kind, format_clock
from solver.what_if import Option, WhatIf, end_of, name_end, units_today
from surgsched_gui.widgets.still_plot import COUNT_STEPS, MINUTE_STEPS, RoundAxis, StillPlot
from surgsched_gui.widgets.theme import colours, translucent

# A few minutes must not fill the plot and look like a cliff.
_LEAST_MINUTES = 30


def _hours(minutes: int) -> str:
    return f"{minutes // 60:2d}:{minutes % 60:02d}" if minutes >= 0 else ""


class LadderPlot(StillPlot):
    """Plots overtime, or when patients are out, against the number of beds or of rooms."""

    picked = Signal(object)

    def __init__(self, kind: Kind, *, overtime: bool) -> None:
        self._kind, self._overtime = kind, overtime
        self._found: WhatIf | None = None
        self._chosen: Option | None = None
        names = {
            (Kind.BED, False): tr("When patients are out, against the number of beds"),
            (Kind.BED, True): tr("Overtime against the number of beds"),
            (Kind.ROOM, False): tr("When patients are out, against the number of rooms"),
            (Kind.ROOM, True): tr("Overtime against the number of rooms"),
        }
        super().__init__(
            names[kind, overtime],
            bottom=RoundAxis("bottom", COUNT_STEPS),
            left=RoundAxis("left", MINUTE_STEPS, _hours if overtime else format_clock),
        )
        self.setLabel("bottom", tr("Beds") if kind is Kind.BED else tr("Rooms"))

    def show_findings(self, found: WhatIf, chosen: Option | None) -> None:
        self._found, self._chosen = found, chosen
        self.setLabel("left", tr("Expected overtime, h") if self._overtime else name_end(found))
        self.redraw()

    def draw(self) -> None:
        if (found := self._found) is None:
            return
        scheme, today, ladder = colours(), units_today(found, self._kind), found.ladder(self._kind)
        rungs = [rung for rung in ladder if rung.plan is not None]
        counts, minutes = [today + rung.units for rung in rungs], list(map(self._minutes, rungs))
        left, right = today + min(-1, ladder[0].units) - 0.5, max(counts[-1], today + 1) + 0.5
        low, high = min(minutes), max(*minutes, min(minutes) + _LEAST_MINUTES)
        margin = (high - low) / 10
        if (enough := found.enough(self._kind)) is not None and ladder[-1].units > 0:
            shade = translucent(scheme.good, 0.12)
            flat = today + enough.units, right
            self.addItem(pg.LinearRegionItem(flat, brush=shade, pen=pg.mkPen(None), movable=False))
        self.addLine(x=today, pen=pg.mkPen(scheme.muted, style=Qt.PenStyle.DashLine))
        label = pg.TextItem(tr("today"), scheme.muted, anchor=(0, 0.15))
        label.setPos(today, high + 2 * margin)
        self.addItem(label)
        ink = scheme.danger if self._overtime else scheme.accent
        self.plot(counts, minutes, pen=pg.mkPen(ink, width=2), antialias=True)
        size = self.fontMetrics().height() / 2
        dots = pg.ScatterPlotItem(
            counts,
            minutes,
            data=rungs,
            pen=None,
            brush=[pg.mkBrush(scheme.selection if r is self._chosen else ink) for r in rungs],
            size=[1.6 * size if rung is self._chosen else size for rung in rungs],
        )
        dots.sigClicked.connect(self._pick)
        self.addItem(dots)
        if ladder[0].plan is None:
            self.plot([today + ladder[0].units], [high], symbol="x", symbolBrush=scheme.muted)
        self.setXRange(left, right, padding=0)
        self.setYRange(low - margin, high + 2 * margin, padding=0)

    def _minutes(self, option: Option) -> float:
        assert self._found is not None
        return option.expected_overtime if self._overtime else end_of(self._found, option)

    def _pick(self, _dots: object, spots: Any) -> None:
        self.picked.emit(spots[0].data())
