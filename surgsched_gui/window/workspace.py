"""An open day: its tables on the left, its plan on the right, and the wiring between them."""

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtWidgets import QSplitter, QTabWidget, QVBoxLayout, QWidget

from solver.language import tr
from solver.model import InputError, Objective
from surgsched_gui.document import Document
from surgsched_gui.gantt import GanttPanel
from surgsched_gui.hospital import HospitalStore, UsualResources
from surgsched_gui.importing import ImportActions
from surgsched_gui.library import LibraryActions
from surgsched_gui.live import LivePanel
from surgsched_gui.planning import BackgroundPlanner, PlanningControls, SendEarly
from surgsched_gui.printing import PrintActions
from surgsched_gui.results import Explanation, PlanTable, Summary
from surgsched_gui.review import ReviewPanel
from surgsched_gui.risk import RiskPanel
from surgsched_gui.saving import Exports
from surgsched_gui.setting_up import FirstSetUp
from surgsched_gui.tables import PatientPanel, ResourcePanel
from surgsched_gui.user_folders import preferences
from surgsched_gui.what_if import WhatIfPanel
from surgsched_gui.widgets.commands import command, tool_button
from surgsched_gui.widgets.messages import confirm, show_error
from surgsched_gui.widgets.style import digits

_SIDE_SHARE = 0.32
"""The initial width of the side pane, as a share of the screen's width."""
_LEAST_SIDE_DIGITS = 45
"""The least initial width of the side pane, in widths of a digit."""
_MOST_SIDE_DIGITS = 72
"""The greatest initial width of the side pane, in widths of a digit."""


class Workspace(QWidget):
    """Creates and connects the panels of an open day: inputs on the left, results on the right."""

    def __init__(
        self, document: Document, store: HospitalStore, usual: UsualResources, window: QWidget
    ) -> None:
        super().__init__(window)
        self._document = document
        self.planner = BackgroundPlanner(document, self)
        self.controls = PlanningControls(document, self.planner)
        self.send_early = SendEarly(document)
        self.patients = PatientPanel(document, store)
        self.resources = ResourcePanel(document, usual)
        self.live = LivePanel(document, store, self)
        self.summary = Summary(document, self.planner)
        self.review = ReviewPanel(document, self.planner, store)
        self._review_wanted = False
        self.chart = GanttPanel(document, self)
        self.plan_table = PlanTable(document)
        self.risk = RiskPanel(document, self)
        self.what_if = WhatIfPanel(document, self)
        self.explanation = Explanation(document)
        self.library = LibraryActions(document, store, window)
        self.set_up = FirstSetUp(document, store, usual, self.library, window)
        self.imports = ImportActions(document, store, window, self.set_up.before_import)
        self.exports = Exports(document, window)
        self.printing = PrintActions(
            document, self.risk.awaited_headline, window, options=lambda: self.chart.options
        )
        self.inputs = _tabs(
            (tr("Patients"), self.patients),
            (tr("Rooms and beds"), self.resources),
            (tr("During the day"), self.live),
        )
        self.views = _tabs(
            (tr("Chart"), self.chart),
            (tr("Plan table"), self.plan_table),
            (tr("Risk"), self.risk),
            (tr("What if"), self.what_if),
        )
        self.side_action = command(self, tr("Side &pane"), self._arrange, "Ctrl+B", picture="pane")
        self.side_action.setCheckable(True)
        self._results = QWidget()
        self._splitter = QSplitter(Qt.Orientation.Horizontal, childrenCollapsible=False)
        self._layout = QVBoxLayout(self)
        self._lay_out()
        self._connect()

    def set_toolbar(self, toolbar: QWidget) -> None:
        self._layout.insertWidget(0, toolbar)

    def begin_day(self) -> None:
        """Reset the panels for a newly opened day, so that nothing of the previous one remains."""
        self.planner.runner.cancel()
        self.summary.notice.set_result(None)
        self.patients.filter.clear()
        self.patients.fit_columns()
        self.inputs.setCurrentIndex(0)
        self.views.setCurrentIndex(0)
        self.patients.sheet.scrollToTop()
        self._want_review(False)
        self._review_any_booking()
        (
            self.controls.plan_button if self._document.day.patients else self.patients.sheet
        ).setFocus()

    def bring_forward(self, page: QWidget) -> None:
        """Switch to the tab of this page, and make sure that its pane is visible."""
        tabs = self.inputs if self.inputs.indexOf(page) >= 0 else self.views
        if tabs is self.inputs:
            self.side_action.setChecked(True)
        if page is not self.patients:
            self.patients.wide_action.setChecked(False)
        tabs.setCurrentWidget(page)
        self._arrange()

    def shutdown(self) -> None:
        """End all background work, and remember the layout of the panes."""
        for worker in self.planner, self.summary, self.risk, self.what_if, self.printing:
            worker.shutdown()
        self.patients.wide_action.setChecked(False)
        preferences().setValue("window/side_pane", self.side_action.isChecked())
        preferences().setValue("window/panes", self._splitter.saveState())

    def _lay_out(self) -> None:
        results = QVBoxLayout(self._results)
        results.setContentsMargins(0, 4, 0, 0)
        results.setSpacing(2)
        results.addWidget(self.summary)
        results.addWidget(self.views, 1)
        results.addWidget(self.explanation)
        self.views.setCornerWidget(self.send_early)
        self.resources.bar.addWidget(tool_button(self.imports.resources, text=True))
        self.patients.add_below(self.review)
        self._splitter.addWidget(self.inputs)
        self._splitter.addWidget(self._results)
        self._splitter.setStretchFactor(1, 1)
        side = round(_SIDE_SHARE * self.screen().availableSize().width())
        side = min(max(side, digits(self, _LEAST_SIDE_DIGITS)), digits(self, _MOST_SIDE_DIGITS))
        self._splitter.setSizes([side, side])
        if isinstance(state := preferences().value("window/panes"), QByteArray):
            self._splitter.restoreState(state)
        self._splitter.setHandleWidth(10)
        self.side_action.setChecked(bool(preferences().value("window/side_pane", True, bool)))
        self._splitter.setContentsMargins(8, 0, 8, 4)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(4)
        self._layout.addWidget(self._splitter, 1)
        self._arrange()

    def _connect(self) -> None:
        self.review.history_wanted.connect(self.library.learn.trigger)
        runner = self.planner.runner
        runner.progressed.connect(lambda progress: self.chart.show_preview(progress.plan))
        runner.running_changed.connect(self._follow_run)
        runner.failed.connect(self._explain_obstacles)
        for source in self.chart, self.live, self.exports, self.printing, self.library:
            source.message.connect(self.summary.notice.say)
        self.send_early.message.connect(self.summary.notice.say)
        self.chart.plan_requested.connect(self.planner.plan)
        self.chart.scenario_changed.connect(self.summary.set_scenario)
        self.chart.scenario_changed.connect(self.plan_table.scenario.setCurrentIndex)
        self.plan_table.scenario_chosen.connect(self.chart.set_scenario)
        headline = self.summary.headline
        self.risk.headline_changed.connect(lambda: headline.show_risk(self.risk.risk))
        headline.show_risk(self.risk.risk)
        headline.risk_wanted.connect(lambda: self.bring_forward(self.risk))
        self.views.currentChanged.connect(self._arrange)
        self.patients.sheet.list_pasted.connect(self.imports.import_text)
        self.imports.imported.connect(self.patients.filter.clear)
        self.imports.imported.connect(self.patients.fit_columns)
        self.imports.imported.connect(self._review_any_booking)
        self.patients.wanted.connect(lambda: self.bring_forward(self.patients))
        self.review.wanted.connect(lambda: self._want_review(True))
        self.review.hours_wanted.connect(self._ask_for_hours)
        self.review.dismissed.connect(lambda: self._want_review(False))
        self.summary.notice.review_wanted.connect(self._bring_review_forward)
        self.summary.notice.calls_print_wanted.connect(self.printing.print_calls)
        self._document.changed.connect(self._place_review)
        self.inputs.currentChanged.connect(self._place_review)
        self.patients.wide_action.toggled.connect(self._arrange)
        self.inputs.currentChanged.connect(lambda: self.patients.wide_action.setChecked(False))

    def _arrange(self) -> None:
        """Show or hide the panes to match the View menu's choices and the current tab."""
        if not self.side_action.isChecked():
            self.patients.wide_action.setChecked(False)
        self.inputs.setVisible(self.side_action.isChecked())
        self._results.setVisible(not self.patients.wide_action.isChecked())
        self.explanation.setVisible(self.views.currentWidget() in (self.chart, self.plan_table))
        self._place_review()

    def _want_review(self, wanted: bool) -> None:
        """Set whether the What to change panel is shown when there is a plan to review."""
        self._review_wanted = wanted
        self._place_review()

    def _bring_review_forward(self) -> None:
        """Open the What to change panel, and switch to the Patients tab that holds it."""
        self._want_review(False)  # Opened anew, it gets all the space that it can.
        self._review_wanted = True
        self.patients.wide_action.setChecked(False)
        self.bring_forward(self.patients)

    def _review_any_booking(self) -> None:
        """Open the What to change panel if the chart shows the times that the hospital booked."""
        if self._document.project.booking is not None:
            self._bring_review_forward()

    def _ask_for_hours(self) -> None:
        """Show Rooms and beds, with the cursor in the field for the closing time."""
        self.bring_forward(self.resources)
        self.resources.closing.setFocus()

    def _place_review(self) -> None:
        """Show or hide the What to change panel, and tell the notice whether it can be seen."""
        wide = self.patients.wide_action.isChecked()
        shown = self._review_wanted and self.review.has_subject and not wide
        self.patients.make_room(shown)
        self.review.setVisible(shown)
        in_front = self.side_action.isChecked() and self.inputs.currentWidget() is self.patients
        self.summary.notice.set_review_open(shown and in_front)

    def _follow_run(self, running: bool) -> None:
        """Reveal the results when a search starts, and clear the chart's preview when it ends."""
        if running:
            self.patients.wide_action.setChecked(False)
        else:
            self.chart.show_preview(None)

    def _explain_obstacles(self, error: InputError) -> None:
        """Say why the day cannot be planned, and offer another goal or the cell at fault."""
        title = tr("This day cannot be planned yet")
        text = f"{title}\n\n{error}"
        if any(fault.column == "objective" for fault in error.faults):
            if confirm(self, title, text, tr("Plan with {goal}", goal=Objective.SMOOTH.label)):
                self.controls.goal.buttons[Objective.SMOOTH].click()
                self.planner.plan()
            return
        for fault in error.faults:
            for panel in self.patients, self.resources:
                position = panel.model.position_of(fault)
                if position is not None and position < len(panel.model.items):
                    if confirm(self, title, text, tr("Show me")):
                        self.bring_forward(panel)
                        panel.sheet.go_to(position, fault.column or "")
                        panel.sheet.setFocus()
                    return
        show_error(self, title, text)
        self.bring_forward(self.resources if self._document.day.listed else self.patients)


def _tabs(*pages: tuple[str, QWidget]) -> QTabWidget:
    """Return a tab widget with these pairs of title and page."""
    tabs = QTabWidget()
    tabs.setObjectName("pane")
    for name, page in pages:
        tabs.addTab(page, name)
    tabs.tabBar().setAccessibleName(", ".join(name for name, _ in pages))
    return tabs
