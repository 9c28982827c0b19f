"""`surgsched what-if`: the same list with more and fewer beds and rooms."""

import argparse
import json
import sys
from pathlib import Path
from typing import Any

from solver.analysis.what_if import words
from solver.analysis.what_if.explore import explore
from solver.analysis.what_if.figures import Change, Option, WhatIf
from solver.cli.options import add_day_arguments, add_search_arguments, load_project
from solver.cli.text_table import aligned
from solver.files.atomic import refusal
from solver.files.project_file import SUFFIX, write_project
from solver.language import tr
from solver.model.clock import format_duration
from solver.model.resource import Kind
from solver.search.solve import solve


def add_command(subparsers: Any) -> None:
    summary = tr("plan the same list with more and fewer beds and rooms")
    parser = subparsers.add_parser("what-if", help=summary, description=summary)
    add_day_arguments(parser)
    add_search_arguments(parser)
    parser.add_argument("--json", action="store_true", help=tr("print the findings as JSON"))
    parser.add_argument(
        "--adopt",
        nargs=2,
        metavar=("OPTION", f"FILE{SUFFIX}"),
        help=tr("save one option, such as beds+1, with its plan as a project"),
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    if args.adopt and Path(args.adopt[1]).suffix.lower() != SUFFIX:
        raise refusal(tr("The file for --adopt must end in {suffix}.", suffix=SUFFIX))
    project = load_project(args)
    settings = project.settings
    plan = project.current_plan or solve(project.day, settings=settings).plan
    found = explore(plan, settings, on_progress=_show_progress if sys.stderr.isatty() else None)
    if sys.stderr.isatty():
        print("\r    \r", end="", file=sys.stderr)
    print(json.dumps(_json(found)) if args.json else "\n".join(_lines(found)))
    if args.adopt:
        name, path = args.adopt
        plans = {_id(option): option.plan for option in found.options if option.plan is not None}
        if name not in plans:
            message = tr(
                "No plan for {name}. Choose from: {names}.", name=name, names=", ".join(plans)
            )
            raise refusal(message)
        write_project(project.with_plan(plans[name]), path)
    return 0


def _show_progress(found: WhatIf) -> None:
    print(f"\r{found.fraction:4.0%}", end="", file=sys.stderr, flush=True)


def _id(option: Option) -> str:
    counted = option.change in (Change.BEDS, Change.ROOMS)
    return f"{option.change}{option.units:+d}" if counted else option.change.value


def _lines(found: WhatIf) -> list[str]:
    current = Option(Change.NONE, plan=found.current)
    rows = [("", "", tr("Mean finish"), tr("Overtime"), tr("Against the current plan"))]
    for option in words.listed_options(found):
        figures = "", "", words.describe_option(option)
        if option.plan is not None:
            overtime = format_duration(option.overtime.likely)
            difference = words.describe_difference(found, current, option)
            figures = words.format_finish(option), overtime, difference
        rows.append((_id(option), words.name_option(found, option), *figures))
    answers = (
        words.describe_limit(found),
        words.describe_enough(found, Kind.BED),
        words.describe_enough(found, Kind.ROOM),
        words.describe_sharing(found),
    )
    return [*filter(None, answers), "", *aligned(rows)]


def _json(found: WhatIf) -> dict[str, object]:
    def enough(kind: Kind) -> int | None:
        option = found.enough(kind)
        return None if option is None else words.units_today(found, kind) + option.units

    limit = found.best_addition
    return {
        "current": _figures(Option(Change.NONE, plan=found.current)),
        "limit": None if limit is None else limit.change.value,
        "enough_beds": enough(Kind.BED),
        "enough_rooms": enough(Kind.ROOM),
        "options": [_option_json(found, option) for option in words.listed_options(found)],
    }


def _option_json(found: WhatIf, option: Option) -> dict[str, object]:
    counts = {
        change.value: words.units_today(found, kind)
        + (option.units if option.change is change else 0)
        for change, kind in ((Change.ROOMS, Kind.ROOM), (Change.BEDS, Kind.BED))
    }
    if option.change is Change.SPLIT_BEDS:
        counts["preop_beds"] = option.units
    return {"id": _id(option), **counts, **_figures(option), "obstacle": option.obstacle or None}


def _figures(option: Option) -> dict[str, object]:
    if option.plan is None:
        return dict.fromkeys(("score", "mean_finish", "overtime"))
    return {
        "score": round(option.plan.score, 2),
        "mean_finish": [round(minutes, 2) for minutes in option.plan.mean_finish],
        "overtime": list(option.overtime),
    }
