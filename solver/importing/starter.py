"""What a hospital has before its manager has said anything."""

from functools import cache

from resources import resource_path
from solver.importing.library_file import read_library
from solver.learning import Hospital, Library, Origin
from solver.model import numbered_resources

_USUAL_TURNOVER = 20


def new_hospital() -> Hospital:
    return Hospital(
        numbered_resources(rooms=4, beds=6),
        room_turnover=_USUAL_TURNOVER,
        library=starter_library(),
    )


@cache
def starter_library() -> Library:
    return read_library(resource_path("library", "starter.csv"), Origin.STARTER)
