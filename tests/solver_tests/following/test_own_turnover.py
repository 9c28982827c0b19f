from solver.booking import booked_plan
from solver.following.assumptions import timetable_at
from solver.model import Actual
from tests.posted import case, enters, theatre


def test_after_an_overrun_the_next_case_waits_for_the_patient_s_own_turnover():
    first = case("A", 60, booked_room="OR 1", booked_start=480, turnover=45)
    plan = booked_plan(theatre(1, first, case("B", 60, booked_room="OR 1", booked_start=585)))
    day = plan.day.with_patient("A", actual=(None, Actual(480, 570, "OR 1"), None))
    assert enters(timetable_at(plan.with_cases(day, plan.cases), 575, 575), "B") == 570 + 45
