"""`surgsched generate`: a test list like the paper's."""

import argparse
import sys
from typing import Any

from solver.cli.options import whole_number
from solver.exports import patient_sheet
from solver.generator import generate_patients
from solver.model import MAX_PATIENTS
from solver.tables import csv_text


def add_command(subparsers: Any) -> None:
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
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    sys.stdout.write(csv_text(patient_sheet(generate_patients(args.patients, args.seed))))
    return 0
