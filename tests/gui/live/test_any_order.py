"""The day depends on the recorded times, and not on when or in which order they were typed."""

from dataclasses import replace
from functools import cache
from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.booking import booked_plan
from solver.following import recorded_times
from solver.model import Project, Stage, check_plan
from solver.simulation import spans
from surgsched_gui.document import Document
from surgsched_gui.live import records
from surgsched_gui.live.follower import Follower
from tests.gui.chart_tools import settle, small_plan
from tests.posted import SMOOTH, booked_as, case, posted, theatre

NOW = 11 * 60


@cache
def morning(kind):
    if kind == "paper":
        return Project(small_plan().day, plan=small_plan())
    # Surgeon A has cases in two rooms, and beds are short.
    cases = ("A", 80, "A"), ("B", 60, "B"), ("C", 70, "C"), ("D", 50, "A"), ("E", 90, "B")
    day = theatre(2, *(case(*one) for one in cases), beds=3)
    plan = posted(day.with_patient("A", locked_room="OR 1").with_patient("D", locked_room="OR 2"))
    if kind == "booking with a clash":
        plan = booked_plan(booked_as(plan).with_patient("D", booked_start=8 * 60 + 10))
    return Project(plan.day, SMOOTH, plan)


@st.composite
def recorded_mornings(draw, kind):
    """Times within an hour of the plan, which need not agree, and two ways of typing them."""
    plan = morning(kind).plan
    places = st.tuples(
        st.sampled_from("ABCD"), st.sampled_from(Stage), st.sampled_from(["start", "end"])
    )
    entries = []
    for who, stage, edge in draw(st.lists(places, min_size=2, max_size=5, unique=True)):
        planned = plan.day.clock(getattr(plan.case_by_id[who].stay(stage), edge).likely)
        entries.append((who, stage, edge, min(NOW, planned + draw(st.integers(-60, 60)))))
    ways = [
        [
            (entry, draw(st.integers(entry[-1], NOW + 30)))
            for entry in draw(st.permutations(entries))
        ]
        for _ in range(2)
    ]
    return entries, ways


def typed(project, way):
    document = Document()
    document.load(project)
    follower = Follower(document)
    for (who, stage, edge, clock), moment in way:
        follower.set_time(moment, as_planned=True)
        settle(document)
        record = records.with_start if edge == "start" else records.with_end
        follower.enter(
            "", record(document.day, document.project.plan.case_by_id[who], stage, clock)
        )
        settle(document)
    follower.set_time(NOW, as_planned=True)
    settle(document)
    follower.replanner.shutdown()
    return replace(document.project, log=())


@pytest.mark.parametrize("kind", ["paper", "posted", "booking with a clash"])
@settings(max_examples=12)
@given(data=st.data())
def test_the_same_times_give_the_same_day_in_any_order_and_at_any_moment(qapp, kind, data):
    entries, ways = data.draw(recorded_mornings(kind))
    # The forecast and the spans follow from the plan, and would take most of the time.
    with (
        patch.object(spans, "_MOST_RUNS", 100),
        patch("surgsched_gui.planning.replanner.Replanner.when_forecast"),
    ):
        one, other = (typed(morning(kind), way) for way in ways)
    assert one == other
    assert not check_plan(one.current_plan)
    kept = [time for patient in one.day.patients for time in recorded_times(patient)]
    assert sorted(kept) == sorted(clock for *_, clock in entries)
