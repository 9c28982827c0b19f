"""The headers of our own exports, where reading them back needs more than their words."""

from collections.abc import Sequence

from solver.model import SCENARIO_SUFFIXES

PLAN_PLACES = ("preop_bed", "room", "recovery_bed")
PLAN_EVENTS = ("preop_start", "surgery_start", "surgery_end", "recovery_end")
EXTRA_MARK = " (extra)"
"""Follows the header of a column of plain text that would else be taken for a field."""

_WORKED_OUT = {
    *PLAN_PLACES[::2],
    *(f"{name}_{suffix}" for name in (*PLAN_EVENTS, "overtime") for suffix in SCENARIO_SUFFIXES),
}
_BOOKED_END = {"Booked end", "预计出室"}


def is_plan(headers: Sequence[str]) -> bool:
    return "surgery_start_likely" in headers


def derived_columns(headers: Sequence[str]) -> frozenset[int]:
    """Only our own exports have their durations under the machine's name."""
    names = _WORKED_OUT if is_plan(headers) else _BOOKED_END if "surgery_likely" in headers else ()
    return frozenset(column for column, header in enumerate(headers) if header in names)


def is_reserved(header: str) -> bool:
    return header in _WORKED_OUT or header.endswith(EXTRA_MARK)
