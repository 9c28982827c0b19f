"""What moving one case to another day would save."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from solver.advice.proposals import LEAST_SAVING
from solver.analysis import forecast
from solver.model import (
    InputError,
    Patient,
    Plan,
    Settings,
    never_stop,
)
from solver.planners import planner_for
from solver.simulation import simulate, with_spans

_ROUGH_RUNS = 300
"""The number of simulated days on which each candidate for postponement is first estimated."""
_MOST_TRIED = 40
"""The most cases whose postponement is estimated. It limits the time that the advice takes."""


@dataclass(frozen=True, slots=True)
class Postponement:
    """One case that could be moved to another day, and what that would save."""

    patient: Patient
    saves: float
    """The minutes of expected overtime that postponing the case saves."""
    plan: Plan
    """The plan with the patient on hold and the later cases moved up."""


def postponements(
    plan: Plan,
    settings: Settings | None = None,
    stop: Callable[[], bool] = never_stop,
    most: int = 5,
) -> list[Postponement]:
    """Return up to `most` cases whose postponement saves the most overtime for their priority.

    Emergencies and patients who have started are left out, and so are all but the last of identical
    cases in a room. It takes a second or two, and returns those found so far once `stop` gives
    True.
    """
    settings = settings or Settings()
    risk = forecast(plan)
    late = {room.name: room.overtime.minutes for room in risk.rooms}
    alike = {
        (case.room, p.procedure, p.surgeons, p.surgery, p.priority): p
        for case in sorted(plan.cases, key=lambda case: case.surgery.start.likely)
        if not ((p := plan.day.patient_by_id[case.patient_id]).emergency or p.under_way)
        if late.get(case.room, 0) >= LEAST_SAVING and len(plan.cases) > 1
    }
    by_promise = sorted(
        alike.items(), key=lambda pair: -min(late[pair[0][0]], pair[1].surgery.likely)
    )
    before, rough = simulate(plan, _ROUGH_RUNS).overtime.minutes, []
    for _, patient in by_promise[:_MOST_TRIED]:
        with suppress(InputError):
            if not stop():
                after = simulate(_without(plan, patient, settings, rough=True), _ROUGH_RUNS)
                rough.append((_sort_key(patient, before - after.overtime.minutes), patient.id))
    found = []
    for _, who in sorted(rough)[:most]:
        if not stop():
            patient = plan.day.patient_by_id[who]
            shorter = _without(plan, patient, settings, rough=False)
            saves = round(risk.overtime.minutes) - round(forecast(shorter).overtime.minutes)
            found.append(Postponement(patient, saves, shorter))
    worthwhile = (one for one in found if one.saves >= LEAST_SAVING)
    return sorted(worthwhile, key=lambda one: _sort_key(one.patient, one.saves))


def _sort_key(patient: Patient, saves: float) -> tuple[float, int]:
    """Return a key that sorts the largest saving, divided by the patient's priority, first.

    Of two equal cases the shorter comes first, since it is easier to find another day for.
    """
    return -round(saves / patient.priority), patient.surgery.likely


def _without(plan: Plan, patient: Patient, settings: Settings, rough: bool) -> Plan:
    """Return the plan with the patient on hold.

    A `rough` plan is made without a search, and does not say how early or late its times may fall.
    """
    shorter = planner_for(plan.kind).postpone(plan, patient.id, settings, stop=lambda: rough)
    return shorter if rough or shorter.has_spans else with_spans(shorter)
