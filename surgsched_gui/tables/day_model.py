"""A table of the day's patients or resources. Each change is one edit of the document."""

from collections.abc import Iterable, Sequence
from functools import lru_cache, partial
from typing import Any, Generic

from PySide6.QtCore import QAbstractTableModel, QPersistentModelIndex, Qt, QTimer, Signal
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QCompleter, QWidget

from solver.importing import DurationQuestion
from solver.language import tr
from solver.model import Day, Fault, InputError, find_faults
from surgsched_gui.document import Document
from surgsched_gui.tables.column import Column, Row, natural_order
from surgsched_gui.tables.doubts import how_read, settle
from surgsched_gui.widgets.item_types import ROOT, Index, Role
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.theme import blend, colours

Cell = tuple[int, int, str]
"""Text that is meant for one cell, as the row on screen, the column's number and the text."""

_SLIP_TINT = 0.18
"""The share of the warning colour in the background of a cell that looks mistyped."""
_UNUSED_ROLES = frozenset((Role.CheckStateRole, Role.DecorationRole, Role.SizeHintRole))
"""Qt asks every cell for these roles, which this model leaves empty."""
_FLAGS = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter

# The patient and resource tables both need the faults after each edit, so the result is cached.
_faults_of = lru_cache(maxsize=1)(find_faults)


class DayModel(QAbstractTableModel, Generic[Row]):
    """The base class of the editable tables of a day's patients and resources.

    An *item* is a patient or resource. Its *position* is its index in the day's stored list, and
    its *row* is where sorting and filtering show it. A row stays put while the user types in it.
    """

    refreshed = Signal()
    """Emitted after the table has taken on a changed day or filter."""
    refused = Signal(str)
    """Emitted with the reason why typed text was not accepted."""
    noted = Signal(str)
    """Emitted with a sentence on how a typed duration was read."""
    asking = Signal(int, str)
    """Emitted with a cell's position and column key just before a question about it is shown."""
    answered = Signal(bool)
    """Emitted after that question, with whether the text was accepted."""

    most_rows: int

    def __init__(self, document: Document, columns: list[Column[Row]], parent: QWidget) -> None:
        super().__init__(parent)
        self.document = document
        self.columns: list[Column[Row]] = columns
        self.items: tuple[Row, ...] = ()
        self.positions: list[int] = []
        self.faults: dict[tuple[int, str], str] = {}
        """The message for each invalid cell, by position and column key."""
        self.slips: dict[tuple[int, str], str] = {}
        """The message for each cell that is valid but looks mistyped, keyed like `faults`."""
        self._day: Day | None = None
        self._words: list[str] = []
        self._sorting = -1, Qt.SortOrder.AscendingOrder
        self.typing = False
        """Whether the edit that is being applied comes from typing in this table."""
        document.changed.connect(self.refresh)

    def items_of(self, day: Day) -> tuple[Row, ...]:
        """Return the day's patients or resources, whichever this table shows."""
        raise NotImplementedError

    def position_of(self, fault: Fault) -> int | None:
        """Return the stored-list index of the patient or resource with this error, or None.

        None means that the error is about something that this table does not list.
        """
        raise NotImplementedError

    def new_item(self, others: Sequence[Row], like: Row | None = None) -> Row:
        """Return a new patient or resource, named unlike `others`, copying `like` if given."""
        raise NotImplementedError

    def commit(self, title: str, items: Sequence[Row], *, in_place: bool = False) -> None:
        """Replace the day's patients or resources with `items`, in an undo step named `title`.

        `in_place` says that none were reordered or removed, so a changed name is a renaming and is
        applied throughout the project.
        """
        raise NotImplementedError

    def completer(self, key: str, editor: QWidget) -> QCompleter | None:
        """Return a completer for an editor of the column `key`, or None if it has none."""
        raise NotImplementedError

    def describe(self, item: Row) -> str:
        """Return a short text by which the user can recognise this patient or resource."""
        raise NotImplementedError

    def slips_of(self, day: Day) -> list[Fault]:
        """Return warnings about values in the day that are valid but look mistyped."""
        return []

    def follow_items(self) -> None:
        """Add or remove columns that depend on the data, such as an imported list's extra ones."""

    def notes(self, item: Row, key: str) -> list[str]:
        """Return extra tooltip lines for this patient's or resource's cell in the column `key`."""
        return []

    def is_faint(self, item: Row, key: str) -> bool:
        """Return whether this patient's or resource's cell in column `key` is in grey italics."""
        return False

    def refresh(self) -> None:
        """Reload the patients or resources, and their errors, if the open day has changed."""
        day = self.document.day
        if day is self._day:
            return
        self._day, before = day, self.items
        self.items = self.items_of(day)
        self.faults = self._by_cell(_faults_of(day))
        self.slips = self._by_cell(self.slips_of(day))
        if self.typing:
            self._show_added(len(before))
        elif self.items != before:
            self._arrange()
            self.follow_items()
        if self.positions:
            last = self.index(len(self.positions) - 1, len(self.columns) - 1)
            self.dataChanged.emit(self.index(0, 0), last)
        self.refreshed.emit()

    def set_filter(self, text: str) -> None:
        """Show only the rows that contain every word of `text`."""
        self._words = text.casefold().split()
        self._arrange()
        self.refreshed.emit()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sorting = column, order
        self._arrange()

    def number_of(self, key: str) -> int:
        """Return the index of the column with this key."""
        return [column.key for column in self.columns].index(key)

    def item(self, row: int) -> Row:
        """Return the patient or resource that is shown in this row on screen."""
        return self.items[self.positions[row]]

    def fault(self, position: int, key: str) -> str:
        """Return the message that says why a cell is invalid, or "" if it is valid.

        `position` is the patient's or resource's index before sorting and filtering, and `key`
        names the column. A column that stands for three durations reports an error in any of them.
        """
        keys = key, f"{key}_min", f"{key}_likely", f"{key}_max"
        return next(filter(None, (self.faults.get((position, each)) for each in keys)), "")

    def doubt(self, cell: Cell) -> DurationQuestion | None:
        """Return the question to ask if the cell's new text is an unusual duration, or None."""
        row, column, text = cell
        find = self.columns[column].doubt
        item = self.item(row) if row < len(self.positions) else None
        return find(item, " ".join(text.split())) if find else None

    def name_cell(self, cell: Cell) -> str:
        """Return the cell's row, column and patient or resource in words, for a message."""
        row, column, _ = cell
        added = row - len(self.positions)
        position = self.positions[row] if added < 0 else len(self.items) + added
        place = tr("Row {row}, column {column}", row=position + 1, column=self._title(column))
        return f"{place} ({self.describe(self.items[position])})" if added < 0 else place

    def type_in(self, title: str, cells: Iterable[Cell]) -> None:
        """Enter the texts into their cells, as one undoable step named `title`.

        Rows past the end are added. If any text cannot be read, this raises InputError and changes
        nothing.
        """
        items, positions, faults = list(self.items), list(self.positions), []
        readings = []
        for row, number, text in cells:
            while row >= len(positions):
                self._check_row_limit(len(items) + 1)
                positions.append(len(items))
                items.append(self.new_item(items))
            column, position = self.columns[number], positions[row]
            try:
                items[position] = column.parse(items[position], " ".join(text.split()))
            except ValueError as error:
                faults.append(Fault(str(error), position + 1, self._title(number)))
            if column.doubt and (reading := how_read(text)):
                readings.append(f"{self.describe(items[position])}, {column.name}: {reading}")
        if faults:
            raise InputError(faults)
        self.typing = True
        try:
            self.commit(title, items, in_place=True)
        finally:
            self.typing = False
        if readings:
            self.noted.emit(readings[0] + (" …" if readings[1:] else ""))

    def insert(self, title: str, likes: Sequence[Row | None], at: int) -> None:
        """Insert a patient or resource for each of `likes`: a copy of it, or a new one for None.

        `at` is an index into the day's list before sorting and filtering. `title` names the undo
        step.
        """
        self._check_row_limit(len(self.items) + len(likes))
        added: list[Row] = []
        for like in likes:
            added.append(self.new_item([*self.items, *added], like))
        self.commit(title, [*self.items[:at], *added, *self.items[at:]])

    def remove(self, title: str, positions: Iterable[int]) -> None:
        """Delete patients or resources, in one undo step named `title`.

        `positions` are their indexes in the day's list, before sorting and filtering.
        """
        gone = set(positions)
        self.commit(title, [item for at, item in enumerate(self.items) if at not in gone])

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.positions)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _FLAGS

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return self.positions[section] + 1 if role == Role.DisplayRole else None
        column = self.columns[section]
        if role == Role.TextAlignmentRole:
            return _RIGHT if column.numeric else _LEFT
        if role == Role.ToolTipRole:
            return plain_tooltip(column.tip)
        return column.title if role == Role.DisplayRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role in _UNUSED_ROLES:
            return None
        position, column = self.positions[index.row()], self.columns[index.column()]
        item, key = self.items[position], column.key
        if role == Role.DisplayRole:
            return column.show(item)
        if role == Role.EditRole:
            return column.text(item)
        if role == Role.TextAlignmentRole:
            return _RIGHT if column.numeric else _LEFT
        fault = self.faults and self.fault(position, key)
        if role == Role.BackgroundRole and fault:
            return colours().wrong_cell
        slip = self.slips.get((position, key), "")
        if role == Role.BackgroundRole and slip:
            return blend(colours().background, colours().warning, _SLIP_TINT)
        if role == Role.ForegroundRole and not fault and self.is_faint(item, key):
            return colours().muted
        if role == Role.FontRole and (fault or self.is_faint(item, key)):
            font = QFont()
            font.setBold(bool(fault))
            font.setItalic(not fault)
            return font
        if role in (Role.ToolTipRole, Role.AccessibleDescriptionRole):
            lines = fault or column.text(item), slip, *self.notes(item, key)
            text = "\n".join(filter(None, lines))
            return plain_tooltip(text) if role == Role.ToolTipRole else text
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if value == self.data(index, Role.EditRole):
            return True
        if doubt := self.doubt((index.row(), index.column(), value)):
            # Ask later: a dialog opened now would take the editor's focus and close it twice.
            QTimer.singleShot(0, self, partial(self._ask, QPersistentModelIndex(index), doubt))
            return False
        return self._take(index, value)

    def _title(self, column: int) -> str:
        return self.columns[column].name

    def _by_cell(self, faults: Iterable[Fault]) -> dict[tuple[int, str], str]:
        """Return each cell's first error message, by unsorted row index and column key."""
        cells: dict[tuple[int, str], str] = {}
        for fault in faults:
            if (position := self.position_of(fault)) is not None:
                cells.setdefault((position, fault.column or ""), fault.message)
        return cells

    def _ask(self, index: QPersistentModelIndex, doubt: DurationQuestion) -> None:
        """Ask the user about an unusual duration, and enter the answer into the cell."""
        if not index.isValid():
            return
        column, row = self.columns[index.column()], index.row()
        self.asking.emit(self.positions[row], column.key)
        question = f"{self.describe(self.item(row))}\n{column.name}: {doubt.question}"
        text = settle(column.name, doubt._replace(question=question))
        self.answered.emit(text is not None and self._take(index, text))

    def _take(self, index: Index, value: str) -> bool:
        """Enter text into one cell, and return whether it was accepted."""
        if not index.isValid():
            return False
        title = tr("Edit {column}", column=self._title(index.column()))
        try:
            self.type_in(title, [(index.row(), index.column(), value)])
        except InputError as error:
            self.refused.emit(tr("{cause} The cell is unchanged.", cause=error))
            return False
        return True

    def _check_row_limit(self, count: int) -> None:
        if count > self.most_rows:
            raise InputError([Fault(tr("The limit is {most:,} rows.", most=self.most_rows))])

    def _show_added(self, first: int) -> None:
        """Show newly appended patients or resources at the bottom, ignoring sort order and filter.

        `first` is the index of the first new one in the day's list.
        """
        if added := range(first, len(self.items)):
            self.beginInsertRows(ROOT, len(self.positions), len(self.positions) + len(added) - 1)
            self.positions += added
            self.endInsertRows()

    def _arrange(self) -> None:
        """Filter and sort the rows."""
        positions = [at for at, item in enumerate(self.items) if self._matches(item)]
        column, order = self._sorting
        if 0 <= column < len(self.columns):
            show, falling = self.columns[column].show, order == Qt.SortOrder.DescendingOrder
            positions.sort(key=lambda at: natural_order(show(self.items[at])), reverse=falling)
        if positions != self.positions:
            self.beginResetModel()
            self.positions = positions
            self.endResetModel()

    def _matches(self, item: Row) -> bool:
        """Return whether the patient or resource matches the search text.

        Numeric columns are searched only if that text holds a colon, as a clock time does.
        """
        if not self._words:
            return True
        clock = any(":" in word for word in self._words)
        texts = [c.show(item).casefold() for c in self.columns if clock or not c.numeric]
        if len(self._words[-1]) == 1:  # "Surgeon B": a lone letter occurs in almost every row.
            return any(" ".join(self._words) in text for text in texts)
        return all(any(word in text for text in texts) for word in self._words)
