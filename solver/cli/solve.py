"""`surgsched solve`: plan a day."""

import argparse
import json
from pathlib import Path
from typing import Any

from solver.analysis import describe_unavoidable, unavoidable_overtime
from solver.cli.options import (
    add_day_arguments,
    add_search_arguments,
    add_simulate_argument,
    load_project,
    whole_number,
)
from solver.cli.plan_report import plan_json, plan_lines
from solver.cli.progress import progress_bar, stop_on_interrupt
from solver.cli.risk_report import risk_json, risk_lines, unavoidable_json
from solver.exports import write_plan
from solver.model import MAX_PATIENTS, refusal
from solver.search import solve
from solver.simulation import simulate, usual_runs
from solver.storage import PROJECT_SUFFIX, write_project

_OUT_SUFFIXES = (".csv", ".xlsx", PROJECT_SUFFIX)


def add_command(subparsers: Any) -> None:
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
    output.add_argument("--json", action="store_true", help="print JSON in place of the summary")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    if args.out is not None:
        _check_destination(args)
    project = load_project(args)
    settings = project.settings
    with progress_bar() as show, stop_on_interrupt() as stop:
        result = solve(
            project.day,
            stop,
            show,
            settings=settings,
            start_from=project.plan,
            max_changes=args.max_changes,
        )
    # A posted plan is made for its simulated days, so it never comes without them.
    runs = args.simulate or (usual_runs(result.plan) if result.plan.posted else 0)
    risk = simulate(result.plan, runs, settings.seed) if runs else None
    if args.out is not None and args.out.suffix.lower() == PROJECT_SUFFIX:
        write_project(project.with_plan(result.plan, result.lower_bound), args.out)
    elif args.out is not None:
        write_plan(result.plan, args.out)
    least = unavoidable_overtime(result.plan, runs, settings.seed) if result.plan.posted else None
    if args.json:
        found = plan_json(result) | ({"risk": risk_json(risk)} if risk else {})
        print(json.dumps(found | ({"unavoidable": unavoidable_json(least)} if least else {})))
    else:
        lines = [*plan_lines(result), *(["", *risk_lines(risk)] if risk else [])]
        print("\n".join([*lines, describe_unavoidable(least)] if least else lines).rstrip())
    return 0


def _check_destination(args: argparse.Namespace) -> None:
    """Refuse before the search what would fail, or lose an input, after it."""
    out: Path = args.out
    if out.suffix.lower() not in _OUT_SUFFIXES:
        raise refusal(f"The file for --out must end in one of: {', '.join(_OUT_SUFFIXES)}")
    if not out.parent.is_dir():
        raise refusal(f"The folder {out.parent} does not exist.")
    inputs = [path.resolve() for path in (args.patients, args.resources) if path is not None]
    if out.suffix.lower() != PROJECT_SUFFIX and out.resolve() in inputs:
        raise refusal(f"--out would overwrite the input {out}. Choose another name.")
