"""`surgsched what-if`: the same list with more and fewer beds and rooms."""

import argparse
import json
import sys
from pathlib import Path
from typing import Any

from solver.analysis import format_chance
from solver.cli.options import add_day_arguments, add_search_arguments, load_for_planning
from solver.cli.text_table import aligned
from solver.encoding import with_rules_of
from solver.language import tr
from solver.model import Kind, format_clock, format_duration, refusal
from solver.planners import solve
from solver.storage import PROJECT_SUFFIX, write_project
from solver.what_if import (
    Option,
    Variation,
    WhatIf,
    describe_difference,
    describe_enough,
    describe_limit,
    describe_option,
    describe_sharing,
    end_of,
    explore,
    listed_options,
    name_end,
    name_option,
    units_today,
)

_NAMED = Variation.SURGEON, Variation.STAFF, Variation.EQUIPMENT
"""The variations that concern one person or device, whose name the JSON gives."""


def add_command(subparsers: Any) -> None:
    """Add the `what-if` command and its options to the command line."""
    summary = tr("plan the same list with more and fewer beds and rooms")
    parser = subparsers.add_parser("what-if", help=summary, description=summary)
    add_day_arguments(parser)
    add_search_arguments(parser)
    parser.add_argument("--json", action="store_true", help=tr("print the findings as JSON"))
    parser.add_argument(
        "--adopt",
        nargs=2,
        metavar=("OPTION", f"FILE{PROJECT_SUFFIX}"),
        help=tr("save one option, such as beds+1, with its plan as a project"),
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Compare the options, print them, save the one to adopt and return the exit status."""
    if args.adopt and Path(args.adopt[1]).suffix.lower() != PROJECT_SUFFIX:
        raise refusal(tr("The file for --adopt must end in {suffix}.", suffix=PROJECT_SUFFIX))
    project, day, warnings = load_for_planning(args)
    settings = project.settings
    plan = project.with_day(day).current_plan or solve(day, settings=settings).plan
    found = explore(plan, settings, on_progress=_show_progress if sys.stderr.isatty() else None)
    if sys.stderr.isatty():
        print("\r    \r", end="", file=sys.stderr)
    print(
        json.dumps(_json(found) | {"warnings": warnings}) if args.json else "\n".join(_lines(found))
    )
    if args.adopt:
        name, path = args.adopt
        plans = {_id(option): option.plan for option in found.options if option.plan is not None}
        if name not in plans:
            message = tr(
                "No plan for {name}. Choose from: {names}.", name=name, names=", ".join(plans)
            )
            raise refusal(message)
        adopted = project.with_plan(plans[name])
        if day != project.day:
            adopted = adopted.with_day(with_rules_of(project.day, adopted.day))
        write_project(adopted, path)
    return 0


def _show_progress(found: WhatIf) -> None:
    print(f"\r{found.fraction:4.0%}", end="", file=sys.stderr, flush=True)


def _id(option: Option) -> str:
    """Return the name by which `--adopt` knows an option, such as `beds+1`."""
    counted = option.variation in (Variation.BEDS, Variation.ROOMS)
    return f"{option.variation}{option.units:+d}" if counted else option.variation.value


def _lines(found: WhatIf) -> list[str]:
    """Return the comparison of more and fewer beds and rooms: conclusions, then a table."""
    current = Option(Variation.NONE, plan=found.current)
    titles = tr("Expected overtime"), tr("Chance"), tr("Patients wait"), name_end(found)
    rows = [("", "", *titles, tr("Against the current plan"))]
    for option in listed_options(found):
        figures = "", "", "", "", describe_option(option)
        if option.plan is not None:
            figures = (
                format_duration(option.expected_overtime),
                format_chance(option.risk.overtime.chance),
                format_duration(option.wait),
                format_clock(end_of(found, option)),
                describe_difference(found, current, option),
            )
        rows.append((_id(option), name_option(found, option), *figures))
    answers = (
        describe_limit(found),
        describe_enough(found, Kind.BED),
        describe_enough(found, Kind.ROOM),
        describe_sharing(found),
    )
    return [*filter(None, answers), "", *aligned(rows)]


def _json(found: WhatIf) -> dict[str, object]:
    def enough(kind: Kind) -> int | None:
        option = found.enough(kind)
        return None if option is None else units_today(found, kind) + option.units

    limit = found.best_addition
    return {
        "current": _figures(Option(Variation.NONE, plan=found.current)),
        "limit": None if limit is None else limit.variation.value,
        "limit_name": limit.touched[0].resource if limit and limit.variation in _NAMED else None,
        "enough_beds": enough(Kind.BED),
        "enough_rooms": enough(Kind.ROOM),
        "options": [_option_json(found, option) for option in listed_options(found)],
    }


def _option_json(found: WhatIf, option: Option) -> dict[str, object]:
    counts = {
        variation.value: units_today(found, kind)
        + (option.units if option.variation is variation else 0)
        for variation, kind in ((Variation.ROOMS, Kind.ROOM), (Variation.BEDS, Kind.BED))
    }
    if option.variation is Variation.SPLIT_BEDS:
        counts["preop_beds"] = option.units
    return {"id": _id(option), **counts, **_figures(option), "obstacle": option.obstacle or None}


def _figures(option: Option) -> dict[str, object]:
    """Return an option's score, overtime and risk as JSON data. All are None if it has no plan."""
    if option.plan is None:
        return dict.fromkeys(("score", "mean_finish", "overtime", "risk"))
    risk = option.risk
    return {
        "score": round(option.plan.score, 2),
        "mean_finish": [round(minutes, 2) for minutes in option.plan.mean_finish],
        "overtime": list(option.overtime),
        "risk": {
            "runs": risk.runs,
            "day_end": list(risk.day_end),
            "overtime_chance": risk.overtime.chance,
            "overtime_minutes": round(risk.overtime.minutes, 2),
            "held_minutes": round(risk.held.minutes, 2),
            "wait_minutes": round(risk.waiting.mean, 2),
            "history_cases": risk.day.experience.cases,
        },
    }
