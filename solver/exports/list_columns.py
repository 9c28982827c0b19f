"""The columns of the room lists and the ward lists, defined once for paper and for the workbook.

A row of a list is a mapping from keys, such as `start` or `surgeon`, to values. On paper several
values may share a column to save width. In the workbook each value has a column of its own.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from solver.analysis import plan_words
from solver.exports.details import EXTRA, detail_label, detail_text
from solver.language import tr
from solver.model import Plan, format_clock

END_RANGE = "end_range"
"""The key of the range in which a surgery is expected to end."""
# More of the patient list's own columns than this would squeeze the rest, so they then share one.
_MOST_EXTRA_COLUMNS = 2


@dataclass(frozen=True)
class Clock:
    """A clock time in minutes since midnight, which the workbook holds as a real time cell."""

    minutes: int

    def __str__(self) -> str:
        return format_clock(self.minutes)


Value = str | int | Clock
Texts = Mapping[str, str]


def _one_under_another(texts: Texts) -> list[str]:
    return list(texts.values())


@dataclass(frozen=True)
class ListColumn:
    """One column of a printed list, and the values that it holds."""

    heading: str
    keys: tuple[str, ...]
    bold: bool = False
    lay_out: Callable[[Texts], list[str]] = _one_under_another
    """Makes the lines of a printed cell from those of the column's values that a row has."""

    def text(self, row: Mapping[str, Value]) -> str:
        """Return this column's cell of the row, as it is printed."""
        texts = {key: str(row[key]) for key in self.keys if row.get(key, "") != ""}
        return "\n".join(self.lay_out(texts)) if texts else ""


def room_columns(plan: Plan, extras: Sequence[str] = ()) -> list[ListColumn]:
    """Return the columns of a room's list.

    `extras` are the keys of the patient list's own columns to add.
    """
    end_range = plan_words(plan).end_range
    return [
        _plain("order", bold=True),
        ListColumn(tr("Likely time"), ("start", "end", "timing"), True, _period_and_timing),
        *patient_columns(),
        ListColumn(tr("Surgeon and team"), ("surgeon", "anaesthetist", "staff"), False, _labelled),
        *map(_plain, ("service", "ward", "preop_bed", "recovery_bed")),
        ListColumn(end_range, (END_RANGE,)),
        *_extra_columns(extras),
        alert_column(),
        ListColumn(value_label("notes"), ("notes", "equipment", "lateness"), False, _labelled),
    ]


def ward_columns(extras: Sequence[str] = ()) -> list[ListColumn]:
    """Return the columns of a ward's list.

    `extras` are the keys of the patient list's own columns to add.
    """
    return [
        _plain("ready"),
        ListColumn(value_label("send"), ("send", "sent"), bold=True),
        *patient_columns(),
        _plain("preop_bed"),
        ListColumn(value_label("surgery"), ("room", "surgery", "surgeon"), False, _time_in_room),
        _plain("out"),
        *_extra_columns(extras),
        alert_column(),
        _plain("notes"),
    ]


def left_out_columns() -> list[ListColumn]:
    """Return the columns for the patients who are on hold or cancelled."""
    return [
        ListColumn(tr("Status"), ("status",), bold=True),
        *patient_columns(),
        *map(_plain, ("surgeon", "ward", "notes")),
    ]


def patient_columns() -> list[ListColumn]:
    """Return the columns that say who the patient is and what is to be done."""
    return [
        ListColumn(tr("Patient"), ("id", "name"), False, _name_above_id),
        _plain("procedure"),
        _plain("side", bold=True),
    ]


def alert_column() -> ListColumn:
    """Return the column that shows emergencies, first or last on the list, and alerts."""
    return ListColumn(value_label("alerts"), ("emergency", "turn", "alerts"), True, _warnings)


def value_label(key: str) -> str:
    """Return the heading of a column that holds this value alone."""
    labels = {
        "room": tr("Room"),
        "order": tr("Order"),
        "start": tr("Planned start"),
        "end": tr("Planned end"),
        "id": tr("Id"),
        "ready": tr("Ready by"),
        "send": tr("Send at"),
        "sent": tr("Sent"),
        "surgery": tr("Likely surgery"),
        "out": tr("Likely out"),
    }
    return labels.get(key) or detail_label(key)


def _plain(key: str, *, bold: bool = False) -> ListColumn:
    """Return a column that holds one value under its usual heading."""
    return ListColumn(value_label(key), (key,), bold)


def _extra_columns(keys: Sequence[str]) -> list[ListColumn]:
    if len(keys) > _MOST_EXTRA_COLUMNS:
        return [ListColumn(tr("More"), tuple(keys), False, _labelled)]
    return [_plain(key) for key in keys]


def _period_and_timing(texts: Texts) -> list[str]:
    period = "–".join(dict.fromkeys([texts["start"], texts["end"]]))
    return [period, texts["timing"]] if "timing" in texts else [period]


def _name_above_id(texts: Texts) -> list[str]:
    return [texts[key] for key in ("name", "id") if key in texts]


def _time_in_room(texts: Texts) -> list[str]:
    """Return lines with the time, room and surgeon, or none for a patient who is not to be sent."""
    if "surgery" not in texts:
        return []
    place = tr("{time} in {room}", time=texts["surgery"], room=texts["room"])
    return [place, texts["surgeon"]] if "surgeon" in texts else [place]


def _warnings(texts: Texts) -> list[str]:
    return [
        tr("Emergency") if key == "emergency" else detail_text(key, text)
        for key, text in texts.items()
    ]


def _labelled(texts: Texts) -> list[str]:
    """Return a line for each value, with a label if the column's heading does not explain it.

    `texts` are the values that share one printed cell, by keys such as `anaesthetist`.
    """
    lines = []
    for key, text in texts.items():
        label = detail_label(key)
        needs_label = key in ("anaesthetist", "staff", "equipment") or key.startswith(EXTRA)
        # One of a pool, such as Anaesthetist 2, says what it is by itself.
        if needs_label and not text.startswith(f"{label} "):
            lines.append(tr("{id}: {cause}", id=label, cause=text))
        else:
            lines.append(text)
    return lines
