"""The plot of expected overtime against the number of cases changed."""

from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal

from solver.language import tr
from surgsched_gui.compare.changes import Candidate, Comparison
from surgsched_gui.widgets.still_plot import COUNT_STEPS, MINUTE_STEPS, RoundAxis, StillPlot
from surgsched_gui.widgets.theme import colours

_LEAST_MINUTES = 30
"""The least range of the overtime axis, so that a few minutes do not look like a cliff."""
_LEAST_CHANGES = 4
"""The least range of the horizontal axis, in cases."""
_HEADROOM = 1.12
"""The top of the overtime axis as a multiple of the highest point, to leave room for labels."""


class ChangesPlot(StillPlot):
    """Plots each compared plan's expected overtime against the number of cases that it changes."""

    picked = Signal(int)
    """Emitted with the index, from 0, of the suggestion whose dot was clicked."""

    def __init__(self) -> None:
        self._found: Comparison | None = None
        self._step = 0
        super().__init__(
            tr("Expected overtime against the number of changes"),
            left=RoundAxis("left", MINUTE_STEPS),
            bottom=RoundAxis("bottom", COUNT_STEPS),
        )
        self.setLabel("left", tr("Expected overtime, min"))
        self.setLabel("bottom", tr("Cases that change room or turn"))

    def show_comparison(self, found: Comparison, step: int) -> None:
        """Plot the compared plans, and highlight the one after suggested change `step` (from 0)."""
        self._found, self._step = found, step
        self.redraw()

    def draw(self) -> None:
        if (found := self._found) is None:
            return
        scheme, size = colours(), self.fontMetrics().height() * 0.6
        line = [found.before_steps, *found.steps]
        self.plot(*_coordinates(line), pen=pg.mkPen(scheme.accent, width=2), antialias=True)
        if found.free is not None:
            dashes = pg.mkPen(scheme.muted, style=Qt.PenStyle.DashLine)
            self.plot(*_coordinates([line[-1], found.free]), pen=dashes, antialias=True)
        for candidate, name, symbol, anchor in (
            (found.first, name_first(found), "s", (-0.1, 1)),
            (found.shown, tr("On the chart"), "d", (0.5, -0.3)),
            (found.free, tr("Free search"), "t1", (0.8, 1.3)),
        ):
            if candidate is not None:
                look = {"symbol": symbol, "symbolBrush": scheme.text, "symbolSize": 1.2 * size}
                self.plot(*_coordinates([candidate]), symbolPen=None, **look)
                label = pg.TextItem(name, scheme.text, anchor=anchor)
                label.setPos(candidate.changes, candidate.risk.overtime.minutes)
                self.addItem(label)
        numbers = list(range(len(found.steps)))
        dots = pg.ScatterPlotItem(
            *_coordinates(list(found.steps)),
            data=numbers,
            pen=None,
            brush=[
                pg.mkBrush(scheme.selection if n == self._step else scheme.accent) for n in numbers
            ],
            size=[1.6 * size if n == self._step else size for n in numbers],
        )
        dots.sigClicked.connect(self._pick)
        self.addItem(dots)
        changes, minutes = _coordinates(
            [*line, *filter(None, (found.first, found.shown, found.free))]
        )
        self.setXRange(0, max(*changes, _LEAST_CHANGES), padding=0.05)
        self.setYRange(0, _HEADROOM * max(*minutes, _LEAST_MINUTES), padding=0)

    def _pick(self, _dots: object, spots: Any) -> None:
        self.picked.emit(int(spots[0].data()))


def name_first(found: Comparison) -> str:
    """Return the label of the plan that changes are counted from."""
    return tr("As booked") if found.first_is_booked else tr("On the chart")


def _coordinates(candidates: list[Candidate]) -> tuple[list[int], list[float]]:
    """Return the plans' x values (cases changed) and y values (minutes of overtime)."""
    return [c.changes for c in candidates], [c.risk.overtime.minutes for c in candidates]
