"""`surgsched solve`: plan a day."""

import argparse
import json
from dataclasses import replace
from pathlib import Path
from typing import Any

from solver.analysis import describe_unavoidable, unavoidable_overtime
from solver.cli.options import (
    add_day_arguments,
    add_search_arguments,
    add_simulate_argument,
    load_for_planning,
    whole_number,
)
from solver.cli.plan_report import plan_json, plan_lines
from solver.cli.progress import progress_bar, stop_on_interrupt
from solver.cli.risk_report import risk_json, risk_lines, unavoidable_json
from solver.disk import is_folder, is_same_file
from solver.exports import write_plan, write_workbook
from solver.model import MAX_PATIENTS, refusal
from solver.planners import solve
from solver.simulation import simulate, usual_runs
from solver.storage import PROJECT_SUFFIX, write_project

_OUT_SUFFIXES = (".csv", ".xlsx", PROJECT_SUFFIX)


def add_command(subparsers: Any) -> None:
    """Add the `solve` command and its options to the command line."""
    parser = subparsers.add_parser("solve", help="plan a day", description="Plan a day.")
    add_day_arguments(parser)
    add_search_arguments(parser)
    parser.add_argument(
        "--max-changes",
        type=whole_number(0, MAX_PATIENTS),
        metavar="N",
        help="for smooth: keep to the list's booking, but for this many cases",
    )
    output = parser.add_argument_group("the output")
    add_simulate_argument(output)
    output.add_argument(
        "--out", type=Path, metavar="FILE", help=f"save the plan as {', '.join(_OUT_SUFFIXES)}"
    )
    output.add_argument(
        "--workbook", type=Path, metavar="FILE", help="save the lists for people, as .xlsx"
    )
    output.add_argument("--json", action="store_true", help="print JSON in place of the summary")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Plan the day, save the files asked for, print the result and return the exit status."""
    for flag, suffixes in ("out", _OUT_SUFFIXES), ("workbook", (".xlsx",)):
        if getattr(args, flag) is not None:
            _check_destination(args, flag, suffixes)
    project, day, warnings = load_for_planning(args)
    settings = project.settings
    with progress_bar() as show, stop_on_interrupt() as stop:
        result = solve(
            day,
            stop,
            show,
            settings=settings,
            start_from=project.plan,
            max_changes=args.max_changes,
        )
    # A posted plan is made for its simulated days, so it never comes without them.
    runs = args.simulate or (usual_runs(result.plan) if result.plan.has_one_timetable else 0)
    risk = simulate(result.plan, runs, settings.seed) if runs else None
    if args.out is not None and args.out.suffix.lower() == PROJECT_SUFFIX:
        planned = project.with_plan(result.plan, result.lower_bound)
        write_project(planned.with_day(project.day), args.out)
    elif args.out is not None:
        write_plan(replace(result.plan, day=project.day), args.out)
    if args.workbook is not None:
        quoted = risk or simulate(result.plan, usual_runs(result.plan), settings.seed)
        write_workbook(replace(result.plan, day=project.day), args.workbook, quoted)
    least = (
        unavoidable_overtime(result.plan, runs, settings.seed)
        if result.plan.has_one_timetable
        else None
    )
    if args.json:
        found = (
            plan_json(result) | {"warnings": warnings} | ({"risk": risk_json(risk)} if risk else {})
        )
        print(json.dumps(found | ({"unavoidable": unavoidable_json(least)} if least else {})))
    else:
        lines = [*plan_lines(result), *(["", *risk_lines(risk)] if risk else [])]
        print("\n".join([*lines, describe_unavoidable(least)] if least else lines).rstrip())
    return 0


def _check_destination(args: argparse.Namespace, flag: str, suffixes: tuple[str, ...]) -> None:
    """Raise InputError now if saving to this flag's file would fail or overwrite an input."""
    out: Path = getattr(args, flag)
    if out.suffix.lower() not in suffixes:
        raise refusal(f"The file for --{flag} must end in one of: {', '.join(suffixes)}")
    if not is_folder(out.parent):
        raise refusal(f"The folder {out.parent} does not exist.")
    inputs = filter(None, (args.patients, args.resources, args.history))
    if out.suffix.lower() != PROJECT_SUFFIX and any(is_same_file(out, path) for path in inputs):
        raise refusal(f"--{flag} would overwrite the input {out}. Choose another name.")
