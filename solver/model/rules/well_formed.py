"""Checks that each case of a plan is consistent in its stages, its records and its team.

No user can break these rules. Their sentences are for programmers, and are not translated.
"""

from collections.abc import Iterator
from itertools import pairwise

from solver.model.day import Day
from solver.model.fuzzy import Fuzzy, Minutes, certain
from solver.model.patient import Patient, Stage
from solver.model.plan import Case, Plan
from solver.model.rules.broken_rule import BrokenRule, Rule, broken_for


def malformed_parts(plan: Plan) -> Iterator[BrokenRule]:
    """Yield a broken rule for each inconsistency within a single case of the plan."""
    day, is_fuzzy = plan.day, plan.has_scenarios
    for spanned, case in zip(plan.cases, plan.without_spans.cases, strict=True):
        patient = day.patient_by_id[case.patient_id]
        for cause in (
            *(() if is_fuzzy else _wrong_spans(spanned)),
            *_wrong_stages(day, patient, case, is_fuzzy),
            *_wrong_handovers(patient, case, is_fuzzy),
            *_wrong_team(day, patient, case),
        ):
            yield broken_for(patient.id, Rule.WELL_FORMED, cause)


def _no_later(first: Minutes, second: Minutes) -> bool:
    """True if `first` is no later than `second` at the shortest, likely and longest durations."""
    return (
        first.shortest <= second.shortest
        and first.likely <= second.likely
        and first.longest <= second.longest
    )


def _is_rising(times: Minutes) -> bool:
    return times.shortest <= times.likely <= times.longest


def _wrong_spans(case: Case) -> Iterator[str]:
    """Yield a sentence for each stage with a time outside its own early and late estimates."""
    for stage in Stage:
        stay = case.stay(stage)
        if not all(map(_is_rising, (stay.start, stay.end, stay.leave))):
            yield f"{stage.key} is posted outside its span."


def _wrong_stages(day: Day, patient: Patient, case: Case, is_fuzzy: bool) -> Iterator[str]:
    """Yield a sentence for each stage whose length, place or start is wrong.

    `is_fuzzy` is True if the plan has a schedule each for shortest, likely and longest durations.
    """
    for stage in Stage:
        stay, duration = case.stay(stage), patient.duration(stage)
        if not (_no_later(stay.start, stay.end) and _no_later(stay.end, stay.leave)):
            yield f"{stage.key} ends before it starts, or is left before it ends."
        if stage < patient.stages_started:
            yield from _differences_from_record(day, patient, case, stage)
            continue
        if not is_fuzzy:
            duration = certain(duration.likely)
        elif stage is Stage.PREOP and day.now is not None:
            duration = Fuzzy(duration.likely, duration.likely, duration.longest)
        if stay.end != stay.start + duration:
            yield f"{stage.key} has the wrong length."
        if (stay.unit is not None) != bool(duration):
            yield f"{stage.key} needs a unit exactly if it takes time."
        if duration and not _no_later(certain(day.present), stay.start):
            yield f"{stage.key} starts in the past."
    if not (patient.under_way or _is_rising(case.preop.start)):
        yield "the starts of the three scenarios are out of order."


def _wrong_handovers(patient: Patient, case: Case, is_fuzzy: bool) -> Iterator[str]:
    """Yield a sentence for each wait or overlap between stages that is not allowed.

    `is_fuzzy` is True if the plan has a schedule each for shortest, likely and longest durations.
    Such a plan allows no wait after pre-op, unless the patient has already started.
    """
    for first, second in pairwise(Stage):
        stay, following = case.stay(first), case.stay(second).start
        if not patient.under_way:
            # Sent for early, a patient waits in the pre-op bed; or with none, at the door.
            may_wait = first is Stage.PREOP and not is_fuzzy
            if stay.leave != following or not (may_wait or stay.end == following):
                yield f"waits between {first.key} and {second.key}."
        elif second >= patient.stages_started:
            holds_room = first is Stage.SURGERY and stay.unit is not None
            if not _no_later(stay.leave, following) or (holds_room and stay.leave != following):
                yield f"is not in one place between {first.key} and {second.key}."
    if case.recovery.leave != case.recovery.end:
        yield "stays on after recovery."


def _differences_from_record(day: Day, patient: Patient, case: Case, stage: Stage) -> Iterator[str]:
    stay, actual = case.stay(stage), patient.actual[stage]
    if actual is None:
        return
    if stay.start != certain(day.minute(actual.start)):
        yield f"{stage.key} does not start when it did."
    if actual.end is not None:
        if stay.end != certain(max(day.minute(actual.end), day.minute(actual.start))):
            yield f"{stage.key} does not end when it did."
    elif stage == patient.stages_started - 1 and not _no_later(certain(day.present), stay.end):
        yield f"{stage.key} is still running but ends in the past."
    named = [unit.name for unit in day.units_named(stage.kind, actual.unit or "")]
    if named and stay.unit not in named:
        yield f"{stage.key} is not where it took place."


def _wrong_team(day: Day, patient: Patient, case: Case) -> Iterator[str]:
    """Yield a sentence for each person or device that the case lacks or does not need."""
    if patient.stages_started > Stage.SURGERY:
        return
    spare = set(case.held)
    wanted = ((kind, day.units_named(kind, name)) for kind, name in patient.needs)
    for kind, units in sorted(wanted, key=lambda need: len(need[1])):
        match = next((key for unit in units if (key := (kind, unit.name)) in spare), None)
        if match is None:
            yield f"lacks some {kind}."
        spare.discard(match)
    for kind, _ in sorted(spare):
        yield f"holds {kind} that is not needed."
