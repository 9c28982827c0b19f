"""Changing and explaining a plan. Each kind of plan has its own subfolder."""

from solver.editing.booking.clashes import without_clashes
from solver.editing.booking.explanation import explain_booked_start
from solver.editing.changes import (
    describe_cost,
    describe_new_booking,
    describe_new_times,
    describe_others,
    list_changes,
)
from solver.editing.fuzzy.explanation import explain_fuzzy_start
from solver.editing.fuzzy.fitting_in import fit_into_fuzzy
from solver.editing.fuzzy.rearranging import rearrange_fuzzy
from solver.editing.timetable.explanation import explain_timetable_start
from solver.editing.timetable.fitting_in import fit_into_timetable, with_best_calls
from solver.editing.timetable.rearranging import rearrange_timetable
