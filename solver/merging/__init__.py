"""Merging two versions of a day value by value: a revised list, or a colleague's edits."""

from solver.merging.colleague import is_same_day, merge_projects
from solver.merging.matching import match_listed, recognised
from solver.merging.patient_fields import as_base
from solver.merging.replacing import lost_by_replacing
from solver.merging.resources import revised_resources
from solver.merging.revised_list import with_revised_list
from solver.merging.three_way import Choices, Difference, Merge, Presence, Side
from solver.merging.wording import describe_arrival, field_label, outcome_text, value_text
