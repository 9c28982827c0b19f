"""Expected overtime against the number of changes."""

from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal

from solver.language import tr
from surgsched_gui.compare.changes import Candidate, Comparison
from surgsched_gui.widgets.still_plot import COUNT_STEPS, MINUTE_STEPS, RoundAxis, StillPlot
from surgsched_gui.widgets.theme import colours

# A few minutes must not fill the plot and look like a cliff.
_LEAST_MINUTES = 30


class ChangesPlot(StillPlot):
    picked = Signal(int)
    """With the number of a step."""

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
        self._found, self._step = found, step
        self.redraw()

    def draw(self) -> None:
        if (found := self._found) is None:
            return
        scheme, size = colours(), self.fontMetrics().height() * 0.6
        line = [found.before_steps, *found.steps]
        self.plot(*_places(line), pen=pg.mkPen(scheme.accent, width=2), antialias=True)
        if found.free is not None:
            dashes = pg.mkPen(scheme.muted, style=Qt.PenStyle.DashLine)
            self.plot(*_places([line[-1], found.free]), pen=dashes, antialias=True)
        for candidate, name, symbol, anchor in (
            (found.first, name_first(found), "s", (-0.1, 1)),
            (found.shown, tr("On the chart"), "d", (0.5, -0.3)),
            (found.free, tr("Free search"), "t1", (0.8, 1.3)),
        ):
            if candidate is not None:
                look = {"symbol": symbol, "symbolBrush": scheme.text, "symbolSize": 1.2 * size}
                self.plot(*_places([candidate]), symbolPen=None, **look)
                label = pg.TextItem(name, scheme.text, anchor=anchor)
                label.setPos(candidate.changes, candidate.risk.overtime.minutes)
                self.addItem(label)
        numbers = list(range(len(found.steps)))
        dots = pg.ScatterPlotItem(
            *_places(list(found.steps)),
            data=numbers,
            pen=None,
            brush=[
                pg.mkBrush(scheme.selection if n == self._step else scheme.accent) for n in numbers
            ],
            size=[1.6 * size if n == self._step else size for n in numbers],
        )
        dots.sigClicked.connect(self._pick)
        self.addItem(dots)
        changes, minutes = _places([*line, *filter(None, (found.first, found.shown, found.free))])
        self.setXRange(0, max(*changes, 4), padding=0.05)
        self.setYRange(0, 1.12 * max(*minutes, _LEAST_MINUTES), padding=0)

    def _pick(self, _dots: object, spots: Any) -> None:
        self.picked.emit(int(spots[0].data()))


def name_first(found: Comparison) -> str:
    return tr("As booked") if found.first_is_booked else tr("On the chart")


def _places(candidates: list[Candidate]) -> tuple[list[int], list[float]]:
    return [c.changes for c in candidates], [c.risk.overtime.minutes for c in candidates]
