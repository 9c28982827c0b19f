"""Print, PDF and PNG for the menus. Each opens the preview, where names can be left out."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from solver.language import tr
from surgsched_gui.background import waiting_cursor
from surgsched_gui.document import Document
from surgsched_gui.gantt import ChartOptions
from surgsched_gui.printing.options import remember, remembered
from surgsched_gui.printing.preview import Output, PrintPreview
from surgsched_gui.printing.print_record import PrintRecord
from surgsched_gui.widgets.commands import command
from surgsched_gui.widgets.messages import show_error


class PrintActions(QObject):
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
        document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        plan = self._document.project.plan
        for action in self.print, self.pdf, self.png:
            action.setEnabled(plan is not None and bool(plan.cases))

    def _open(self, output: Output) -> None:
        plan = self._document.project.current_plan
        if plan is None:
            text = tr(
                "The day was edited after this plan was made. Bring the plan up to date first."
            )
            show_error(self._window, tr("Print the plan"), text)
            return
        options = remembered(self._chart_options())
        earlier = self._record.printed
        with waiting_cursor():
            preview = PrintPreview(
                plan, options, self._headline(), output, self._window, earlier=earlier
            )
        if preview.exec():
            if preview.printout is not None:
                self._record.add(preview.printout)
            self.message.emit(preview.outcome)
        remember(preview.options)
        preview.deleteLater()
