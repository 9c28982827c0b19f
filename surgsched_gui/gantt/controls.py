"""The slim bar above the chart, and the actions behind its buttons."""

from PySide6.QtCore import QSize, Signal
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QWidget

from solver.analysis import plan_words
from solver.language import tr
from solver.model import Plan, Scenario
from surgsched_gui.gantt.chart import ChartOptions
from surgsched_gui.gantt.view import ChartView
from surgsched_gui.widgets.commands import command, tool_button
from surgsched_gui.widgets.elided_label import ElidedLabel
from surgsched_gui.widgets.theme import colours, text_on, translucent

_ZOOM_STEP = 1.5
"""The factor by which one press of a zoom button changes the scale of the time axis."""


class ChartControls(QWidget):
    """The buttons that choose the chart's colours, lanes, zoom and durations (short to long)."""

    options_changed = Signal()

    def __init__(self, view: ChartView, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        tips = (
            tr("The day if every stage takes its shortest time"),
            tr("The day if every stage takes its likely time"),
            tr("The day if every stage takes its longest time"),
        )
        self.scenarios = [self._switch(s.label, tips[s], f"Alt+{s + 1}") for s in Scenario]
        group = QActionGroup(self)
        for action in self.scenarios:
            group.addAction(action)
        self.scenarios[Scenario.LIKELY].setChecked(True)
        self.ranges = self._switch(tr("Ranges"), tr("Shade how early or late each stage may be"))
        self.ranges.setChecked(True)
        self.by_surgeon = self._switch(tr("Colour by surgeon"), tr("Give each surgeon a colour"))
        self.surgeon_lanes = self._switch(tr("Surgeon lanes"), tr("Show each surgeon's day"))
        self.zoom_out = command(
            self, tr("Zoom out"), lambda: view.zoom(1 / _ZOOM_STEP), "Ctrl+-", picture="zoom_out"
        )
        self.zoom_in = command(
            self,
            tr("Zoom in"),
            lambda: view.zoom(_ZOOM_STEP),
            "Ctrl++",
            "Ctrl+=",
            picture="zoom_in",
        )
        self.fit = command(self, tr("Fit the day"), view.fit, "Ctrl+0", picture="fit")
        self.groups = [
            self.scenarios,
            [self.ranges, self.by_surgeon, self.surgeon_lanes],
            [self.zoom_out, self.zoom_in, self.fit],
        ]
        self._has_scenarios = True
        self._scenario_buttons: list[QWidget] = []
        self._times_note = ElidedLabel("muted")
        self._lay_out()
        self.restyle()

    @property
    def options(self) -> ChartOptions:
        """Return the chart options that the buttons currently select."""
        chosen = next(s for s in Scenario if self.scenarios[s].isChecked())
        return ChartOptions(
            scenario=chosen if self._has_scenarios else Scenario.LIKELY,
            colour_by_surgeon=self.by_surgeon.isChecked() and self.by_surgeon.isEnabled(),
            surgeon_lanes=self.surgeon_lanes.isChecked() and self.surgeon_lanes.isEnabled(),
            ranges=self.ranges.isChecked(),
        )

    def show_plan(self, plan: Plan | None) -> None:
        """Show the buttons for shortest, likely and longest durations, if the plan needs them.

        A plan that has a single schedule, and not one for each of the three, gets a note instead.
        """
        self._has_scenarios = plan is None or plan.has_scenarios
        for action, button in zip(self.scenarios, self._scenario_buttons, strict=True):
            action.setVisible(self._has_scenarios)
            button.setVisible(self._has_scenarios)
        self._times_note.setVisible(not self._has_scenarios)
        parts = [] if plan is None else [plan_words(plan).times]
        if plan is not None and plan.has_spans and self.ranges.isChecked():
            parts.append(tr("Shaded: 8 days in 10."))
        self._times_note.setText(" ".join(parts))

    def restyle(self) -> None:
        """Apply the current theme's colours to the buttons."""
        c = colours()
        tint = translucent(c.accent, 0.16)
        self.setStyleSheet(f"""
            QToolButton {{ border: 1px solid transparent; border-radius: 4px; padding: 2px 5px;
                color: {c.text.name()}; }}
            QToolButton:hover {{ background: {c.grid.name()}; }}
            QToolButton:checked {{ background: rgba{tint.toTuple()}; }}
            QToolButton:disabled {{ color: {c.muted.name()}; background: transparent; }}
            QToolButton#scenario {{ border-color: {c.grid.name()}; padding: 2px 9px; }}
            QToolButton#scenario:checked {{ background: {c.accent.name()};
                color: {text_on(c.accent).name()}; }}
            QToolButton:focus, QToolButton#scenario:focus {{ border-color: {c.text.name()}; }}
        """)

    def _switch(self, text: str, tip: str, keys: str = "") -> QAction:
        """Make an on/off action that emits `options_changed` when it is used."""
        action = QAction(text, self, checkable=True, toolTip=tip, shortcut=QKeySequence(keys))
        action.triggered.connect(self.options_changed)
        return action

    def _lay_out(self) -> None:
        layout = QHBoxLayout(self)
        layout.setContentsMargins(6, 3, 6, 0)
        layout.setSpacing(2)
        side = self.fontMetrics().height()
        # The legend says the same, so on a narrow screen this gives way before any button.
        self._times_note.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        layout.addWidget(self._times_note, 6)
        for group in self.groups:
            if group is not self.scenarios:
                layout.addStretch(1)
            for action in group:
                button = tool_button(action)
                button.setIconSize(QSize(side, side))
                button.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Preferred)
                # On a narrow screen the words are shortened, or the window would not fit.
                button.setMinimumWidth(min(3 * side, button.sizeHint().width()))
                if group is self.scenarios:
                    button.setObjectName("scenario")
                    self._scenario_buttons.append(button)
                layout.addWidget(button)
