"""Encodes a day for the paper's goals, or says why they cannot plan it."""

from solver.encoding.fuzzy.encoded_day import EncodedDay
from solver.encoding.fuzzy.ignored_rules import timetable_rule_faults
from solver.encoding.obstacles import check_day
from solver.model import Day, Fault, InputError, Plan


def find_obstacles(day: Day, old: Plan | None = None) -> list[Fault]:
    """Return the faults, if any, that prevent a plan in which nobody waits between stages.

    `old` is the plan so far, which may show how the fixed times fit together.
    """
    try:
        encode_day(day, 0.0, old)
    except InputError as error:
        return list(error.faults)
    return []


def encode_day(day: Day, overtime_weight: float, old: Plan | None) -> EncodedDay:
    """Check the day and turn it into numbers for the searches that plan without waiting.

    `overtime_weight` is what a minute of overtime costs, in minutes of one patient's delay, and
    `old` is the plan so far. Raises InputError if the day has faults.
    """
    check_day(day)
    if faults := timetable_rule_faults(day):
        raise InputError(faults)
    return EncodedDay(day, overtime_weight, old and old.without_spans)
