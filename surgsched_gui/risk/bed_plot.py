"""How many patients need a bed through the day, against the beds that are open."""

import pyqtgraph as pg
from PySide6.QtCore import Qt

from solver.language import tr
from solver.model import format_clock
from solver.simulation import Risk
from surgsched_gui.widgets.still_plot import COUNT_STEPS, MINUTE_STEPS, RoundAxis, StillPlot
from surgsched_gui.widgets.theme import colours, translucent

_LABEL_HEADROOM = 1.18
"""The axis reaches this multiple of the open beds, to leave room for the label on their line."""
_TOP_MARGIN_BEDS = 0.2
"""The space above the highest value, in beds."""


class BedPlot(StillPlot):
    """Plots the beds needed through the day, typically and on low and high days, and those open."""

    def __init__(self) -> None:
        self._risk: Risk | None = None
        super().__init__(
            tr("Beds needed through the day"),
            bottom=RoundAxis("bottom", MINUTE_STEPS, format_clock),
            left=RoundAxis("left", COUNT_STEPS),
        )

    def show_risk(self, risk: Risk) -> None:
        """Plot the demand for beds that this simulation found."""
        self._risk = risk
        self.redraw()

    def draw(self) -> None:
        if self._risk is None:
            return
        day, demand, scheme = self._risk.day, self._risk.bed_demand, colours()
        clocks = [day.clock(moment.minute) for moment in demand]
        low, likely, high = ([moment.patients[index] for moment in demand] for index in range(3))
        beds = [moment.beds for moment in demand]
        edges = pg.PlotCurveItem(clocks, low), pg.PlotCurveItem(clocks, high)
        self.addItem(pg.FillBetweenItem(*edges, brush=translucent(scheme.accent, 0.22)))
        self.plot(clocks, likely, pen=pg.mkPen(scheme.accent, width=2), antialias=True)
        dashes = pg.mkPen(scheme.danger, style=Qt.PenStyle.DashLine)
        self.plot(clocks, beds, pen=dashes, stepMode="right")
        label = pg.TextItem(tr("Beds open"), scheme.danger, anchor=(1, 0.9))
        label.setPos(clocks[-1], beds[-1])
        self.addItem(label)
        if day.now is not None:
            self.addLine(x=day.clock(day.present), pen=pg.mkPen(scheme.now))
        self.setXRange(clocks[0], max(clocks[-1], clocks[0] + 1), padding=0)
        self.setYRange(0, max(*high, _LABEL_HEADROOM * max(beds), 1) + _TOP_MARGIN_BEDS, padding=0)
