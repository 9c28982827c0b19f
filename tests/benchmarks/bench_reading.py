"""Reading grows linearly, a long history fits in memory, and too much is refused at once."""

import datetime
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from itertools import chain
from pathlib import Path

import psutil

from solver.importing import learn, read_patients
from solver.model import InputError
from tests.table_files import unzipped, xlsx, zipped

DAY_ZERO = datetime.datetime(1899, 12, 30)
HEADER = (
    "index,Encounter ID,Date,OR Suite,Surgeon,CPT Code,CPT Description,Booked Time (min),"
    "OR Schedule,Wheels In,Start Time,End Time,Wheels Out\n"
)


def export_rows(rows):
    dice = random.Random(1)
    for row in range(rows):
        day = datetime.datetime(2010, 1, 1, 7) + datetime.timedelta(days=row // 40)
        start, length, code = dice.randrange(480), dice.randrange(40, 300), dice.randrange(300)
        offsets = -5, 0, 15, length - 10, length
        times = [day + datetime.timedelta(minutes=start + offset) for offset in offsets]
        people = row, row + 10**6, day.date(), row % 8, f"Surgeon {row % 30}"
        yield [*people, code + 20000, f"Procedure of type {code}", 90, *times]


def write_export(path, rows):
    def text(value):
        if isinstance(value, datetime.datetime):
            return f"{value:%m/%d/%y %I:%M %p}"
        return f"{value:%m/%d/%y}" if isinstance(value, datetime.date) else str(value)

    with path.open("w") as file:
        file.write(HEADER)
        file.writelines(",".join(map(text, row)) + "\n" for row in export_rows(rows))
    return path


def write_workbook(path, rows):
    """The same rows as Excel stores them. openpyxl would take minutes to write so many."""
    parts = unzipped(xlsx({"Cases": [["text", DAY_ZERO.date(), DAY_ZERO]]}))
    strings = {}

    def cell(place, value):
        if isinstance(value, str):
            return f'<c r="{place}" t="s"><v>{strings.setdefault(value, len(strings))}</v></c>'
        if isinstance(value, datetime.datetime):
            return f'<c r="{place}" s="2"><v>{(value - DAY_ZERO) / datetime.timedelta(1)}</v></c>'
        if isinstance(value, datetime.date):
            return f'<c r="{place}" s="1"><v>{(value - DAY_ZERO.date()).days}</v></c>'
        return f'<c r="{place}"><v>{value}</v></c>'

    body = "".join(
        f'<row r="{n}">{"".join(cell(f"{chr(65 + c)}{n}", v) for c, v in enumerate(row))}</row>'
        for n, row in enumerate(chain([HEADER.strip().split(",")], export_rows(rows)), 1)
    )
    space = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    items = "".join(f"<si><t>{text}</t></si>" for text in strings)
    parts["xl/sharedStrings.xml"] = f"<sst {space}>{items}</sst>"
    parts["xl/worksheets/sheet1.xml"] = (
        f"<worksheet {space}><sheetData>{body}</sheetData></worksheet>"
    )
    path.write_bytes(zipped(parts))
    return path


def seconds(work):
    start = time.process_time()
    work()
    return time.process_time() - start


def learn_in_a_process(path):
    """CPU seconds and peak resident megabytes, sampled every 10 ms."""
    code = (
        "import sys; from solver.importing import learn; history = learn(sys.argv[1]); "
        "history.conclude(); assert history.cases == 200_000"
    )
    child = psutil.Popen([sys.executable, "-c", code, str(path)], stdout=subprocess.DEVNULL)
    peak = used = 0
    while child.poll() is None:
        try:
            peak, used = max(peak, child.memory_info().rss), sum(child.cpu_times()[:2])
        except psutil.NoSuchProcess:
            break
        time.sleep(0.01)
    assert child.wait() == 0
    return used, peak / 2**20


def refusal_seconds(path):
    def refuse():
        try:
            read_patients(path)
        except InputError:
            return
        raise AssertionError(f"{path.name} was accepted")

    return seconds(refuse)


def oversized_files(folder):
    large, long, packed = (folder / name for name in ("large.csv", "long.csv", "packed.xlsx"))
    large.write_bytes(b"id,surgery\n" + b"1,60\n" * 11_000_000)
    long.write_bytes(b"id,surgery\n" + b"1,60\n" * 9_000_000)
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b"<row/>" * 30_000_000)
    return {"a 52 MB file": large, "9 million patients": long, "an xlsx of 170 MB unpacked": packed}


def run() -> str:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        small = write_export(folder / "small.csv", 20_000)
        large = write_export(folder / "history.csv", 200_000)
        base = seconds(lambda: learn(small))
        used, peak = learn_in_a_process(large)
        book_used, book_peak = learn_in_a_process(write_workbook(folder / "history.xlsx", 200_000))
        rows = [
            ("Learning: time for 200,000 rows over 20,000", "about 10", f"{used / base:.1f}"),
            ("Learning from 200,000 rows of 13 columns", "under 500 MB", f"{peak:.0f} MB"),
            (
                "The same from xlsx: time over that from CSV",
                "at most 2",
                f"{book_used / used:.2f} ({book_used:.0f} s)",
            ),
            ("The same from xlsx: memory", "under 500 MB", f"{book_peak:.0f} MB"),
        ]
        for title, path in oversized_files(folder).items():
            share = f"{refusal_seconds(path) / base:.0%} of learning 20,000 rows ({base:.1f} s)"
            rows.append((f"Refusing {title}", "at once", share))
    lines = [("What", "Target", "Measured"), ("---",) * 3, *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)
