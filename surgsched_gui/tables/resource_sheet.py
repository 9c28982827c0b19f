"""The resources' table, which fits its pane without scrolling sideways."""

from PySide6.QtGui import QResizeEvent

from surgsched_gui.tables.resource_model import ResourceModel
from surgsched_gui.tables.sheet import Sheet
from surgsched_gui.widgets.style import digits

_IN_THE_BOX = "turnover", "count", "use"
"""The columns that a narrow table hides, since the form below it shows them."""
_MEASURED = "name", "kind", "from", "until", "breaks"
"""The columns whose width follows the text in their cells."""
_ELIDED = "name", "kind", "breaks"
"""The columns that are narrowed when the table would not fit."""
_WIDE_DIGITS = 105
"""The width, in digits, from which there is room for all the columns and the row numbers."""
_WIDEST_DIGITS = 26
"""The most width, in digits, that a column gets for its text."""
_MEASURED_ROWS = 200
"""Only this many rows are measured, so that a long table stays quick."""


class ResourceSheet(Sheet):
    """The table view of the resources, which sizes its columns to fit its width."""

    def __init__(self, model: ResourceModel, name: str) -> None:
        super().__init__(model, name)
        model.refreshed.connect(self._fit)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit()

    def _fit(self) -> None:
        """Hide and size the columns to fill the width, giving what is spare to the blocks."""
        narrow = self.width() < digits(self, _WIDE_DIGITS)
        self.verticalHeader().setHidden(narrow)
        least, widths = {}, {}
        for number, column in enumerate(self.rows.columns):
            self.setColumnHidden(number, narrow and column.key in _IN_THE_BOX)
            if not self.isColumnHidden(number):
                least[column.key] = self._width_of([column.title])
                widths[column.key] = max(least[column.key], self._wanted(number))
        spare = self.viewport().width() - sum(widths.values())
        while spare < 0 and (wide := [key for key in _ELIDED if widths[key] > least[key]]):
            widths[max(wide, key=widths.__getitem__)] -= 1
            spare += 1
        widths["blocks"] += max(0, spare)
        for key, width in widths.items():
            self.setColumnWidth(self.rows.number_of(key), width)

    def _wanted(self, number: int) -> int:
        """Return the width in pixels that a column's texts or choices need."""
        column = self.rows.columns[number]
        if column.key not in _MEASURED:
            return self._width_of([*column.choices])
        rows = range(min(self.rows.rowCount(), _MEASURED_ROWS))
        texts = [self.rows.index(row, number).data() for row in rows]
        return min(self._width_of(texts), digits(self, _WIDEST_DIGITS))

    def _width_of(self, texts: list[str]) -> int:
        """Return the width in pixels of a column that fits the widest of `texts`."""
        widest = max(map(self.fontMetrics().horizontalAdvance, set(texts)), default=0)
        return widest + digits(self, 1.3)
