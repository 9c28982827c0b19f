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

from solver.analysis import can_run_over, format_chance
from solver.language import tr
from solver.model import Kind, Plan, format_clock, format_duration
from solver.what_if import (
    Option,
    Variation,
    WhatIf,
    describe_difference,
    describe_enough,
    describe_option,
    end_of,
    listed_options,
    name_option,
)
from surgsched_gui.document import Document
from surgsched_gui.tables import Line, Text, TextTable
from surgsched_gui.what_if.ladder_plot import LadderPlot
from surgsched_gui.widgets.messages import plain_label
from surgsched_gui.widgets.style import enlarge, toned_label

_KINDS = Kind.BED, Kind.ROOM


class WhatIfFindings(QWidget):
    """Shows the options tried in a table and four plots, and lets the user adopt one."""

    adopt_requested = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._found: WhatIf | None = None
        self._current = Option(Variation.NONE)
        self._options: list[Option] = []
        self._chosen = Variation.NONE, 0
        titles = tr("What if"), tr("Expected overtime"), tr("Chance"), tr("Patients wait")
        columns = [(title, 12) for title in (*titles, tr("Last out"), tr("Likely mean finish"))]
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
            grid.addWidget(self.plots[kind, True], 1, column)
            grid.addWidget(self.plots[kind, False], 2, column)
            grid.setColumnStretch(column, 1)
        grid.setRowStretch(2, 1)
        side.addWidget(toned_label(tr("In brackets: minutes against the current plan"), "muted"))
        side.addWidget(self.table, 1)
        side.addWidget(self.comparison)
        side.addWidget(self.adopt)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(grid, 4)
        layout.addLayout(side, 4)

    @property
    def chosen(self) -> Option:
        return next((o for o in self._options if _key(o) == self._chosen), self._options[0])

    def choose(self, option: Option) -> None:
        self.table.selectRow([_key(each) for each in self._options].index(_key(option)))

    def show_findings(self, found: WhatIf, current: Plan) -> None:
        """Show these options against the plan `current`, whose forecast must be known already."""
        self._found, self._current = found, Option(Variation.NONE, plan=current)
        self._options = listed_options(found)
        closing, smooth = can_run_over(self._current.risk), not found.objective.is_the_papers
        shown = True, closing, closing, smooth, smooth and not closing, not smooth
        for column, visible in enumerate(shown):
            self.table.setColumnHidden(column, not visible)
        self._grid.setRowStretch(1, closing)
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
            cells = [tr("{option}: not possible", option=name), *["–"] * 5]
            return Line(None, [Text(text, tip=tip, tone="muted") for text in cells])
        current, end = self._current, end_of(found, option)
        late = option.expected_overtime
        figures = (
            _compared(format_duration(late), late - current.expected_overtime, late),
            Text(format_chance(option.risk.overtime.chance)),
            _compared(format_duration(option.wait), option.wait - current.wait, option.wait),
            _compared(format_clock(end), end - end_of(found, current), end),
        )
        return Line(None, [Text(name, tip=tip), *figures, figures[-1]])


def _key(option: Option) -> tuple[Variation, int]:
    return option.variation, option.units


def _is_same(plan: Plan, other: Plan) -> bool:
    return plan.cases == other.cases and plan.day.plans_like(other.day)


def _compared(text: str, minutes: int, figure: int) -> Text:
    if not minutes:
        return Text(text)
    tone = "good" if minutes < 0 else "danger"
    if minutes == figure:  # Against nothing, the difference would only repeat the figure.
        return Text(text, tone=tone)
    return Text(f"{text} ({minutes:+d})".replace("-", "−"), tone=tone)
