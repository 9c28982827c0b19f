"""The What if tab: would more or fewer beds or rooms change the day?"""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from solver.analysis import forecast, known_forecast
from solver.language import tr
from solver.what_if import (
    Option,
    WhatIf,
    describe_limit,
    describe_sharing,
    explore,
    name_option,
    with_details_of,
)
from surgsched_gui.background import Runner
from surgsched_gui.document import Document
from surgsched_gui.planning import with_logged_plan
from surgsched_gui.what_if.findings import WhatIfFindings
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import digits, enlarge, toned_label

# A time limit under Advanced is meant for one search, and here there are some twenty.
_MOST_SECONDS = 1.0


class WhatIfPanel(QWidget):
    """The What if tab, which tries other resources on a thread and lists each as it arrives."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._runner = Runner(self)
        self._forecaster = Runner(self)
        self._found: WhatIf | None = None
        self.answer, self.sharing = plain_label(wrap=True), plain_label(wrap=True)
        enlarge(self.answer, 1.15)
        self.progress = QProgressBar(maximum=100, textVisible=False)
        self.progress.setProperty("tone", "slim")
        self.progress.setAccessibleName(tr("Options tried"))
        self.progress.setFixedWidth(digits(self, 16))
        self.button = QPushButton()
        self.notice = toned_label("", "muted", wrap=True)
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.findings = WhatIfFindings(document)

        bar, layout = QHBoxLayout(), QVBoxLayout(self)
        bar.addWidget(self.answer, 1)
        bar.addWidget(self.progress)
        bar.addWidget(self.button)
        layout.setContentsMargins(4, 8, 4, 0)
        layout.addLayout(bar)
        layout.addWidget(self.sharing)
        layout.addWidget(self.notice, 1)
        layout.addWidget(self.findings, 1)

        self.button.clicked.connect(self._start_or_stop)
        self.findings.adopt_requested.connect(self._adopt)
        self._runner.progressed.connect(self._take)
        self._runner.finished.connect(self._take)
        self._forecaster.finished.connect(self._refresh)
        document.changed.connect(self._follow_document)
        self._refresh()

    @property
    def running(self) -> bool:
        return self._runner.running

    @property
    def found(self) -> WhatIf | None:
        """The results of trying other numbers of rooms and beds, or None if they no longer apply.

        They still apply after the user adopts one of the options, or undoes a later edit.
        """
        project, found = self._document.project, self._found
        if found is None or project.current_plan is None:
            return None
        plans = (option.plan for option in found.options if option.plan is not None)
        same_list = any(
            plan.day.plans_like(project.day) and plan.day.expects_like(project.day)
            for plan in plans
        )
        return found if same_list and found.objective is project.settings.objective else None

    def shutdown(self) -> None:
        self._runner.shutdown()
        self._forecaster.shutdown()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _start_or_stop(self) -> None:
        plan, settings = self._document.project.current_plan, self._document.project.settings
        if self.running:
            self._runner.stop()
        elif plan is not None:
            if settings.seconds is not None:
                settings = replace(settings, seconds=min(settings.seconds, _MOST_SECONDS))
            self._runner.start(lambda job: explore(plan, settings, job.stopped, job.report))
            self._take(WhatIf.untried(plan, settings.objective))

    def _take(self, found: WhatIf) -> None:
        self._found = found
        self._refresh()

    def _follow_document(self) -> None:
        if self.running and self.found is None:
            self._runner.cancel()
        self._refresh()

    def _adopt(self, option: Option) -> None:
        assert self._found is not None and option.plan is not None
        plan = with_details_of(self._document.day, option.plan)
        title = tr("Adopt {option}", option=name_option(self._found, option))
        self._document.edit(title, with_logged_plan(self._document.project, title, plan))

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        plan, found = self._document.project.current_plan, self.found
        idle = tr("Try other numbers") if found is None else tr("Try again")
        self.button.setText(tr("Stop") if self.running else idle)
        self.button.setEnabled(plan is not None)
        self.progress.setVisible(self.running)
        self.notice.setVisible(found is None)
        self.findings.setVisible(found is not None)
        self.sharing.setText(describe_sharing(found) if found else "")
        if found is None or plan is None:
            self.answer.setText(tr("Would another bed or room help?"))
            self.notice.setText(_invitation() if plan else tr("Plan the day first."))
            return
        self.progress.setValue(round(100 * found.fraction))
        if self.running:
            self.answer.setText(tr("Planning the list with other beds and rooms…"))
        else:
            self.answer.setText(describe_limit(found))
        # Either may be new to the simulation: the one edited meanwhile, or the one begun from.
        unknown = [each for each in (plan, found.current) if known_forecast(each) is None]
        self.findings.setEnabled(not unknown)
        if not unknown:
            self.findings.show_findings(found, plan)
        elif not self._forecaster.running:
            self._forecaster.start(lambda job: [forecast(each, job.stopped) for each in unknown])


def _invitation() -> str:
    return tr(
        "Press Try other numbers to plan this list with more and fewer beds and rooms,\n"
        "and with the beds split into pre-op and recovery.\n"
        "Your plan stays as it is unless you adopt a result."
    )
