"""Reading files into cells, parsing the cells' values, and writing tables out again.

Nothing in this folder knows about patients or rooms.
"""

from typing import TYPE_CHECKING

from solver.lazy import import_on_first_use
from solver.tables.clocks import optional_clock, parse_clock
from solver.tables.dates import (
    DateOrder,
    Moment,
    leading_date,
    minutes_between,
    parse_date,
    parse_moment,
    possible_orders,
)
from solver.tables.durations import (
    DAYS,
    HOURS,
    HOURS_POINT_MINUTES,
    MINUTES,
    MOST_HOURS,
    SECONDS,
    have_minutes_after_the_point,
    hold_dates,
    parse_duration,
    parse_triple,
)
from solver.tables.encodings import DAMAGED, EncodingChoice, encoding_labels
from solver.tables.errors import cell_fault, is_error
from solver.tables.formulas import guard, unguard
from solver.tables.names import join_names, parse_names
from solver.tables.source import TABLE_SUFFIXES, Source, open_bytes, open_file
from solver.tables.table import MAX_ROWS, UNCALCULATED, Row, Table, column_letter
from solver.tables.values import (
    bare_number,
    is_nothing,
    is_yes_or_no,
    parse_flag,
    parse_whole,
    plain,
    quoted,
)
from solver.tables.vocabulary import any_word
from solver.tables.writing import Cell, Record, Sheet, csv_text, write_sheets

if TYPE_CHECKING:
    from solver.tables.workbook_out import put_text, workbook_bytes
else:  # They need openpyxl, which is slow to load.
    __getattr__, __dir__ = import_on_first_use(
        __name__,
        {"put_text": "solver.tables.workbook_out", "workbook_bytes": "solver.tables.workbook_out"},
    )
