"""The same model for OR-Tools CP-SAT: an exact reference, and a rival in the benchmarks.

Cumulative constraints say all there is to say about one scenario with interchangeable units. Three
scenarios must also share one order on each unit, which takes an assignment and pairwise orders;
the cumulatives then stay in as redundant constraints.
"""

from collections import defaultdict
from itertools import combinations
from typing import NamedTuple

from ortools.sat.python import cp_model

from solver.model import BedUse, Kind, Stage


class Use(NamedTuple):
    patient: int
    stage: Stage
    begins: list
    lengths: list
    chosen: dict
    """By pool, whether this use takes a unit of it."""


class Answer(NamedTuple):
    score: float
    optimal: bool


def solve_with_cp_sat(day, seconds, workers, hint=None):
    """None if no plan was found in time."""
    model = DayModel(day)
    if hint is not None:
        model.hint(hint)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = workers
    status = solver.solve(model.model)
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return None
    return Answer(solver.objective_value / model.total_weight, status == cp_model.OPTIMAL)


class DayModel:
    def __init__(self, day):
        self.day, self.model = day, cp_model.CpModel()
        spread = any(len(set(p.duration(stage))) > 1 for p in day.listed for stage in Stage)
        self.weights = {0: 1, 1: 2, 2: 1} if spread else {1: 1}
        self.pools = self.single_units() if spread else self.interchangeable_units()
        turnover = max(unit.turnover for unit in day.units)
        self.horizon = 2 * max(
            [unit.opens for unit in day.units] + [day.release(p) for p in day.listed]
        ) + sum((p.preop + p.surgery + p.recovery).longest + turnover for p in day.listed)
        self.starts, self.uses, self.orders, finishes = [], [], [], []
        for index, patient in enumerate(day.listed):
            finishes.append(patient.priority * self.add_patient(index, patient))
        self.add_capacities()
        if spread:
            self.add_shared_orders()
        self.total_weight = sum(self.weights.values()) * sum(p.priority for p in day.listed)
        self.model.minimize(sum(finishes))

    def single_units(self):
        return [(unit,) for unit in self.day.units]

    def interchangeable_units(self):
        pools = defaultdict(list)
        wishes = [units for patient in self.day.listed for _, units in self.needs(patient)]
        for unit in self.day.units:
            pools[unit.opens, unit.turnover, tuple(unit in units for units in wishes)].append(unit)
        return [tuple(units) for units in pools.values()]

    def needs(self, patient):
        day = self.day
        rooms = day.units_of_kind(Kind.ROOM)
        for names in filter(None, (patient.rooms, patient.locked_room and [patient.locked_room])):
            rooms = [r for r in rooms if any(r in day.units_named(Kind.ROOM, n) for n in names)]
        yield Stage.SURGERY, rooms
        for kind, names in (Kind.SURGEON, patient.surgeons), (Kind.EQUIPMENT, patient.equipment):
            for name in names:
                yield Stage.SURGERY, day.units_named(kind, name)
        for stage in Stage.PREOP, Stage.RECOVERY:
            if patient.duration(stage):
                beds = day.units_of_kind(Kind.BED)
                yield stage, [bed for bed in beds if bed.use in (BedUse.BOTH, stage.key)]

    def add_patient(self, index, patient):
        model, release = self.model, self.day.release(patient)
        starts = {s: model.new_int_var(release, self.horizon, "") for s in self.weights}
        self.starts.append(starts)
        for first, second in combinations(starts.values(), 2):
            model.add(first <= second)
        if patient.fixed_time is not None:
            model.add(starts[1] == release)
        for stage, units in self.needs(patient):
            before = [patient.duration(earlier) for earlier in Stage if earlier < stage]
            begins = [starts[s] + sum(duration[s] for duration in before) for s in starts]
            chosen = {pool: model.new_bool_var("") for pool in self.pools if pool[0] in units}
            model.add_exactly_one(chosen.values())
            for pool, taken in chosen.items():
                for begin in begins if pool[0].opens else ():
                    model.add(begin >= pool[0].opens).only_enforce_if(taken)
            lengths = [patient.duration(stage)[s] for s in starts]
            self.uses.append(Use(index, stage, begins, lengths, chosen))
        total = patient.preop + patient.surgery + patient.recovery
        return sum(weight * (starts[s] + total[s]) for s, weight in self.weights.items())

    def add_capacities(self):
        """One cumulative for each pool, and one for each set of pools that a need chooses from."""
        model = self.model
        choices = dict.fromkeys(tuple(use.chosen) for use in self.uses if len(use.chosen) > 1)
        for scenario in range(len(self.weights)):
            for pool in self.pools:
                spans = [
                    model.new_optional_fixed_size_interval_var(
                        use.begins[scenario], use.lengths[scenario] + pool[0].turnover, taken, ""
                    )
                    for use in self.uses
                    if (taken := use.chosen.get(pool)) is not None
                ]
                model.add_cumulative(spans, [1] * len(spans), len(pool))
            for pools in choices:
                turnover = min(pool[0].turnover for pool in pools)
                spans = [
                    model.new_fixed_size_interval_var(
                        use.begins[scenario], use.lengths[scenario] + turnover, ""
                    )
                    for use in self.uses
                    if set(use.chosen) <= set(pools)
                ]
                model.add_cumulative(spans, [1] * len(spans), sum(map(len, pools)))

    def add_shared_orders(self):
        model = self.model
        for one, two in combinations(self.uses, 2):
            by_turnover = defaultdict(list)
            for pool in one.chosen:
                if pool in two.chosen:
                    by_turnover[pool[0].turnover].append(pool)
            for turnover, pools in by_turnover.items():
                ways = []
                for first, second in (one, two), (two, one):
                    ways.append(model.new_bool_var(""))
                    self.orders.append((ways[-1], first, second, turnover))
                    for a, length, b in zip(
                        first.begins, first.lengths, second.begins, strict=True
                    ):
                        model.add(a + length + turnover <= b).only_enforce_if(ways[-1])
                for pool in pools:
                    model.add_bool_or([~one.chosen[pool], ~two.chosen[pool], *ways])

    def hint(self, plan):
        """A complete hint, which CP-SAT takes as its first solution."""
        cases = [plan.case_by_id[patient.id] for patient in self.day.listed]
        for starts, case in zip(self.starts, cases, strict=True):
            for scenario, start in starts.items():
                self.model.add_hint(start, case.preop.start[scenario])
        for use in self.uses:
            case = cases[use.patient]
            names = {case.stay(use.stage).unit, *case.surgeons, *case.equipment}
            for pool, taken in use.chosen.items():
                self.model.add_hint(taken, any(unit.name in names for unit in pool))
        for way, first, second, turnover in self.orders:
            free = cases[first.patient].stay(first.stage).end.shifted(turnover)
            begin = cases[second.patient].stay(second.stage).start
            self.model.add_hint(way, free.maximum(begin) == begin)
