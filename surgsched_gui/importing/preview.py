"""What an import would give, as a table to look at."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QAbstractItemView, QTableView

from solver.columns import EXTRA_MARK
from solver.importing import blocks_text, breaks_text
from solver.language import tr
from solver.model import Kind, ListPosition, Minutes, Patient, Resource, Stage, Status, format_clock
from surgsched_gui.widgets.item_types import ROOT, Index, Role
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.style import digits
from surgsched_gui.widgets.theme import colours

T = TypeVar("T")
_WIDEST = 36
"""The greatest width of a column, in digits. A longer text gets a tooltip."""


@dataclass(frozen=True)
class Preview:
    """The column titles and the rows of text that show what an import would give."""

    titles: Sequence[str] = ()
    rows: Sequence[Sequence[str]] = ()
    estimated: set[tuple[int, str]] = field(default_factory=set)
    """The cells, by row index and column title, whose values are estimated and not in the file."""


class PreviewModel(QAbstractTableModel):
    """The read-only table model that shows a `Preview`."""

    def __init__(self) -> None:
        super().__init__()
        self._preview = Preview()

    def show_preview(self, preview: Preview) -> None:
        self.beginResetModel()
        self._preview = preview
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._preview.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._preview.titles)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal:
            return self._preview.titles[section]
        return None

    def data(self, index: Index, role: int = 0) -> Any:
        if role == Role.DisplayRole:
            return self._preview.rows[index.row()][index.column()]
        if (index.row(), self._preview.titles[index.column()]) in self._preview.estimated:
            return estimate_style(role, tr("Estimated, not given in the file"))
        text = self._preview.rows[index.row()][index.column()]
        if role == Role.ToolTipRole and len(text) > _WIDEST:
            return plain_tooltip(text)
        return None


def estimate_style(role: int, tooltip: str) -> Any:
    """Return a model's data for this role in an estimated cell: muted italics and a tooltip."""
    if role == Role.FontRole:
        font = QFont()
        font.setItalic(True)
        return font
    if role == Role.ForegroundRole:
        return colours().muted
    return tooltip if role == Role.ToolTipRole else None


def table_view(model: QAbstractTableModel, name: str) -> QTableView:
    """Return a view of the model whose columns fit their contents. `name` is for screen readers."""
    view = QTableView(wordWrap=False)
    view.setTabKeyNavigation(False)
    view.setAccessibleName(name)
    view.setModel(model)
    view.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
    view.verticalHeader().setDefaultSectionSize(round(view.fontMetrics().height() * 1.5))
    header = view.horizontalHeader()
    header.setResizeContentsPrecision(50)
    header.setHighlightSections(False)

    def fit_columns() -> None:
        view.resizeColumnsToContents()
        for column in range(model.columnCount()):
            view.setColumnWidth(column, min(view.columnWidth(column) + 8, digits(view, _WIDEST)))

    model.modelReset.connect(fit_columns)
    return view


def patient_cells(patient: Patient) -> dict[str, str]:
    """Return the texts of the patient's row in the preview, by column title."""
    cells = {
        tr("Id"): patient.id,
        tr("Name"): patient.name,
        tr("Procedure"): patient.procedure,
        tr("Side"): patient.side,
        tr("Surgeon"): "; ".join(patient.surgeons),
        tr("Service"): patient.service,
        tr("Booked room"): patient.booked_room or "",
        tr("Booked start"): _clock(patient.booked_start),
        _stage_title(Stage.PREOP): _range(patient.preop),
        _stage_title(Stage.SURGERY): _range(patient.surgery),
        _stage_title(Stage.RECOVERY): _range(patient.recovery),
        tr("Anaesthetist"): "; ".join(patient.anaesthetists),
        tr("Other staff"): ", ".join(patient.staff),
        tr("First or last"): "" if patient.turn is ListPosition.ANY else patient.turn.label,
        tr("Turnover"): "" if patient.turnover is None else str(patient.turnover),
        tr("Allowed rooms"): ", ".join(patient.rooms),
        tr("Equipment"): ", ".join(patient.equipment),
        tr("Earliest"): _clock(patient.earliest),
        tr("Priority"): "" if patient.priority == 1 else str(patient.priority),
        tr("Status"): "" if patient.status is Status.LISTED else patient.status.label,
        tr("Locked room"): patient.locked_room or "",
        tr("Fixed time"): _clock(patient.fixed_time),
        tr("Emergency"): tr("Yes") if patient.emergency else "",
        tr("Ward"): patient.ward,
        tr("Alerts"): patient.alerts,
        tr("Notes"): patient.notes,
    }
    return cells | {name + EXTRA_MARK * (name in cells): text for name, text in patient.extras}


def patient_preview(patients: Sequence[Patient]) -> Preview:
    """Return a preview with a row for each patient, without the columns that would be empty."""
    rows = [patient_cells(patient) for patient in patients]
    priorities = {patient.priority for patient in patients}
    for cells, patient in zip(rows, patients, strict=True) if len(priorities) > 1 else ():
        text = str(patient.priority)
        if patient.priority == max(priorities):
            text = tr("{priority} (most urgent)", priority=text)
        cells[tr("Priority")] = text
    titles = dict.fromkeys(title for row in rows for title in row)
    used = [title for title in titles if any(row.get(title) for row in rows)]
    preview = Preview(used, [[row.get(title, "") for title in used] for row in rows])
    for row, patient in enumerate(patients):
        preview.estimated.update((row, _stage_title(stage)) for stage in patient.estimated)
    return preview


def resource_preview(resources: Sequence[Resource]) -> Preview:
    """Return a preview with a row for each resource, without the columns that would be empty."""
    columns: dict[str, Callable[[Resource], str]] = {
        tr("Kind"): lambda r: r.kind.label,
        tr("Resource"): lambda r: r.name,
        tr("Count"): lambda r: str(r.count),
        tr("From"): lambda r: _clock(r.opens),
        tr("Until"): lambda r: _clock(r.closes),
        tr("Turnover"): lambda r: "" if r.turnover is None else str(r.turnover),
        tr("Bed use"): lambda r: r.use.label if r.kind is Kind.BED else "",
        tr("Breaks"): lambda r: breaks_text(r.breaks),
        tr("Blocks"): lambda r: blocks_text(r.blocks),
        tr("Closed"): lambda r: tr("Yes") if r.closed else "",
    }
    return _tabulate(resources, columns)


def _tabulate(items: Iterable[T], columns: dict[str, Callable[[T], str]]) -> Preview:
    """Return a preview with a row for each item, without the columns that would be empty."""
    texts = {title: [show(item) for item in items] for title, show in columns.items()}
    used = {title: cells for title, cells in texts.items() if any(cells)}
    return Preview(list(used), list(zip(*used.values(), strict=True)))


def _stage_title(stage: Stage) -> str:
    return tr("{stage} (min)", stage=stage.label)


def _range(duration: Minutes | None) -> str:
    """Return the likely duration as text, followed by the shortest and longest if they differ."""
    if duration is None:
        return ""
    if duration.shortest == duration.longest:
        return str(duration.likely)
    return f"{duration.likely}  ({duration.shortest}–{duration.longest})"


def _clock(clock: int | None) -> str:
    return "" if clock is None else format_clock(clock)
