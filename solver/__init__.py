"""The engine of SurgSched. The names below are its public API, which later releases keep working.

day = read_day("patients.csv", rooms=6, beds=8)
result = solve(day, stop=lambda progress: progress.seconds > 2)
write_plan(result.plan, "plan.xlsx")
"""

from typing import TYPE_CHECKING

from solver.lazy import import_on_first_use
from solver.model import (
    BedUse,
    Day,
    Fuzzy,
    GeneticParameters,
    InputError,
    Kind,
    Patient,
    Plan,
    Resource,
    Settings,
    check_plan,
)

if TYPE_CHECKING:
    from solver.exports import write_plan
    from solver.importing import read_day
    from solver.planners import solve
    from solver.search import Progress, Result
else:  # They would delay the first window.
    __getattr__, __dir__ = import_on_first_use(
        __name__,
        {
            "write_plan": "solver.exports",
            "read_day": "solver.importing",
            "Progress": "solver.search",
            "Result": "solver.search",
            "solve": "solver.planners",
        },
    )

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
