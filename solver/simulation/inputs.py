"""A plan as the simulation reads it. A unit is an index into `Day.units`."""

from dataclasses import dataclass, replace

import numpy as np

from solver.encoding import Pool, Pools, keeps_order, pauses_for
from solver.model import BedUse, Case, Day, Kind, Patient, Plan, Stage, Stay, Unit
from solver.simulation.spread import Spread, running_spread

NO_BED = -1
_LONG_AGO = 1 << 20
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
    """One case, with its place in the orders and the spread of its durations."""

    patient_id: str
    call_after_ready: int
    """From when the plan has the room and surgeons ready to the call; mostly negative."""
    earliest_call: int
    earliest_surgery: int
    likely: tuple[int, ...]
    beds: tuple[int, ...]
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


@dataclass(frozen=True, slots=True)
class SimulationInput:
    now: int
    units: tuple[Unit, ...]
    beds: tuple[Pool, ...]
    """By stage, with the shared beds last so that they are kept for whoever comes next."""
    cases: tuple[SimulatedCase, ...]
    """In an order that every room and surgeon keeps."""


def simulation_input(plan: Plan) -> SimulationInput:
    plan, day = plan.without_spans, plan.day
    pools = Pools(day)
    units = list(day.units)
    ready_at = [unit.opens for unit in units]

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
        cases.append(
            SimulatedCase(
                patient.id,
                call_after_ready=call - max(floor, *(ready_at[unit] for unit in ordered)),
                earliest_call=day.release(patient),
                earliest_surgery=max(floor, day.present if fixed is None else day.minute(fixed)),
                likely=tuple(stay.end.likely - stay.start.likely for stay in stays),
                beds=tuple(_bed(pools, case, stage) for stage in Stage),
                spreads=tuple(
                    stage_spread(day, patient, case.stay(stage), stage) for stage in Stage
                ),
                begun_at=tuple(stay.start.likely for stay in stays[: patient.stages_started]),
                turns=tuple(ordered),
                devices=tuple(device for device in held.items() if device[0] not in ordered),
                earliest_ready=floor,
                next_break=next(breaks, (0, 0)),
            )
        )
        for unit in ordered:
            left = (case.surgery.leave if unit == room else case.surgery.end).likely
            ready_at[unit] = max(ready_at[unit], left + units[unit].turnover)
    preop, recovery = (
        tuple(sorted(pools.beds(stage), key=lambda bed: day.units[bed].use is BedUse.BOTH))
        for stage in (Stage.PREOP, Stage.RECOVERY)
    )
    return SimulationInput(day.present, tuple(units), (preop, (), recovery), tuple(cases))


def _bed(pools: Pools, case: Case, stage: Stage) -> int:
    name = case.stay(stage).unit
    return NO_BED if name is None or stage is Stage.SURGERY else pools.index[Kind.BED, name]


def _pool(pools: Pools, patient: Patient, key: tuple[Kind, str]) -> Pool:
    named = (pools.named(kind, wanted) for kind, wanted in patient.needs)
    return min((pool for pool in named if pools.index[key] in pool), key=len, default=())


def stage_spread(day: Day, patient: Patient, stay: Stay | None, stage: Stage) -> Spread:
    """`stay` is needed once the stage has begun."""
    begun, actual = patient.stages_started, patient.actual[stage]
    duration, least = patient.duration(stage), int(stage is Stage.SURGERY)
    if stage >= begun:
        return Spread(duration.shortest, duration.likely, duration.longest, least=least)
    assert stay is not None
    if stage + 1 < begun or actual is None or actual.end is not None:
        return Spread(0, 0, 0, elapsed=stay.end.likely - stay.start.likely)
    now = day.present
    rest = None if actual.expected_end is None else day.minute(actual.expected_end) - now
    elapsed = max(0, now - stay.start.likely)
    return replace(running_spread(duration, elapsed, rest), least=least)
