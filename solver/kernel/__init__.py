"""The compiled hot loops. Each `.pxd` file gives the C layout of the `.py` file beside it."""

from importlib.machinery import EXTENSION_SUFFIXES
from importlib.util import find_spec
from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from solver.kernel.durations import Durations
    from solver.kernel.exhaustive import ExhaustiveSearch
    from solver.kernel.genetic import Evolution
    from solver.kernel.lineup_annealing import LineupAnnealer
    from solver.kernel.neighbourhoods import NeighbourhoodSearch
    from solver.kernel.order_annealing import OrderAnnealer
    from solver.kernel.placement import Placer
    from solver.kernel.pricing import Pricer
    from solver.kernel.problem import Problem
    from solver.kernel.simulation import Simulation
    from solver.kernel.theatre import Theatre
    from solver.kernel.timeline_annealing import TimelineAnnealer
    from solver.kernel.timelines import Timelines

_spec = find_spec(f"{__name__}.placement")
if _spec is None or not str(_spec.origin).endswith(tuple(EXTENSION_SUFFIXES)):
    raise ImportError(
        "The SurgSched kernel is not compiled. In the project's folder, run: pip install -e ."
    )

offer_lazily()
