"""The headline: will the day run over, by how much, and how long will patients wait?

Those figures come from the simulation. The ones after them are read off the planned times.
"""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout

from solver.analysis import (
    available_beds,
    can_run_over,
    describe_basis,
    describe_bed_shortage,
    describe_certainty,
    describe_durations,
    describe_roughness,
    format_chance,
    peak_beds,
    room_utilisation,
)
from solver.language import tr
from solver.model import Plan, Scenario, clock_text, format_duration
from solver.simulation import LONG_WAIT, Risk
from surgsched_gui.results.figure import Figure

_LIKELY_TO_RUN_OVER = 0.5
"""From this chance of overtime upwards, the overtime figures have the warning colour."""
_MOST_ROOMS_IN_TOOLTIP = 10
"""The most rooms that the tooltip of Expected overtime lists, worst first."""


class Headline(QFrame):
    """The row of key figures above the chart, such as overtime, waiting and peak beds."""

    risk_wanted = Signal()
    """Emitted when the user clicks one of the simulated figures."""

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("tone", "card")
        self._has_scenarios = False
        self.chance = Figure(
            tr("Chance of overtime"),
            tr("The share of simulated days on which some room runs past closing."),
            15,
        )
        self.overtime = Figure(
            tr("Expected overtime"),
            tr("Time past closing, added up over the rooms: the mean of all simulated days."),
            15,
        )
        self.waiting = Figure(*_waiting_words(under_way=False), 14)
        self.last_out = Figure(
            tr("Last out, with delays"),
            tr("When the last patient leaves recovery on a typical day, and on 8 days in 10."),
            15,
        )
        self.finish = Figure(
            tr("Mean finish"), tr("When a patient leaves recovery, on average."), 9
        )
        self.beds = Figure(
            tr("Peak beds"),
            tr(
                "The most beds that the timetable uses at once, if only for a minute. "
                "The Risk tab gives the usual need at each time of day, which can be lower."
            ),
            9,
        )
        self.utilisation = Figure(
            tr("Room utilisation"), tr("Surgery as a share of the time that the rooms are open."), 9
        )
        self._simulated = self.chance, self.overtime, self.waiting, self.last_out
        self._drawn = self.finish, self.beds, self.utilisation
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(6, 6, 6, 6)
        self._row.setSpacing(0)
        for figure in self._simulated:
            figure.setCursor(Qt.CursorShape.PointingHandCursor)
            figure.clicked.connect(self.risk_wanted)
            self._row.addWidget(figure)
        for figure in self._drawn:
            figure.setProperty("tone", "aside")
            self._row.addWidget(figure)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_width()

    def clear(self) -> None:
        for figure in *self._simulated, *self._drawn:
            figure.clear()
        self._share_width()

    def show_risk(self, risk: Risk | None) -> None:
        """Show the figures that come from the simulation.

        With None the last figures are greyed out, since blanks would flicker at each edit.
        """
        if risk is None:
            for figure in self._simulated:
                figure.fade()
            return
        self._show_overtime(risk)
        long_waits = tr(
            "{share} over {long}",
            share=format_chance(risk.waiting.long_share),
            long=format_duration(LONG_WAIT),
        )
        self.waiting.set_name(*_waiting_words(under_way=risk.day.now is not None))
        self.waiting.show_text(format_duration(risk.waiting.mean), long_waits)
        least, likely, most = (clock_text(risk.day, minute) for minute in risk.day_end)
        span = tr("no range") if least == most else tr("{least} to {most}", least=least, most=most)
        self.last_out.show_text(likely, span)
        self._share_width()

    def show_plan(self, plan: Plan, scenario: Scenario, *, out_of_date: bool) -> None:
        """Show the plan's mean finish, peak beds and room utilisation.

        `scenario` picks the shortest, likely or longest durations. With `out_of_date` the figures
        are greyed, because the day was edited after planning.
        """
        self._has_scenarios, plan = plan.has_scenarios, plan.without_spans

        def show(figure: Figure, values: Iterable[float], to_text: Callable[[Any], str]) -> None:
            texts = [to_text(value) for value in values]
            each = (f"{s.label}: {texts[s]}" for s in Scenario if plan.has_scenarios)
            figure.show_text(texts[scenario], describe_durations(scenario), detail="\n".join(each))

        peak, beds = peak_beds(plan), len(available_beds(plan))
        show(self.finish, plan.mean_finish, partial(clock_text, plan.day))
        show(self.utilisation, room_utilisation(plan), "{:.0%}".format)
        show(self.beds, peak, lambda used: tr("{used} of {beds}", used=used, beds=beds))
        if shortage := describe_bed_shortage(plan, scenario):
            needed = tr("{count} needed", count=peak[scenario])
            there = tr("the day has {beds}", beds=beds)
            self.beds.show_text(needed, there, tone="late", detail=shortage)
        for figure in self._drawn if out_of_date else ():
            figure.fade()
        self._share_width()

    def _show_overtime(self, risk: Risk) -> None:
        if not can_run_over(risk):
            self.chance.clear(tr("no closing times set"))
            self.overtime.clear()
            return
        tone = "late" if risk.overtime.chance >= _LIKELY_TO_RUN_OVER else ""
        day, note = risk.day, tr("in at least one room")
        if describe_certainty(day):
            note = tr("durations taken as exact")
        elif describe_roughness(day):
            note = tr("in any room; a rough figure")
        chance = format_chance(risk.overtime.chance)
        self.chance.show_text(chance, note, tone=tone, detail=describe_basis(day))
        worst = sorted(risk.rooms, key=lambda room: -room.overtime.minutes)
        late = [room for room in worst if round(room.overtime.minutes)]
        self.overtime.show_text(
            format_duration(risk.overtime.minutes),
            tr("in all; most in {room}", room=_shortened(late[0].name)) if late else "",
            tone=tone,
            detail="\n".join(
                f"{r.name}: {format_duration(r.overtime.minutes)}"
                for r in late[:_MOST_ROOMS_IN_TOOLTIP]
            ),
        )

    def _share_width(self) -> None:
        """Divide the width among the figures, hiding the least important if not all fit."""
        figures = [*self._simulated, *self._drawn]
        if not self._has_scenarios:  # The mean finish matters only under the paper's goals.
            figures.remove(self.finish)
            self.finish.hide()
        room = self.contentsRect().marginsRemoved(self._row.contentsMargins()).width()
        for figure in figures:
            room -= (width := figure.needed_width())
            figure.setVisible(room >= 0 or figure in (self.chance, self.overtime, self.waiting))
            self._row.setStretchFactor(figure, width)


def _waiting_words(*, under_way: bool) -> tuple[str, str]:
    """Return the name and the meaning of the figure for waiting.

    During the day it leaves out those who have entered a room. It then usually rises, because the
    first cases wait least.
    """
    if under_way:
        return tr("Those to come wait"), tr(
            "From being sent for until surgery, less pre-op itself: the mean of the patients "
            "whose surgery has not started."
        )
    return tr("Patients wait"), tr(
        "From being sent for until surgery, less pre-op itself: the mean of all patients."
    )


def _shortened(name: str, most: int = 14) -> str:
    """Return the name cut to `most` characters, ending in an ellipsis if it was longer."""
    return name if len(name) <= most else f"{name[: most - 1]}…"
