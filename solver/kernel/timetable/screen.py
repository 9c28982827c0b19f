"""The quick model for the goal `smooth`: one room, with beds, people and devices always free."""

import cython
from cython.cimports.solver.kernel.lanes import (
    LANES,
    every_lane,
    lanes_fill,
    lanes_if_later,
    lanes_load,
    lanes_max,
    lanes_min,
    lanes_minus,
    lanes_plus,
    no_sums,
    sums_add,
    sums_total,
)
from cython.cimports.solver.kernel.simulation import DRAWS_A_PATIENT, LATE_START, SURGERY, TURNOVER
from cython.cimports.solver.kernel.times import FAR, NONE
from cython.cimports.solver.kernel.timetable.lineup import order_of
from cython.cimports.solver.kernel.timetable.theatre import (
    SURGERY_BEGUN,
    WHOLE,
    call_for,
    clear_of_pauses,
    pause_end,
    turnover_after,
    waits_for_its_time,
)

if not cython.compiled:
    from cython.cimports.solver.kernel.timetable.screen import (
        BROKEN,
        CaseInLanes,
        Lineup,
        Memory,
        Theatre,
        Verdict,
    )

# Units of work (each about a nanosecond) to judge a room, besides its cases.
WORK_TO_JUDGE = cython.declare(cython.int, 40)
# Units of work for each case of a room that is judged.
WORK_TO_JUDGE_CASE = cython.declare(cython.int, 25)
# Units of work to play a room on eight days, besides its cases.
WORK_A_BATCH = cython.declare(cython.int, 3)
# Units of work to play one case on eight days.
WORK_A_CASE_AND_BATCH = cython.declare(cython.int, 2)


class Screen(Memory):
    """Estimates what one room's order of cases costs, as if beds and staff were always free.

    It simulates many days at once, to screen out most changes before the slower full simulation.
    """

    def __init__(self, theatre: Theatre) -> None:
        self.theatre = theatre
        self.work = 0
        self.in_lanes = cython.cast(
            "CaseInLanes*", self.take(theatre.case_count, cython.sizeof(CaseInLanes))
        )
        self.list_ends, self.ranks = self.ints(theatre.list_count), self.ints(theatre.case_count)

    def judge(self, lineup: Lineup, room: cython.int) -> Verdict:
        """Return those costs of a room's order that need no simulation, such as for moved cases.

        It also prepares the room to be simulated next.
        """
        chosen: cython.double = 0
        for place in range(lineup.sizes[room]):
            case = order_of(lineup, room)[place]
            given = cython.address(self.theatre.cases[case])
            chosen += given.room_costs[room]
            if given.home_room != NONE and lineup.early[case] != given.home_early:
                chosen += self.theatre.weights.new_call
        chosen += self.theatre.weights.last_list * self._last_list(lineup, room)
        changes = self._changes(lineup, room)
        chosen += changes * self.theatre.weights.change
        self.work += WORK_TO_JUDGE + WORK_TO_JUDGE_CASE * lineup.sizes[room]
        return Verdict(0, chosen, self._post(lineup, room) + self._splits(lineup, room), changes, 0)

    def play(self, room: cython.int, count: cython.int, by_batch: cython.p_double) -> cython.double:
        """Simulate the room last judged, with its `count` cases, and return its mean cost.

        `by_batch` is given the mean of each eight of those days that are also simulated in full,
        with beds and staff. Afterwards `waited` holds the minutes that the room's patients wait on
        a mean day.
        """
        given, weights = cython.address(self.theatre.rooms[room]), self.theatre.weights
        zero, opens = every_lane(0), every_lane(given.opens)
        turnover = every_lane(given.turnover)
        closes, fair_end = every_lane(given.closes), every_lane(given.fair_end)
        whole, wait_weight = every_lane(WHOLE), every_lane(weights.wait)
        per_minute, past_fair = every_lane(weights.room_minute), every_lane(weights.past_fair_end)
        into_pause, long_ago = every_lane(weights.into_pause), every_lane(-FAR)
        total: cython.double = 0
        waits, one = no_sums(), every_lane(1)
        for batch in range(self.theatre.runs // LANES):
            run = batch * LANES
            start, end, waited, sums = long_ago, long_ago, zero, no_sums()
            free = long_ago
            for place in range(count):
                lanes = self.in_lanes + place
                call = lanes_min(
                    lanes_plus(start, lanes_load(lanes.after_start)),
                    lanes_plus(end, lanes_load(lanes.after_end)),
                )
                call = lanes_max(call, lanes_load(lanes.first_call))
                prepared = lanes_plus(call, lanes_load(lanes.preop + run))
                start = lanes_load(lanes.first_start)
                if lanes.late_start != cython.NULL:
                    start = lanes_plus(start, lanes_load(lanes.late_start + run))
                if lanes.is_hurried:
                    latest = lanes_max(lanes_plus(free, lanes_load(lanes.most_delay)), start)
                    latest = lanes_max(latest, lanes_load(lanes.first_prepared))
                    prepared = lanes_min(prepared, latest)
                start = lanes_max(lanes_max(start, free), prepared)
                if lanes.is_special:
                    since = lanes_load(lanes.pause_since)
                    in_time = lanes_if_later(since, start, lanes_load(lanes.pause_until))
                    start = lanes_max(start, lanes_minus(lanes_load(lanes.pause_until), in_time))
                    if lanes.begun >= SURGERY_BEGUN:
                        start = prepared = lanes_load(lanes.first_start)
                    over = lanes_plus(start, lanes_load(lanes.surgery + run))
                    over = lanes_max(lanes_minus(over, lanes_max(since, start)), zero)
                    over = lanes_if_later(lanes_load(lanes.pause_end), start, over)
                    sums = sums_add(
                        sums_add(sums, over, into_pause), start, lanes_load(lanes.weight)
                    )
                waited = lanes_plus(waited, lanes_minus(start, prepared))
                end = lanes_plus(start, lanes_load(lanes.surgery + run))
                if lanes.turnover == cython.NULL:
                    free = lanes_plus(end, turnover)
                else:
                    free = lanes_plus(end, lanes_load(lanes.turnover + run))
            sums, waits = sums_add(sums, waited, wait_weight), sums_add(waits, waited, one)
            sums = sums_add(sums, lanes_max(lanes_minus(end, closes), zero), whole)
            sums = sums_add(sums, lanes_max(lanes_minus(end, fair_end), zero), past_fair)
            sums = sums_add(sums, lanes_max(lanes_minus(end, opens), zero), per_minute)
            cost: cython.double = sums_total(sums) / (WHOLE * LANES)
            if run < self.theatre.whole_day_runs:
                by_batch[batch] = cost
            total += cost
        self.work += self.theatre.runs // LANES * (WORK_A_BATCH + WORK_A_CASE_AND_BATCH * count)
        self.waited = sums_total(waits) / self.theatre.runs
        return total / (self.theatre.runs // LANES)

    def _post(self, lineup: Lineup, room: cython.int) -> cython.double:
        """Time the room's cases at likely durations, and note when each is to be sent for.

        Return the cost of missed fixed times, and of one surgeon's cases interrupting another's.
        """
        own = cython.address(self.theatre.rooms[room])
        free: cython.int = own.opens
        # What is expected of the case before: its surgery and the turnover after it.
        surgery: cython.int = 0
        turnover: cython.int = own.turnover
        cost: cython.double = 0
        for place in range(lineup.sizes[room]):
            case = order_of(lineup, room)[place]
            given, lanes = cython.address(self.theatre.cases[case]), self.in_lanes + place
            start: cython.int = max(free, given.earliest, given.release + given.preop)
            call: cython.int = given.release
            if given.pinned:
                cost += BROKEN * max(0, free - given.pinned_start) * (given.begun < SURGERY_BEGUN)
                call, start = given.pinned_call, given.pinned_start
            elif not given.begun:
                start = clear_of_pauses(given, own, start).start
                call = call_for(given, start, lineup.early[case], not place)
            clear = clear_of_pauses(given, own, max(start, call + given.preop))
            start = start if given.pinned else clear.start
            if given.fixed != NONE:
                slip = BROKEN if self.theatre.strict else self.theatre.weights.slip
                cost += slip * (start - given.fixed)
            lead: cython.int = call - max(free, clear.floor)
            least_call: cython.int = given.release
            if waits_for_its_time(given, start):
                lead, least_call = min(lead, call - start), call
            after_end: cython.int = turnover + lead
            lanes_fill(lanes.after_start, surgery + after_end if after_end < 0 else FAR)
            lanes_fill(lanes.after_end, -FAR if given.begun else max(0, after_end))
            floor: cython.int = max(own.opens, clear.floor)
            lanes_fill(lanes.first_call, call if given.begun else max(least_call, floor + lead))
            self._prepare_draws(lanes, case, not place)
            prepared: cython.int = -FAR if given.begun else least_call + given.preop
            first_start: cython.int = max(floor, given.earliest)
            if given.begun >= SURGERY_BEGUN:
                first_start = start
            elif lanes.late_start != cython.NULL:
                first_start = max(first_start, prepared)
            lanes_fill(lanes.first_start, first_start)
            if lanes.is_hurried:
                delay: cython.int = max(0, lead - given.usual_lead)
                lanes_fill(lanes.most_delay, delay)
                lanes_fill(lanes.first_prepared, max(prepared, floor + delay))
            lanes_fill(lanes.pause_since, clear.next_since)
            lanes_fill(lanes.pause_until, clear.next_until)
            lanes_fill(lanes.pause_end, pause_end(clear))
            lanes_fill(lanes.weight, given.weight)
            lanes.is_special = (
                given.weight or given.begun >= SURGERY_BEGUN or clear.next_since != FAR
            )
            surgery, turnover = given.expected_surgery, given.expected_turnover
            if turnover == NONE:
                turnover = own.turnover
            before = self.theatre.cases[order_of(lineup, room)[max(0, place - 1)]].list
            if self.list_ends[given.list] and before != given.list:
                idle: cython.int = start - self.list_ends[given.list]
                cost += self.theatre.weights.interruption + self.theatre.weights.idle * idle
            self.list_ends[given.list] = max(1, start + given.surgery)
            free = given.pinned_leave if given.pinned else start + given.surgery
            free += turnover_after(given, own)
        for place in range(lineup.sizes[room]):
            self.list_ends[self.theatre.cases[order_of(lineup, room)[place]].list] = 0
        return cost

    def _prepare_draws(
        self, lanes: cython.pointer[CaseInLanes], case: cython.int, is_first: cython.bint
    ) -> None:
        """Point the record `lanes` at the case's random durations for all simulated days.

        A case that `is_first` in its room may also get a late start. Note too whether its pre-op is
        cut short when the room is ready.
        """
        given, runs = self.theatre.cases + case, self.theatre.runs
        draws = self.theatre.by_stage + DRAWS_A_PATIENT * case * runs
        lanes.preop, lanes.surgery, lanes.begun = draws, draws + SURGERY * runs, given.begun
        lanes.turnover = lanes.late_start = cython.NULL
        if given.expected_turnover != NONE:
            lanes.turnover = draws + TURNOVER * runs
        if is_first and given.may_start_late:
            lanes.late_start = draws + LATE_START * runs
        lanes.is_hurried = not given.begun and (
            self.theatre.turnovers_include_waits or lanes.late_start != cython.NULL
        )

    def _last_list(self, lineup: Lineup, room: cython.int) -> cython.int:
        """Return how many minutes longer the room's last surgeon operates than its briefest one."""
        order, cases = order_of(lineup, room), self.theatre.cases
        minutes: cython.int = 0
        shortest: cython.int = FAR
        for place in range(lineup.sizes[room]):
            if place and cases[order[place]].list != cases[order[place - 1]].list:
                shortest, minutes = min(shortest, minutes), 0
            minutes += cases[order[place]].surgery
        return max(0, minutes - shortest)

    def _splits(self, lineup: Lineup, room: cython.int) -> cython.double:
        """Return the cost of the surgeons' changes of room that this room's cases imply.

        A surgeon with only some of their cases here counts half a change, as the other room counts
        the rest.
        """
        order, cases = order_of(lineup, room), self.theatre.cases
        halves: cython.int = 0
        for place in range(lineup.sizes[room]):
            self.list_ends[cases[order[place]].list] += 1
        for place in range(lineup.sizes[room]):
            given = cases + order[place]
            if self.list_ends[given.list]:
                halves += self.list_ends[given.list] < given.list_size
                if given.surgeon_count and given.begun < SURGERY_BEGUN:
                    last_room = self.theatre.units[given.people.at[0]].last_room
                    halves += 2 * (last_room != NONE and last_room != room)
            self.list_ends[given.list] = 0
        return halves * self.theatre.weights.room_change / 2

    def _changes(self, lineup: Lineup, room: cython.int) -> cython.int:
        """Count the cases here that the old plan had in another room, or at another place in order.

        For the order, it counts the fewest cases that must move to give the new one.
        """
        known: cython.int = 0
        rising: cython.int = 0
        for place in range(lineup.sizes[room]):
            given = cython.address(self.theatre.cases[order_of(lineup, room)[place]])
            known += given.home_room != NONE
            if given.home_room == room:
                length: cython.int = rising
                while length and self.ranks[length - 1] > given.home_rank:
                    length -= 1
                self.ranks[length] = given.home_rank
                rising = max(rising, length + 1)
        return known - rising
