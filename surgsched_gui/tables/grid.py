"""A table view with the look and the copying that all the window's tables share."""

from collections.abc import Callable

from PySide6.QtCore import QAbstractItemModel, Qt, Signal
from PySide6.QtGui import QAction, QKeySequence, QPainter, QPaintEvent
from PySide6.QtWidgets import QTableView

from solver.language import tr
from surgsched_gui.tables.clipboard import copy_cells
from surgsched_gui.tables.cursor import Cursor
from surgsched_gui.widgets.commands import command
from surgsched_gui.widgets.style import digits
from surgsched_gui.widgets.theme import colours

_ROW_LINES = 1.65
"""The height of a row, in lines of text."""


class Grid(QTableView):
    """A sortable table view with Excel's Tab, Enter and Copy. It shows `empty_text` if empty."""

    row_chosen = Signal()
    """Emitted when `current_row` may have changed."""

    def __init__(self, model: QAbstractItemModel, name: str) -> None:
        super().__init__()
        self.empty_text = ""
        self.setModel(model)
        self.setAccessibleName(name)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.cell_cursor = Cursor(self)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.verticalHeader().setDefaultSectionSize(round(self.fontMetrics().height() * _ROW_LINES))
        self.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorClearable(True)
        self.setSortingEnabled(True)
        self.selectionModel().currentRowChanged.connect(self.row_chosen)
        self.selectionModel().selectionChanged.connect(self.row_chosen)
        self.own(tr("&Copy"), self.copy, QKeySequence.StandardKey.Copy)

    def own(
        self,
        text: str,
        run: Callable[[], object],
        *keys: str | QKeySequence.StandardKey,
        picture: str = "",
    ) -> QAction:
        """Add and return a context menu action, whose keys work while the table has the focus."""
        action = command(self, text, run, *keys, picture=picture)
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.addAction(action)
        return action

    def add_separator(self) -> None:
        """Add a dividing line to the context menu."""
        separator = QAction(self)
        separator.setSeparator(True)
        self.addAction(separator)

    def size_column(self, column: int, width: int) -> None:
        """Make a column `width` digits wide, or wider if its title needs that."""
        title = str(self.model().headerData(column, Qt.Orientation.Horizontal))
        needed = self.fontMetrics().size(0, title).width() + digits(self, 1.5)
        self.setColumnWidth(column, max(needed, digits(self, width + 1)))

    def current_row(self) -> int | None:
        """Return the row of the current cell, or None if that cell is not selected.

        Merely receiving the focus makes the first cell current, which must not choose a row.
        """
        index = self.currentIndex()
        return index.row() if self.selectionModel().isSelected(index) else None

    def selected_cells(self) -> list[tuple[int, int]]:
        """Return the row and column of each selected cell, in reading order."""
        return sorted((index.row(), index.column()) for index in self.selectedIndexes())

    def copy(self) -> None:
        """Copy the selected cells to the clipboard, in a form that spreadsheets can paste."""
        cells = set(self.selected_cells())
        columns = sorted({column for _, column in cells})
        if cells:
            copy_cells(
                [
                    self.cell_text(row, column) if (row, column) in cells else ""
                    for column in columns
                ]
                for row in sorted({row for row, _ in cells})
            )

    def cell_text(self, row: int, column: int) -> str:
        """Return a cell's full text, as it is edited and copied."""
        return str(self.model().index(row, column).data(Qt.ItemDataRole.EditRole))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.model().rowCount():
            with QPainter(self.viewport()) as painter:
                painter.setPen(colours().muted)
                area = self.viewport().rect().adjusted(digits(self, 4), 0, -digits(self, 4), 0)
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(area, flags, self.empty_text)
