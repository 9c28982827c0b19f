"""The engine of SurgSched. The names below are its public API, which later releases keep working.

    day = read_day("patients.csv", rooms=6, beds=8)
    result = solve(day, stop=lambda progress: progress.seconds > 2)
    write_plan(result.plan, "plan.xlsx")
"""

from solver.files.day_file import read_day
from solver.files.export import write_plan
from solver.model.checker import check_plan
from solver.model.day import Day
from solver.model.faults import InputError
from solver.model.fuzzy import Fuzzy
from solver.model.patient import Patient
from solver.model.plan import Plan
from solver.model.resource import BedUse, Kind, Resource
from solver.model.settings import GeneticParameters, Settings
from solver.search.result import Progress, Result
from solver.search.solve import solve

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
