"""Turns a day into the numbers that the kernel works on, and the kernel's answer into a plan."""

from solver.encoding.disturbance import delay_to_others
from solver.encoding.fuzzy.encoded_day import EncodedDay, overtime_weight
from solver.encoding.fuzzy.encoder import PartialSchedule
from solver.encoding.fuzzy.ignored_rules import plannable_day, with_rules_of
from solver.encoding.fuzzy.obstacles import encode_day, find_obstacles
from solver.encoding.fuzzy.problem_spec import ProblemSpec, Role, Schedule, Task
from solver.encoding.obstacles import check_day
from solver.encoding.pauses import Pause, clear_of, pauses_for
from solver.encoding.pools import Pool, Pools, keeps_order
from solver.encoding.timetable.lineups import (
    USUAL_EARLY,
    around_set_times,
    carried_over,
    hold_times,
    longest_list_first,
    room_orders,
)
from solver.encoding.timetable.posting import posted_plan
from solver.encoding.timetable.theatre import Home, Lineup, Slot, TheatreCase, Weights
from solver.encoding.timetable.theatre_encoder import TheatreEncoder
