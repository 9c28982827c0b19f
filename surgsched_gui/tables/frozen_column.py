"""Keeps a table's first column in sight while the rest scrolls sideways."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QHeaderView, QStyleOptionViewItem, QTableView


class FrozenColumn(QTableView):
    """A copy of a table's first column that lies over it while it is scrolled sideways.

    A click in it scrolls the table back.
    """

    def __init__(self, table: QTableView) -> None:
        super().__init__(table)
        self._table = table
        self.setModel(table.model())
        self.setSelectionModel(table.selectionModel())
        self.setStyleSheet("QTableView { border: none; }")  # The theme's would shift the rows.
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setEditTriggers(QTableView.EditTrigger.NoEditTriggers)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAutoScroll(False)
        self.setWordWrap(False)
        self.setAccessibleName(table.accessibleName())
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(table.verticalHeader().defaultSectionSize())
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSectionsClickable(False)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.pressed.connect(lambda: table.setFocus())
        table.horizontalScrollBar().valueChanged.connect(self.follow)
        table.verticalScrollBar().valueChanged.connect(self.follow)
        table.horizontalHeader().sectionResized.connect(self.follow)
        self.hide()

    @property
    def covered(self) -> int:
        """Return its width in pixels when shown, which is at most half of the table's."""
        return min(self._table.columnWidth(0), self._table.viewport().width() // 2)

    def follow(self) -> None:
        """Show, hide, resize and scroll this column to match the table."""
        table = self._table
        self.setVisible(table.horizontalScrollBar().value() > 0)
        if not self.isHidden():
            area, head = table.viewport().geometry(), table.horizontalHeader().height()
            self.horizontalHeader().setFixedHeight(head)
            self.setColumnWidth(0, self.covered)
            self.setGeometry(area.left(), area.top() - head, self.covered, area.height() + head)
            self.updateGeometries()
            self.verticalScrollBar().setValue(table.verticalScrollBar().value())
            self.raise_()

    def initViewItemOption(self, option: QStyleOptionViewItem) -> None:
        super().initViewItemOption(option)
        option.decorationPosition = QStyleOptionViewItem.Position.Right

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._table.wheelEvent(event)
