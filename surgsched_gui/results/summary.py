"""The strip above the chart: figures and notice, or the progress of a running search."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QVBoxLayout, QWidget

from solver.model import Scenario
from surgsched_gui.document import Document
from surgsched_gui.planning import BackgroundPlanner, ProgressStrip
from surgsched_gui.results.headline import Headline
from surgsched_gui.results.notice import Notice

_PROGRESS_DELAY_MS = 120
"""How long a search runs before its progress is shown, so that a short one causes no flicker."""


class Summary(QStackedWidget):
    """Shows the headline and the notice, or the progress strip while a search runs."""

    def __init__(self, document: Document, planner: BackgroundPlanner) -> None:
        super().__init__()
        self._document = document
        self._scenario = Scenario.LIKELY
        self._shown: object = None
        self.headline = Headline()
        self.notice = Notice(document, planner)
        self.progress = ProgressStrip(planner)
        at_rest = QWidget()
        layout = QVBoxLayout(at_rest)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self.headline)
        layout.addWidget(self.notice)
        self.addWidget(at_rest)
        self.addWidget(self.progress)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self._delay = QTimer(self, singleShot=True, interval=_PROGRESS_DELAY_MS)
        self._delay.timeout.connect(lambda: self.setCurrentWidget(self.progress))
        planner.runner.running_changed.connect(self._follow_run)
        document.loaded.connect(self._forget)
        document.changed.connect(self._refresh)
        self._refresh()

    def set_scenario(self, scenario: Scenario) -> None:
        """Show the plan's figures at the shortest, likely or longest durations."""
        self._scenario = scenario
        self._refresh()

    def shutdown(self) -> None:
        self.progress.shutdown()

    def _forget(self) -> None:
        """Clear the figures of the previous day."""
        self._shown = None
        self.headline.clear()

    def _follow_run(self, running: bool) -> None:
        """Switch to the progress strip shortly after a search starts, and back when it ends."""
        if running:
            self._delay.start()
        else:
            self._delay.stop()
            self.setCurrentIndex(0)

    def _refresh(self) -> None:
        project = self._document.project
        stale = project.out_of_date and self._document.plan_due is None
        if self._shown != (state := (project.plan, self._scenario, stale, project.day.experience)):
            self._shown = state
            if project.plan is None:
                self.headline.clear()
            else:
                self.headline.show_plan(project.plan, self._scenario, out_of_date=stale)
