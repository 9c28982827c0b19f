from dataclasses import replace

from solver.analysis import forecast, known_forecast
from solver.model import Day, Fuzzy, Kind, Patient, Resource, Settings
from solver.planners import solve
from solver.simulation import simulate, usual_runs


def plan_closing_at(closes):
    patient = Patient("A", *[Fuzzy(41, 60, 93)] * 3)
    day = Day((patient,), (Resource(Kind.ROOM, "OR", closes=closes), Resource(Kind.BED, "Bed")))
    return solve(day, settings=Settings("sst")).plan


def test_a_forecast_is_kept_through_a_new_name_and_not_through_new_hours():
    plan = plan_closing_at(541)
    assert forecast(plan) == simulate(plan, usual_runs(plan))
    renamed = replace(plan, day=plan.day.with_patient("A", name="Ann"))
    assert known_forecast(renamed) == simulate(renamed, usual_runs(plan))
    assert known_forecast(replace(plan, day=plan_closing_at(542).day)) is None


def test_what_was_stopped_is_not_kept():
    plan = plan_closing_at(543)
    assert forecast(plan, lambda: True).runs < usual_runs(plan)
    assert known_forecast(plan) is None
    assert forecast(plan).runs == usual_runs(plan)
