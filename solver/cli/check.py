"""`surgsched check`: what is wrong with the hospital's own booking. It changes nothing."""

import argparse
import json
from typing import Any

from solver.analysis import describe_unusual_durations, group_problems, past_closing_lines
from solver.booking import booked_plan, has_beds_for_each_stage, is_booked
from solver.cli.history import known_library
from solver.cli.options import add_day_arguments, add_simulate_argument, load_project
from solver.cli.plan_report import past_closing_json
from solver.cli.risk_report import risk_json, risk_lines
from solver.learning import UnusualDuration, doubtful_durations
from solver.model import BrokenRule, InputError, Plan, broken_rules, find_faults, refusal
from solver.simulation import simulate

BROKEN_RULE = 1
"""The exit status when the booking breaks a rule."""


def add_command(subparsers: Any) -> None:
    """Add the `check` command and its options to the command line."""
    summary = "check the rooms and times that the list has booked"
    parser = subparsers.add_parser("check", help=summary, description=summary)
    add_day_arguments(parser)
    output = parser.add_argument_group("the output")
    add_simulate_argument(output)
    output.add_argument("--seed", type=int, metavar="N", help="of the simulation (default: 1)")
    output.add_argument("--json", action="store_true", help="print JSON in place of the summary")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Print what is wrong or unusual in the booking, and return the exit status."""
    library = known_library(args)
    project = load_project(args, library)
    day = project.day.before_it_began()
    if faults := find_faults(day):
        raise InputError(faults)
    if not is_booked(day):
        raise refusal(
            "The list books no patient into any of the rooms. It needs a column room, with their "
            'names; if it has another header, add --column "room=HEADER". To check a plan saved '
            "with --out, add --column room=room --column booked_start=surgery_start_likely"
        )
    if args.simulate and not has_beds_for_each_stage(day):
        raise refusal("The day cannot be simulated: no bed is open for pre-op, or for recovery.")
    plan = booked_plan(day)
    problems = broken_rules(plan)
    doubts = doubtful_durations(day, library)
    risk = simulate(plan, args.simulate, project.settings.seed) if args.simulate else None
    if args.json:
        found = {
            "problems": [{"patients": list(p.patient_ids), "cause": p.cause} for p in problems],
            "doubts": [{"patients": [doubt.patient_id], "cause": doubt.text} for doubt in doubts],
            "past_closing": past_closing_json(plan),
        }
        print(json.dumps(found | ({"risk": risk_json(risk)} if risk else {})))
    else:
        lines = _finding_lines(plan, problems, doubts)
        print("\n".join([*lines, *(["", *risk_lines(risk)] if risk else [])]))
    return BROKEN_RULE if problems else 0


def _finding_lines(
    plan: Plan, problems: list[BrokenRule], doubts: list[UnusualDuration]
) -> list[str]:
    """Return the lines on broken rules, closing times and unusual durations, grouped by kind.

    `problems` are the broken rules, and `doubts` the booked durations that past cases contradict.
    """
    grouped, late = group_problems(plan.day, problems), past_closing_lines(plan)
    lines = [line.text_with_remedy for line in grouped]
    if not problems:
        but = ", but it runs past closing" if late else ""
        lines = [f"The booking breaks no rule at likely durations{but}."]
    if late:
        lines += ["", *(line.text for line in late)]
    if many_doubts := describe_unusual_durations(len(doubts)):
        lines += ["", f"{many_doubts} Check their booked minutes."]
    elif doubts:
        lines += ["", *(doubt.text for doubt in doubts)]
    if many_doubts or any(line.kind for line in grouped) or any(one.members[1:] for one in late):
        lines += ["", "Add --json to list every case."]
    return lines
