"""Finding the table in an opened file, its header row, and what each column holds.

A field is a piece of data that a column can hold, such as `surgeon`.
"""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count, islice, zip_longest

from solver.columns.options import ReadOptions
from solver.columns.time_headers import is_unit
from solver.columns.words import Synonyms, squash
from solver.language import tr
from solver.model import InputError, refusal
from solver.tables import Row, Source, Table, bare_number, column_letter, is_nothing, plain

Match = tuple[str, int]
"""A guess at what a column holds, such as `surgeon`, and its score. A lower score is better."""
Remembered = Mapping[str, Mapping[str, int]]
"""The columns that the user chose earlier: by a file's headers, the column index of each field."""

# The header is looked for in this many non-empty rows from the top.
_HEADER_SEARCH = 40
# This many rows below a header are used to tell what its columns hold.
_SAMPLES = 30
# Only this many columns from the left are matched to fields.
_MOST_HEADERS = 200
# When a table is chosen by its shape, a row scores for at most this many cells after its first.
_MOST_CELLS_SCORED = 3
_ORDINAL = re.compile(r"[1-3](?:\.|st|nd|rd|er|e|[º°ª]) ?[^\W\d]{5}")


@dataclass(frozen=True)
class Vocabulary:
    """Describes one kind of table, such as a patient list, so that its columns can be recognised.

    It lists the fields (what a column can hold, such as `surgeon`) and matches headers to them.
    """

    name: str
    labels: Callable[[], dict[str, str]]
    """Returns the label that the user sees for each field."""
    match: Callable[[str, Sequence[str]], list[Match]]
    """Returns the fields that a header may name, given some of the cells below it."""
    settle: Callable[[dict[str, int], Sequence[str], Sequence[Row]], None] = lambda *_: None
    """Corrects the guessed columns in place, given all the headers and the first rows."""
    derived: Callable[[Sequence[str]], frozenset[int]] = lambda headers: frozenset()
    """Returns the columns that one of our own exports calculated, which are not read back."""
    repeatable: Collection[str] = ()
    """The fields that may have several columns: `alerts`, `alerts2` and so on."""
    aliases: tuple[tuple[str, str], ...] = ()
    """Pairs of another name by which the user may ask for a field, and that field."""
    keeps_others: bool = False
    """Whether a column with no field is kept as text."""
    secondary: Collection[str] = ()
    """The fields that only add detail. They do not decide which table or header row is read, and
    a flaw in one of their cells does not make the row invalid."""

    def base(self, field: str) -> str:
        """Return a column's internal name without its repeat number: `alerts2` gives `alerts`."""
        stem = field.rstrip("0123456789")
        return stem if stem in self.repeatable else field

    @classmethod
    def of(
        cls, name: str, labels: Callable[[], dict[str, str]], headers: Synonyms[str]
    ) -> "Vocabulary":
        """Describe a kind of table whose columns are recognised by their headers alone.

        `labels` gives the user's label for each thing that a column can hold, and `headers` finds
        which of those a header means.
        """
        return cls(name, labels, lambda text, _: [found] if (found := headers.ranked(text)) else [])


@dataclass(frozen=True)
class Layout:
    """How to read one imported table: where its header is, and what each column holds.

    What a column holds is called its field, and has an internal name such as `surgeon`.
    """

    table: Table
    vocabulary: Vocabulary
    header_row: int
    """The number of the header's last row, or 0 if there is no header."""
    headers: tuple[str, ...]
    columns: dict[str, int]
    """The column index of each field that the table has."""
    left_out: frozenset[int] = frozenset()
    """The indices of the columns that are not read at all, even as plain text."""

    @cached_property
    def signature(self) -> str:
        """A key that is the same for all files with these headers, for remembering choices."""
        return "|".join((self.vocabulary.name, *map(squash, self.headers)))

    @cached_property
    def main_columns(self) -> dict[str, int]:
        """The index of each column by what it holds, except those that only add detail."""
        return {f: c for f, c in self.columns.items() if f not in self.vocabulary.secondary}

    def header(self, column: int) -> str:
        """Return a column's header, or an empty text if it has none."""
        return self.headers[column] if column < len(self.headers) else ""

    def title(self, column: int) -> str:
        """Return a column's name for messages: its header, or its letter if it has none."""
        return self.header(column) or column_letter(column)

    def repeats(self, field: str) -> list[str]:
        """Return the internal names of all columns that hold one thing: `alerts`, `alerts2`..."""
        return sorted(name for name in self.columns if self.vocabulary.base(name) == field)

    def text(self, row: Row, field: str) -> str:
        """Return the row's cell in the column that holds `field`, such as `surgeon`, or else "".

        A duration with hours and minutes in separate columns is joined, as in `1 h 30 min`.
        """
        column = self.columns.get(field)
        if column is None:
            return ""
        if field in self._minutes_apart:
            return _hours_and_minutes(row.cell(column), row.cell(self._minutes_apart[field]))
        return row.cell(column)

    @cached_property
    def _minutes_apart(self) -> dict[str, int]:
        """For durations split into hours and minutes, the index of the column of minutes.

        The key is the duration's internal name, such as `surgery_likely`.
        """
        return {
            name.replace("_minutes", "_likely"): column
            for name, column in self.columns.items()
            if name.endswith("_minutes")
        }

    def body(self) -> Iterator[Row]:
        """Yield the rows below the header."""
        return (row for row in self.table if row.number > self.header_row)


def _hours_and_minutes(hours: str, minutes: str) -> str:
    parts = (hours, "h"), (minutes, "min")
    return " ".join(
        text if bare_number(text) is None else f"{text} {unit}"
        for text, unit in parts
        if not is_nothing(text)
    )


def next_repeat(field: str, taken: Collection[str]) -> str:
    """Return an unused name for one more column of a kind: `alerts`, or `alerts2` and so on."""
    names = (f"{field}{number}" if number > 1 else field for number in count(1))
    return next(name for name in names if name not in taken)


def find_layout(
    source: Source, vocabulary: Vocabulary, options: ReadOptions, remembered: Remembered
) -> Layout:
    """Find the table in an opened file, its header row, and what each of its columns holds.

    `vocabulary` describes the kind of table expected, such as a patient list. The user's earlier
    column choices in `remembered` override the guess, and `options` override both. Raises
    InputError if there are no rows, or `options` name a sheet or column that does not exist.
    """
    layouts: list[Layout] = []
    failure = refusal(tr("The file holds no rows."))
    for table in _tables(source, options.sheet):
        try:
            layouts += _candidates(table, vocabulary, options.header_row)
        except InputError as error:  # another separator or sheet may yet make sense
            failure = error
    if not layouts:
        raise failure
    layouts = [_recalled(layout, remembered) for layout in layouts]
    best = max(layouts, key=_merit)
    if best.table.sheet:
        best = _first_likely_sheet(layouts, best)
    if len(best.main_columns) < 2 and options.header_row is None:
        best = _recalled(_by_shape(layouts, best), remembered)
    return _with_left_out(_overridden(best, options.columns), options.left_out)


def _tables(source: Source, sheet: str | None) -> list[Table]:
    """Return the workbook's sheet with this name, or all tables for no name or a text file."""
    if sheet is None or source.encoding is not None:
        return source.tables
    tables = [table for table in source.tables if plain(table.sheet) == plain(sheet)]
    if not tables:
        names = ", ".join(table.sheet for table in source.tables)
        raise refusal(tr("No sheet is named {name}. There are: {names}.", name=sheet, names=names))
    return tables


def _merit(layout: Layout) -> tuple[bool, int]:
    """Return a sort key for a guess at a table's header and columns, where higher is better.

    It is whether the guess has data rows and two recognised columns, then how many it recognises.
    """
    fields = len(layout.main_columns)
    return fields > 1 and next(layout.body(), None) is not None, fields


def _first_likely_sheet(layouts: list[Layout], best: Layout) -> Layout:
    """Of these guesses at a workbook's table, pick from the first sheet nearly as good as `best`.

    In a workbook with a sheet for each day, the first is taken even if a later one has a column
    more.
    """
    filled, known = _merit(best)
    enough = filled, max(min(known, 2), known - 1)
    table = next(layout.table for layout in layouts if _merit(layout) >= enough)
    return max((layout for layout in layouts if layout.table is table), key=_merit)


def _candidates(table: Table, vocabulary: Vocabulary, header_row: int | None) -> list[Layout]:
    """Return one guess at the table's columns for each top row that could be its header.

    Each row is tried alone and joined to the next, unless `header_row` names the one to use.
    `vocabulary` describes the kind of table expected, such as a patient list.
    """
    if header_row is not None:
        rows = list(islice((row for row in table if row.number >= header_row), _SAMPLES + 1))
        if rows and rows[0].number == header_row:
            return [_guess(table, vocabulary, header_row, rows[0].cells, rows[1:])]
        return [_headless(table, vocabulary, header_row, rows)] if rows else []
    rows = list(islice(table, _HEADER_SEARCH + _SAMPLES))
    layouts = []
    for index, row in enumerate(rows[:_HEADER_SEARCH]):
        below = rows[index + 1 : index + 1 + _SAMPLES]
        layouts.append(_guess(table, vocabulary, row.number, row.cells, below))
        if below and _is_wordy(row) and _is_wordy(below[0]):
            units = all(is_unit(cell) for cell in below[0].cells if cell)
            headers = _stacked(row.cells, below[0].cells, vocabulary, units)
            layout = _guess(table, vocabulary, below[0].number, headers, below[1:])
            if units:
                layouts.pop()
            if units or sum(map(bool, row.cells)) > 1:
                layouts.append(layout)
    return layouts


def _is_wordy(row: Row) -> bool:
    """Return True if the row could be a header, because it has words and no figures."""
    return any(map(squash, row.cells)) and not any(map(_is_figure, row.cells))


def _is_figure(cell: str) -> bool:
    """Return True for a cell that begins with a number (`90 min`), but not `1st surgeon`."""
    return cell[:1].isdigit() and not _ORDINAL.match(cell)


def _stacked(
    upper: Sequence[str], lower: Sequence[str], vocabulary: Vocabulary, units: bool
) -> list[str]:
    """Join a header of two rows into one header for each column.

    `upper` may have `Surgery` merged over `Shortest` and `Longest`; the two are joined if
    `vocabulary` recognises the result. With `units`, `lower` holds units such as `min`.
    """
    headers = []
    group = ""
    for above, below in zip_longest(upper, lower, fillvalue=""):
        group = above or (group if below else "")
        if units:
            headers.append(f"{group} ({below.strip('()[]')})" if squash(below) else above)
        else:
            both = group if group == below else f"{group} {below}".strip()
            headers.append(both if vocabulary.match(both, ()) else below or group)
    return headers


def _guess(
    table: Table, vocabulary: Vocabulary, number: int, cells: Sequence[str], below: list[Row]
) -> Layout:
    """Work out what each column holds, supposing that `cells`, in row `number`, are the header.

    `below` are the first rows under it. `vocabulary` describes the kind of table expected, such as
    a patient list.
    """
    headers = tuple(" ".join(cell.split()) for cell in cells)
    derived = vocabulary.derived(headers)
    claims = []
    for column, header in enumerate(headers[:_MOST_HEADERS]):
        if header and not _is_figure(header) and column not in derived:
            samples = [text for row in below if (text := row.cell(column)) and not is_unit(text)]
            for choice, (field, rank) in enumerate(vocabulary.match(header, samples)):
                claims.append((choice, not samples, rank, column, field))
    columns: dict[str, int] = {}
    for *_, column, field in sorted(claims):
        if field not in columns and column not in columns.values():
            columns[field] = column
    vocabulary.settle(columns, headers, below)
    fields = vocabulary.labels()
    known = {field: column for field, column in columns.items() if vocabulary.base(field) in fields}
    return Layout(table, vocabulary, number, headers, known, derived)


def _headless(table: Table, vocabulary: Vocabulary, number: int, rows: list[Row]) -> Layout:
    """Describe a table as having no header and no recognised columns, as wide as its widest row.

    Its data begins after row `number`.
    """
    return Layout(table, vocabulary, number, ("",) * max(len(row.cells) for row in rows), {})


def _by_shape(layouts: list[Layout], best: Layout) -> Layout:
    """Choose a table and its header row by shape alone, when no header was recognised.

    Among the guesses in `layouts` the most regular table is taken, that of `best` in a tie. Its
    first well-filled row is the header, if that holds words.
    """

    def regularity(table: Table) -> int:
        widths = Counter(len(row.cells) for row in islice(table, _HEADER_SEARCH))
        return max(count * min(width - 1, _MOST_CELLS_SCORED) for width, count in widths.items())

    table = max(dict.fromkeys(layout.table for layout in (best, *layouts)), key=regularity)
    rows = list(islice(table, _HEADER_SEARCH))
    widest = max(sum(map(bool, row.cells)) for row in rows)
    first = next(row for row in rows if 2 * sum(map(bool, row.cells)) > widest)
    if _is_wordy(first):
        return _candidates(table, best.vocabulary, first.number)[0]
    return _headless(table, best.vocabulary, 0, rows)


def _recalled(layout: Layout, remembered: Remembered) -> Layout:
    """Replace the guess at what each column holds by the user's earlier choice for these headers.

    `layout` is the guess. It is returned unchanged if `remembered` has no such choice.
    """
    if not remembered or not any(layout.headers) or layout.signature not in remembered:
        return layout
    fields = layout.vocabulary.labels()
    columns = {
        field: column
        for field, column in remembered[layout.signature].items()
        if layout.vocabulary.base(field) in fields and 0 <= column < len(layout.headers)
    }
    secondary = layout.vocabulary.secondary
    if not any(field in secondary for field in columns):  # earlier releases did not offer them
        taken = set(columns.values())
        columns |= {f: c for f, c in layout.columns.items() if f in secondary and c not in taken}
    return replace(layout, columns=columns)


def _overridden(layout: Layout, overrides: Mapping[str, int | str | None]) -> Layout:
    """Return `layout`, the guess at what each column holds, corrected by the user's choices.

    `overrides` maps a name such as `surgeon` to a column's index, header or letter, or to None for
    no column. Raises InputError for an unknown name, header or letter.
    """
    columns = dict(layout.columns)
    fields = layout.vocabulary.labels()
    for name, wanted in overrides.items():
        field = f"{name}_likely" if f"{name}_likely" in fields else name
        field = dict(layout.vocabulary.aliases).get(name, field)
        if layout.vocabulary.base(field) not in fields:
            names = ", ".join(fields)
            raise refusal(
                tr("No field is named {name}. There are: {names}.", name=name, names=names)
            )
        columns.pop(field, None)
        # What was guessed to go with the old column does not go with the chosen one.
        for part in *layout.repeats(field), field.replace("_likely", "_minutes"):
            if part not in overrides and part != field and not _stays(layout, field, wanted):
                columns.pop(part, None)
        if wanted is not None:
            column = _column_named(layout, wanted)
            columns = {f: c for f, c in columns.items() if c != column} | {field: column}
    return replace(layout, columns=columns)


def _stays(layout: Layout, field: str, wanted: int | str | None) -> bool:
    """Return True if `field`, such as `surgeon`, is already read from the column `wanted`."""
    return wanted is not None and layout.columns.get(field) == _column_named(layout, wanted)


def _with_left_out(layout: Layout, chosen: Collection[int | str] | None) -> Layout:
    """Return the table's description with the `chosen` columns excluded from the import."""
    dropped = {_column_named(layout, name) for name in chosen or ()}
    columns = {field: c for field, c in layout.columns.items() if c not in dropped}
    left_out = (layout.left_out | dropped) - set(columns.values())
    return replace(layout, columns=columns, left_out=left_out)


def _column_named(layout: Layout, name: int | str) -> int:
    """Return the index of a column given by index, header or letter, or raise InputError."""
    if isinstance(name, int):
        return name
    indices = range(len(layout.headers))
    for names in layout.headers, map(column_letter, indices):
        for column, text in enumerate(names):
            if squash(text) == squash(name):
                return column
    titles = ", ".join(map(layout.title, indices))
    raise refusal(tr("No column is named {name}. There are: {names}.", name=name, names=titles))
