"""Choosing one day from a list that has weekdays or day numbers in place of dates."""

import re
from collections import Counter
from collections.abc import Sequence

from solver.columns import find_day_number, find_weekday
from solver.importing.reading import Reading, some_of
from solver.language import tr
from solver.model import Fault
from solver.tables import plain, quoted

_DayKey = tuple[int | None, object]
"""What identifies a day: its weekday, if any, and the numbers or text that tell it from others."""
_CLOCK = re.compile(r"\d\d?:\d\d(?::\d\d)?")


def choose_named_day(reading: Reading, texts: Sequence[str]) -> tuple[dict[str, int], str | None]:
    """Narrow a list down to one weekday or numbered day, where `texts` name the day of each row.

    `reading` is the patient list being imported. Returns the number of rows for each day, and the
    chosen day. If the user has yet to choose, that is None and `reading` gets an error.
    """
    keys = {text: _key(text) for text in dict.fromkeys(texts) if text}
    names: dict[_DayKey, str] = {}
    for text, key in keys.items():
        names.setdefault(key, text)
    counts = dict(Counter(names[keys[text]] for text in texts if text))
    asked, date = reading.options.day, reading.options.date
    if asked is not None:
        wanted = _key(asked)
        found = [wanted] if wanted in names else [key for key in names if (key[0], ()) == wanted]
    elif len(names) > 1 and date is not None:
        found = [key for key in names if key[0] == date.weekday()]
    else:
        found = list(names)
    if len(found) != 1:
        listed = some_of(map(quoted, counts))
        if asked is None or found:
            cause = tr(
                "The file holds {count} days: {days}. Choose one.", count=len(counts), days=listed
            )
        else:
            cause = tr("No day is named {name}. There are: {days}.", name=asked, days=listed)
        reading.faults.append(Fault(cause, column="day"))
        return counts, None
    rows = zip(reading.rows, texts, strict=True)
    reading.rows = [row for row, text in rows if not text or keys[text] == found[0]]
    return counts, names[found[0]]


def _key(text: str) -> _DayKey:
    """Return a key that is equal for two names of one day.

    `Mon` is the same day as `Monday PM`, but `Mon 3 Jan` is not `Mon 10 Jan`.
    """
    if (weekday := find_weekday(text)) is not None:
        return weekday, tuple(map(int, re.findall(r"\d{1,4}", _CLOCK.sub("", text))))
    number = find_day_number(text)
    return None, plain(text) if number is None else number
