"""A small plot that is only read: it follows the theme, and neither pans nor zooms."""

import math
from collections.abc import Callable, Sequence

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt

from surgsched_gui.widgets.theme import style_plot

COUNT_STEPS = 1, 2, 5, 10, 20, 50, 100, 200, 500
"""The round distances between ticks on an axis that counts things."""
MINUTE_STEPS = 1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720, 1440
"""The round distances between ticks on an axis of minutes."""
_LINES_A_TICK = 1.5
"""The least distance between the ticks of a vertical axis, in lines of text."""
_LETTER_LINES = 0.55
"""The estimated width of one character of a label, as a share of a line's height."""
_LABEL_GAP_LINES = 0.7
"""The gap between the labels of a horizontal axis, as a share of a line's height."""


def round_step(least: float, steps: Sequence[int]) -> int:
    """Return the first of `steps` that is at least `least`, or else a multiple of the last."""
    return next((s for s in steps if s >= least), steps[-1] * math.ceil(least / steps[-1]))


class RoundAxis(pg.AxisItem):  # type: ignore[misc]
    """A plot axis with ticks at the smallest of `steps` that leaves room for the labels.

    `spell` turns a tick's value into its label, which is the plain number by default.
    """

    def __init__(self, side: str, steps: Sequence[int], spell: Callable[[int], str] = str) -> None:
        super().__init__(side)
        self._steps, self._spell = steps, spell

    def tickSpacing(self, low: float, high: float, size: float) -> list[tuple[int, int]]:
        line = self.getViewWidget().fontMetrics().height()
        room = _LINES_A_TICK * line
        if self.orientation == "bottom":
            room = (_LETTER_LINES * len(self._spell(round(high))) + _LABEL_GAP_LINES) * line
        return [(round_step((high - low) * room / max(size, 1), self._steps), 0)]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [self._spell(round(value)) for value in values]


class StillPlot(pg.PlotWidget):  # type: ignore[misc]
    """The base class of small plots that follow the theme and cannot be panned or zoomed."""

    def __init__(self, name: str, **axes: pg.AxisItem) -> None:
        super().__init__(axisItems=axes)
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMouseEnabled(False, False)
        self.showGrid(y=True, alpha=0.6)
        self.setMinimumHeight(4 * self.fontMetrics().height())
        self.getPlotItem().layout.setContentsMargins(2, 8, 10, 2)
        style_plot(self)
        for axis in axes.values():
            axis.enableAutoSIPrefix(False)
        self._built = True

    def redraw(self) -> None:
        """Clear the plot and draw it again in the current theme's colours."""
        self.getPlotItem().clear()
        style_plot(self)
        self.draw()

    def draw(self) -> None:
        """Add the curves and labels to the emptied plot. Each subclass implements this."""
        raise NotImplementedError

    def changeEvent(self, event: QEvent) -> None:
        # The first such events come while the base class is being built.
        if event.type() == QEvent.Type.PaletteChange and "_built" in self.__dict__:
            self.redraw()
        super().changeEvent(event)
