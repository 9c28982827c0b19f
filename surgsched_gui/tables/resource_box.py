"""The form under the resource table, for the columns that a narrow pane has no room for."""

from PySide6.QtWidgets import QFrame, QGridLayout, QHBoxLayout, QWidget

from solver.language import tr
from solver.model import Kind
from surgsched_gui.tables.cell_field import CellChoice, CellField
from surgsched_gui.tables.sheet import Sheet
from surgsched_gui.widgets.elided_label import ElidedLabel
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import digits


class ResourceBox(QFrame):
    """A form that edits the current resource's turnover, count, bed use, breaks and blocks."""

    def __init__(self, sheet: Sheet) -> None:
        super().__init__()
        self.setProperty("tone", "card")
        self._sheet = sheet
        self.title = ElidedLabel()
        self.turnover = CellField(sheet, "turnover")
        self.count = CellField(sheet, "count")
        self.use = CellChoice(sheet, "use")
        self.breaks = CellField(sheet, "breaks", tr("such as 12:00-13:30"))
        self.blocks = CellField(sheet, "blocks")
        top = QHBoxLayout()
        top.setSpacing(6)
        top.addWidget(self.title, 1)
        for field in self.turnover, self.count:
            field.setFixedWidth(digits(self, 6))
            top.addWidget(plain_label(field.accessibleName()))
            top.addWidget(field)
        layout = QGridLayout(self)
        layout.setContentsMargins(10, 6, 10, 8)
        layout.setVerticalSpacing(3)
        layout.setColumnStretch(1, 1)
        layout.addLayout(top, 0, 0, 1, 2)
        self._labels: dict[QWidget, QWidget] = {}
        for row, each in enumerate((self.use, self.breaks, self.blocks), 1):
            self._labels[each] = plain_label(each.accessibleName())
            layout.addWidget(self._labels[each], row, 0)
            layout.addWidget(each, row, 1)
        for signal in sheet.rows.refreshed, sheet.rows.modelReset, sheet.row_chosen:
            signal.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        row = self._sheet.current_row()
        resource = None if row is None else self._sheet.rows.item(row)
        self.setEnabled(resource is not None)
        self.title.setText(resource.name if resource else tr("Select a row."))
        kind = resource.kind if resource else Kind.ROOM
        # A bed's use takes the place of breaks, which it cannot have, so the height stays.
        for field, shown in (self.use, kind is Kind.BED), (self.breaks, kind is not Kind.BED):
            field.setVisible(shown)
            self._labels[field].setVisible(shown)
        is_room = kind is Kind.ROOM
        self.blocks.setEnabled(is_room or bool(self.blocks.text()))
        self.blocks.setPlaceholderText(
            tr("such as Urology 08:00-12:30") if is_room else tr("only for rooms")
        )
        usual = self._sheet.rows.document.day.room_turnover if is_room else 0
        self.turnover.setPlaceholderText(str(usual) if resource else "")
