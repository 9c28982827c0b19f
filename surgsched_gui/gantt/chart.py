"""A plan arranged in lanes. Across, the measure is minutes; downwards, it is rows."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from solver.analysis import beds_in_use
from solver.model import Kind, Patient, Plan, Scenario, Stage, Stay, Unit
from surgsched_gui.planning import problems_of

_LANE_ROWS = {Kind.ROOM: 1.0, Kind.SURGEON: 0.8, Kind.BED: 0.8}
_SECTION_GAP = 0.3


@dataclass(frozen=True, slots=True)
class ChartOptions:
    scenario: Scenario = Scenario.LIKELY
    colour_by_surgeon: bool = False
    surgeon_lanes: bool = False
    ranges: bool = True
    names: bool = True


def is_finished(patient: Patient, stage: Stage) -> bool:
    actual = patient.actual[stage]
    return patient.stages_started > stage + 1 or (actual is not None and actual.end is not None)


class Bar(NamedTuple):
    """One stage on one lane, with its times in the scenario shown."""

    patient: Patient
    stage: Stage
    stay: Stay
    start: int
    end: int
    leave: int
    problems: tuple[str, ...] = ()
    """What is wrong with this surgery as it is booked."""

    @property
    def finished(self) -> bool:
        return is_finished(self.patient, self.stage)

    @property
    def started(self) -> bool:
        return self.patient.stages_started > self.stage


class Lane(NamedTuple):
    unit: Unit
    top: float
    bottom: float
    bars: list[Bar]

    @property
    def title(self) -> str:
        owners = dict.fromkeys(block.owner for block in self.unit.blocks)
        return " · ".join(filter(None, [self.unit.name, ", ".join(owners)]))

    @property
    def overtime(self) -> int:
        if self.unit.closes is None or not self.bars:
            return 0
        return max(0, max(bar.leave for bar in self.bars) - self.unit.closes)


class Absence(NamedTuple):
    """The part of someone's time away for which a room stands idle before their case."""

    name: str
    start: int
    end: int


class Chart:
    def __init__(self, plan: Plan, options: ChartOptions) -> None:
        self.plan = plan
        self.options = replace(options, scenario=plan.nearest_scenario(options.scenario))
        self.lanes: list[Lane] = []
        self.rows = 0.0
        self.problems: dict[str, tuple[str, ...]] = {}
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
        day = self.plan.day
        return None if day.now is None else day.minute(day.now)

    def lanes_between(self, top: float, bottom: float) -> list[Lane]:
        first = bisect_right(self.lanes, top + 1e-6, key=lambda lane: lane.bottom)
        return self.lanes[first : bisect_left(self.lanes, bottom - 1e-6, key=lambda lane: lane.top)]

    def lane_at(self, row: float) -> Lane | None:
        index = bisect_right(self.lanes, row, key=lambda lane: lane.bottom)
        inside = index < len(self.lanes) and self.lanes[index].top <= row
        return self.lanes[index] if inside else None

    def lanes_of(self, kind: Kind) -> list[Lane]:
        return self._sections.get(kind, [])

    def bars_of(self, patient_id: str | None) -> list[tuple[Lane, Bar]]:
        """A patient's bars from top to bottom, so the room comes first."""
        return self._bars_by_patient.get(patient_id or "", [])

    @cached_property
    def extent(self) -> tuple[int, int]:
        """The first and last minute with anything on it, in any scenario."""
        minutes = [0, 60, self.now or 0]
        for case in self.plan.cases:
            minutes += min(case.preop.start), min(case.surgery.start), max(case.recovery.leave)
            minutes.append(max(case.surgery.leave))
        return min(minutes), max(minutes)

    @cached_property
    def busy_until(self) -> int:
        """The end of the last bar. The shortest day counts as the likely one, to compare them."""
        scenario = max(self.options.scenario, Scenario.LIKELY)
        ends = [case.recovery.leave[scenario] for case in self.plan.cases]
        return max(60, self.now or 0, *ends)

    @cached_property
    def beds_in_use(self) -> list[tuple[int, int]]:
        return beds_in_use(self.plan, self.options.scenario)

    @cached_property
    def peak_beds(self) -> int:
        return max((count for _, count in self.beds_in_use), default=0)

    def beds_at(self, minute: float) -> int:
        index = bisect_right(self.beds_in_use, minute, key=lambda step: step[0])
        return self.beds_in_use[index - 1][1] if index else 0

    @cached_property
    def surgeon_numbers(self) -> dict[str, int]:
        """By name, so that a surgeon keeps their colour when the plan changes."""
        names = {case.surgeons[0] for case in self.plan.cases if case.surgeons}
        return {name: number for number, name in enumerate(sorted(names, key=str.casefold))}

    @cached_property
    def absences(self) -> dict[str, list[Absence]]:
        """By room."""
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
                free = bar.leave + lane.unit.turnover
        return found

    def surgeon_of(self, bar: Bar) -> str | None:
        return next(iter(self.plan.case_by_id[bar.patient.id].surgeons), None)

    @cached_property
    def _sections(self) -> dict[Kind, list[Lane]]:
        return {kind: [lane for lane in self.lanes if lane.unit.kind is kind] for kind in Kind}

    @cached_property
    def _bars_by_patient(self) -> dict[str, list[tuple[Lane, Bar]]]:
        found: dict[str, list[tuple[Lane, Bar]]] = {}
        for lane in self.lanes:
            for bar in lane.bars:
                found.setdefault(bar.patient.id, []).append((lane, bar))
        return found

    def _bars(self, unit: Unit) -> list[Bar]:
        plan, s = self.plan, self.options.scenario
        bars = []
        for patient_id, stage, start, leave in plan.timelines.get((unit.kind, unit.name), []):
            stay = plan.case_by_id[patient_id].stay(stage)
            patient = plan.day.patient_by_id[patient_id]
            problems = self.problems.get(patient_id, ()) if stage is Stage.SURGERY else ()
            bars.append(Bar(patient, stage, stay, start[s], stay.end[s], leave[s], problems))
        return bars
