"""`surgsched learn`: a procedure library from past cases."""

import argparse
import sys
from typing import Any

from solver.cli.reading import add_table_arguments, table_options, warn, with_flags
from solver.files.writing import csv_text
from solver.language import tr
from solver.learning.history import learn
from solver.learning.library_file import library_sheet
from solver.model.faults import InputError


def add_command(subparsers: Any) -> None:
    summary = tr("print each procedure's shortest, likely and longest time, from past cases")
    parser = subparsers.add_parser("learn", help=summary, description=summary)
    parser.add_argument(
        "history", metavar="HISTORY", help=tr("past cases, with durations or in and out times")
    )
    add_table_arguments(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    lesson = learn(args.history, table_options(args))
    try:
        library = lesson.conclude()
    except InputError as error:
        raise with_flags(error) from None
    for note in lesson.reading.notes:
        warn(note)
    for fault in lesson.reading.faults:
        warn(tr("Set aside. {fault}", fault=fault))
    warn(lesson.summary())
    sys.stdout.write(csv_text(library_sheet(library)))
    return 0
