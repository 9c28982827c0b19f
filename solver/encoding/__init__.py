"""From a day to the kernel's tasks and needs, and from the kernel's schedule back to a plan."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from solver.encoding.encoded_day import EncodedDay, overtime_weight
    from solver.encoding.obstacles import encode_day, find_obstacles
    from solver.encoding.pauses import Pause, clear_of, pauses_for
    from solver.encoding.pools import Pool, Pools, keeps_order
    from solver.encoding.problem_spec import ProblemSpec, Role, Schedule, Task

offer_lazily()
