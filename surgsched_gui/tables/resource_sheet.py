"""The resources' table, which fits its pane without scrolling sideways."""

from PySide6.QtGui import QResizeEvent

from surgsched_gui.tables.resource_model import ResourceModel
from surgsched_gui.tables.sheet import Sheet
from surgsched_gui.widgets.style import digits

_IN_THE_BOX = "turnover", "count", "use"
_MEASURED = "name", "kind", "from", "until", "breaks"
_ELIDED = "name", "kind", "breaks"
_WIDE_DIGITS = 105
"""From this width on there is room for all the columns, and for the rows' numbers."""
_WIDEST_DIGITS = 26
_MEASURED_ROWS = 200


class ResourceSheet(Sheet):
    def __init__(self, model: ResourceModel, name: str) -> None:
        super().__init__(model, name)
        model.refreshed.connect(self._fit)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit()

    def _fit(self) -> None:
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
        column = self.rows.columns[number]
        if column.key not in _MEASURED:
            return self._width_of([*column.choices])
        rows = range(min(self.rows.rowCount(), _MEASURED_ROWS))
        texts = [self.rows.index(row, number).data() for row in rows]
        return min(self._width_of(texts), digits(self, _WIDEST_DIGITS))

    def _width_of(self, texts: list[str]) -> int:
        widest = max(map(self.fontMetrics().horizontalAdvance, set(texts)), default=0)
        return widest + digits(self, 1.3)
