"""The options that say which day to plan, and how."""

import argparse
from collections.abc import Callable
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

from solver.cli.history import add_forecast_arguments, known_library
from solver.cli.reading import add_reading_arguments, read_day_file, warn
from solver.encoding import plannable_day
from solver.importing import read_resources
from solver.learning import Library
from solver.model import (
    MAX_BEDS,
    MAX_ROOMS,
    MAX_STAGE_MINUTES,
    MOST_SEND_EARLY,
    Algorithm,
    Day,
    Effort,
    GeneticParameters,
    Kind,
    Objective,
    Project,
    Resource,
    Settings,
    find_slips,
    numbered_resources,
    refusal,
)
from solver.simulation import MAX_RUNS
from solver.storage import is_project_file, read_project
from solver.tables import parse_clock

_GENETIC_HELP = {
    "generations": "generations",
    "population": "orders in each generation",
    "crossover": "chance that two parents cross",
    "mutation": "chance that a child mutates",
    "rounds": "neighbourhood searches a generation (G2)",
    "tries": "failures in a row that end a neighbourhood search",
    "epsilon": "least weight of a neighbourhood in the roulette",
}


def whole_number(least: int, most: int) -> Callable[[str], int]:
    """Return an argparse type that accepts a whole number from `least` to `most`."""

    def parse(text: str) -> int:
        if text.strip().isdecimal() and least <= int(text) <= most:
            return int(text)
        raise argparse.ArgumentTypeError(f"{text} is not a whole number from {least} to {most:,}")

    return parse


def _clock(text: str) -> int:
    try:
        return parse_clock(text)
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from error


def add_day_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the arguments that name the patient list and give the rooms, beds and start."""
    parser.add_argument("patients", type=Path, metavar="PATIENTS", help="a list or a project file")
    day = parser.add_argument_group("the day")
    day.add_argument("--rooms", type=whole_number(1, MAX_ROOMS), metavar="N")
    day.add_argument("--beds", type=whole_number(0, MAX_BEDS), metavar="N")
    day.add_argument(
        "--resources", type=Path, metavar="FILE", help="rooms, beds, surgeons and equipment"
    )
    day.add_argument(
        "--turnover",
        type=whole_number(0, MAX_STAGE_MINUTES),
        metavar="MIN",
        help="for rooms that give none (default: 0)",
    )
    day.add_argument("--day-start", type=_clock, metavar="HH:MM", help="default: 07:00")
    add_reading_arguments(parser)
    add_forecast_arguments(parser)


def add_search_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the options that set the search's goal, algorithm and effort."""
    search = parser.add_argument_group("the search")
    for name, kind in ("algorithm", Algorithm), ("objective", Objective), ("effort", Effort):
        choices = [choice.value for choice in kind]
        default = getattr(Settings(), name)
        search.add_argument(f"--{name}", choices=choices, help=f"default: {default}")
    search.add_argument(
        "--send-early",
        type=whole_number(0, MOST_SEND_EARLY),
        metavar="0-4",
        help="for smooth: from patients wait less to rooms wait less (default: 2)",
    )
    search.add_argument("--seed", type=int, metavar="N", help="default: 1")
    search.add_argument("--seconds", type=float, metavar="S", help="a clock limit")
    search.add_argument("--threads", type=int, metavar="N", help="default: all cores")
    genetic = parser.add_argument_group("ga, ga-vns and hga-avns")
    for name, text in _GENETIC_HELP.items():
        value = getattr(GeneticParameters(), name)
        genetic.add_argument(
            f"--{name}", type=type(value), metavar="N", help=f"{text} (default: {value})"
        )


def add_simulate_argument(group: Any) -> None:
    group.add_argument(
        "--simulate",
        type=whole_number(1, MAX_RUNS),
        metavar="RUNS",
        help="play the plan out this often with drawn durations, and report the risk",
    )


def load_for_planning(args: argparse.Namespace) -> tuple[Project, Day, tuple[str, ...]]:
    """Return the project, its day without the rules that `--objective` cannot keep, and warnings.

    The warnings name those rules, and have been printed on standard error.
    """
    unreadable: list[str] = []
    project = load_project(args, known_library(args), unreadable.append)
    day, ignored = plannable_day(project.day, project.settings.objective)
    for warning in *unreadable, *ignored:
        warn(warning)
    if ignored:
        warn("To choose it, add --objective smooth")
    return project, day, (*unreadable, *ignored)


def load_project(
    args: argparse.Namespace, library: Library, warn_of_rule: Callable[[str], None] | None = None
) -> Project:
    """Return the project that the arguments describe. An option overrides a project file.

    `library` has the usual durations. If the objective is one from the research paper, an
    unreadable column of rules (hours, breaks...) is reported to `warn_of_rule`, if given, and
    skipped.
    """
    is_saved = is_project_file(args.patients)
    project = read_project(args.patients) if is_saved else Project()
    if not Objective(getattr(args, "objective", None) or project.settings.objective).is_the_papers:
        warn_of_rule = None
    if is_saved:
        day = replace(project.day, resources=_resources(args, project.day.resources, warn_of_rule))
    else:
        day = read_day_file(args, library, _resources(args, (), warn_of_rule), warn_of_rule)
    if args.day_start is not None:
        day = replace(day, start=args.day_start)
    if args.turnover is not None:
        day = replace(day, room_turnover=args.turnover)
    for slip in find_slips(day):
        warn(slip.message)
    project = project.with_day(replace(day, exact=day.exact or args.exact))
    project = project.with_experience(library.experience)
    genetic = replace(project.settings.genetic, **_given(args, GeneticParameters))
    settings = replace(project.settings, genetic=genetic, **_given(args, Settings))
    return replace(project, settings=settings)


def _given(args: argparse.Namespace, kind: type) -> dict[str, Any]:
    """Return the options that were given and are named like a field of the dataclass `kind`."""
    values = {field.name: getattr(args, field.name, None) for field in fields(kind)}
    return {name: value for name, value in values.items() if value is not None}


def _resources(
    args: argparse.Namespace,
    saved: tuple[Resource, ...],
    warn_of_rule: Callable[[str], None] | None,
) -> tuple[Resource, ...]:
    """Return the resources from `--resources`, or the saved ones with `--rooms` and `--beds`.

    `saved` are those of a project file. With `warn_of_rule`, an unreadable column of hours, breaks
    or reserved periods is reported there and skipped.
    """
    if args.resources is None:
        counts = {Kind.ROOM: args.rooms, Kind.BED: args.beds}
        kept = [resource for resource in saved if counts.get(resource.kind) is None]
        return (*numbered_resources(args.rooms or 0, args.beds or 0), *kept)
    if args.rooms is not None or args.beds is not None:
        raise refusal("Give --rooms and --beds, or --resources, but not both.")
    return read_resources(args.resources, warn=warn, warn_of_rule=warn_of_rule)
