"""Turning the rows of tables into patients, resources, past cases and procedure libraries."""

from solver.importing.booking import numbered_room
from solver.importing.day_choice import Dates
from solver.importing.day_file import given_kinds, read_day
from solver.importing.example import example_project
from solver.importing.history import examine_history, learn
from solver.importing.library_file import CASE_COUNTS, LIBRARY_COLUMNS, read_library
from solver.importing.list_outline import outline_of_list
from solver.importing.merging import (
    is_running,
    unknown_names,
    with_imported,
    with_more_resources,
    with_updated_list,
)
from solver.importing.patients import (
    ImportedPatients,
    PatientReading,
    examine_patients,
    read_patients,
)
from solver.importing.people import NameQuestion, parse_typed_people, question_key
from solver.importing.reading import Reading, some_of
from solver.importing.resources import ResourceReading, examine_resources, read_resources
from solver.importing.spans import blocks_text, breaks_text, parse_blocks, parse_breaks
from solver.importing.starter import new_hospital
from solver.importing.typed_durations import (
    DurationQuestion,
    find_doubt,
    parse_one_or_three,
    parse_typed,
)
from solver.importing.unreadable_rules import without_unreadable_rules
from solver.importing.workbook_set_up import WorkbookSetUp
