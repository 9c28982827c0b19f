"""The headline figures, each with its range."""

from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtWidgets import QFrame, QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from solver.analysis import figures
from solver.language import tr
from solver.model.clock import format_clock, format_duration
from solver.model.fuzzy import Scenario
from solver.model.plan import Plan
from solver.model.resource import Kind
from surgsched_gui.elided_label import ElidedLabel
from surgsched_gui.look import enlarge, set_tone


class Figure(QWidget):
    def __init__(self, name: str, meaning: str) -> None:
        super().__init__()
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
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        for label in self.name, self.value, self.range:
            layout.addWidget(label)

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


class Headline(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setProperty("tone", "card")
        self.finish = Figure(tr("Mean finish"), tr("When a patient leaves recovery, on average."))
        self.last_out = Figure(tr("Last patient out"), tr("When the last one leaves recovery."))
        self.overtime = Figure(tr("Room overtime"), tr("Time past closing, over all rooms."))
        self.utilisation = Figure(
            tr("Room utilisation"), tr("Surgery as a share of the time that the rooms are open.")
        )
        self.beds = Figure(tr("Peak beds"), tr("The most beds that are in use at once."))
        self._all = self.finish, self.last_out, self.overtime, self.utilisation, self.beds
        layout = QHBoxLayout(self)
        layout.setContentsMargins(14, 6, 8, 6)
        for figure, share in zip(self._all, (5, 6, 7, 5, 4), strict=True):
            layout.addWidget(figure, share)

    def show_plan(self, plan: Plan | None, scenario: Scenario, *, out_of_date: bool) -> None:
        for figure in self._all:
            set_tone(figure.value, "muted" if out_of_date or plan is None else "")
            figure.show_text("–", "")
        if plan is None:
            return

        def clock(minute: float) -> str:
            return format_clock(plan.day.clock(minute))

        self.finish.show_values(plan.mean_finish, scenario, clock)
        self.last_out.show_values(figures.last_out(plan), scenario, clock)
        self.utilisation.show_values(figures.room_utilisation(plan), scenario, "{:.0%}".format)
        peak = figures.peak_beds(plan)
        self.beds.show_values(peak, scenario, str)
        beds = len(plan.day.units_of_kind(Kind.BED))
        self.beds.value.setText(tr("{used} of {beds}", used=peak[scenario], beds=beds))
        if all(room.closes is None for room in plan.day.units_of_kind(Kind.ROOM)):
            self.overtime.show_text("–", tr("no closing times set"))
            return
        late = figures.room_overtime(plan)
        self.overtime.show_values(late, scenario, format_duration)
        if late[scenario] and not out_of_date:
            set_tone(self.overtime.value, "late")
