"""How the best plan improved during a search, and how far it could go."""

from collections.abc import Sequence

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from solver.language import tr
from solver.search.result import Point, Result
from surgsched_gui.look import digits
from surgsched_gui.messages import plain_label
from surgsched_gui.theme import colours, style_plot


class ConvergencePlot(pg.PlotWidget):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Mean finish of the best plan against the time searched"))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMouseEnabled(False, False)
        self.best = self.plot(stepMode="right", antialias=True)
        self.bound = self.plot(stepMode="right", antialias=True)
        for side in "left", "bottom":
            self.getAxis(side).enableAutoSIPrefix(False)
            self.getAxis(side).setStyle(maxTickLevel=1, maxTextLevel=0)
        self._restyle()

    def show_history(self, history: Sequence[Point]) -> None:
        scores = [point.score for point in history]
        proved = [(p.seconds, p.lower_bound) for p in history if p.lower_bound is not None]
        self.best.setData([point.seconds for point in history], scores)
        self.bound.setData([seconds for seconds, _ in proved], [bound for _, bound in proved])
        if history:
            # The first bounds are far too low to be of interest.
            least = min(scores + [bound for _, bound in proved[-1:]])
            self.setYRange(least, max(*scores, least + 1), padding=0.12)
            self.setXRange(0, max(history[-1].seconds, 0.01), padding=0.01)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and "bound" in self.__dict__:
            self._restyle()
        super().changeEvent(event)

    def _restyle(self) -> None:
        style_plot(self)
        self.best.setPen(pg.mkPen(colours().accent, width=2))
        self.bound.setPen(pg.mkPen(colours().good, width=2, style=Qt.PenStyle.DotLine))


class SearchReport(QDialog):
    def __init__(self, result: Result, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("The last search"))
        self.plot = ConvergencePlot()
        self.plot.setLabel("left", tr("Mean finish, minutes after the day's start"))
        self.plot.setLabel("bottom", tr("Seconds"))
        legend = self.plot.addLegend(offset=(-10, 10), labelTextColor=colours().text)
        legend.addItem(self.plot.best, tr("Best plan so far"))
        if result.lower_bound is not None:
            legend.addItem(self.plot.bound, tr("No plan can be better than this"))
        self.plot.show_history(result.history)
        summary = tr(
            "{count:,} plans were tried in {seconds:.1f} seconds. The mean finish here weighs the "
            "shortest, likely and longest day 1 : 2 : 1.",
            count=result.evaluations,
            seconds=result.search_seconds,
        )
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.plot, 1)
        layout.addWidget(plain_label(summary, wrap=True))
        layout.addWidget(buttons)
        self.resize(digits(self, 90), digits(self, 58))
