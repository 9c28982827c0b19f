"""`surgsched convert`: any readable list, printed as the clean CSV."""

import argparse
from typing import Any

from solver.cli.reading import add_reading_arguments, read_patient_file
from solver.cli.table_output import add_out_argument, put_table
from solver.exports import patient_sheet
from solver.language import tr
from solver.storage import is_project_file, read_project


def add_command(subparsers: Any) -> None:
    """Add the `convert` command and its options to the command line."""
    summary = tr("print any readable patient list as the clean CSV")
    parser = subparsers.add_parser("convert", help=summary, description=summary)
    parser.add_argument("file", metavar="FILE", help=tr("a CSV, TSV, xlsx or project file"))
    add_reading_arguments(parser)
    add_out_argument(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Print or save the list in the program's own columns, and return the exit status."""
    if is_project_file(args.file):
        patients = read_project(args.file).day.patients
    else:
        patients = read_patient_file(args.file, args).patients
    put_table(patient_sheet(patients), args.out, args.file, args.library)
    return 0
