"""Exports the plan, the patients, the resources and the actual times as Excel or CSV files."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from solver.exports import write_history, write_patients, write_plan, write_resources
from solver.language import tr
from solver.learning import describe_assumed
from solver.model import Day, InputError, Plan
from solver.simulation import with_spans
from surgsched_gui.background import waiting_cursor
from surgsched_gui.document import Document
from surgsched_gui.planning import lacks_spans
from surgsched_gui.saving.project_files import dated
from surgsched_gui.widgets.commands import command, finish_typing
from surgsched_gui.widgets.file_dialogs import ask_save_path
from surgsched_gui.widgets.messages import confirm, show_error


class Exports(QObject):
    """The commands of the Export menu that write Excel and CSV files."""

    message = Signal(str)

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self._parent = parent
        self.plan = command(self, tr("&Plan, for Excel…"), self._export_workbook, "Ctrl+E")
        self.plan_data = command(self, tr("Plan, for &other programs…"), self._export_plan_data)
        self.patients, self.resources, self.history = (
            command(self, text, partial(self._export_day, name, write))
            for text, name, write in (
                (tr("Patient &list…"), tr("Patients"), write_patients),
                (tr("&Rooms and beds…"), tr("Rooms and beds"), write_resources),
                (tr("&Actual times…"), tr("Actual times"), write_history),
            )
        )
        document.changed.connect(self._enable_actions)
        self._enable_actions()

    def _export_workbook(self) -> None:
        if plan := self._plan_to_export():
            filters = f"{tr('Excel workbook')} (*.xlsx);;{tr('CSV for other programs')} (*.csv)"
            is_recorded = any(patient.under_way for patient in plan.day.patients)
            remark = tr("Recorded times are not exported. To pass them on, send the saved day.")
            write = partial(_write_for_people, plan)
            self._export(tr("Plan"), write, remark if is_recorded else "", filters)

    def _export_plan_data(self) -> None:
        if plan := self._plan_to_export():
            self._export(tr("Plan data"), partial(write_plan, plan))

    def _plan_to_export(self) -> Plan | None:
        """Return the plan, or None if there is none or the user declines an outdated one."""
        finish_typing()
        project = self._document.project
        text = tr("The day has changed since this plan was made.")
        if project.out_of_date and not confirm(
            self._parent, tr("Export"), text, tr("Export the old plan")
        ):
            return None
        return project.plan

    def _export_day(self, name: str, write: Callable[[Day, Path], None]) -> None:
        """Export one table of the day with `write`. `name` starts the proposed file name."""
        finish_typing()
        day = self._document.day
        left_out = describe_assumed(day) if write is write_history else ""
        self._export(name, partial(write, day), left_out)

    def _export(
        self, name: str, write: Callable[[Path], None], remark: str = "", filters: str = ""
    ) -> None:
        """Ask for a file name, call `write` with it, and report the outcome.

        `remark` is put in front of the message of success.
        """
        filters = filters or tr("Excel workbook") + " (*.xlsx);;CSV (*.csv)"
        path = ask_save_path(self._parent, tr("Export"), filters, dated(name, self._document.day))
        if path is None:
            return
        try:
            with waiting_cursor():
                write(path)
        except InputError as error:
            show_error(self._parent, tr("Nothing was exported"), str(error))
        else:
            self.message.emit(f"{remark} {tr('Exported to {path}', path=path)}".strip())

    def _enable_actions(self) -> None:
        day = self._document.day
        for action in self.plan, self.plan_data:
            action.setEnabled(self._document.project.plan is not None)
        self.patients.setEnabled(bool(day.patients))
        self.resources.setEnabled(bool(day.resources))
        self.history.setEnabled(any(patient.under_way for patient in day.patients))


def _write_for_people(plan: Plan, path: Path) -> None:
    """Write the plan as a formatted workbook if the path ends in .xlsx, or else as plain data.

    A CSV file can hold no groups or time cells, so it gets the columns meant for programs.
    """
    from solver.exports import write_workbook  # Its library is slow to load.

    if lacks_spans(plan):  # The lists' "Ready by" times come from the spans.
        plan = with_spans(plan)
    (write_workbook if path.suffix.lower() == ".xlsx" else write_plan)(plan, path)
