"""Choosing one day's rows from an export that may hold many days."""

import datetime
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice, takewhile

from solver.importing.named_days import choose_named_day
from solver.importing.reading import Reading, name_rows, some_of
from solver.importing.remarks import date_heading, day_heading
from solver.language import tr
from solver.model import MAX_PATIENTS, Fault
from solver.tables import DateOrder, Row, leading_date, parse_date, possible_orders, quoted

# So many start times are looked at to see whether they include a date.
_SAMPLE_ROWS = 30
# If the chosen date is not in the file, this many of the nearest dates are suggested.
_DATES_SUGGESTED = 4
_Heading = Callable[[Row], str | None]
"""A function that returns the date or day that a heading row gives, or None for another row."""


@dataclass
class Dates:
    """The days that a patient list holds, and the one that was chosen."""

    chosen: datetime.date | None = None
    counts: dict[datetime.date, int] = field(default_factory=dict)
    """The number of rows on each date, in order of date."""
    order_is_open: bool = False
    """Whether the file leaves open if the day or the month comes first."""
    names: dict[str, int] = field(default_factory=dict)
    """The number of rows on each weekday or numbered day, for a file with no dates."""
    chosen_name: str | None = None
    """The one of `names` that was chosen, if any."""


def choose_day(reading: Reading) -> Dates:
    """Narrow an imported list down to the day to plan, and return all the days that it holds.

    `reading` is the list being imported. It gets that day's rows, or an error that asks the user to
    choose a day, or whether dates begin with the day or the month.
    """
    wanted = reading.options.date
    name = _date_field(reading)
    unread = reading.data_rows()
    rows = reading.rows = list(islice(unread, MAX_PATIENTS + 1))
    if name is None and not _headings(reading, rows, date_heading):
        if any(reading.text(r, "day") for r in rows) or _headings(reading, rows, day_heading):
            rows += unread
            if any(texts := _carried_down(reading, rows, "day", day_heading)):
                return _named(reading, "day", _with_weeks(reading, texts))
        if wanted is not None or reading.options.day is not None:
            reading.notes.append(tr("The file has no dates, so all its rows are taken."))
        return Dates(wanted)

    rows += unread
    name = name or "date"
    texts = _carried_down(reading, rows, name, date_heading)
    orders = possible_orders(dict.fromkeys(texts))
    dates = Dates(order_is_open=len(orders) > 1)
    if dates.order_is_open and reading.options.date_order is not None:
        orders = [reading.options.date_order]
    readings = [_parsed(texts, order) for order in orders]
    if len(readings) > 1:
        readings = _narrowed(reading, readings, texts)
    by_text = readings[0]
    counts = Counter(by_text[text] for text in texts if text in by_text)
    if not counts and len(set(texts)) == 1:  # such as "Monday": one day, whichever it is
        reading.notes.append(
            tr("The date is not set: {text} is no full date.", text=quoted(texts[0]))
        )
        return Dates(wanted)
    if not counts and not any(map(leading_date, set(texts))):
        return _named(reading, name, texts)
    if len(readings) > 1:
        example = quoted(next(t for t in texts if by_text.get(t) != readings[1].get(t)))
        if len(counts) > 1 or wanted is not None or by_text.keys() != readings[1].keys():
            cause = tr("In {text}, is the day or the month first? Choose the order.", text=example)
            reading.faults.append(Fault(cause, column="date_order"))
            return dates
        note = tr(
            "The date is not set: {text} could have the day or the month first.", text=example
        )
        reading.notes.append(note)
    else:
        dates.counts = dict(sorted(counts.items()))
        dates.chosen = wanted or (next(iter(counts)) if len(counts) == 1 else None)
        if (len(counts) > 1 or wanted is not None) and dates.chosen not in counts:
            reading.faults.append(Fault(_ask_for_date(dates), column="date"))
            return dates
    day = dates.chosen or next(iter(counts), None)
    # A row whose date cannot be read may belong to this day, so it is shown with its fault.
    reading.rows = [r for r, text in zip(rows, texts, strict=True) if by_text.get(text, day) == day]
    for row in reading.rows[:MAX_PATIENTS]:
        if row.number not in reading.options.skipped_rows and (name == "date" or len(counts) > 1):
            reading.value(
                row, name, lambda text: by_text.get(text) or parse_date(text, orders[0]), day
            )
    if len(counts) > 1:
        _note_undated(reading, name, rows[: texts.count("")])
    return dates


def _with_weeks(reading: Reading, days: list[str]) -> list[str]:
    """Add each row's week to the name of its day, if the list covers more than one week.

    `days` has one name for each row of `reading`, the list being imported.
    """
    weeks = _carried_down(reading, reading.rows, "week", lambda row: None)
    if len(set(weeks) - {""}) < 2:
        return days
    title = reading.title("week")
    return [day and f"{day} ({title} {week})" for day, week in zip(days, weeks, strict=True)]


def _named(reading: Reading, field: str, texts: list[str]) -> Dates:
    """Choose the day in a list whose rows have weekdays or day numbers in place of dates.

    `reading` is the patient list being imported. `texts` has each row's day, and `field` names the
    column that they came from.
    """
    before_any_day = reading.rows[: texts.count("")]
    names, chosen = choose_named_day(reading, texts)
    if chosen is not None and len(names) > 1:
        _note_undated(reading, field, before_any_day)
    return Dates(reading.options.date, names=names, chosen_name=chosen)


def _date_field(reading: Reading) -> str | None:
    """Return which column of the list being imported has the dates: `date`, `surgery_in` or None.

    `surgery_in` is the booked start, which may include a date.
    """
    if any(reading.text(row, "date") for row in islice(reading.layout.body(), MAX_PATIENTS)):
        return "date"
    sample = islice(reading.layout.body(), _SAMPLE_ROWS)
    return (
        "surgery_in" if any(leading_date(reading.text(r, "surgery_in")) for r in sample) else None
    )


def _headings(reading: Reading, rows: list[Row], heading: _Heading) -> dict[int, str]:
    """Return, by row number, the dates or days that stand alone as headings above their cases.

    `reading` is the patient list being imported. `heading` gets the date or day out of a heading
    row.
    """
    last = rows[-1].number if rows else 0
    found = {r.number: date for r in reading.remarks if r.number < last and (date := heading(r))}
    if found:  # the first day's may be the title
        titles = takewhile(lambda row: row.number < reading.layout.header_row, reading.layout.table)
        found |= {row.number: date for row in titles if (date := heading(row))}
    return found


def _carried_down(reading: Reading, rows: list[Row], name: str, heading: _Heading) -> list[str]:
    """Return each row's text in the column `name`, taking it from above where the row has none.

    Lists often give the date only in a day's first row, or in a heading row, from which `heading`
    gets it. `reading` is the patient list being imported.
    """
    headings = sorted(_headings(reading, rows, heading).items(), reverse=True)
    texts = []
    last = ""
    for row in rows:
        while headings and headings[-1][0] < row.number:
            _, last = headings.pop()
        last = reading.text(row, name) or last
        texts.append(last)
    return texts


def _parsed(texts: list[str], order: DateOrder) -> dict[str, datetime.date]:
    """Return the date for each text that can be read as one in this order of day and month."""
    dates = {}
    for text in set(texts):
        with suppress(ValueError):
            dates[text] = parse_date(text, order)
    return dates


def _narrowed(
    reading: Reading, readings: list[dict[str, datetime.date]], texts: list[str]
) -> list[dict[str, datetime.date]]:
    """Choose between day-first and month-first dates, or return both if the choice stays open.

    `readings` maps the date cells, `texts`, to dates in each of the two ways. One is enough if they
    agree, or if only one has the date that the user asked for in the import, `reading`.
    """
    wanted = reading.options.date
    found = [[text for text in texts if dates.get(text) == wanted] for dates in readings]
    if readings[0] == readings[1] or (wanted is not None and found[0] == found[1]):
        return readings[:1]
    if wanted is None or all(found):
        return readings
    index = 0 if found[0] else 1
    reading.notes.append(tr("{text} is read as {date}.", text=quoted(found[index][0]), date=wanted))
    return [readings[index]]


def _ask_for_date(dates: Dates) -> str:
    """Return the message that asks the user to choose one of the file's dates."""
    days = list(dates.counts)
    if dates.chosen is not None:
        nearest = sorted(days, key=lambda day: abs(day - (dates.chosen or day)))[:_DATES_SUGGESTED]
        return tr(
            "No row is dated {date}. Choose another date, such as: {dates}.",
            date=dates.chosen,
            dates=some_of(sorted(nearest)),
        )
    return tr(
        "The file holds {count} days, from {first} to {last}. Choose a date.",
        count=len(days),
        first=days[0],
        last=days[-1],
    )


def _note_undated(reading: Reading, name: str, before_any_date: list[Row]) -> None:
    """Add a note about the rows that are taken for the chosen day although they have no date.

    `reading` is the patient list being imported. `name` is its column of dates or days; without
    one, the rows above the first date heading, `before_any_date`, are reported.
    """
    rows = reading.rows if reading.has(name) else before_any_date
    if undated := [row.number for row in rows if not reading.text(row, name)]:
        note = tr("Taken for this day though they have no date: {rows}.", rows=name_rows(undated))
        reading.notes.append(note)
