"""`surgsched generate`: a test list like the paper's."""

import argparse
from typing import Any

from solver.cli.options import whole_number
from solver.cli.table_output import add_out_argument, put_table
from solver.exports import patient_sheet
from solver.generator import generate_patients
from solver.model import MAX_PATIENTS


def add_command(subparsers: Any) -> None:
    """Add the `generate` command and its options to the command line."""
    summary = "print a random list like the paper's, from a reconstruction of its generator"
    parser = subparsers.add_parser("generate", help=summary, description=summary)
    parser.add_argument(
        "--patients",
        type=whole_number(1, MAX_PATIENTS),
        default=30,
        metavar="N",
        help="default: 30",
    )
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="default: 1")
    add_out_argument(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Print or save a random patient list, and return the exit status."""
    put_table(patient_sheet(generate_patients(args.patients, args.seed)), args.out)
    return 0
