"""The loops in which planning and simulating spend their time, compiled by Cython.

Each `.pxd` file gives the C types of the `.py` file beside it; one with no such file holds small
inline functions. Searches count *work* in units of a nanosecond or two, instead of reading a clock,
so that a seed gives the same plan on every PC.

The paper's goals are planned as *tasks*, normally one for each patient. A task has *needs*, each
for one *unit* (a room, bed, person or device) out of a pool. The goal `smooth` is planned as a
*lineup*: each room's order of cases, and how early each patient is sent for.
"""

from importlib.machinery import EXTENSION_SUFFIXES
from importlib.util import find_spec

_spec = find_spec(f"{__name__}.simulation")
if _spec is None or not str(_spec.origin).endswith(tuple(EXTENSION_SUFFIXES)):
    raise ImportError(
        "The SurgSched kernel is not compiled. In the project's folder, run: pip install -e ."
    )


# After the check, because uncompiled modules would fail with an obscure message.
from solver.kernel.durations import Durations
from solver.kernel.fuzzy.exhaustive import ExhaustiveSearch
from solver.kernel.fuzzy.genetic import Evolution
from solver.kernel.fuzzy.neighbourhoods import NeighbourhoodSearch
from solver.kernel.fuzzy.order_annealing import OrderAnnealer
from solver.kernel.fuzzy.placement import Placer
from solver.kernel.fuzzy.pricing import Pricer
from solver.kernel.fuzzy.problem import PlacementProblem
from solver.kernel.fuzzy.timeline_annealing import TimelineAnnealer
from solver.kernel.fuzzy.timelines import Timelines
from solver.kernel.simulation import Simulation
from solver.kernel.timetable.lineup_annealing import LineupAnnealer
from solver.kernel.timetable.theatre import Theatre
