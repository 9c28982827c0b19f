"""The limits on when a case may start: the day's start, an earliest time and a fixed time."""

from collections.abc import Iterable, Iterator

from solver.language import tr
from solver.model.clock import format_clock
from solver.model.day import Day, clock_text
from solver.model.log import join_phrases
from solver.model.plan import Case
from solver.model.rules.broken_rule import BrokenRule, Rule, broken_for


def broken_start_times(
    day: Day, cases: Iterable[Case], fixed_times_may_slip: bool
) -> Iterator[BrokenRule]:
    """Yield a broken rule for cases that start sooner than they may, or miss their fixed time.

    With `fixed_times_may_slip`, starting after a fixed time is allowed.
    """
    calls_before_the_day: dict[str, int] = {}
    for case in cases:
        patient = day.patient_by_id[case.patient_id]
        if patient.under_way:
            continue
        call, start = min(case.preop.start), case.surgery.start.likely
        if call < 0:
            calls_before_the_day[patient.id] = call
        if patient.earliest is not None and call < day.minute(patient.earliest):
            cause = tr(
                "Starts at {time}, but pre-op cannot start before {earliest}.",
                time=clock_text(day, start),
                earliest=format_clock(patient.earliest),
            )
            yield broken_for(patient.id, Rule.EARLIEST_TIME, cause, minute=start)
        if patient.fixed_time is not None:
            fixed = day.minute(patient.fixed_time)
            if call < fixed - patient.preop.likely or (start > fixed and not fixed_times_may_slip):
                cause = tr(
                    "Starts at {time}, but is fixed at {fixed}.",
                    time=clock_text(day, start),
                    fixed=format_clock(patient.fixed_time),
                )
                yield broken_for(patient.id, Rule.FIXED_TIME, cause, minute=start)
    if calls_before_the_day:
        first_call = min(calls_before_the_day.values())
        cause = tr(
            "{ids} would be sent for from {call}, but the day starts at {start}.",
            ids=join_phrases(calls_before_the_day),
            call=clock_text(day, first_call),
            start=format_clock(day.start),
        )
        yield BrokenRule(Rule.OPENING_TIME, tuple(calls_before_the_day), cause, minute=first_call)
