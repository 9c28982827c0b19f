"""Reading one row of a resources table: a resource, more of its hours, a block or a break."""

import re
from dataclasses import dataclass, replace
from functools import partial

from solver.columns import Synonyms, known_words, squash
from solver.importing.reading import Reading
from solver.importing.spans import Span, parse_blocks, parse_breaks, parse_windows
from solver.language import tr
from solver.model import BedUse, Block, Break, Kind, Resource
from solver.tables import Row, is_nothing, optional_clock, parse_duration, parse_flag, parse_whole

Window = tuple[int | None, int | None]
"""When a resource opens and closes, in minutes since midnight. None means no limit."""

_KINDS = Synonyms({Kind(key): names for key, names in known_words("resource_kinds").items()})
_USES = Synonyms({BedUse(key): names for key, names in known_words("bed_uses").items()})
_ADDITIONS = Synonyms(known_words("resource_spans"))
_BED_ENDING = re.compile("(?:bed|bay|trolley)s?$|床位?$")
_BETWEEN_OWNERS = re.compile(r"[|;；、\n]")
_NO_OWNER = {"any", "all", "open", "free", "unassigned", "tbc", "tbd", "不限", "任意", "待定"}
_ALWAYS: Window = None, None


@dataclass(frozen=True)
class ResourceRow:
    """What one row of a resources table says, before rows of the same name are joined."""

    row: Row
    resource: Resource
    """The resource without its opening hours, which are in `windows`."""
    windows: list[Window]
    owned: bool = False
    """Whether the row also reserves its hours for an owner. They may overlap other rows'."""
    adds: str | None = None
    """`block` or `break`, if the row only adds that to the resource that it names."""


def kind_in_header(reading: Reading) -> Kind | None:
    """Return the kind of resource that the header of the name column implies, or None.

    `Theatre` implies rooms, for example. `reading` is the table being imported.
    """
    return _kind(reading.title("name")) if reading.has("name") else None


def read_row(reading: Reading, row: Row, unit: float, reserves: bool) -> ResourceRow:
    """Parse one row of a table of rooms, beds, people and equipment.

    Errors go to `reading`, the table being imported. A turnover given as a bare number counts
    `unit` minutes each. With `reserves`, a service or surgeon named beside a room has it reserved.
    """
    reading.check_shape(row)
    word = reading.text(row, "kind") if reading.has("kind") else reading.title("name")
    if not word:
        cause = tr("The kind is missing: room, bed, surgeon, staff or equipment.")
        reading.fault(row, "kind", cause)
    windows = _windows(reading, row)
    if adds := _ADDITIONS.find(word):
        return ResourceRow(row, _addition(reading, row, adds, windows), [], adds=adds)
    use = _USES.find(_BED_ENDING.sub("", squash(word)))  # "Recovery bay"
    kind = Kind.BED if use else _kind(word)
    kind = kind or reading.value(row, "kind", _KINDS.parse, Kind.EQUIPMENT)
    name = reading.text(row, "name") or (reading.text(row, "room") if kind is Kind.ROOM else "")
    if not name and kind is Kind.STAFF and reading.text(row, "count"):
        name = word  # a pool: "Nurse, 4"
    # Beside a surgeon, a service is their own and no block.
    owners = _owners(reading, row) if kind is Kind.ROOM and reserves else []
    resource = Resource(
        kind,
        name,
        reading.value(row, "count", parse_whole, 1),
        turnover=reading.value(row, "turnover", partial(_parse_turnover, unit=unit), None),
        use=reading.value(row, "use", _parse_use, use or BedUse.BOTH),
        closed=reading.value(row, "closed", parse_flag, False),
        breaks=_breaks(reading, row),
        blocks=(*_written_blocks(reading, row), *_blocks(owners, windows)),
    )
    return ResourceRow(row, resource, windows, owned=bool(owners))


def _kind(word: str) -> Kind | None:
    """Return the kind of resource that a text names, or None.

    A job title is recognised by its last word, as in `Senior scrub nurse`.
    """
    last = _KINDS.find(word.rpartition(" ")[2])
    return _KINDS.find(word) or (last if last in (Kind.STAFF, Kind.SURGEON) else None)


def _addition(reading: Reading, row: Row, adds: str, windows: list[Window]) -> Resource:
    """Return a stand-in resource that carries only the reserved period or break that a row adds.

    `adds` is `block` (a reserved period) or `break`, and `windows` are the row's start and end
    times. Errors go to `reading`, the table being imported.
    """
    name, room = reading.text(row, "name"), reading.text(row, "room")
    target = Resource(Kind.ROOM, room or name, breaks=_breaks(reading, row))
    if adds == "block":
        blocks = _written_blocks(reading, row)
        owners = _owners(reading, row) or ([] if blocks else [name if room else ""])
        return replace(target, blocks=(*blocks, *_blocks(owners, windows)))
    breaks = [Break(start, end) for start, end in windows if start is not None and end is not None]
    if len(breaks) < len(windows) and not (target.breaks and windows == [_ALWAYS]):
        column = "from" if windows[0][0] is None else "until"
        reading.fault(row, column, tr("A break needs a start and an end."))
    return replace(target, breaks=(*target.breaks, *breaks))


def _windows(reading: Reading, row: Row) -> list[Window]:
    """Return the periods in which a row's resource is open, from its hours or From and Until.

    Errors go to `reading`, the table being imported.
    """
    opens, closes = (reading.value(row, name, optional_clock, None) for name in ("from", "until"))
    spans: list[Span] = reading.value(row, "hours", parse_windows, [])
    spans.sort()
    if not spans:
        return [(opens, closes)]
    if opens not in (None, spans[0][0]) or closes not in (None, spans[-1][1]):
        reading.fault(row, "hours", tr("These hours differ from the row's From and Until."))
    return [*spans]


def _breaks(reading: Reading, row: Row) -> tuple[Break, ...]:
    """Return the breaks that a row gives. Errors go to `reading`, the table being imported."""
    breaks: tuple[Break, ...] = reading.value(row, "breaks", parse_breaks, ())
    names = "break_from", "break_until"
    start, end = (reading.value(row, name, optional_clock, None) for name in names)
    if start is not None and end is not None:
        return (*breaks, Break(start, end))
    if start is not None or end is not None:
        reading.fault(row, names[end is None], tr("A break needs a start and an end."))
    return breaks


def _written_blocks(reading: Reading, row: Row) -> tuple[Block, ...]:
    """Return the reserved periods in a row's `blocks` cell, such as `Urology 08:00-12:30`.

    Errors go to `reading`, the table being imported.
    """
    return reading.value(row, "blocks", parse_blocks, ())


def _owners(reading: Reading, row: Row) -> list[str]:
    """Return the services or surgeons for whom a row reserves its room, ignoring `any` and such.

    `reading` is the table being imported.
    """
    texts = (reading.text(row, name) for name in ("owner", "second_owner"))
    names = (name.strip() for text in texts for name in _BETWEEN_OWNERS.split(text))
    return [name for name in names if not is_nothing(name) and squash(name) not in _NO_OWNER]


def _blocks(owners: list[str], windows: list[Window]) -> list[Block]:
    """Return a room reservation for each service or surgeon in each of these periods."""
    return [Block(owner, *window) for owner in owners for window in windows]


def _parse_turnover(text: str, unit: float) -> int | None:
    return None if text.lower() in ("-", "n/a") else parse_duration(text, unit)


def _parse_use(text: str) -> BedUse:
    return BedUse.BOTH if is_nothing(text) else _USES.parse(text)
