from dataclasses import replace
from itertools import pairwise, permutations, product
from math import factorial

import pytest
from hypothesis import given, settings

from solver import Fuzzy, InputError, Kind, Resource, Settings, check_plan, solve
from solver.analysis import describe_unavoidable, unavoidable_overtime
from solver.booking import departures
from solver.encoding import Lineup, TheatreEncoder, Weights, room_orders
from solver.model import Block, Break, ListPosition, Project
from solver.planners import explain_start
from solver.search import SmoothDay
from solver.search.rounds import Rounds
from solver.search.timetable import lineup_search
from solver.search.timetable.smooth import draws_for
from solver.simulation import simulate
from solver.storage import read_project, write_project
from tests.budgets import BRIEF, little_work
from tests.posted import (
    SMOOTH,
    case,
    enters,
    overtime,
    posted,
    room_changes,
    rule_of_thumb,
    theatre,
)
from tests.shared_days import load_lists
from tests.strategies import days, theatre_days


def all_lineups(cases, rooms, calls):
    for order in permutations(range(cases + rooms - 1)):
        cuts = [place for place, number in enumerate(order) if number >= cases]
        ends = zip([-1, *cuts], [*cuts, len(order)], strict=True)
        orders = [list(order[first + 1 : end]) for first, end in ends]
        yield from (Lineup(orders, list(early)) for early in product(calls, repeat=cases))


@pytest.mark.parametrize(
    "day",
    [
        theatre(2, case("A", 240, "A"), case("B", 200, "A"), case("C", 250), case("D", 190)),
        theatre(2, case("A", 90, "A"), case("B", 300), case("C", 310, "A"), case("D", 180), beds=2),
        theatre(1, case("A", 60), case("B", 150), case("C", 110), case("D", 120), beds=1),
    ],
)
def test_no_lineup_of_a_tiny_day_is_better_on_the_same_draws(day):
    smooth = SmoothDay(TheatreEncoder(day, Weights()), draws_for(day, SMOOTH))
    rooms = len(smooth.encoder.rooms)
    lineups = list(all_lineups(4, rooms, (-10, 5, 20)))
    assert len(lineups) == factorial(3 + rooms) * 81
    best = min(lineups, key=smooth.cost)
    result = solve(day, settings=SMOOTH)
    assert result.history[-1].score <= smooth.cost(best) + 0.01
    bound = unavoidable_overtime(result.plan, 1_000).minutes
    assert 0 < bound <= min(overtime(result.plan), overtime(smooth.plan(best)))


@settings(max_examples=40)
@given(theatre_days())
def test_every_rule_is_kept_and_the_bound_holds(day):
    plan = posted(day)
    assert plan.posted and check_plan(plan) == []
    assert all(explain_start(plan, patient.id) for patient in day.listed)
    bound = unavoidable_overtime(plan, 100)
    assert bound.minutes <= overtime(plan, 100) + 1e-9
    if not room_changes(plan):
        assert bound.minutes <= bound.with_whole_lists <= overtime(plan, 100) + 1e-9


@settings(max_examples=30)
@given(days(locks=True))
def test_locks_are_kept(day):
    plan = posted(day)
    for patient in day.listed:
        assert patient.locked_room in (None, plan.case_by_id[patient.id].room)
        assert patient.fixed_time in (None, enters(plan, patient.id))


@pytest.mark.parametrize("beds", ["resources", "few-beds"])
def test_it_beats_a_rule_of_thumb_with_lists_whole_and_punctual_starts(beds):
    day = load_lists(5, beds)
    plan = posted(day, 10_000_000)
    assert overtime(plan) < 0.97 * overtime(rule_of_thumb(day))
    assert room_changes(plan) == 0
    assert {enters(plan, order[0]) for order in room_orders(plan).values()} == {8 * 60}


def test_the_seed_alone_decides_the_plan():
    day = load_lists(3, "few-beds")
    one, three, other = (
        posted(day, settings=replace(SMOOTH, threads=threads, seed=seed))
        for threads, seed in ((1, 1), (3, 1), (1, 2))
    )
    assert one == three != other


def passes_of(day, monkeypatch, threads=1):
    """Return the spans of progress of the passes that a search makes, and its plan."""
    spans = []

    def noted(tracker, settings, work, span):
        spans.append(span)
        return Rounds(tracker, settings, work, span)

    monkeypatch.setattr(lineup_search, "Rounds", noted)
    return spans, posted(day, 20_000_000, replace(SMOOTH, threads=threads))


def test_an_ordinary_day_ends_early_and_alike_on_any_number_of_threads(monkeypatch):
    one, three = (passes_of(load_lists(1), monkeypatch, threads) for threads in (1, 3))
    assert one == three
    assert len(one[0]) == 2


def test_a_day_short_of_beds_gets_every_pass_and_its_progress_rises_to_the_end(monkeypatch):
    day = theatre(3, *(case(f"P{n}", 70 + 10 * n) for n in range(9)), beds=2)
    spans, _ = passes_of(day, monkeypatch)
    assert len(spans) == 8
    assert (spans[0][0], spans[-1][1]) == (0, pytest.approx(1))
    assert all(first[0] < first[1] == second[0] for first, second in pairwise(spans))


def test_stop_keeps_the_best_so_far_and_progress_shows_checked_plans():
    seen = []
    result = solve(
        load_lists(6), lambda _: len(seen) > 1, seen.append, settings=Settings(objective="smooth")
    )
    assert result.stopped and seen[-1].fraction < 1 and result.lower_bound is None
    assert [check_plan(plan) for plan in (seen[0].plan, result.plan)] == [[], []]


def test_planning_again_keeps_a_plan_that_it_cannot_better():
    day = theatre(1, case("A", 100, "A"))
    plan = posted(day)
    assert posted(day, start_from=plan, settings=replace(SMOOTH, seed=2)).cases == plan.cases


def test_the_spans_are_the_simulations_percentiles():
    plan = posted(theatre(1, case("A", 100), case("B", 100), case("C", 100)))
    last = max(plan.cases, key=lambda one: one.surgery.start.likely).surgery.leave
    low, _, high = simulate(plan, 4_000).rooms[0].end
    assert (last.shortest, last.longest) == (low, high) and low < last.likely < high


def test_sending_earlier_trades_waiting_for_overtime():
    plans = (
        posted(load_lists(4), 2_000_000, replace(SMOOTH, send_early=step)) for step in (0, 2, 4)
    )
    risks = [simulate(plan, 1_000) for plan in plans]
    assert risks[0].waiting.mean < risks[1].waiting.mean < risks[2].waiting.mean
    assert risks[0].overtime.minutes > risks[1].overtime.minutes > risks[2].overtime.minutes


def test_with_no_closing_time_the_rooms_share_the_work():
    day = theatre(2, *(case(who, 100) for who in "ABCD"))
    day = replace(day, resources=tuple(replace(row, closes=None) for row in day.resources))
    assert list(map(len, room_orders(posted(day)).values())) == [2, 2]


def test_a_high_priority_goes_early():
    plan = posted(theatre(1, case("A", 60), case("B", 60), case("C", 120, priority=5)))
    assert enters(plan, "C") == 8 * 60


def test_a_child_goes_first_and_an_infected_case_last():
    patients = (
        case("Infected", 30, "A", turn=ListPosition.LAST),
        case("B", 60, "A"),
        case("C", 60, "B"),
    )
    plan = posted(theatre(1, *patients, case("Child", 200, "B", turn=ListPosition.FIRST)))
    assert room_orders(plan) == {"OR 1": ["Child", "C", "B", "Infected"]}


def test_a_surgeon_who_is_away_starts_again_on_return():
    away = Resource(Kind.SURGEON, "Surgeon A", breaks=(Break(12 * 60, 13 * 60 + 30),))
    plan = posted(theatre(1, case("A", 140, "A"), case("B", 140, "A"), more=[away]))
    second = max("AB", key=lambda who: enters(plan, who))
    assert (
        enters(plan, second)
        == plan.day.clock(plan.case_by_id[second].surgery.start.shortest)
        == 810
    )
    assert explain_start(plan, second).startswith(
        "Waits until Surgeon A is back from a break at 13:30."
    )


def test_a_block_keeps_others_out_and_draws_its_owner_in():
    patients = (
        case("Own", 60, service="urology"),
        case("Other", 60),
        case("Urgent", 60, emergency=True, rooms=("OR 1",)),
    )
    plan = posted(theatre(2, *patients, blocks=(Block("Urology"),)))
    assert room_orders(plan) == {"OR 1": ["Urgent", "Own"], "OR 2": ["Other"]}


@pytest.mark.parametrize("goal", ["mean", "overtime", "smooth"])
@pytest.mark.parametrize(
    "shared",
    [{"anaesthetists": ("Anaesthetist A",)}, {"staff": ("Nurse", "Nurse")}, {"person": "4411"}],
)
def test_people_are_in_one_place_under_every_goal(goal, shared):
    day = theatre(
        2, case("A", 60, **shared), case("B", 60, **shared), more=[Resource(Kind.STAFF, "Nurse", 3)]
    )
    one, two = sorted(
        posted(day, settings=replace(BRIEF, objective=goal)).cases,
        key=lambda c: c.surgery.start.likely,
    )
    assert one.surgery.end.likely <= two.surgery.start.likely
    assert "person" not in shared or one.recovery.end.likely <= two.preop.start.likely


@pytest.mark.parametrize("goal", ["mean", "overtime"])
@pytest.mark.parametrize(
    ("day", "words"),
    [
        (theatre(1, case("A", 60), breaks=(Break(720, 750),)), "OR 1 has a break"),
        (theatre(1, case("A", 60), blocks=(Block("Eyes", 720),)), "OR 1 has a block"),
        (theatre(1, case("A", 60, turn=ListPosition.LAST)), "A: Last on the list"),
    ],
)
def test_a_goal_that_cannot_honour_a_rule_says_so(goal, day, words):
    with pytest.raises(InputError, match=f"{words}.*\nOnly the goal Finish on time"):
        solve(day, settings=Settings(objective=goal), strict=True)


def test_the_papers_algorithms_say_that_they_do_not_plan_this_goal():
    with pytest.raises(InputError, match="hga-avns plans the paper's model"):
        solve(load_lists(1), settings=Settings("hga-avns", "smooth"))


def test_fixed_times_that_clash_are_named():
    day = theatre(1, case("A", 100, fixed_time=540), case("B", 100, fixed_time=600))
    with pytest.raises(InputError, match="B is fixed at 10:00, but OR 1 is then still taken by A"):
        posted(day)


def test_the_bound_names_the_list_that_runs_over_in_a_room_of_its_own():
    day = theatre(3, *(case(f"A{n}", 170, "A") for n in range(3)), case("B", 100, "B"))
    exact = (replace(p, surgery=Fuzzy(*[p.surgery.likely] * 3)) for p in day.patients)
    bound = unavoidable_overtime(posted(replace(day, patients=tuple(exact), exact=True)), 10)
    assert describe_unavoidable(bound) == (
        "No plan can avoid 30 min of overtime (1 h 10 min if no surgeon changes room). "
        "Lists too long for the day: Surgeon A by 1 h 10 min."
    )


def test_a_posted_plan_is_stored_whole_and_another_goal_can_go_on_from_it(tmp_path):
    plan = posted(load_lists(1))
    write_project(Project(plan.day, SMOOTH, plan), tmp_path / "day.surgsched")
    assert read_project(tmp_path / "day.surgsched") == Project(plan.day, SMOOTH, plan)
    with little_work():
        assert not solve(plan.day, settings=BRIEF, start_from=plan).plan.posted


def test_planning_again_with_another_seed_leaves_nearly_every_case_where_it_is():
    first = posted(load_lists(4), 5_000_000)
    again = posted(first.day, 5_000_000, replace(SMOOTH, seed=2, send_early=3), start_from=first)
    assert len(departures(room_orders(first), again)) <= 4


def test_on_a_day_of_much_overtime_patients_wait_no_longer_than_by_usual_practice():
    day = load_lists(4)
    rooms = (
        replace(row, closes=13 * 60) if row.kind is Kind.ROOM else row for row in day.resources
    )
    day = replace(day, resources=tuple(rooms))
    ours, usual = (simulate(plan, 1_000) for plan in (posted(day, 5_000_000), rule_of_thumb(day)))
    assert (
        ours.waiting.mean < usual.waiting.mean + 2
        and ours.overtime.minutes < usual.overtime.minutes
    )


def test_a_case_for_which_every_room_is_blocked_is_refused_and_not_put_on_the_next_morning():
    with pytest.raises(InputError, match="A: Every allowed room belongs to others"):
        posted(theatre(1, case("A", 60), blocks=(Block("Eyes", 8 * 60 + 30),)))
