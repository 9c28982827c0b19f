"""Reading a table without the columns of rules that cannot be read.

The first release dropped these columns, so a program that was written for it may fill them with
anything, such as `30 min` under `breaks`. Such a program must still get its plan.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Protocol, TypeVar

from solver.columns import ReadOptions
from solver.importing.reading import Reading, Warn, some_of
from solver.language import tr

_PATIENT_RULES = "turn", "first", "last", "order"
_RESOURCE_RULES = "hours", "breaks", "break_from", "break_until", "blocks", "owner", "second_owner"


class _Examined(Protocol):
    """The result of examining a patient list or a resources table."""

    reading: Reading


Examined = TypeVar("Examined", bound=_Examined)


def without_unreadable_rules(
    examine: Callable[[ReadOptions], Examined], options: ReadOptions, warn: Warn | None
) -> Examined:
    """Run the import `examine`, dropping each column of scheduling rules that causes an error.

    Such rules are positions on the list, hours, breaks and reserved periods. `warn` is told of each
    dropped column. If it is None, nothing is dropped and the errors stay.
    """
    result = examine(options)
    while warn is not None and (suspects := _suspect_columns(result.reading)):
        options = replace(options, left_out=frozenset({*(options.left_out or ()), *suspects}))
        without = examine(options)
        solved = [fault for fault in result.reading.faults if fault not in without.reading.faults]
        if not solved or len(without.reading.faults) >= len(result.reading.faults):
            break
        names = some_of(map(result.reading.layout.title, suspects))
        warn(
            tr(
                "Ignored, as it cannot be read: column {names}. {fault}",
                names=names,
                fault=solved[0],
            )
        )
        result = without
    return result


def _suspect_columns(reading: Reading) -> list[int]:
    """Return the indexes of the columns of scheduling rules that may have made an import fail.

    These are the ones with an invalid cell, or else all of them. The result is empty if `reading`,
    the table being imported, has no errors.
    """
    if not reading.faults:
        return []
    rules = sorted(
        column
        for field, column in reading.layout.columns.items()
        if field in (*_PATIENT_RULES, *_RESOURCE_RULES) and field not in reading.options.columns
    )
    faulty = {column for _, column in reading.faulty_cells}
    return [column for column in rules if column in faulty] or rules
