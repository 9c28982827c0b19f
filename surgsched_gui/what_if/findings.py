"""The plots and the table of options, each compared with the current plan."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from solver.language import tr
from solver.model import Kind, Plan, format_duration
from solver.what_if import (
    Option,
    Variation,
    WhatIf,
    describe_difference,
    describe_enough,
    describe_option,
    difference,
    format_finish,
    listed_options,
    name_option,
)
from surgsched_gui.document import Document
from surgsched_gui.tables import Line, Text, TextTable
from surgsched_gui.what_if.ladder_plot import LadderPlot
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import enlarge, toned_label

_KINDS = Kind.BED, Kind.ROOM
_OVERTIME_COLUMN = 2


class WhatIfFindings(QWidget):
    adopt_requested = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._found: WhatIf | None = None
        self._current = Option(Variation.NONE)
        self._options: list[Option] = []
        self._chosen = Variation.NONE, 0
        columns = [(tr("What if"), 20), (tr("Mean finish"), 12), (tr("Overtime"), 14)]
        self.table = TextTable(document, tr("Options"), columns)
        self.table.setSortingEnabled(False)
        header = self.table.horizontalHeader()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.comparison = plain_label(wrap=True)
        self.comparison.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        self.adopt = QPushButton(tr("Adopt this plan"))
        self.adopt.setToolTip(tr("Take over the plan and its rooms and beds. Undo takes it back."))
        self.titles = {kind: plain_label(wrap=True) for kind in _KINDS}
        self.plots = {
            (kind, overtime): LadderPlot(kind, overtime=overtime)
            for kind in _KINDS
            for overtime in (False, True)
        }
        self._lay_out()
        self.table.selectionModel().currentRowChanged.connect(self._follow_table)
        self.adopt.clicked.connect(self._request_adoption)
        for plot in self.plots.values():
            plot.picked.connect(self.choose)

    def _request_adoption(self) -> None:
        # The button is about to be disabled, and Qt would hand its focus to New.
        self.table.setFocus()
        self.adopt_requested.emit(self.chosen)

    def _lay_out(self) -> None:
        grid, side = QGridLayout(), QVBoxLayout()
        self._grid = grid
        for column, kind in enumerate(_KINDS):
            enlarge(self.titles[kind], 1)
            grid.addWidget(self.titles[kind], 0, column)
            grid.addWidget(self.plots[kind, False], 1, column)
            grid.addWidget(self.plots[kind, True], 2, column)
            grid.setColumnStretch(column, 1)
        grid.setRowStretch(1, 1)
        side.addWidget(toned_label(tr("In brackets: minutes against the current plan"), "muted"))
        side.addWidget(self.table, 1)
        side.addWidget(self.comparison)
        side.addWidget(self.adopt)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(grid, 4)
        layout.addLayout(side, 3)

    @property
    def chosen(self) -> Option:
        return next((o for o in self._options if _key(o) == self._chosen), self._options[0])

    def choose(self, option: Option) -> None:
        self.table.selectRow([_key(each) for each in self._options].index(_key(option)))

    def show_findings(self, found: WhatIf, current: Plan) -> None:
        self._found, self._current = found, Option(Variation.NONE, plan=current)
        self._options = listed_options(found)
        closing = any(room.closes is not None for room in current.day.units_of_kind(Kind.ROOM))
        self.table.setColumnHidden(_OVERTIME_COLUMN, not closing)
        self._grid.setRowStretch(2, closing)
        for kind in _KINDS:
            self.titles[kind].setText(describe_enough(found, kind))
            self.plots[kind, True].setVisible(closing)
        scrolled = self.table.verticalScrollBar().value()
        self.table.rows.show_lines([self._line(found, option) for option in self._options])
        self.choose(self.chosen)
        self.table.verticalScrollBar().setValue(scrolled)

    def _follow_table(self) -> None:
        row, found = self.table.currentIndex().row(), self._found
        if row < 0 or found is None or self._current.plan is None:
            return
        option = self._options[row]
        self._chosen = _key(option)
        for plot in self.plots.values():
            plot.show_findings(found, option)
        in_use = option.plan is not None and _is_same(option.plan, self._current.plan)
        self.adopt.setEnabled(option.plan is not None and not in_use)
        sentences = [describe_option(option)]
        if in_use:
            sentences.append(tr("This is the current plan."))
        elif option.plan is not None:
            difference = describe_difference(found, self._current, option)
            sentences.append(tr("Against the current plan: {difference}.", difference=difference))
        self.comparison.setText(" ".join(filter(None, sentences)))

    def _line(self, found: WhatIf, option: Option) -> Line:
        name = name_option(found, option)
        tip = f"{name}\n{describe_option(option)}".strip()
        if option.plan is None:
            cells = name, tr("not possible"), ""
            return Line(None, [Text(text, tip=tip, tone="muted") for text in cells])
        finish, overtime = difference(self._current, option)
        late = _compared(format_duration(option.overtime.likely), overtime)
        if not self._current.overtime.likely:  # The difference would only repeat the figure.
            late = late._replace(text=format_duration(overtime))
        return Line(None, [Text(name, tip=tip), _compared(format_finish(option), finish), late])


def _key(option: Option) -> tuple[Variation, int]:
    return option.variation, option.units


def _is_same(plan: Plan, other: Plan) -> bool:
    return plan.cases == other.cases and plan.day.plans_like(other.day)


def _compared(text: str, minutes: int) -> Text:
    if not minutes:
        return Text(text)
    tone = "good" if minutes < 0 else "danger"
    return Text(f"{text} ({minutes:+d})".replace("-", "−"), tone=tone)
