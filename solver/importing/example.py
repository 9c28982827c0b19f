"""The fictional day that ships with the program."""

from resources import resource_path
from solver.importing.day_file import read_day
from solver.model import Project, Settings


def example_project() -> Project:
    day = read_day(
        resource_path("examples", "patients.csv"),
        resources=resource_path("examples", "resources.csv"),
        turnover=20,
    )
    return Project(day, Settings().finishing_on_time())
