"""A day for the goal `smooth` and its drawn durations, laid out in C arrays."""

from typing import Any

import cython
from cython.cimports.libc.string import memcpy
from cython.cimports.solver.kernel.times import FAR, NONE
from cython.cimports.solver.kernel.timetable.loads import Step, take

if not cython.compiled:
    from cython.cimports.solver.kernel.timetable.theatre import (
        RECOVERY_BEGUN,
        Case,
        Holding,
        Ints,
        Load,
        Memory,
        Pause,
        Pauses,
        Room,
    )


class Theatre(Memory):
    """A day's cases, rooms, beds and staff in C arrays, with random durations to judge plans on.

    Threads share it, so nothing in it may change once a search has begun.
    """

    def __init__(
        self, given: Any, simulation_input: Any, minutes: Any, whole_day_runs: int
    ) -> None:
        """Copy the day `given`, and its random durations: 16-bit `minutes` by case, stage and day.

        The first `whole_day_runs` of those days are also simulated in full, with beds and staff, by
        a simulation that is built from `simulation_input`.
        """
        self.all_count, self.room_count = len(given.cases), len(given.rooms)
        self.case_count = sum([case.begun < RECOVERY_BEGUN for case in given.cases])
        self.list_count = 1 + max([case.list for case in given.cases], default=0)
        self.now, self.strict, self.most_changes = given.now, given.strict, given.most_changes
        self.weights = given.weights._asdict()
        self.fair_wait = FAR
        self.runs, self.whole_day_runs = minutes.shape[2], whole_day_runs
        self.by_stage = cython.cast("int16_t*", self._copy_of(minutes))
        by_run = minutes[:, :, :whole_day_runs].transpose(2, 0, 1).astype("int32")
        self.by_run = cython.cast("int32_t*", self._copy_of(by_run))
        self.simulation_input = simulation_input
        self.turnovers_include_waits = simulation_input.turnovers_include_waits
        self.recovery_bed_count = len(given.recovery_beds)
        self.unit_count = len(given.units)
        self.units = cython.cast("Holding*", self.take(self.unit_count, cython.sizeof(Holding)))
        for index in range(self.unit_count):
            self.units[index] = given.units[index]._asdict()
        self.rooms = cython.cast("Room*", self.take(self.room_count, cython.sizeof(Room)))
        for index in range(self.room_count):
            room, known = cython.address(self.rooms[index]), given.rooms[index]
            room.opens, room.closes, room.turnover = known.opens, known.closes, known.turnover
            room.unit = known.unit
            room.fair_end, room.pauses = known.fair_end, self._pauses(known.pauses)
        self.cases = cython.cast("Case*", self.take(self.all_count, cython.sizeof(Case)))
        for index in range(self.all_count):
            self._lay_out_case(index, given.cases[index], simulation_input.cases[index])
        self._lay_out_loads(given)

    def _lay_out_case(self, index: cython.int, given: Any, simulated: Any) -> None:
        case = cython.address(self.cases[index])
        case.preop, case.surgery, case.recovery = given.likely
        case.turnover, case.usual_lead = given.turnover, simulated.usual_lead
        _, case.expected_surgery, _ = simulated.likely
        case.expected_turnover = NONE if simulated.turnover is None else simulated.turnover.likely
        case.may_start_late = simulated.late_start is not None
        case.begun, case.begun_at = given.begun, given.begun_at
        case.release, case.earliest, case.fixed = given.release, given.earliest, given.fixed
        case.due, case.may_wait = given.due, given.may_wait
        case.pinned, case.held_load = given.pinned is not None, given.held_load
        case.pinned_call, case.pinned_start, case.pinned_leave = given.pinned or (0, 0, 0)
        case.list, case.list_size = given.list, given.list_size
        case.turn, case.weight, case.surgeon_count = given.turn, given.weight, given.surgeon_count
        case.home_room, case.home_rank, case.home_start, case.home_early = given.home
        case.least_call, case.least_start = given.least
        case.people, case.rooms = self._ints(given.people), self._ints(given.rooms)
        case.preop_loads = self._ints(given.preop_loads)
        case.recovery_loads = self._ints(given.recovery_loads)
        case.blocks, case.pauses = self._ints(given.blocks), self._pauses(given.pauses)
        case.pool_count = len(given.pools)
        case.pools = cython.cast("Ints*", self.take(case.pool_count, cython.sizeof(Ints)))
        for pool in range(case.pool_count):
            case.pools[pool] = self._ints(given.pools[pool])
        case.room_costs = cython.cast(
            cython.p_float, self.take(self.room_count, cython.sizeof(cython.float))
        )
        for room in range(self.room_count):
            case.room_costs[room] = -1
        for place in range(case.rooms.count):
            case.room_costs[case.rooms.at[place]] = 0
        for key, cost in given.room_costs.items():
            case.room_costs[key] = cost

    def _lay_out_loads(self, given: Any) -> None:
        """Copy when each person, device and set of beds is already taken, with space for more."""
        self.load_count = len(given.loads)
        self.loads = cython.cast("Load*", self.take(self.load_count, cython.sizeof(Load)))
        self.load_sizes = self.ints(self.load_count)
        # Each use adds at most two steps to a load: one where it begins and one where it ends.
        for case in given.cases:
            for loads in case.people, case.preop_loads, case.recovery_loads, *case.pools:
                for key in loads:
                    self.load_sizes[key] += 2
        for index in range(self.load_count):
            load, known = cython.address(self.loads[index]), given.loads[index]
            self.load_sizes[index] += 4 * len(known.taken) + 4
            load.capacity, load.turnover, load.count = known.capacity, known.turnover, 1
            load.steps = cython.cast(
                "Step*", self.take(self.load_sizes[index], cython.sizeof(Step))
            )
            load.steps[0].since = -FAR
            for since, until in known.taken:
                take(load, since, until, 1)

    def _ints(self, numbers: Any) -> Ints:
        """Return a C copy of a sequence of integers."""
        copy = self.ints(len(numbers))
        for index, number in enumerate(numbers):
            copy[index] = number
        return Ints(len(numbers), copy)

    def _pauses(self, pauses: Any) -> Pauses:
        """Return a C copy of some breaks and blocks, sorted by time."""
        copy = cython.cast("Pause*", self.take(len(pauses), cython.sizeof(Pause)))
        for index, (since, until, block) in enumerate(sorted(pauses)):
            copy[index] = Pause(since, until, block)
        return Pauses(len(pauses), copy)

    def _copy_of(self, array: Any) -> Any:
        """Return a pointer to a copy of the bytes of a NumPy array."""
        data: bytes = array.tobytes()
        copy = self.take(len(data), 1)
        memcpy(copy, cython.cast(cython.p_char, data), len(data))
        return copy
