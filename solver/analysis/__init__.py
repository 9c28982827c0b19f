"""What can be said of a plan without searching: its figures and its risk."""

from solver.analysis.closing_times import ClosingLine, past_closing, past_closing_lines
from solver.analysis.expectation_words import (
    describe_basis,
    describe_certainty,
    describe_expected,
    describe_roughness,
)
from solver.analysis.figures import (
    available_beds,
    beds_in_use,
    describe_bed_shortage,
    describe_planned_peak,
    describe_proof,
    is_optimal,
    last_out,
    overtime,
    peak_beds,
    room_overtime,
    room_utilisation,
)
from solver.analysis.forecasts import forecast, known_forecast
from solver.analysis.kind_words import describe_range, plan_words, times_heading
from solver.analysis.problem_groups import (
    ProblemKind,
    ProblemLine,
    count_problems,
    describe_unusual_durations,
    group_problems,
)
from solver.analysis.risk_words import (
    can_run_over,
    describe_bed_demand,
    describe_day_end,
    describe_durations,
    describe_expected_overtime,
    describe_headline,
    describe_held_rooms,
    describe_last_room,
    describe_risky_case,
    describe_waiting,
    format_chance,
    format_range,
)
from solver.analysis.unavoidable import Unavoidable, describe_unavoidable, unavoidable_overtime
