"""Where each patient is now, those who are to move on soonest at the top.

The order is renewed only when the time moves on, and never under the pointer.
"""

from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView, QWidget

from solver.language import tr
from solver.model import Case, Day, Patient, Stage, Status, clock_text
from surgsched_gui.document import Document
from surgsched_gui.live.records import next_stage, running_stage
from surgsched_gui.widgets.icons import icon
from surgsched_gui.widgets.item_types import Index
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.style import digits
from surgsched_gui.widgets.theme import colours

# The groups of patients, in the order in which they are listed.
_IN_ROOM = 0
_IN_BED = 1
_TO_COME = 2
_OVER = 3


class Row(NamedTuple):
    """One patient's line in the list of where everyone is now.

    Lines are sorted by how far the patient has got (`group`), then by their next event (`due`).
    """

    group: int
    due: int
    """The minute of the patient's next event. It is the negated end for a finished patient."""
    patient: Patient
    room: str
    state: str
    """What the patient is doing, in words, such as "Surgery until 10:40"."""


def row_of(day: Day, patient: Patient, case: Case | None, *, posted: bool = False) -> Row:
    """Return the line that says where the patient is now and when they are to move on.

    With `posted`, the plan is a single schedule for staff to follow, so the start of pre-op is
    worded as the time to send for the patient.
    """
    if patient.status is not Status.LISTED:
        return Row(_OVER, 0, patient, "", patient.status.label)
    if case is None:
        return Row(_IN_ROOM, 0, patient, "", tr("Not planned yet"))
    running, following = running_stage(patient), next_stage(patient)
    group = _IN_ROOM if patient.stages_started == Stage.SURGERY + 1 else _IN_BED
    if running is Stage.PREOP and case.preop.end.likely <= day.present < case.preop.leave.likely:
        running = None  # ready, and waiting for the room
    if running is not None:
        actual = patient.actual[running]
        revised = None if actual is None else actual.expected_end
        due = case.stay(running).end.likely if revised is None else day.minute(revised)
        state = tr("{stage} until {time}", stage=running.label, time=clock_text(day, due))
    elif following is None:
        group, due, state = _OVER, -case.recovery.end.likely, tr("Finished")
    elif patient.under_way:
        due = case.stay(following).start.likely
        state = tr("Waiting until {time}", time=clock_text(day, due))
    else:
        group, due = _TO_COME, case.stay(following).start.likely
        time = clock_text(day, due)
        called = posted and following is Stage.PREOP
        state = tr("Send for at {time}", time=time) if called else tr("Due at {time}", time=time)
    return Row(group, due, patient, case.room, state)


class _Model(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.rows: list[Row] = []
        self.flagged: set[str] = set()
        self._headings = tr("Patient"), tr("Room"), tr("Now")
        self._warning = icon("warning", colours().danger)

    def rowCount(self, parent: Index | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self._headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        across = orientation is Qt.Orientation.Horizontal
        return self._headings[section] if across and role == Qt.ItemDataRole.DisplayRole else None

    def data(self, index: Index, role: int = 0) -> Any:
        row = self.rows[index.row()]
        patient = row.patient
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole):
            who = f"{patient.id}  {patient.name or patient.procedure}".strip()
            text = (who, row.room, row.state)[index.column()]
            if role == Qt.ItemDataRole.DisplayRole:
                return text
            return plain_tooltip(f"{text}\n{patient.alerts}".strip())
        if role == Qt.ItemDataRole.ForegroundRole and row.group == _OVER:
            return colours().muted
        if role == Qt.ItemDataRole.ForegroundRole and patient.emergency:
            return colours().danger
        if role == Qt.ItemDataRole.DecorationRole and not index.column():
            return self._warning if patient.id in self.flagged else None
        return None


class PatientList(QTableView):
    """A table of where each patient is now. Its selection follows the document's."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._model = _Model(self)
        self._sorted_at: int | None = None
        self.setModel(self._model)
        self.setAccessibleName(tr("Where each patient is now"))
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setShowGrid(False)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.setMinimumHeight(5 * self.fontMetrics().height())
        self.selectionModel().selectionChanged.connect(self._select_in_document)
        document.loaded.connect(self._forget_order)
        document.selection_changed.connect(self._follow_selection)

    @property
    def rows(self) -> list[Row]:
        return self._model.rows

    def refresh(self, flagged: set[str]) -> None:
        """Rebuild the rows, with a warning icon for the patients whose ids are in `flagged`."""
        day, plan = self._document.day, self._document.project.plan
        cases = {} if plan is None else plan.case_by_id
        posted = plan is not None and plan.has_one_timetable
        rows = [row_of(day, p, cases.get(p.id), posted=posted) for p in day.patients]
        scrolled = self.verticalScrollBar().value()
        rows = self._in_order(rows)
        self._model.beginResetModel()
        self._model.rows = rows
        self._model.flagged = flagged
        self._model.endResetModel()
        self._fit_columns()
        self._follow_selection()
        # A patient who has just finished must not drag the list to its end.
        self.verticalScrollBar().setValue(scrolled)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The card grows for a patient's alerts, and must not cover that patient's row."""
        super().resizeEvent(event)
        if chosen := self.selectionModel().selectedRows():
            self.scrollTo(chosen[0])

    def _fit_columns(self) -> None:
        """Size the room and state columns to their texts. The patient's column takes the rest."""
        width = self.fontMetrics().horizontalAdvance
        rooms, states = {row.room for row in self.rows}, {row.state for row in self.rows}
        for column, texts, least in (1, rooms, 7), (2, states, 18):
            wanted = max(map(width, texts), default=0) + digits(self, 2)
            self.setColumnWidth(column, min(max(wanted, digits(self, least)), digits(self, 26)))

    def _in_order(self, rows: list[Row]) -> list[Row]:
        """Return the rows sorted by each patient's next event, or in the order already shown.

        They are sorted anew only when the time now has changed and the pointer is not over the
        list. Until then, a patient who has just been added comes first, wherever the pointer is.
        """
        rows = sorted(rows, key=lambda row: (row.group, row.due))
        now, pointed_at = self._document.day.now, self.underMouse()
        if self._sorted_at is None or (now != self._sorted_at and not pointed_at):
            if self._document.plan_due is None:
                self._sorted_at = now
            return rows
        places = {row.patient.id: place for place, row in enumerate(self.rows)}
        return sorted(rows, key=lambda row: places.get(row.patient.id, -1))

    def _forget_order(self) -> None:
        self._sorted_at = None

    def _select_in_document(self) -> None:
        if chosen := self.selectionModel().selectedRows():
            self._document.select(self.rows[chosen[0].row()].patient.id)

    def _follow_selection(self) -> None:
        ids = [row.patient.id for row in self.rows]
        if (selected := self._document.selected) is not None and selected in ids:
            self.selectRow(ids.index(selected))
        else:
            self.clearSelection()
