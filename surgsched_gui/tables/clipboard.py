"""Blocks of cells in the form in which spreadsheets put them on the clipboard."""

import csv
import io
from collections.abc import Iterable

from PySide6.QtWidgets import QApplication

from solver.tables import guard, unguard


def copy_cells(rows: Iterable[Iterable[str]]) -> None:
    """Put the rows on the clipboard as tab-separated text that Excel will not run as formulas."""
    text = io.StringIO()
    csv.writer(text, "excel-tab", lineterminator="\n").writerows(map(guard, row) for row in rows)
    QApplication.clipboard().setText(text.getvalue())


def copied_cells() -> list[list[str]]:
    """Return the clipboard's text as rows of cells, without empty rows at the end."""
    text = QApplication.clipboard().text()
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), "excel-tab", strict=True))
    except csv.Error:  # A stray quotation mark is then just text.
        rows = [line.split("\t") for line in text.splitlines()]
    while len(rows) > 1 and not any(rows[-1]):
        rows.pop()
    return [[unguard(cell) for cell in row or [""]] for row in rows]
