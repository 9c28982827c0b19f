from hypothesis import given

from solver.kernel.timeline_annealing import TimelineAnnealer
from solver.model.checker import check_plan
from solver.model.day import Day
from solver.model.fuzzy import ZERO, Fuzzy, certain
from solver.model.patient import Patient
from solver.model.resource import numbered_resources
from solver.search.blueprint import Schedule
from solver.search.groundwork import Groundwork
from tests.strategies import SEEDS, days


def left_shift_twin(blueprint, schedule):
    """The least starts that keep the order on each unit, by plain repeated relaxation."""

    def begin(index):
        need = blueprint.needs[index]
        return sum(schedule.starts[need.visit]) * 2 + sum(need.begin) + sum(need.end)

    starts = [visit.release for visit in blueprint.visits]
    while True:
        before = list(starts)
        free = [unit.opens for unit in blueprint.units]
        for index in sorted(range(len(blueprint.needs)), key=begin):
            need, unit = blueprint.needs[index], schedule.units[index]
            starts[need.visit] = starts[need.visit].maximum(free[unit] - need.begin).rising()
            free[unit] = (starts[need.visit] + need.end).shifted(blueprint.units[unit].turnover)
        if starts == before:
            return [tuple(start) for start in starts]


@given(days(locks=True), SEEDS)
def test_a_hot_walk_stays_valid_and_the_left_shift_agrees_with_its_twin(day, seed):
    groundwork = Groundwork(day, 3.0)
    start = groundwork.place(groundwork.free)
    walk = TimelineAnnealer(groundwork.problem, False, 1e9, seed)
    assert walk.load(start.starts, start.units)
    walk.advance(100_000, 2_000.0)
    reached = Schedule(*walk.current())
    assert check_plan(groundwork.encoding.plan(reached)) == []
    assert groundwork.left_shifted(reached).starts == left_shift_twin(groundwork.blueprint, reached)
    assert Schedule(*walk.best_found()).rank <= min(start.rank, reached.rank)
    weight = sum(patient.priority for patient in day.listed)
    assert abs(reached.finish / weight - groundwork.encoding.plan(reached).score) < 1e-9


def test_orders_that_wait_for_each_other_have_no_times():
    # B would have its pre-op after A's recovery, but its surgery before A's.
    patients = (
        Patient("A", ZERO, Fuzzy(10, 20, 30), certain(10)),
        Patient("B", certain(10), certain(10), ZERO, surgeons=("S",)),
    )
    groundwork = Groundwork(Day(patients, numbered_resources(1, 1)))
    groundwork.blueprint.operate_after(0, 1)
    schedule = Schedule((), [(0, 0, 0), (50, 50, 50)], [0, 1, 0, 2, 1])
    assert groundwork.left_shifted(schedule) is None
