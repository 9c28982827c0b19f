import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.model import format_clock
from solver.tables import (
    DateOrder,
    guard,
    join_names,
    parse_clock,
    parse_date,
    parse_duration,
    parse_moment,
    parse_names,
    possible_orders,
    unguard,
)

NINETY = (
    "90|90,0|90.4|９０|9e1|1:30|01:30:00|1:30:00 AM|1h30|1 h 30 min|1.5h|1,5 hours|90 mins|90'|"
    "1 hour and 30 minutes|1小时30分钟|1个半小时|90分|PT1H30M|5400 s|~90|约90分钟|0 days 01:30:00|"
    "1899-12-30 01:30:00"
)


@pytest.mark.parametrize("text", NINETY.split("|"))
def test_ninety_minutes_as_people_write_them(text):
    assert parse_duration(text) == 90


def test_half_an_hour_saved_by_a_twelve_hour_spreadsheet():
    assert parse_duration("12:30:00 AM") == 30


@pytest.mark.parametrize("text", ["", "tbc", "nan", "inf", "-5", "−0:30", "1,200", "1:75", "60-90"])
def test_what_is_no_duration_is_refused(text):
    with pytest.raises(ValueError, match=r"duration|thousand"):
        parse_duration(text)


@pytest.mark.parametrize(
    ("texts", "clock"),
    [
        (
            "7:30|07:30:00|7.30|0730|730|7h30|7:30 AM|上午7:30|7点半|0.3125|01/03/22 07:30 AM",
            "07:30",
        ),
        ("13:00|1 pm|1:00 p.m.|下午1点|中午1:00|1300", "13:00"),
        ("12:15 am|00:15|凌晨12:15", "00:15"),
        ("12 pm|noon|中午12点", "12:00"),
        ("24:00|midnight", "00:00 +1"),
    ],
)
def test_clock_times(texts, clock):
    assert {format_clock(parse_clock(text)) for text in texts.split("|")} == {clock}


@pytest.mark.parametrize("text", ["", "soon", "7.5", "25:00", "7:60", "14:00 am", "90"])
def test_what_is_no_clock_time_is_refused(text):
    with pytest.raises(ValueError, match="not a clock time"):
        parse_clock(text)


@given(st.integers(-3 * 1440, 30 * 1440))
def test_a_shown_clock_time_reads_back(clock):
    assert parse_clock(format_clock(clock)) == clock


@pytest.mark.parametrize(
    "text",
    [
        *("2022-01-03", "2022/1/3", "2022年1月3日 星期一", "3 Jan 2022", "03-JAN-22", "20220103"),
        *("Monday, January 3rd, 2022", "44564", "2022-01-03T07:00:00+08:00", "2022-01-03 (Mon)"),
    ],
)
@pytest.mark.parametrize("order", DateOrder)
def test_dates_that_need_no_order(text, order):
    assert parse_date(text, order) == datetime.date(2022, 1, 3)


def test_the_order_is_settled_only_by_proof():
    assert possible_orders(["01/03/22", "01/13/22"]) == [DateOrder.MONTH_FIRST]
    assert possible_orders(["01.03.2022", "13.03.2022"]) == [DateOrder.DAY_FIRST]
    assert len(possible_orders(["01/03/22", "01/04/22"])) == 2
    assert len(possible_orders(["13/01/22", "01/13/22"])) == 2


@given(st.text("0123456789:.,-+/ hmeapt年月日时分٣²", max_size=24))
def test_parsers_raise_nothing_but_their_own_messages(text):
    for parse in parse_duration, parse_clock, lambda t: parse_moment(t, DateOrder.DAY_FIRST):
        try:
            parse(text)
        except ValueError as error:
            assert str(error).endswith(".")


@given(st.lists(st.sampled_from(["OR 1", "Laser, green", "any", "a;b", "-"])), st.booleans())
def test_joined_names_read_back(names, people):
    assert parse_names(join_names(names, people=people), people=people) == tuple(names)


@given(st.text("'=+-@a1", max_size=5))
def test_guarded_text_is_no_formula_and_reads_back(text):
    assert not guard(text).startswith(("=", "+", "-", "@"))
    assert unguard(guard(text)) == text
