"""Every key of the stored formats. Users' files hold them, so none may change or go.

To store a new field, add its line with the version that is not yet released. To rename a field,
keep its key and give the new name as `field`. An enum is stored as its value, or a `Stage` as its
name; the tests pin those words. The outermost keys of a project are in `project_file.py`.
"""

from typing import NamedTuple

from solver.learning import Basis, Hospital, Library, LibraryEntry, PastDays
from solver.model import (
    Actual,
    Baseline,
    Block,
    BookedSlot,
    Break,
    Case,
    CaseChange,
    Day,
    GeneticParameters,
    LogEntry,
    Patient,
    PrintedCase,
    Printout,
    Resource,
    Settings,
    Stay,
)


class Key(NamedTuple):
    """One key of a stored JSON object, and how it maps to a field of a dataclass."""

    name: str
    since: int = 1
    """The first version of the format that has the key."""
    clock: bool = False
    """True if the value is stored as a clock time, such as `07:30`."""
    field: str | None = None
    """The field that it fills, if that has another name."""


Forms = dict[type, tuple[Key, ...]]
"""The stored keys of each dataclass."""

PROJECT_FORMS: Forms = {
    Day: (
        Key("patients"),
        Key("resources"),
        Key("start", clock=True),
        Key("date"),
        Key("room_turnover"),
        Key("now", clock=True),
        Key("exact", since=3),
    ),
    Patient: (
        Key("id"),
        Key("preop"),
        Key("surgery"),
        Key("recovery"),
        Key("name"),
        Key("procedure"),
        Key("surgeons"),
        Key("rooms"),
        Key("equipment"),
        Key("earliest", clock=True),
        Key("priority"),
        Key("status"),
        Key("locked_room"),
        Key("fixed_time", clock=True),
        Key("emergency"),
        Key("estimated"),
        Key("actual"),
        Key("service", since=2),
        Key("anaesthetists", since=2),
        Key("staff", since=2),
        Key("turn", since=2),
        Key("person", since=2),
        Key("ward", since=2),
        Key("side", since=2),
        Key("alerts", since=2),
        Key("notes", since=2),
        Key("extras", since=2),
        Key("booked_room", since=2),
        Key("booked_start", since=2, clock=True),
        Key("original_slot", since=3),
        Key("imported_row", since=3),
        Key("turnover", since=3),
    ),
    BookedSlot: (
        Key("room", since=3),
        Key("start", since=3, clock=True),
    ),
    Actual: (
        Key("start", clock=True),
        Key("end", clock=True),
        Key("unit"),
        Key("expected_end", clock=True),
        Key("start_assumed", since=2),
        Key("end_assumed", since=2),
        Key("unit_assumed", since=3),
    ),
    Baseline: (
        Key("cases", since=3),
        Key("assumed_until", since=3, clock=True),
    ),
    Resource: (
        Key("kind"),
        Key("name"),
        Key("count"),
        Key("opens", clock=True),
        Key("closes", clock=True),
        Key("turnover"),
        Key("use"),
        Key("closed"),
        Key("breaks", since=2),
        Key("blocks", since=2),
    ),
    Break: (
        Key("start", since=2, clock=True),
        Key("end", since=2, clock=True),
    ),
    Block: (
        Key("owner", since=2),
        Key("start", since=2, clock=True),
        Key("end", since=2, clock=True),
    ),
    Settings: (
        Key("algorithm"),
        Key("objective"),
        Key("effort"),
        Key("seed"),
        Key("seconds"),
        Key("threads"),
        Key("genetic"),
        Key("send_early", since=2),
    ),
    GeneticParameters: (
        Key("generations"),
        Key("population"),
        Key("crossover"),
        Key("mutation"),
        Key("rounds"),
        Key("tries"),
        Key("epsilon"),
    ),
    Case: (
        Key("patient_id"),
        Key("preop"),
        Key("surgery"),
        Key("recovery"),
        Key("surgeons"),
        Key("equipment"),
        Key("staff", since=2),
        Key("person", since=2),
    ),
    Stay: (
        Key("unit"),
        Key("start"),
        Key("end"),
        Key("leave"),
    ),
    LogEntry: (
        Key("time", since=2, clock=True),
        Key("title", since=2),
        Key("changes", since=2),
        Key("obstacle", since=2),
    ),
    CaseChange: (
        Key("patient_id", since=2),
        Key("what", since=2),
        Key("moved", since=2),
    ),
    Printout: (
        Key("time", since=2),
        Key("cases", since=2),
        Key("room_hours", since=2),
        Key("date", since=2),
        Key("parts", since=2),
        Key("public", since=2),
    ),
    PrintedCase: (
        Key("patient_id", since=2),
        Key("room", since=2),
        Key("order", since=2),
        Key("ready", since=2, clock=True),
        Key("called", since=2, clock=True),
        Key("start", since=2, clock=True),
        Key("end", since=2, clock=True),
        Key("out", since=2, clock=True),
        Key("details", since=2),
    ),
}

# The hospital's resources have the form above.
HOSPITAL_FORMS: Forms = {
    Hospital: (
        Key("resources"),
        Key("start", clock=True),
        Key("room_turnover"),
        Key("library"),
        Key("default_preop"),
        Key("default_surgery"),
        Key("default_recovery"),
        Key("column_mappings"),
        Key("columns_left_out", since=2),
        Key("lowest_most_urgent", since=2),
        Key("same_people", since=2),
    ),
    Library: (Key("entries"), Key("past", since=3)),
    PastDays: (Key("names", since=3), Key("records", since=3)),
    LibraryEntry: (
        Key("procedure"),
        Key("surgeon"),
        Key("preop"),
        Key("surgery"),
        Key("recovery"),
        Key("cases"),
        Key("origin"),
        Key("bases", since=2),
        Key("learnt", since=2),
    ),
    Basis: (
        Key("figures", since=2),
        Key("cases", since=2),
        Key("covers", since=2),
    ),
}

FORMS = PROJECT_FORMS | HOSPITAL_FORMS
