"""A day as the simulation reads it while the search of the goal `smooth` is still planning it."""

from solver.encoding import TheatreEncoder
from solver.model import Kind, Patient, Stage, Unit
from solver.simulation.inputs import (
    NO_BED,
    SimulatedCase,
    SimulationInput,
    counted_on,
    gap_spreads,
    stage_spread,
)


def search_input(encoder: TheatreEncoder) -> SimulationInput:
    """Build the simulation's input for a search: all that is the same in every timetable tried.

    `encoder` holds the day in numbered form, and the cases keep its numbers. Their rooms, order and
    call times are set later. Patients who have left their room count only for the bed they take.
    """
    spec, day = encoder.spec, encoder.day
    # What is over for certain is not played again: each unit opens when that has left it free.
    units = [
        Unit(unit.kind, unit.name, unit.resource, opens=state.opens, turnover=state.turnover)
        for unit, state in zip(day.units, spec.units, strict=True)
    ]
    # Every simulated case needs a room. This one stands in for a room not yet chosen, or left.
    units.append(Unit(Kind.ROOM, "", ""))
    cases = (
        _simulated_case(encoder, number, patient, room=len(units) - 1)
        for number, patient in enumerate([*encoder.patients, *encoder.in_recovery])
    )
    beds = tuple(spec.preop_beds), (), tuple(spec.recovery_beds)
    return SimulationInput(
        spec.now, tuple(units), beds, tuple(cases), day.experience.knows_turnovers
    )


def _simulated_case(
    encoder: TheatreEncoder, number: int, patient: Patient, room: int
) -> SimulatedCase:
    case = encoder.spec.cases[number]
    known = encoder.settled.cases[patient.id] if case.begun else None
    stays = [known.stay(stage) if known else None for stage in Stage]
    turnover, late_start = gap_spreads(encoder.day, patient)
    return SimulatedCase(
        patient.id,
        call_after_ready=0,
        earliest_call=case.release,
        earliest_surgery=case.earliest,
        likely=counted_on(encoder.day, patient, case.likely),
        beds=tuple(case.bed if stage + 1 == case.begun else NO_BED for stage in Stage),
        spreads=tuple(stage_spread(encoder.day, patient, stays[stage], stage) for stage in Stage),
        begun_at=tuple(stay.start.likely for stay in stays[: case.begun] if stay),
        turns=(room, *case.people),
        devices=tuple((pool[0], tuple(pool)) for pool in case.pools),
        turnover=turnover,
        late_start=late_start,
    )
