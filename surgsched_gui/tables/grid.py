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


class Grid(QTableView):
    row_chosen = Signal()
    """`current_row` may have changed."""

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
        self.verticalHeader().setDefaultSectionSize(round(self.fontMetrics().height() * 1.65))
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
        """An entry of the context menu, whose keys work while the table has the focus."""
        action = command(self, text, run, *keys, picture=picture)
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.addAction(action)
        return action

    def size_column(self, column: int, width: int) -> None:
        """`width` is in digits. The title is never cut off."""
        title = str(self.model().headerData(column, Qt.Orientation.Horizontal))
        needed = self.fontMetrics().size(0, title).width() + digits(self, 1.5)
        self.setColumnWidth(column, max(needed, digits(self, width + 1)))

    def current_row(self) -> int | None:
        """Merely receiving the focus makes the first cell current, but chooses nobody."""
        index = self.currentIndex()
        return index.row() if self.selectionModel().isSelected(index) else None

    def selected_cells(self) -> list[tuple[int, int]]:
        return sorted((index.row(), index.column()) for index in self.selectedIndexes())

    def copy(self) -> None:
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
        return str(self.model().index(row, column).data(Qt.ItemDataRole.EditRole))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.model().rowCount():
            with QPainter(self.viewport()) as painter:
                painter.setPen(colours().muted)
                area = self.viewport().rect().adjusted(digits(self, 4), 0, -digits(self, 4), 0)
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(area, flags, self.empty_text)
