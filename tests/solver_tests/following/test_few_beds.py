"""What one recorded end may do to the other cases of a day on which beds are short."""

from dataclasses import replace
from functools import cache

from hypothesis import assume, given, settings
from hypothesis import strategies as st

from solver.following.assumptions import timetable_at
from solver.model import Actual, Baseline
from tests.posted import enters, posted
from tests.shared_days import load_lists


@cache
def planned(number):
    return posted(load_lists(number, "few-beds")).without_spans


def ended(plan, case, minutes_late):
    """The replayed day, a moment after the surgery has been recorded to end that late."""
    day, who = plan.day, case.patient_id
    end = day.clock(case.surgery.end.likely) + minutes_late
    assume(end > enters(plan, who))
    day = day.with_patient(who, actual=(None, Actual(enters(plan, who), end), None))
    told = Baseline.of(plan, day.start).as_plan(replace(plan, day=day))
    return timetable_at(told, end + 1, end + 1)


@st.composite
def cases_of_days(draw):
    plan = planned(draw(st.sampled_from([1, 4, 6])))
    return plan, draw(st.sampled_from(plan.cases))


@settings(max_examples=200)
@given(cases_of_days(), st.integers(1, 60))
def test_an_early_end_delays_nobody(drawn, minutes):
    plan, case = drawn
    after = ended(plan, case, -minutes)
    assert [who for who in plan.case_by_id if enters(after, who) > enters(plan, who)] == []


@settings(max_examples=200)
@given(cases_of_days(), st.integers(1, 60))
def test_a_late_end_moves_no_surgery_that_began_before_it_was_due(drawn, minutes):
    plan, case = drawn
    after, due = ended(plan, case, minutes), plan.day.clock(case.surgery.end.likely)
    earlier = [who for who in plan.case_by_id if enters(plan, who) < due]
    assert [enters(after, who) for who in earlier] == [enters(plan, who) for who in earlier]
