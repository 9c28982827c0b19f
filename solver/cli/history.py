"""The options that say what is known of durations: `--history`, `--library` and `--exact`."""

import argparse
import gc
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from solver.cli.reading import column_override, given_library, warn, with_flags
from solver.columns import ReadOptions
from solver.importing import learn
from solver.language import tr
from solver.learning import Library, revise
from solver.model import Fault, InputError
from solver.tables import DateOrder

_MOST_FAULTS = 3
"""The most rows set aside that are named. `surgsched learn` names them all."""


def add_forecast_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the options that decide what a simulation expects of each case."""
    group = parser.add_argument_group(tr("the forecast"))
    group.add_argument(
        "--history",
        type=Path,
        metavar="FILE",
        help=tr("learn durations, turnovers and late starts from this export of past days"),
    )
    group.add_argument(
        "--history-column",
        type=column_override,
        action="append",
        default=[],
        metavar="FIELD=HEADER",
        help=tr("like --column, but for the history"),
    )
    group.add_argument(
        "--exact", action="store_true", help=tr("take a duration with no spread as certain")
    )


@contextmanager
def collector_paused() -> Iterator[None]:
    """Pause Python's garbage collector, which takes a third of the time on a long history."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@collector_paused()
def known_library(args: argparse.Namespace) -> Library:
    """Return the starter library with what `--library` and `--history` add to it.

    What was learnt from the history, and what it lacks, is printed on standard error.
    """
    library = given_library(args)
    if args.history is None:
        return library
    order = args.date_order and DateOrder(args.date_order)
    try:
        history = learn(
            args.history, ReadOptions(columns=dict(args.history_column), date_order=order)
        )
        if not history.past:
            history.conclude()
    except InputError as error:
        faults = with_flags(error, "--history-column").faults
        raise InputError([Fault(tr("The history cannot be used.")), *faults]) from None
    for fault in history.reading.faults[:_MOST_FAULTS]:
        warn(tr("Set aside from the history. {fault}", fault=fault))
    for line in history.summary(), *history.booking_notes, *history.missing():
        warn(line)
    return revise(library, history.past).library
