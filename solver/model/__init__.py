"""The day, its plan and the rules that bind them."""

from solver.model.baseline import Baseline
from solver.model.clock import DAY, format_clock, format_duration
from solver.model.day import DEFAULT_START, OPEN_END, Day, clock_text
from solver.model.experience import (
    NO_EXPERIENCE,
    USUAL_SPREAD,
    Evidence,
    Expected,
    Experience,
    Habit,
    is_single,
    spread_like,
)
from solver.model.faults import Fault, InputError, refusal
from solver.model.fuzzy import ZERO, Fuzzy, Minutes, Scenario, certain
from solver.model.last_cases import (
    cases_after_the_last,
    ended_lists,
    ended_lists_of,
    goes_before_the_last,
)
from solver.model.limits import (
    LONG_GAP,
    MAX_BEDS,
    MAX_COUNT,
    MAX_FILE_BYTES,
    MAX_PATIENTS,
    MAX_ROOMS,
    MAX_STAGE_MINUTES,
    MAX_UNITS,
)
from solver.model.log import CaseChange, LogEntry, join_phrases
from solver.model.patient import Actual, BookedSlot, ListPosition, Patient, Stage, Status
from solver.model.plan import ROUNDING, Case, Occupancy, Plan, PlanKind, Stay
from solver.model.printout import PaperPart, PrintedCase, Printout
from solver.model.project import Project
from solver.model.resource import (
    RESOURCE_KINDS,
    BedUse,
    Block,
    Break,
    Kind,
    Resource,
    Unit,
    name_key,
    numbered_resources,
)
from solver.model.rules.broken_rule import BrokenRule, Rule
from solver.model.rules.checker import broken_rules, check_plan, checked, is_sound, open_problems
from solver.model.rules.emergencies import (
    EMERGENCY_LEEWAY,
    overtaken_emergencies,
    waiting_emergencies,
)
from solver.model.rules.list_order import broken_list_order
from solver.model.rules.rooms_and_teams import broken_room_rule
from solver.model.rules.unkeepable import unkeepable_rules
from solver.model.settings import (
    MOST_SEND_EARLY,
    Algorithm,
    Effort,
    GeneticParameters,
    Objective,
    Settings,
    never_stop,
)
from solver.model.slips import find_slips
from solver.model.validation import (
    SCENARIO_SUFFIXES,
    duration_faults,
    find_faults,
    find_patient_faults,
    find_resource_faults,
    span_faults,
    too_many_patients,
)
