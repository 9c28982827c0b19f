"""The Patients tab."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from solver.importing import breaks_text
from solver.language import tr
from solver.model import Kind, ListPosition, Status
from solver.tables import quoted
from surgsched_gui.document import Document
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.tables.away_dialog import AwayDialog
from surgsched_gui.tables.column_chooser import ColumnChooser
from surgsched_gui.tables.fault_bar import FaultBar
from surgsched_gui.tables.patient_box import PatientBox
from surgsched_gui.tables.patient_columns import stage_of
from surgsched_gui.tables.patient_model import LIKELY_SURGERY, PatientModel
from surgsched_gui.tables.sheet import Sheet
from surgsched_gui.widgets.commands import command, tool_button
from surgsched_gui.widgets.icons import icon
from surgsched_gui.widgets.messages import menu_text

_BOOKED_AND_EXPECTED_DIGITS = 9
"""The width of a cell such as `120 → 145`."""
_ICON_DIGITS = 3
"""The width, in digits, that the id column keeps for an icon."""
_BOLD_DIGITS = 2
"""The width, in digits, that the alerts column gains because its text is bold."""
_WIDEST_DIGITS = 26
"""The most width, in digits, that a column gets when it is fitted to its text."""


class PatientPanel(QWidget):
    """The Patients tab: the patient table with its toolbar, filter and form."""

    wanted = Signal()
    """Emitted when the user asks for something in this tab, so that it should come forward."""

    def __init__(self, document: Document, store: HospitalStore) -> None:
        super().__init__()
        self._document = document
        self.model = PatientModel(document, store, self)
        self.sheet = Sheet(self.model, tr("Patients"), takes_lists=True)
        self.faults = FaultBar(self.sheet)
        self.durations = PatientBox(self.sheet)
        self.chooser = ColumnChooser(self.model, self)
        self.filter = QLineEdit(placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.filter.setAccessibleName(tr("Filter the patients"))
        self.filter.addAction(icon("search"), QLineEdit.ActionPosition.LeadingPosition)
        self.add_action = command(
            self, tr("&Add a patient"), self._add, "Ctrl+Shift+A", picture="add"
        )
        self.add_action.setIconText(tr("Add"))
        self.find_action = command(
            self, tr("F&ind a patient"), self._find, QKeySequence.StandardKey.Find
        )
        self.hold_action = self.sheet.own(tr("Put on &hold"), self._toggle_hold, picture="hold")
        self.unlock_action = self.sheet.own(tr("U&nlock"), self._unlock, picture="lock")
        self.sheet.add_separator()
        self.turn_actions = {
            turn: self._turn_action(turn) for turn in (ListPosition.FIRST, ListPosition.LAST)
        }
        self.alert_action = self.sheet.own(
            tr("Enter an &alert"), self._type_alert, picture="warning"
        )
        self.away_action = self.sheet.own("", self._give_time_away, picture="clock")
        self.wide_action = command(
            self,
            tr("&Wide list, with all durations"),
            self.wanted.emit,
            "Ctrl+Shift+L",
            picture="widen",
        )
        self.wide_action.setCheckable(True)
        self._crowded = self._box_folded = False
        self._lay_out()
        self._show_durations(wide=False)
        self.wide_action.toggled.connect(self._show_durations)
        self.chooser.changed.connect(self._show_columns)
        self.model.columnsInserted.connect(self._show_columns)
        self.model.columnsInserted.connect(self.fit_columns)
        self.sheet.column_wanted.connect(self._reveal)
        self.sheet.horizontalHeader().setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.sheet.horizontalHeader().customContextMenuRequested.connect(
            lambda place: self.chooser.menu.popup(self.sheet.horizontalHeader().mapToGlobal(place))
        )
        self.filter.textChanged.connect(self.model.set_filter)
        self.sheet.filter_in_the_way.connect(self.filter.clear)
        self.sheet.row_chosen.connect(self._share_selection)
        self.sheet.clicked.connect(lambda: self._fold_box(False))
        self.sheet.selectionModel().selectionChanged.connect(self._refresh)
        self.model.refreshed.connect(self._keep_selection)
        self.sheet.horizontalHeader().sortIndicatorChanged.connect(self._keep_selection)
        document.selection_changed.connect(self._follow_selection)
        self._refresh()

    def fit_columns(self) -> None:
        """Size the columns to suit what they hold, and scroll back to the first."""
        for number in range(len(self.model.columns)):
            self._fit_column(number)
        self.sheet.horizontalScrollBar().setValue(0)

    def add_below(self, panel: QWidget) -> None:
        """Add another panel at the bottom of the tab."""
        self._layout.addWidget(panel, 2)

    def make_room(self, crowded: bool) -> None:
        """Hide the patient's form while a panel below needs the space, until a row is clicked."""
        if crowded != self._crowded:
            self._crowded = crowded
            self._fold_box(crowded)

    def _fold_box(self, folded: bool) -> None:
        """Hide or show the form under the table.

        It stays hidden while all durations have columns.
        """
        self._box_folded = folded
        self.durations.setVisible(not (folded or self.wide_action.isChecked()))
        # The box takes its space from that panel, so the row that was clicked stays in sight.
        self._layout.setStretchFactor(self.sheet, 1 if folded else 2)

    def _fit_column(self, number: int) -> None:
        column = self.model.columns[number]
        width = column.width
        if column.key in LIKELY_SURGERY and self.model.document.day.experience.cases:
            width = _BOOKED_AND_EXPECTED_DIGITS
        if self.model.items and not column.numeric and not column.choices:
            longest = max(len(column.show(patient)) for patient in self.model.items)
            if column.key == "id":
                width = min(longest + _ICON_DIGITS, _WIDEST_DIGITS)
            elif not longest or self.wide_action.isChecked():
                extra = _BOLD_DIGITS if column.key == "alerts" else 0
                width = min(longest + extra, _WIDEST_DIGITS)
        self.sheet.size_column(number, width)

    def _lay_out(self) -> None:
        bar = QHBoxLayout()
        bar.setSpacing(2)
        bar.addWidget(tool_button(self.add_action, text=True))
        for action in self.sheet.duplicate_action, self.sheet.delete_action, self.hold_action:
            bar.addWidget(tool_button(action))
        bar.addSpacing(6)
        bar.addWidget(self.filter, 1)
        bar.addWidget(tool_button(self.chooser.menu.menuAction()))
        bar.addWidget(tool_button(self.wide_action))
        layout = self._layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addLayout(bar)
        layout.addWidget(self.sheet, 1)
        layout.addWidget(self.faults)
        layout.addWidget(self.durations)

    def _show_durations(self, wide: bool) -> None:
        """Show all shortest, likely and longest durations: as columns if `wide`, else in a form."""
        self.durations.setVisible(not (wide or self._box_folded))
        self._show_columns()
        self.fit_columns()
        self.sheet.horizontalHeader().headerDataChanged(
            self.sheet.horizontalHeader().orientation(), 0, len(self.model.columns) - 1
        )
        self.sheet.updateGeometries()

    def _show_columns(self) -> None:
        """Show or hide each column, as the list's width and the column chooser require."""
        for number, column in enumerate(self.model.columns):
            if (stage := stage_of(column.key)) is not None:
                hidden = (column.key == stage.key) == self.wide_action.isChecked()
            else:
                hidden = number > 0 and not self.chooser.shows(column)
            if hidden != self.sheet.isColumnHidden(number):
                self.sheet.setColumnHidden(number, hidden)
                if not hidden:
                    self._fit_column(number)
        current = self.sheet.currentIndex()
        if current.isValid() and self.sheet.isColumnHidden(current.column()):
            self.sheet.setCurrentIndex(current.siblingAtColumn(0))

    def _reveal(self, key: str) -> None:
        """Show the hidden column with this key, unless it is a duration."""
        if stage_of(key) is None:
            self.chooser.reveal(key)

    def _add(self) -> None:
        self.wanted.emit()
        self.sheet.add(tr("Add a patient"), [None], len(self.model.items), "procedure")
        self.sheet.edit(self.sheet.currentIndex())

    def _find(self) -> None:
        self.wanted.emit()
        self.filter.setFocus()
        self.filter.selectAll()

    def _toggle_hold(self) -> None:
        if self._all_held():
            self._change_selected(tr("Put back on the list"), status=Status.LISTED)
        else:
            self._change_selected(tr("Put on hold"), status=Status.ON_HOLD)

    def _turn_action(self, turn: ListPosition) -> QAction:
        """Add the action that makes the selected patients first or last in their room, or not."""

        def toggle() -> None:
            wanted = turn if action.isChecked() else ListPosition.ANY
            self._change_selected(wanted.label, turn=wanted)

        action = self.sheet.own(turn.label, toggle)
        action.setCheckable(True)
        return action

    def _type_alert(self) -> None:
        """Put the cursor in the current patient's alerts, in the form or else in the table."""
        self._fold_box(False)
        if self.durations.isVisible():
            self.durations.alerts.setFocus()
            self.durations.alerts.end(False)
        elif positions := self.sheet.selected_positions():
            self.sheet.go_to(positions[0], "alerts")
            self.sheet.edit(self.sheet.currentIndex())

    def _surgeon(self) -> str | None:
        """Return the current patient's first surgeon, or None if there is none."""
        row = self.sheet.current_row()
        return None if row is None else next(iter(self.model.item(row).surgeons), None)

    def _give_time_away(self) -> None:
        """Open the dialog for the breaks of the current patient's surgeon."""
        dialog = AwayDialog(self._document, self, (Kind.SURGEON, self._surgeon() or ""))
        if dialog.exec() and (at := dialog.position()) is not None:
            away = self._document.day.resources[at]
            if away.breaks:
                times = breaks_text(away.breaks)
                self.faults.note(tr("{name} is away {times}.", name=away.name, times=times))
        dialog.deleteLater()

    def _unlock(self) -> None:
        self._change_selected(tr("Unlock"), locked_room=None, fixed_time=None)

    def _change_selected(self, title: str, **changes: Any) -> None:
        patients = list(self.model.items)
        for at in self.sheet.selected_positions():
            patients[at] = replace(patients[at], **changes)
        self.model.commit(title, patients)

    def _all_held(self) -> bool:
        """Return whether patients are selected and all of them are on hold or cancelled."""
        statuses = [self.model.items[at].status for at in self.sheet.selected_positions()]
        return bool(statuses) and Status.LISTED not in statuses

    def _current_id(self) -> str | None:
        row = self.sheet.current_row()
        return None if row is None else self.model.item(row).id

    def _share_selection(self) -> None:
        """Make the current row's patient the one that is selected throughout the window."""
        if (patient_id := self._current_id()) is not None:
            self._document.select(patient_id)

    def _follow_selection(self) -> None:
        """Move the cursor to the patient who is selected in the document."""
        selected = self._document.selected
        if selected is None:
            self.sheet.selectionModel().clear()
        elif selected != self._current_id():
            for position, patient in enumerate(self.model.items):
                if patient.id == selected:
                    self.sheet.go_to(position)
                    break

    def _keep_selection(self) -> None:
        """Keep the selection on the patient after sorting, and on the row after a change of id."""
        shown = {self.model.items[at].id for at in self.model.positions}
        if self._document.selected in shown:
            self._follow_selection()
        else:
            self._share_selection()
        self._refresh()

    def _refresh(self) -> None:
        chosen = [self.model.items[at] for at in self.sheet.selected_positions()]
        self.hold_action.setEnabled(bool(chosen))
        held = self._all_held()
        self.hold_action.setText(tr("Put &back on the list") if held else tr("Put on &hold"))
        locked = any(p.locked_room is not None or p.fixed_time is not None for p in chosen)
        self.unlock_action.setEnabled(locked)
        for turn, action in self.turn_actions.items():
            action.setEnabled(bool(chosen))
            action.setChecked({patient.turn for patient in chosen} == {turn})
        self.alert_action.setEnabled(len(chosen) == 1)
        surgeon = self._surgeon()
        self.away_action.setVisible(surgeon is not None)
        self.away_action.setText(menu_text(tr("{name} is away…", name=quoted(surgeon or ""))))
        if self.model.items:
            self.sheet.empty_text = tr("No patient matches the filter.")
        else:
            self.sheet.empty_text = tr(
                "No patients yet.\n\nImport a list, paste rows from Excel, or press Add."
            )
