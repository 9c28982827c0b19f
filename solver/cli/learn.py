"""`surgsched learn`: a procedure library from past cases."""

import argparse
from typing import Any

from solver.cli.history import collector_paused
from solver.cli.reading import add_table_arguments, table_options, warn, with_flags
from solver.cli.table_output import add_out_argument, put_table
from solver.exports import library_sheet
from solver.importing import learn
from solver.language import tr
from solver.model import InputError


def add_command(subparsers: Any) -> None:
    """Add the `learn` command and its options to the command line."""
    summary = tr("print each procedure's shortest, likely and longest time, from past cases")
    parser = subparsers.add_parser("learn", help=summary, description=summary)
    parser.add_argument(
        "history", metavar="HISTORY", help=tr("past cases, with durations or in and out times")
    )
    add_table_arguments(parser)
    add_out_argument(parser)
    parser.set_defaults(run=run)


@collector_paused()
def run(args: argparse.Namespace) -> int:
    """Print or save the library that is learnt from the history, and return the exit status."""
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
    put_table(library_sheet(library), args.out, args.history)
    return 0
