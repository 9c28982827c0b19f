from hypothesis import given

from solver.encoding import EncodedDay, Schedule
from solver.kernel import TimelineAnnealer
from solver.model import ZERO, Day, Fuzzy, Patient, certain, check_plan, numbered_resources
from tests.strategies import SEEDS, days


def left_shift_twin(spec, schedule):
    """The least starts that keep the order on each unit, by plain repeated relaxation."""

    def begin(index):
        need = spec.needs[index]
        return sum(schedule.starts[need.task]) * 2 + sum(need.begin) + sum(need.end)

    starts = [task.release for task in spec.tasks]
    while True:
        before = list(starts)
        free = [unit.opens for unit in spec.units]
        for index in sorted(range(len(spec.needs)), key=begin):
            need, unit = spec.needs[index], schedule.units[index]
            starts[need.task] = starts[need.task].maximum(free[unit] - need.begin).rising()
            free[unit] = (starts[need.task] + need.end).shifted(spec.units[unit].turnover)
        if starts == before:
            return [tuple(start) for start in starts]


@given(days(locks=True), SEEDS)
def test_a_hot_walk_stays_valid_and_the_left_shift_agrees_with_its_twin(day, seed):
    encoded = EncodedDay(day, 3.0)
    start = encoded.place(encoded.free)
    walk = TimelineAnnealer(encoded.problem, False, 1e9, seed)
    assert walk.load(start.starts, start.units)
    walk.advance(100_000, 2_000.0)
    reached = Schedule(*walk.current())
    assert check_plan(encoded.encoder.plan(reached)) == []
    assert encoded.left_shifted(reached).starts == left_shift_twin(encoded.spec, reached)
    assert Schedule(*walk.best_found()).rank <= min(start.rank, reached.rank)
    weight = sum(patient.priority for patient in day.listed)
    assert abs(reached.finish / weight - encoded.encoder.plan(reached).score) < 1e-9


def test_orders_that_wait_for_each_other_have_no_times():
    # B would have its pre-op after A's recovery, but its surgery before A's.
    patients = (
        Patient("A", ZERO, Fuzzy(10, 20, 30), certain(10)),
        Patient("B", certain(10), certain(10), ZERO, surgeons=("S",)),
    )
    encoded = EncodedDay(Day(patients, numbered_resources(1, 1)))
    encoded.spec.operate_after(0, 1)
    schedule = Schedule((), [(0, 0, 0), (50, 50, 50)], [0, 1, 0, 2, 1])
    assert encoded.left_shifted(schedule) is None
