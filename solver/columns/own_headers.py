"""The headers of our own exports, where reading them back needs more than their words."""

from collections.abc import Sequence

from solver.model import SCENARIO_SUFFIXES

PLAN_PLACES = ("preop_bed", "room", "recovery_bed")
PLAN_EVENTS = ("preop_start", "surgery_start", "surgery_end", "recovery_end")
EXTRA_MARK = " (extra)"
"""The suffix for the header of a column of plain text that would else be taken for a field."""

_WORKED_OUT = {
    *PLAN_PLACES[::2],
    *(f"{name}_{suffix}" for name in (*PLAN_EVENTS, "overtime") for suffix in SCENARIO_SUFFIXES),
}
# The workbook for people has its headers in the language of whoever exported it.
_BOOKED_END = {"Booked end", "预计出室"}
_PLANNED_END = {"Planned end", "计划出室"}
_WORKBOOK_FIELDS = {
    "surgery_in": {"Planned start", "计划入室"},
    # Not "Booked room", which earlier releases would read together with the planned start.
    "original_room": {"Room as booked", "原预约手术间"},
    "original_start": {"Booked start", "预计入室"},
    "list_position": {"row_in_list"},
}


def is_plan(headers: Sequence[str]) -> bool:
    """Return True if these are the headers of a plan that SurgSched exported as a plain table."""
    return "surgery_start_likely" in headers


def is_workbook(headers: Sequence[str]) -> bool:
    """Return True for the headers of our exported workbook, which has both plan and booking."""
    fields = "original_room", "surgery_in"
    return all(_WORKBOOK_FIELDS[field].intersection(headers) for field in fields)


def workbook_columns(headers: Sequence[str]) -> dict[str, int]:
    """Return the indexes of the columns that have a special meaning in our exported workbook.

    The keys say what each is imported as. `Planned start`, for one, becomes the booked start.
    """
    return {
        field: column
        for field, names in _WORKBOOK_FIELDS.items()
        for column, header in enumerate(headers)
        if header in names
    }


def derived_columns(headers: Sequence[str]) -> frozenset[int]:
    """Returns the columns that one of our exports worked out, which are not read back."""
    names: set[str] = set()
    if is_plan(headers):
        names = _WORKED_OUT
    elif "surgery_likely" in headers:  # Only our own exports name the duration so.
        names = _BOOKED_END | _PLANNED_END if is_workbook(headers) else _BOOKED_END
    return frozenset(column for column, header in enumerate(headers) if header in names)


def is_reserved(header: str) -> bool:
    """True if a column of plain text under this header would be taken for one of ours."""
    return header in _WORKED_OUT or header.endswith(EXTRA_MARK) or bool(workbook_columns([header]))
