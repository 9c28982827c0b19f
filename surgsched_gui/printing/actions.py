"""The menu commands that print the plan or save it as PDF or PNG."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from solver.analysis import forecast, known_forecast
from solver.language import tr
from solver.model import Plan
from solver.simulation import with_spans
from surgsched_gui.background import Job, Runner, waiting_cursor
from surgsched_gui.document import Document
from surgsched_gui.gantt import ChartOptions
from surgsched_gui.planning import lacks_spans
from surgsched_gui.printing.options import remember, remembered
from surgsched_gui.printing.preview import Output, PrintPreview
from surgsched_gui.printing.print_record import PrintRecord
from surgsched_gui.widgets.commands import command
from surgsched_gui.widgets.messages import show_error


class PrintActions(QObject):
    """The Print, PDF and PNG commands. Each opens the preview, where names can be left out."""

    message = Signal(str)

    def __init__(
        self,
        document: Document,
        headline: Callable[[], str],
        parent: QWidget,
        *,
        options: Callable[[], ChartOptions] = ChartOptions,
    ) -> None:
        super().__init__(parent)
        self._document = document
        self._headline = headline
        self._window = parent
        self._chart_options = options
        self._record = PrintRecord(document, self)
        self.print = command(
            self, tr("&Print…"), lambda: self._open(Output.PRINTER), "Ctrl+P", picture="print"
        )
        self.pdf = command(self, tr("Plan as PDF…"), lambda: self._open(Output.PDF))
        self.png = command(self, tr("Chart as PNG…"), lambda: self._open(Output.PNG))
        self._output, self._only_calls = Output.PRINTER, False
        self.runner = Runner(self)
        self.runner.finished.connect(self._preview_when_prepared)
        document.loaded.connect(self.runner.cancel)
        document.changed.connect(self._refresh)
        self._refresh()

    def shutdown(self) -> None:
        self.runner.shutdown()

    def print_calls(self) -> None:
        """Open the preview with only Whom to call ticked, which lists changes from the booking."""
        self._open(Output.PRINTER, only_calls=True)

    def _refresh(self) -> None:
        plan = self._document.project.plan
        for action in self.print, self.pdf, self.png:
            action.setEnabled(plan is not None and bool(plan.cases))

    def _open(self, output: Output, only_calls: bool = False) -> None:
        """Open the preview, simulating the plan first if needed. An outdated plan is refused."""
        plan = self._document.project.current_plan
        if plan is None:
            text = tr(
                "The day was edited after this plan was made. Bring the plan up to date first."
            )
            show_error(self._window, tr("Print the plan"), text)
            return
        self._output, self._only_calls = output, only_calls
        if known_forecast(plan) is None or lacks_spans(plan):
            self.message.emit(tr("Working out the risk for the print…"))
            self.runner.start(lambda job: _prepared(plan, job))
        else:
            self.runner.cancel()
            self._preview(plan)

    def _preview_when_prepared(self, plan: Plan) -> None:
        """Preview the simulated plan, or start again if the plan has changed meanwhile."""
        self.message.emit("")
        current = self._document.project.current_plan
        if current is not None and current.without_spans == plan.without_spans:
            self._preview(plan)
        elif self.print.isEnabled():
            self._open(self._output, self._only_calls)

    def _preview(self, plan: Plan) -> None:
        """Run the preview dialog, then record what was printed and remember the options."""
        options = remembered(self._chart_options())
        if self._only_calls:
            options = replace(options, chart=False, room_lists=False, ward_lists=False)
            options = replace(options, bed_list=False, call_lists=True, public=False)
        earlier = self._record.printed
        with waiting_cursor():
            preview = PrintPreview(
                plan, options, self._headline(), self._output, self._window, earlier=earlier
            )
        if preview.exec():
            if preview.printout is not None:
                self._record.add(preview.printout)
            self.message.emit(preview.outcome)
        if not self._only_calls:
            remember(preview.options)
        preview.deleteLater()


def _prepared(plan: Plan, job: Job) -> Plan:
    """Simulate the plan, and return it with how early or late each of its times may be.

    The risk of overtime is cached along the way.
    """
    forecast(plan, job.stopped)
    return with_spans(plan) if lacks_spans(plan) else plan
