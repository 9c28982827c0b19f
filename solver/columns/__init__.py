"""Finding an imported table's header row, and working out what each of its columns holds.

A field is a piece of data that a column can hold, such as `surgeon` or `surgery_likely`.
"""

from solver.columns.case_cells import (
    TURNS,
    find_answer,
    find_day_number,
    find_place,
    find_priority,
    find_turn,
    find_weekday,
    is_rank,
    is_room,
    is_weekday,
    sounds_like_alert,
    split_slot,
)
from solver.columns.case_headers import (
    HISTORY,
    PATIENTS,
    extra_header,
    identity_columns,
    is_assistant,
    is_patient_number,
    is_personal,
)
from solver.columns.content_guess import guess_by_content, is_operation
from solver.columns.day_headers import DAY_SHEET
from solver.columns.duration_columns import duration_fields
from solver.columns.languages import known_words
from solver.columns.layout import Layout, Remembered, Vocabulary, find_layout, next_repeat
from solver.columns.options import ReadOptions
from solver.columns.own_headers import EXTRA_MARK, PLAN_EVENTS, PLAN_PLACES, is_workbook
from solver.columns.resource_headers import RESOURCES
from solver.columns.time_headers import is_actual, unit_of
from solver.columns.words import Synonyms, squash
