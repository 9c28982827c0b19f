"""Translates a plan for the simulation.

A unit is one room, bed, person or device, given here as its index in `Day.units`.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from solver.encoding import USUAL_EARLY, Pool, Pools, keeps_order, pauses_for
from solver.model import LONG_GAP, BedUse, Case, Day, Kind, Patient, Plan, Stage, Stay, Unit
from solver.simulation.spread import Spread, running_spread

NO_BED = -1
TURNOVER = len(Stage)
"""The place of the room's turnover among a case's draws, which begin with those of its stages."""
DRAWS_A_CASE = TURNOVER + 2
"""The number of a case's draws. The last is how late it starts if it is its room's first."""
_LONG_AGO = 1 << 20
"""More minutes than any day has. Its negative is a time before everything."""
_NOTHING = Spread(0, 0, 0)
RECORD = np.dtype(
    [
        ("called", np.int32),
        ("start", np.int32, 3),
        ("end", np.int32, 3),
        ("left_bed", np.int32),
        ("bed", np.int32, 3),
    ]
)
"""What happened to one patient in one run. The triples are by stage."""


@dataclass(frozen=True, slots=True)
class SimulatedCase:
    """One case as the simulation needs it: its room, team, beds, call time and random durations."""

    patient_id: str
    call_after_ready: int
    """The minutes from when room and team are ready until the call. They are mostly negative."""
    earliest_call: int
    earliest_surgery: int
    likely: tuple[int, ...]
    """The minutes of each stage that staff count on when they send for later patients."""
    beds: tuple[int, ...]
    """The planned bed of each stage, or NO_BED."""
    spreads: tuple[Spread, ...]
    begun_at: tuple[int, ...]
    """The start of each stage that has begun."""
    turns: tuple[int, ...]
    """The units that take their cases in the plan's order: the room, then each person named."""
    devices: tuple[tuple[int, Pool], ...]
    """The planned device or member of a pool of staff, and all that would do."""
    earliest_ready: int = 0
    """The end of the break or block that the case is planned to follow."""
    next_break: tuple[int, int] = (0, 0)
    """A case that is late does not start within this span."""
    turnover: Spread | None = None
    """The minutes that the room needs after this case. None means the room's own turnover."""
    late_start: Spread | None = None
    """How late the case starts if it is its room's first. None means on time."""

    @property
    def draws(self) -> tuple[Spread, ...]:
        """The case's five random durations: its three stages, the turnover and a late start."""
        return *self.spreads, self.turnover or _NOTHING, self.late_start or _NOTHING

    @property
    def usual_lead(self) -> int:
        """When a patient is usually sent for, in minutes after the room is ready (so negative)."""
        return -self.likely[Stage.PREOP] - USUAL_EARLY


@dataclass(frozen=True, slots=True)
class SimulationInput:
    """All that the compiled simulation needs to play a plan out, except the random durations."""

    now: int
    units: tuple[Unit, ...]
    beds: tuple[Pool, ...]
    """The beds for each stage. Shared beds come last, so that they are kept for the other stage."""
    cases: tuple[SimulatedCase, ...]
    """The cases, in an order that every room and surgeon keeps."""
    turnovers_include_waits: bool = False
    """True if the turnovers are learnt, and so include the usual wait for the next patient."""


def simulation_input(plan: Plan) -> SimulationInput:
    """Translate a plan into the numbered form in which the compiled simulation plays it out."""
    plan, day = plan.without_spans, plan.day
    pools = Pools(day)
    units = list(day.units)
    ready_at = [unit.opens for unit in units]
    # When each room is ready after its latest case, going by the turnover that we expect.
    usually_ready_at: dict[int, int] = {}
    booked = at_booked_time(plan)

    def place_in_order(case: Case) -> tuple[bool, int, int]:
        surgery = case.surgery
        to_come = day.patient_by_id[case.patient_id].stages_started <= Stage.SURGERY
        return to_come, surgery.start.likely, sum(surgery.start) + sum(surgery.leave)

    cases = []
    for case in sorted(plan.cases, key=place_in_order):
        patient = day.patient_by_id[case.patient_id]
        room = pools.index.get((Kind.ROOM, case.room), len(units))
        if room == len(units):  # The surgery was recorded in a room that the hospital lacks.
            units.append(Unit(Kind.ROOM, "", ""))
            ready_at.append(0)
        held = {pools.index[key]: _pool(pools, patient, key) for key in case.held}
        ordered = [room, *(unit for unit, pool in held.items() if keeps_order(units[unit], pool))]
        start = case.surgery.start.likely
        to_come = patient.stages_started <= Stage.SURGERY
        pauses = pauses_for(patient, [units[unit] for unit in ordered if to_come])
        floor = max((pause.until for pause in pauses if pause.until <= start), default=-_LONG_AGO)
        breaks = (pause[:2] for pause in pauses if pause.since >= start and pause.block is None)
        stays = [case.stay(stage) for stage in Stage]
        call, fixed = case.preop.start.likely, patient.fixed_time
        ready = max(floor, *(ready_at[unit] for unit in ordered))
        earliest_call = day.release(patient)
        earliest = max(floor, day.present if fixed is None else day.minute(fixed))
        if patient.id in booked:
            if start - usually_ready_at.get(room, -_LONG_AGO) > LONG_GAP:
                earliest = max(earliest, start)
            elif day.experience.knows_turnovers:  # They include the booking's short gaps.
                ready = max(ready, start)
        if not patient.under_way and start <= max(earliest, earliest_call + patient.preop.likely):
            # The case waits for its own time, so the gap before it takes up an overrun.
            earliest_call, ready = call, max(ready, start)
        turnover, late_start = gap_spreads(day, patient)
        cases.append(
            SimulatedCase(
                patient.id,
                call_after_ready=call - ready,
                earliest_call=earliest_call,
                earliest_surgery=earliest,
                likely=counted_on(day, patient, [s.end.likely - s.start.likely for s in stays]),
                beds=tuple(_bed(pools, case, stage) for stage in Stage),
                spreads=tuple(
                    stage_spread(day, patient, case.stay(stage), stage) for stage in Stage
                ),
                begun_at=tuple(stay.start.likely for stay in stays[: patient.stages_started]),
                turns=tuple(ordered),
                devices=tuple(device for device in held.items() if device[0] not in ordered),
                earliest_ready=floor,
                next_break=next(breaks, (0, 0)),
                turnover=turnover,
                late_start=late_start,
            )
        )
        for unit in ordered:
            left = (case.surgery.leave if unit == room else case.surgery.end).likely
            ready_at[unit] = max(ready_at[unit], left + day.turnover_after(patient.id, units[unit]))
        usual = 0 if turnover is None else round(turnover.likely)
        usually_ready_at[room] = max(ready_at[room], case.surgery.leave.likely + usual)
    preop, recovery = (
        tuple(sorted(pools.beds(stage), key=lambda bed: day.units[bed].use is BedUse.BOTH))
        for stage in (Stage.PREOP, Stage.RECOVERY)
    )
    beds = preop, (), recovery
    return SimulationInput(
        day.present, tuple(units), beds, tuple(cases), day.experience.knows_turnovers
    )


def at_booked_time(plan: Plan) -> set[str]:
    """Return the ids of the surgeries to come that the plan starts exactly at their booked time.

    It is empty unless the plan has one timetable, and not one each for short, likely and long
    durations.
    """
    day = plan.day
    return {
        patient.id
        for patient in (day.listed if plan.has_one_timetable else ())
        if patient.booked_start is not None and patient.stages_started <= Stage.SURGERY
        if day.minute(patient.booked_start) == plan.case_by_id[patient.id].surgery.start.likely
    }


def counted_on(day: Day, patient: Patient, planned: Sequence[int]) -> tuple[int, ...]:
    """Return the minutes of pre-op, surgery and recovery that staff expect a case to take.

    They are the `planned` ones, except that a surgery yet to begin takes its forecast duration.
    """
    preop, surgery, recovery = planned
    if patient.stages_started <= Stage.SURGERY:
        surgery = day.expected[patient.id].surgery.likely
    return preop, surgery, recovery


def gap_spreads(day: Day, patient: Patient) -> tuple[Spread | None, Spread | None]:
    """Return the distributions of the turnover after a case and of its late start, if it has any.

    Once a surgery of the day has begun, the recorded times show how late the day is.
    """
    expected = day.expected[patient.id]
    turnover, late = expected.turnover, None if day.surgery_has_begun else expected.late_start
    return (
        None if turnover is None else Spread(*turnover),
        None if late is None else Spread(*late),
    )


def _bed(pools: Pools, case: Case, stage: Stage) -> int:
    name = case.stay(stage).unit
    return NO_BED if name is None or stage is Stage.SURGERY else pools.index[Kind.BED, name]


def _pool(pools: Pools, patient: Patient, key: tuple[Kind, str]) -> Pool:
    """Return the smallest group of interchangeable people or devices that holds `key`.

    Only groups that the patient needs count. `key` is the kind and name of one person or device,
    and `pools` looks up the day's groups.
    """
    named = (pools.named(kind, wanted) for kind, wanted in patient.needs)
    return min((pool for pool in named if pools.index[key] in pool), key=len, default=())


def stage_spread(day: Day, patient: Patient, stay: Stay | None, stage: Stage) -> Spread:
    """Return the distribution from which a stage's minutes are drawn, allowing for time elapsed.

    `stay` is the stage's start and end in the plan, and is needed only once it has begun.
    """
    begun, actual = patient.stages_started, patient.actual[stage]
    duration, least = day.expected[patient.id].durations[stage], int(stage is Stage.SURGERY)
    if stage >= begun:
        return Spread(duration.shortest, duration.likely, duration.longest, least=least)
    assert stay is not None
    if stage + 1 < begun or actual is None or actual.end is not None:
        return Spread(0, 0, 0, elapsed=stay.end.likely - stay.start.likely)
    now = day.present
    rest = None if actual.expected_end is None else day.minute(actual.expected_end) - now
    elapsed = max(0, now - stay.start.likely)
    return replace(running_spread(duration, elapsed, rest), least=least)
