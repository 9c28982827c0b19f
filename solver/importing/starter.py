"""The hospital that the program starts with, before its manager has entered anything."""

from functools import cache

from resources import resource_path
from solver.importing.library_file import read_library
from solver.learning import Hospital, Library, Origin
from solver.model import numbered_resources

# The minutes between two cases in a room, until the manager sets them.
_USUAL_TURNOVER = 20


def new_hospital() -> Hospital:
    """Return the hospital of a first start: four rooms, six beds and the starter library."""
    return Hospital(
        numbered_resources(rooms=4, beds=6),
        room_turnover=_USUAL_TURNOVER,
        library=starter_library(),
    )


@cache
def starter_library() -> Library:
    """Return the library of typical procedure durations that ships with the program."""
    return read_library(resource_path("library", "starter.csv"), Origin.STARTER)
