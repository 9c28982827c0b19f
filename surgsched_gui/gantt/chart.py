"""Arranges a plan in lanes. Times are in minutes from the day's start, and heights in rows."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from solver.analysis import beds_in_use
from solver.model import Kind, Patient, Plan, Scenario, Stage, Stay, Unit
from surgsched_gui.planning import problems_of

_LANE_ROWS = {Kind.ROOM: 1.0, Kind.SURGEON: 0.8, Kind.BED: 0.8}
"""The height in rows of each kind of lane, in the order in which the kinds are shown."""
_SECTION_GAP = 0.3
"""The gap in rows between the lanes of one kind and those of the next."""
_ROUNDING_ROWS = 1e-6
"""A lane that is in sight by fewer rows than this is so only through rounding errors."""
_LEAST_MINUTES = 60
"""The chart covers at least this many minutes, however short the day is."""


@dataclass(frozen=True, slots=True)
class ChartOptions:
    """The choices of what a chart shows and how it is coloured."""

    scenario: Scenario = Scenario.LIKELY
    colour_by_surgeon: bool = False
    surgeon_lanes: bool = False
    ranges: bool = True
    """Whether to shade how early or late each stage may start and end."""
    names: bool = True
    """Whether to show the patients' names."""


def is_finished(patient: Patient, stage: Stage) -> bool:
    """Return whether the patient's pre-op, surgery or recovery (`stage`) is over.

    It is if its end has been entered or assumed, or if a later stage has started.
    """
    actual = patient.actual[stage]
    return patient.stages_started > stage + 1 or (actual is not None and actual.end is not None)


class Bar(NamedTuple):
    """One patient's pre-op, surgery or recovery as a bar of the chart.

    Its times are for the durations that the chart shows: the shortest, likely or longest.
    """

    patient: Patient
    stage: Stage
    stay: Stay
    start: int
    end: int
    leave: int
    """The minute at which the patient leaves, which is after `end` if they have to wait."""
    free: int
    """The minute at which the turnover after this patient is over."""
    problems: tuple[str, ...] = ()
    """A sentence for each rule that this surgery breaks as it is booked."""

    @property
    def finished(self) -> bool:
        return is_finished(self.patient, self.stage)

    @property
    def started(self) -> bool:
        return self.patient.stages_started > self.stage


class Lane(NamedTuple):
    """The horizontal band of one room, surgeon or bed, with `top` and `bottom` in rows."""

    unit: Unit
    top: float
    bottom: float
    bars: list[Bar]

    @property
    def title(self) -> str:
        """Return the lane's name, followed by the surgeons or services that it is kept for."""
        owners = dict.fromkeys(block.owner for block in self.unit.blocks)
        return " · ".join(filter(None, [self.unit.name, ", ".join(owners)]))

    @property
    def overtime(self) -> int:
        """Return the minutes by which the last patient leaves after closing time, or 0."""
        if self.unit.closes is None or not self.bars:
            return 0
        return max(0, max(bar.leave for bar in self.bars) - self.unit.closes)


class Absence(NamedTuple):
    """A period in which a room stands idle because someone whom its next case needs is away."""

    name: str
    start: int
    end: int


class Chart:
    """A plan laid out as lanes of bars, ready to be drawn at any size."""

    def __init__(self, plan: Plan, options: ChartOptions) -> None:
        self.plan = plan
        self.options = replace(options, scenario=plan.nearest_scenario(options.scenario))
        self.lanes: list[Lane] = []
        self.rows = 0.0
        """The height of the whole chart, in rows."""
        self.problems: dict[str, tuple[str, ...]] = {}
        """A sentence for each rule that a patient's booking breaks, by patient id."""
        for broken in problems_of(plan):
            for who in broken.patient_ids:
                self.problems[who] = *self.problems.get(who, ()), broken.cause
        for kind, rows in _LANE_ROWS.items():
            if kind is Kind.SURGEON and not options.surgeon_lanes:
                continue
            units = plan.day.units_of_kind(kind)
            if kind is Kind.SURGEON:
                units.sort(key=lambda unit: unit.name.casefold())
            if units and self.lanes:
                self.rows += _SECTION_GAP
            for unit in units:
                self.lanes.append(Lane(unit, self.rows, self.rows + rows, self._bars(unit)))
                self.rows += rows

    @property
    def now(self) -> int | None:
        """Return the current minute of a running day, or None if the day is not running."""
        day = self.plan.day
        return None if day.now is None else day.minute(day.now)

    def lanes_between(self, top: float, bottom: float) -> list[Lane]:
        """Return the lanes that lie at least partly between two heights, given in rows."""
        first = bisect_right(self.lanes, top + _ROUNDING_ROWS, key=lambda lane: lane.bottom)
        end = bisect_left(self.lanes, bottom - _ROUNDING_ROWS, key=lambda lane: lane.top)
        return self.lanes[first:end]

    def lane_at(self, row: float) -> Lane | None:
        """Return the lane at this height in rows, or None if there is no lane there."""
        index = bisect_right(self.lanes, row, key=lambda lane: lane.bottom)
        inside = index < len(self.lanes) and self.lanes[index].top <= row
        return self.lanes[index] if inside else None

    def lanes_of(self, kind: Kind) -> list[Lane]:
        """Return the lanes of all rooms, all surgeons or all beds, from top to bottom."""
        return self._sections.get(kind, [])

    def bars_of(self, patient_id: str | None) -> list[tuple[Lane, Bar]]:
        """Return a patient's bars with their lanes, from top to bottom, so the room is first."""
        return self._bars_by_patient.get(patient_id or "", [])

    @cached_property
    def extent(self) -> tuple[int, int]:
        """Return the first and last minute that the chart must cover, for any durations shown."""
        minutes = [0, _LEAST_MINUTES, self.now or 0]
        for case in self.plan.cases:
            minutes += min(case.preop.start), min(case.surgery.start), max(case.recovery.leave)
            minutes.append(max(case.surgery.leave))
        return min(minutes), max(minutes)

    @cached_property
    def busy_until(self) -> int:
        """Return the minute at which the last recovery ends, or the current minute if later.

        With the shortest durations shown, the likely end is used, so that both share one scale.
        """
        scenario = max(self.options.scenario, Scenario.LIKELY)
        ends = [case.recovery.leave[scenario] for case in self.plan.cases]
        return max(_LEAST_MINUTES, self.now or 0, *ends)

    @cached_property
    def beds_in_use(self) -> list[tuple[int, int]]:
        """Return each minute at which the number of occupied beds changes, with the new number."""
        return beds_in_use(self.plan, self.options.scenario)

    @cached_property
    def peak_beds(self) -> int:
        """Return the largest number of beds that are occupied at once."""
        return max((count for _, count in self.beds_in_use), default=0)

    def beds_at(self, minute: float) -> int:
        """Return the number of beds that are occupied at this minute."""
        index = bisect_right(self.beds_in_use, minute, key=lambda step: step[0])
        return self.beds_in_use[index - 1][1] if index else 0

    @cached_property
    def surgeon_numbers(self) -> dict[str, int]:
        """Return a number for each lead surgeon, from which their colour is chosen.

        The numbers follow the alphabet, so a surgeon keeps their colour when the plan changes.
        """
        names = {case.surgeons[0] for case in self.plan.cases if case.surgeons}
        return {name: number for number, name in enumerate(sorted(names, key=str.casefold))}

    @cached_property
    def absences(self) -> dict[str, list[Absence]]:
        """Return, by room, the periods in which it waits for someone who is on a break."""
        away = {(unit.kind, unit.name): unit.breaks for unit in self.plan.day.units if unit.breaks}
        found: dict[str, list[Absence]] = {}
        for lane in self.lanes_of(Kind.ROOM) if away else ():
            free = lane.unit.opens
            for bar in lane.bars:
                for key in self.plan.case_by_id[bar.patient.id].held:
                    for pause in away.get(key, ()):
                        absence = Absence(key[1], max(pause.start, free), min(pause.end, bar.start))
                        if absence.start < absence.end:
                            found.setdefault(lane.unit.name, []).append(absence)
                free = bar.free
        return found

    def surgeon_of(self, bar: Bar) -> str | None:
        """Return the first surgeon of the bar's case, or None if it has none."""
        return next(iter(self.plan.case_by_id[bar.patient.id].surgeons), None)

    @cached_property
    def _sections(self) -> dict[Kind, list[Lane]]:
        """Return the lanes, grouped by their kind."""
        return {kind: [lane for lane in self.lanes if lane.unit.kind is kind] for kind in Kind}

    @cached_property
    def _bars_by_patient(self) -> dict[str, list[tuple[Lane, Bar]]]:
        found: dict[str, list[tuple[Lane, Bar]]] = {}
        for lane in self.lanes:
            for bar in lane.bars:
                found.setdefault(bar.patient.id, []).append((lane, bar))
        return found

    def _bars(self, unit: Unit) -> list[Bar]:
        """Build the bars of one room, surgeon or bed."""
        plan, s = self.plan, self.options.scenario
        bars = []
        for patient_id, stage, start, leave in plan.timelines.get((unit.kind, unit.name), []):
            stay = plan.case_by_id[patient_id].stay(stage)
            patient = plan.day.patient_by_id[patient_id]
            problems = self.problems.get(patient_id, ()) if stage is Stage.SURGERY else ()
            free = leave[s] + plan.day.turnover_after(patient_id, unit)
            bars.append(Bar(patient, stage, stay, start[s], stay.end[s], leave[s], free, problems))
        return bars
