"""The fictional day that ships with the program."""

from resources import resource_path
from solver.importing.day_file import read_day
from solver.model import Project, Settings

# The minutes between two cases in a room on the example day.
_TURNOVER = 20


def example_project() -> Project:
    """Return a project with the fictional example day, not yet planned."""
    day = read_day(
        resource_path("examples", "patients.csv"),
        resources=resource_path("examples", "resources.csv"),
        turnover=_TURNOVER,
    )
    return Project(day, Settings().finishing_on_time())
