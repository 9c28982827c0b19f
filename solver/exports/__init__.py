"""Tables for other programs and lists for people. Each export reads back in."""

from typing import TYPE_CHECKING

from solver.exports.details import EXTRA, case_details, detail_label
from solver.exports.history import write_history
from solver.exports.library import library_sheet
from solver.exports.list_columns import (
    END_RANGE,
    ListColumn,
    Value,
    alert_column,
    left_out_columns,
    patient_columns,
    room_columns,
    ward_columns,
)
from solver.exports.list_rows import room_row, staying_row, ward_row
from solver.exports.patients import patient_sheet, write_patients
from solver.exports.plan import write_plan
from solver.exports.resources import write_resources
from solver.exports.revisions import (
    ChangedCase,
    PrintRevision,
    describe_slight_changes,
    printout_of,
    revision_of,
    with_printout,
)
from solver.exports.room_hours import describe_hours
from solver.exports.theatre_lists import (
    cases_by_room,
    describe_overtime,
    describe_problem_count,
    describe_ready_time,
    follows_on,
    plan_title,
    wards_of,
)
from solver.lazy import import_on_first_use

if TYPE_CHECKING:
    from solver.exports.workbook import write_workbook
else:  # It needs openpyxl, which is slow to load.
    __getattr__, __dir__ = import_on_first_use(
        __name__, {"write_workbook": "solver.exports.workbook"}
    )
