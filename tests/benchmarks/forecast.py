"""Judges the forecast of `surgsched check` on past days that it has not seen.

    python -m tests.benchmarks.forecast [HISTORY.csv OPENS CLOSES FIRST_DATE]

With no arguments it judges made-up hospitals. The judge reads the export by itself, and gives the
program only the booked columns of each day from the first date on, and all rows before that date.
"""

import contextlib
import csv
import datetime
import io
import json
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from statistics import mean

from solver.cli.main import main as surgsched
from tests.made_up_hospital import CLOSES, OPENS, Habits, save

DAY_START = 5 * 60
NAMES = {
    "date": ("Date",),
    "room": ("Theatre", "OR Suite"),
    "start": ("Booked start", "OR Schedule"),
    "minutes": ("Booked minutes", "Booked Time (min)"),
    "in": ("Wheels in", "Wheels In"),
    "out": ("Wheels out", "Wheels Out"),
}
NOT_KNOWN_BEFORE = {*NAMES["in"], *NAMES["out"], "PACU in", "PACU out", "Status"}
NOT_KNOWN_BEFORE |= {"Start Time", "End Time"}
HOSPITALS = {
    "Short bookings, late starts": (Habits(), 200),
    "Generous bookings, quick turnovers": (
        Habits(bias=0.8, turnover=10, late_start=3, seed=2),
        200,
    ),
    "Many short cases": (Habits(minutes=30, turnover=12, bias=1.1, seed=3), 200),
    "Many rare procedures": (Habits(procedures=300, scatter=0.35, turnover=50, seed=4), 200),
    "Ten days of history": (Habits(seed=5), 10),
    "A fifth slower for the last two months": (Habits(slower_from=305, seed=6), 365),
    "Whole days run fast or slow": (Habits(whole_day=0.12, seed=7), 200),
}
DAYS_JUDGED = 60


def cell(row, field):
    return next(row[name] for name in NAMES[field] if name in row)


def date_of(row):
    text = cell(row, "date")
    return text if "-" in text else str(datetime.datetime.strptime(text, "%m/%d/%y").date())


def minute(text):
    """Minutes since midnight. A time before the day's start is on the next day."""
    form = "%m/%d/%y %I:%M %p" if "/" in text else "%H:%M"
    time = datetime.datetime.strptime(text, form)
    return (60 * time.hour + time.minute - DAY_START) % 1440 + DAY_START


def lists_by_date(rows):
    """By date and room, the lists in which every case was booked and went ahead."""
    lists = defaultdict(list)
    for row in rows:
        lists[date_of(row), cell(row, "room")].append(row)
    found = defaultdict(dict)
    for (date, room), cases in lists.items():
        if all(cell(case, field) for case in cases for field in NAMES):
            found[date][room] = cases
    return found


def forecast(day, resources, history):
    args = ["check", day, "--resources", resources, "--day-start", "05:00", "--simulate", 2000]
    args += ["--date-order", "month-first", "--json", *(["--history", history] if history else [])]
    with (
        contextlib.redirect_stdout(io.StringIO()) as out,
        contextlib.redirect_stderr(io.StringIO()),
    ):
        surgsched(list(map(str, args)))
    return json.loads(out.getvalue())["risk"]["rooms"]


def judge(rows, opens, closes, first_date, *, learning):
    """Return the cells of a table's row: how the forecasts compare with what happened."""
    found = []
    with tempfile.TemporaryDirectory() as name:
        folder, headers = Path(name), list(rows[0])
        past = [row for row in rows if date_of(row) < first_date]
        history = save(folder / "past.csv", past, headers) if learning else None
        hours = {
            "from": f"{opens // 60}:{opens % 60:02}",
            "until": f"{closes // 60}:{closes % 60:02}",
        }
        rooms = sorted({cell(row, "room") for row in rows})
        units = [{"kind": "room", "name": room, "turnover": 15} | hours for room in rooms]
        units.append({"kind": "bed", "name": "Bay", "count": 4 * len(rooms)})
        resources = save(folder / "rooms.csv", units, [*units[0], "count"])
        for date, lists in lists_by_date(rows).items():
            if date < first_date:
                continue
            cases = [case for own in lists.values() for case in own]
            day = save(folder / "day.csv", cases, [h for h in headers if h not in NOT_KNOWN_BEFORE])
            for room in forecast(day, resources, history):
                own = lists[room["name"]]
                real = max(minute(cell(case, "out")) for case in own)
                booked = max(minute(cell(c, "start")) + int(cell(c, "minutes")) for c in own)
                low, likely, high = (DAY_START + end for end in room["end"])
                errors = abs(likely - real), abs(booked - real)
                overtime = room["overtime_minutes"], max(0, real - closes)
                found.append((low <= real <= high, *errors, *overtime))
    inside, error, booking, foreseen, real = map(mean, zip(*found, strict=True))
    overtime = f"{foreseen * len(found):,.0f} of {real * len(found):,.0f}"
    return len(found), f"{inside:.0%}", f"{error:.0f}", f"{booking:.0f}", overtime


def show(title, rows, *arguments):
    for learning in True, False:
        cells = title, "yes" if learning else "no", *judge(rows, *arguments, learning=learning)
        print("|", " | ".join(map(str, cells)), "|", flush=True)


if __name__ == "__main__":
    print(
        "| Hospital | History | Room-days | In the range | Error | Booking's | Overtime foreseen |"
    )
    print("|---" * 7 + "|")
    if sys.argv[1:]:
        path, opens, closes, first_date = sys.argv[1:]
        with Path(path).open(newline="", encoding="utf-8-sig") as file:
            show(
                Path(path).stem,
                list(csv.DictReader(file)),
                minute(opens),
                minute(closes),
                first_date,
            )
    else:
        for title, (habits, days) in HOSPITALS.items():
            first_date = str(datetime.date(2030, 1, 7) + datetime.timedelta(days))
            show(title, habits.rows(days + DAYS_JUDGED), OPENS, CLOSES, first_date)
