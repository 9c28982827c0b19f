"""The headline figures: the plan's, each with its range, and beside them the simulation's."""

from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QSizePolicy, QVBoxLayout

from solver.analysis import (
    describe_bed_shortage,
    format_chance,
    format_range,
    last_out,
    peak_beds,
    room_overtime,
    room_utilisation,
)
from solver.language import tr
from solver.model import Kind, Plan, Scenario, clock_text, format_duration
from solver.simulation import Risk
from surgsched_gui.widgets.elided_label import ElidedLabel
from surgsched_gui.widgets.messages import plain_tooltip
from surgsched_gui.widgets.style import digits, enlarge, set_tone


class Figure(QFrame):
    def __init__(self, name: str, meaning: str, least_digits: int) -> None:
        """`least_digits` is room for the usual texts, so that the row keeps still."""
        super().__init__()
        self._least_digits = least_digits
        self.name, self.value, self.range = (
            ElidedLabel("muted"),
            ElidedLabel(),
            ElidedLabel("muted"),
        )
        self.name.setText(name)
        self.name.setToolTip(meaning)
        enlarge(self.value, 1.5)
        self.setAccessibleName(name)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._lines = QVBoxLayout(self)
        self._lines.setContentsMargins(0, 0, 0, 0)
        self._lines.setSpacing(0)
        for label in self.name, self.value, self.range:
            self._lines.addWidget(label)

    def needed_width(self) -> int:
        texts = (label.sizeHint().width() for label in (self.name, self.value, self.range))
        return max(digits(self, self._least_digits), *texts) + digits(self, 2)

    def show_values(
        self, values: Iterable[float], scenario: Scenario, spell: Callable[[Any], str]
    ) -> None:
        three = list(values)
        least, most = spell(min(three)), spell(max(three))
        span = tr("no range") if least == most else tr("{least} to {most}", least=least, most=most)
        self.show_text(spell(three[scenario]), span)

    def show_text(self, value: str, span: str) -> None:
        self.value.setText(value)
        self.range.setText(span)
        self.setAccessibleDescription(f"{value}, {span}")


class SimulatedFigure(Figure):
    """Set apart, since it answers another question than the plan's figures, and is later."""

    clicked = Signal()

    def __init__(self) -> None:
        meaning = tr(
            "The figures on the left hold if every stage goes as planned. On a real day, delays add"
            " up. This is when the last patient leaves on a typical simulated day."
        )
        super().__init__(tr("Last out, with delays"), meaning, 19)
        self.setProperty("tone", "aside")
        self._lines.setContentsMargins(10, 0, 0, 0)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.show_risk(None)

    def show_risk(self, risk: Risk | None) -> None:
        set_tone(self.value, "muted" if risk is None else "")
        if risk is None:
            self.show_text("–", "")
            return
        if not risk.has_spread:
            span = tr("no range")
        elif any(room.closes is not None for room in risk.rooms):
            chance = format_chance(risk.overtime.chance)
            span = tr("{chance} risk of overtime", chance=chance)
        else:
            span = format_range(risk, risk.day_end)
        self.show_text(clock_text(risk.day, risk.day_end.likely), span)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit()


class Headline(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setProperty("tone", "card")
        self.finish = Figure(
            tr("Mean finish"), tr("When a patient leaves recovery, on average."), 12
        )
        self.last_out = Figure(tr("Last patient out"), tr("When the last one leaves recovery."), 12)
        self.overtime = Figure(tr("Room overtime"), tr("Time past closing, over all rooms."), 16)
        self.utilisation = Figure(
            tr("Room utilisation"),
            tr("Surgery as a share of the time that the rooms are open."),
            10,
        )
        self.beds = Figure(tr("Peak beds"), tr("The most beds that are in use at once."), 9)
        self._all = self.finish, self.last_out, self.overtime, self.utilisation, self.beds
        self.simulated = SimulatedFigure()
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(14, 6, 6, 6)
        self._row.setSpacing(0)
        for figure in *self._all, self.simulated:
            self._row.addWidget(figure)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_width()

    def show_plan(self, plan: Plan | None, scenario: Scenario, *, out_of_date: bool) -> None:
        for figure in self._all:
            set_tone(figure.value, "muted" if out_of_date or plan is None else "")
            figure.show_text("–", "")
        if plan is not None:
            self._show_figures(plan, scenario, out_of_date)
        self._share_width()

    def _share_width(self) -> None:
        """Rather than all being cut short, the figures that matter least give way."""
        widths = {figure: figure.needed_width() for figure in (*self._all, self.simulated)}
        margins = self._row.contentsMargins()
        spare = self.contentsRect().marginsRemoved(margins).width() - sum(widths.values())
        for figure in self.utilisation, self.beds, self.finish:
            figure.setVisible(spare >= 0)
            spare += widths[figure]
        for figure, width in widths.items():
            self._row.setStretchFactor(figure, width)

    def _show_figures(self, plan: Plan, scenario: Scenario, out_of_date: bool) -> None:
        def clock(minute: float) -> str:
            return clock_text(plan.day, minute)

        self.finish.show_values(plan.mean_finish, scenario, clock)
        self.last_out.show_values(last_out(plan), scenario, clock)
        self.utilisation.show_values(room_utilisation(plan), scenario, "{:.0%}".format)
        self._show_beds(plan, scenario, out_of_date)
        if all(room.closes is None for room in plan.day.units_of_kind(Kind.ROOM)):
            self.overtime.show_text("–", tr("no closing times set"))
            return
        late = room_overtime(plan)
        self.overtime.show_values(late, scenario, format_duration)
        if late[scenario] and not out_of_date:
            set_tone(self.overtime.value, "late")

    def _show_beds(self, plan: Plan, scenario: Scenario, out_of_date: bool) -> None:
        peak, beds = peak_beds(plan), len(plan.day.units_of_kind(Kind.BED))
        if not (shortage := describe_bed_shortage(plan, scenario)):
            self.beds.show_values(peak, scenario, str)
            self.beds.value.setText(tr("{used} of {beds}", used=peak[scenario], beds=beds))
            return
        self.beds.show_text(
            tr("{count} needed", count=peak[scenario]), tr("the day has {beds}", beds=beds)
        )
        self.beds.setAccessibleDescription(shortage)
        for label in self.beds.value, self.beds.range:
            label.setToolTip(plain_tooltip(shortage))
        if not out_of_date:
            set_tone(self.beds.value, "late")
