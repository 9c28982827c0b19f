"""The command-line options for reading a table, and the reading of a list with them."""

import argparse
import datetime
import sys
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from solver.columns import ReadOptions
from solver.disk import FilePath
from solver.importing import (
    ImportedPatients,
    PatientReading,
    examine_patients,
    given_kinds,
    new_hospital,
    question_key,
    read_library,
    without_unreadable_rules,
)
from solver.language import tr
from solver.learning import Library
from solver.model import Day, Fault, InputError, Kind, Resource, refusal
from solver.tables import HOURS, MINUTES, DateOrder, open_file

_UNITS = {"minutes": MINUTES, "hours": HOURS}
_FLAGS = {
    "date": "--date YYYY-MM-DD",
    "date_order": "--date-order day-first|month-first",
    "day": "--day NAME",
    "encoding": "--encoding NAME",
}
"""The flag that settles each kind of doubt about a whole file, by the fault's column."""


def add_table_arguments(parser: argparse.ArgumentParser) -> argparse._ArgumentGroup:
    """Add the options for reading any table, such as its sheet, and return their group."""
    group = parser.add_argument_group(tr("reading the file"))
    add = group.add_argument
    add("--sheet", metavar="NAME", help=tr("the workbook's sheet"))
    add("--encoding", metavar="NAME", help=tr("such as utf-8, gbk or cp1252"))
    add("--header-row", type=int, metavar="N", help=tr("the header's row; 0 if there is none"))
    add(
        "--column",
        type=column_override,
        action="append",
        default=[],
        metavar="FIELD=HEADER",
        help=tr("read a field from this column, by header or letter; FIELD= reads none"),
    )
    add("--unit", choices=list(_UNITS), help=tr("of durations whose header names no unit"))
    add(
        "--date-order",
        choices=[order.value for order in DateOrder],
        help=tr("how to read dates such as 01/03/22"),
    )
    return group


def add_reading_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the options for reading any table, and those that only a patient list has."""
    group = add_table_arguments(parser)
    add = group.add_argument
    add("--date", type=_date, metavar="YYYY-MM-DD", help=tr("the day to take from a longer export"))
    add(
        "--day", metavar="NAME", help=tr("the weekday or day number to take, if there are no dates")
    )
    add(
        "--most-urgent",
        choices=["highest", "lowest"],
        help=tr("which number of a priority is the most urgent (default: by its header)"),
    )
    for flag, metavar, text in (
        ("--leave-out", "HEADER", tr("drop this column, by header or letter")),
        (
            "--one-person",
            "NAME[=NAME]",
            tr("two spellings, or a name with a comma, are one person"),
        ),
        ("--two-people", "NAME[=NAME]", tr("they are two people")),
    ):
        add(flag, action="append", default=[], metavar=metavar, help=text)
    add("--library", metavar="FILE", help=tr("fill missing durations from the output of learn"))
    for flag, text in (
        ("--spread", tr("put a spread around durations given as one number")),
        ("--keep-rooms", tr("keep each patient in the room that the file has booked")),
        ("--skip-bad-rows", tr("report rows with problems and go on without them")),
    ):
        add(flag, action="store_true", help=text)


def table_options(args: argparse.Namespace) -> ReadOptions:
    """Return how to read a table, from `--sheet`, `--encoding`, `--column` and similar options."""
    return ReadOptions(
        encoding=args.encoding,
        sheet=args.sheet,
        header_row=args.header_row,
        columns=dict(args.column),
        date_order=args.date_order and DateOrder(args.date_order),
        unit=_UNITS.get(args.unit),
    )


def given_library(args: argparse.Namespace) -> Library:
    """Return the starter library, with the figures of `--library` in the place of its own."""
    library = new_hospital().library
    return library if args.library is None else library.updated(read_library(args.library))


def read_patient_file(path: FilePath, args: argparse.Namespace) -> ImportedPatients:
    """Read the patient list alone, for a command that takes no rooms and beds."""
    return _concluded(_examine(path, args, given_library(args), (), frozenset()))


def read_day_file(
    args: argparse.Namespace,
    library: Library,
    resources: tuple[Resource, ...],
    warn_of_rule: Callable[[str], None] | None,
) -> Day:
    """Read the patient list as a day. An exported workbook supplies what `resources` do not.

    `library` fills in missing durations. With `warn_of_rule`, an unreadable column of rules, such
    as first or last on the list, is reported there and skipped.
    """
    kinds = given_kinds(args.rooms, args.beds, args.resources)
    result = _examine(args.patients, args, library, resources, kinds, warn_of_rule)
    if result.lacks_rooms_or_beds:
        raise refusal("Give --rooms and --beds, or --resources.")
    return result.placed_in_day(_concluded(result), resources)


def _examine(
    path: FilePath,
    args: argparse.Namespace,
    library: Library,
    resources: tuple[Resource, ...],
    kinds: frozenset[Kind],
    warn_of_rule: Callable[[str], None] | None = None,
) -> PatientReading:
    """Read a patient list with the command's options, and return it with its errors and questions.

    `resources` match a booked room such as `3` to its name, and `kinds` are the kinds of resource
    that the user supplied. `warn_of_rule` is told of each unreadable column of rules, which is then
    skipped.
    """
    options = replace(
        table_options(args),
        date=args.date,
        keep_rooms=args.keep_rooms,
        spread=args.spread,
        skip_bad_rows=args.skip_bad_rows,
        left_out=frozenset(args.leave_out),
        day=args.day,
        given_kinds=kinds,
        lowest_most_urgent=args.most_urgent and args.most_urgent == "lowest",
        same_people={
            question_key(names.split("=")): same
            for same, given in ((True, args.one_person), (False, args.two_people))
            for names in given
        },
    )
    hospital = replace(new_hospital(), resources=resources, library=library)
    try:
        examine = partial(examine_patients, open_file(path, options.encoding), hospital=hospital)
        return without_unreadable_rules(examine, options, warn_of_rule)
    except InputError as error:
        raise with_flags(error) from None


def _concluded(result: PatientReading) -> ImportedPatients:
    """Return an import's patients and print what was assumed, or raise InputError for its errors.

    The error names the command-line flags that would help.
    """
    try:
        imported = result.conclude(warn)
    except InputError as error:
        raise with_flags(error) from None
    for flag in _other_readings(result):
        warn(tr("To read it the other way, add {flag}", flag=flag))
    return imported


def _other_readings(result: PatientReading) -> Iterator[str]:
    """Yield the command-line flag that would reverse each assumption made in importing a list."""
    if result.priority_is_assumed:
        yield f"--most-urgent {'highest' if result.lowest_most_urgent else 'lowest'}"
    for question in result.questions:
        if not question.answered:
            flag = "--two-people" if question.one_person else "--one-person"
            yield f'{flag} "{"=".join(question.names)}"'


def with_flags(error: InputError, column_flag: str = "--column") -> InputError:
    """Return the error with a line for each flag that would settle a doubt about the whole file.

    `column_flag` is the flag to suggest for a missing column.
    """
    faults = list(error.faults)
    asked = (fault.column for fault in error.faults if fault.row is None and fault.column)
    for column in dict.fromkeys(asked):
        flag = _FLAGS.get(column, f'{column_flag} "{column}=HEADER"')
        faults.append(Fault(tr("To settle this, add {flag}", flag=flag)))
    return InputError(faults)


def warn(text: str) -> None:
    """Print a line on standard error."""
    print(text, file=sys.stderr)


def column_override(text: str) -> tuple[str, str | None]:
    """Parse the `FIELD=HEADER` of `--column`. An empty header gives None."""
    name, sign, header = text.partition("=")
    if not sign:
        raise argparse.ArgumentTypeError(tr("write FIELD=HEADER, such as surgery=Duration"))
    return name.strip().lower(), header.strip() or None


def _date(text: str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(tr("write year-month-day, such as 2030-01-31")) from None
