"""`surgsched learn`: a procedure library from past cases."""

import argparse
import sys
from typing import Any

from solver.cli.reading import add_table_arguments, table_options, warn, with_flags
from solver.exports import library_sheet
from solver.importing import learn
from solver.language import tr
from solver.model import InputError
from solver.tables import csv_text


def add_command(subparsers: Any) -> None:
    summary = tr("print each procedure's shortest, likely and longest time, from past cases")
    parser = subparsers.add_parser("learn", help=summary, description=summary)
    parser.add_argument(
        "history", metavar="HISTORY", help=tr("past cases, with durations or in and out times")
    )
    add_table_arguments(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    history = learn(args.history, table_options(args))
    try:
        library = history.conclude()
    except InputError as error:
        raise with_flags(error) from None
    for note in history.reading.notes:
        warn(note)
    for fault in history.reading.faults:
        warn(tr("Set aside. {fault}", fault=fault))
    warn(history.summary())
    sys.stdout.write(csv_text(library_sheet(library)))
    return 0
