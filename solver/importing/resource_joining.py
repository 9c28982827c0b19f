"""Joining the rows that describe one room or person into one resource.

A row may give a window (a period in which the resource is open), a break, or a block (a period in
which a room is reserved for one service or surgeon).
"""

from collections import defaultdict
from dataclasses import dataclass, replace
from math import inf

from solver.importing.reading import Reading
from solver.importing.resource_rows import ResourceRow, Window
from solver.language import tr
from solver.model import DAY, Break, Kind, Resource, name_key, span_faults

# In minutes since midnight. Hours that last until this time may go on after midnight.
_LATE = 22 * 60
# In minutes since midnight. Hours that begin before this time may belong to the next day.
_DAWN = 5 * 60


@dataclass(frozen=True)
class Joined:
    """One room, bed, person or device, put together from all the table rows that describe it."""

    resource: Resource
    parts: list[ResourceRow]
    """The rows, beginning with the one that introduces the resource."""


def join_rows(reading: Reading, parts: list[ResourceRow]) -> list[Joined]:
    """Combine the parsed rows, `parts`, into one resource for each kind and name.

    `reading` is the table being imported, and gets an error wherever the rows conflict.
    """
    groups: dict[tuple[Kind, str | int], list[ResourceRow]] = defaultdict(list)
    for part in parts:
        if not part.adds:
            groups[part.resource.kind, name_key(part.resource.name) or part.row.number].append(part)
            _check_spans(reading, part, part.resource.kind)
    for part in parts:
        if part.adds:
            kinds = [Kind.ROOM] if part.adds == "block" else list(Kind)
            keys = [key for k in kinds if (key := (k, name_key(part.resource.name))) in groups]
            for key in keys:
                groups[key].append(part)
                _check_spans(reading, part, key[0])
            if not keys:
                _report_stray(reading, part)
    return [Joined(_joined(reading, group), group) for group in groups.values()]


def _check_spans(reading: Reading, part: ResourceRow, kind: Kind) -> None:
    """Report invalid breaks and reserved periods in one parsed row of a resource of this `kind`.

    It runs before rows are combined, while the cell is still known. The errors go to `reading`, the
    table being imported.
    """
    for name, cause in span_faults(replace(part.resource, kind=kind)):
        others = ["break_until"] if name == "breaks" else []
        if name == "blocks" and not all(block.owner for block in part.resource.blocks):
            column = name if reading.text(part.row, name) else "owner"
        else:
            filled = (n for n in (name, *others, "hours", "until") if reading.text(part.row, n))
            column = next(filled, name)
        reading.fault(part.row, column, cause)


def _report_stray(reading: Reading, part: ResourceRow) -> None:
    """Report a row that adds a reserved period or a break to a resource that is not in the table.

    `part` is the parsed row. The error goes to `reading`, the table being imported.
    """
    name = part.resource.name
    if not name:
        cause = tr("A resource has no name.")
    elif part.adds == "block":
        cause = tr("{name} has a block, but no row of its own as a room.", name=name)
    else:
        cause = tr("{name} has a break, but no row of its own that gives its kind.", name=name)
    reading.fault(part.row, "room" if reading.text(part.row, "room") else "name", cause)


def _joined(reading: Reading, group: list[ResourceRow]) -> Resource:
    """Build one room, bed, person or device from `group`, all the parsed rows that describe it.

    `reading` is the table being imported, and gets an error wherever the rows disagree.
    """
    own = _past_midnight([part for part in group if not part.adds])
    resource = own[0].resource
    for column in "count", "turnover", "use":
        given = [part for part in own if reading.text(part.row, column)]
        values = [getattr(part.resource, column) for part in given]
        for part, value in zip(given, values, strict=True):
            resource = replace(resource, **{column: values[0]})
            if value != values[0]:
                cause = tr(
                    "{name} has another value in row {row}. Make them agree, or use two names.",
                    name=resource.name,
                    row=given[0].row.number,
                )
                reading.fault(part.row, column, cause)
    _check_overlaps(reading, own)
    # A session that is closed today leaves the others open.
    in_use = [part for part in own if not part.resource.closed] or own
    resource = _with_hours(replace(resource, closed=in_use[0].resource.closed), in_use)
    if resource.kind is Kind.BED and resource.breaks:
        column = "hours" if reading.text(own[-1].row, "hours") else "name"
        cause = tr("{name}: a bed can have only one span of hours.", name=resource.name)
        reading.fault(own[-1].row, column, cause)
    counted = [*in_use, *(part for part in group if part.adds)]
    breaks = (*(pause for part in counted for pause in part.resource.breaks), *resource.breaks)
    blocks = (block for part in counted for block in part.resource.blocks)
    return replace(
        resource, breaks=tuple(dict.fromkeys(breaks)), blocks=tuple(dict.fromkeys(blocks))
    )


def _past_midnight(own: list[ResourceRow]) -> list[ResourceRow]:
    """Return one resource's rows with early-morning hours moved to the next day.

    That is done only if its other hours end late in the evening.
    """
    ends = (end for part in own for start, end in _extents(part) if start >= _DAWN)
    if not any(_LATE <= end < inf for end in ends):
        return own

    def moved(opens: int | None, closes: int | None) -> Window:
        if opens is None or closes is None or not opens < min(_DAWN, closes):
            return opens, closes
        return opens + DAY, closes + DAY

    return [replace(part, windows=[moved(*window) for window in part.windows]) for part in own]


def _extents(part: ResourceRow) -> list[tuple[float, float]]:
    """Return the start and end of each period in which a row's resource is open, in minutes.

    A missing time is infinite, and an end that is not after the start is on the next day.
    """
    extents = []
    for opens, closes in part.windows:
        start, end = -inf if opens is None else opens, inf if closes is None else closes
        extents.append((start, end + DAY if end <= start else end))
    return extents


def _check_overlaps(reading: Reading, own: list[ResourceRow]) -> None:
    """Report rows of one name whose hours overlap, since they must be two different resources.

    `own` are the parsed rows of that name. The errors go to `reading`, the table being imported.
    """
    extents = [(*extent, at) for at, p in enumerate(own) if not p.owned for extent in _extents(p)]
    reach, last = -inf, 0
    for start, end, at in sorted(extents):
        if start < reach and at != last:
            first, second = own[min(at, last)], own[max(at, last)]
            cause = tr(
                "The name {name} is used in row {row} too, and their hours overlap.",
                name=second.resource.name,
                row=first.row.number,
            )
            reading.fault(second.row, "name", cause)
        if end > reach:
            reach, last = end, at


def _with_hours(resource: Resource, parts: list[ResourceRow]) -> Resource:
    """Return the resource open from the rows' first start to their last end. Gaps are breaks.

    `parts` are the parsed rows that give its opening hours.
    """
    # An owner who is named without times has whatever hours the other rows give.
    timed = [part for part in parts if not (part.owned and part.windows == [(None, None)])]
    windows = sorted(
        (pair for p in timed or parts for pair in zip(_extents(p), p.windows, strict=True)),
        key=lambda pair: pair[0],
    )
    (_, reach), (opens, closes) = windows[0]
    gaps = []
    for (start, end), window in windows[1:]:
        if start > reach:
            gaps.append(Break(int(reach), int(start)))
        if end > reach:
            reach, closes = end, window[1]
    return replace(resource, opens=opens, closes=closes, breaks=tuple(gaps))
