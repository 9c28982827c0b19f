"""What is remembered from day to day: the usual hospital, its library and their statistics."""

from solver.learning.cases import PastBooking, PastCase, Timing, is_packed
from solver.learning.doubts import UnusualDuration, doubtful_durations
from solver.learning.hospital import Hospital, single_stages, with_estimate
from solver.learning.library import STARTER_CASES, Basis, Library, LibraryEntry, Origin
from solver.learning.merging import merge_hospitals
from solver.learning.odd_lengths import is_odd_length
from solver.learning.outline import HospitalOutline, outline_from_history, outline_from_lists
from solver.learning.past_days import PastDays
from solver.learning.recorded import booking_of, describe_assumed, recorded_cases, recorded_span
from solver.learning.revision import (
    LibraryRevision,
    describe_emergencies,
    emergencies_left_out,
    figures_of,
    revise,
)
from solver.learning.room_gaps import UntimedCase, time_in_room, with_room_gaps
