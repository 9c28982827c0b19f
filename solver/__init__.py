"""The engine of SurgSched. The names below are its public API, which later releases keep working.

day = read_day("patients.csv", rooms=6, beds=8)
result = solve(day, stop=lambda progress: progress.seconds > 2)
write_plan(result.plan, "plan.xlsx")
"""

from importlib import import_module
from typing import TYPE_CHECKING

from solver.model.checker import check_plan
from solver.model.day import Day
from solver.model.faults import InputError
from solver.model.fuzzy import Fuzzy
from solver.model.patient import Patient
from solver.model.plan import Plan
from solver.model.resource import BedUse, Kind, Resource
from solver.model.settings import GeneticParameters, Settings

# Loaded on first use, so that the window can appear before the readers and the kernel are in.
_LATE = {
    "read_day": "solver.files.day_file",
    "write_plan": "solver.files.export",
    "Progress": "solver.search.result",
    "Result": "solver.search.result",
    "solve": "solver.search.solve",
}
if TYPE_CHECKING:
    from solver.files.day_file import read_day
    from solver.files.export import write_plan
    from solver.search.result import Progress, Result
    from solver.search.solve import solve
else:

    def __getattr__(name: str) -> object:
        if name not in _LATE:
            raise AttributeError(f"module 'solver' has no attribute {name!r}")
        return getattr(import_module(_LATE[name]), name)


__all__ = [
    "BedUse",
    "Day",
    "Fuzzy",
    "GeneticParameters",
    "InputError",
    "Kind",
    "Patient",
    "Plan",
    "Progress",
    "Resource",
    "Result",
    "Settings",
    "check_plan",
    "read_day",
    "solve",
    "write_plan",
]
