"""Describes how one plan differs from another, in the manager's words."""

from collections.abc import Iterator

from solver.analysis import can_run_over, forecast, format_chance
from solver.language import tr, trn
from solver.model import (
    Case,
    CaseChange,
    Plan,
    Stage,
    cases_after_the_last,
    clock_text,
    format_duration,
    join_phrases,
)

_MOST_DESCRIBED = 2
"""With more cases than this, a one-line message gives their ids and not their new times."""
_MOST_NAMED = 5
"""How many cases or surgeons a one-line message names before it only counts the rest."""


def list_changes(before: Plan, after: Plan) -> list[CaseChange]:
    """Return what differs for each case between two plans, at the likely times.

    Cases come in order of start, and those taken out come last. A stage that has already started
    counts only if the patient is still in it, and is now assumed to be in another bed or room.
    """
    changes, follows, followed = [], cases_after_the_last(after), cases_after_the_last(before)
    for case in sorted(after.cases, key=lambda case: case.surgery.start.likely):
        if old := before.case_by_id.get(case.patient_id):
            change = _change(before, old, after, case)
        else:
            time = clock_text(after.day, case.surgery.start.likely)
            added = tr("added in {room} at {time}", room=case.room, time=time)
            change = CaseChange(case.patient_id, (added,), True)
        if (last := follows.get(case.patient_id)) and last != followed.get(case.patient_id):
            warning = tr("follows {id}, who is last on the list", id=last)
            change = CaseChange(change.patient_id, (*change.what, warning), change.moved)
        if change.what:
            changes.append(change)
    gone = [case.patient_id for case in before.cases if case.patient_id not in after.case_by_id]
    return changes + [CaseChange(who, (tr("taken out of the plan"),), True) for who in gone]


def describe_others(before: Plan, after: Plan, *patient_ids: str) -> str:
    """Return a sentence that says which cases, other than these patients', changed room or time."""
    others = [c for c in list_changes(before, after) if c.moved and c.patient_id not in patient_ids]
    if not others:
        return tr("No other case moved.")
    if len(others) <= _MOST_DESCRIBED:
        names = [tr("{id} ({change})", id=c.patient_id, change=c.what[0]) for c in others]
    else:
        names = [change.patient_id for change in others[:_MOST_NAMED]]
    if more := len(others) - len(names):
        return tr("Also moved: {cases} and {count} more.", cases=join_phrases(names), count=more)
    return tr("Also moved: {cases}.", cases=join_phrases(names))


def describe_new_booking(before: Plan, after: Plan) -> str:
    """Return a message, short enough for two lines, on the cost and new times of a changed booking.

    A few cases are named. More are only counted, since the view "Whom to call" lists them.
    """
    if sum(change.moved for change in list_changes(before, after)) > _MOST_DESCRIBED:
        return describe_cost(before, after)
    times = describe_new_times(before, after)
    return f"{times} {describe_cost(before, after, count=not times)}".strip()


def describe_new_times(before: Plan, after: Plan) -> str:
    """Return sentences that say which cases start earlier and which later, by surgeon.

    The text is empty if no start changes.
    """
    earlier: dict[str, dict[str, int]] = {}
    later: dict[str, dict[str, int]] = {}
    for case in sorted(after.cases, key=lambda case: case.surgery.start.likely):
        if (old := before.case_by_id.get(case.patient_id)) is None:
            continue
        if minutes := _shift(before, old, after, case, Stage.SURGERY)[0]:
            surgeon = case.surgeons[0] if case.surgeons else ""
            (later if minutes > 0 else earlier).setdefault(surgeon, {})[case.patient_id] = minutes
    sentences = []
    if earlier:
        sentences.append(tr("Earlier: {shifts}.", shifts=_describe_shifts(earlier)))
    if later:
        sentences.append(tr("Later: {shifts}.", shifts=_describe_shifts(later)))
    return " ".join(sentences)


def _describe_shifts(by_surgeon: dict[str, dict[str, int]]) -> str:
    """Word the minutes by which each surgeon's cases moved, as in "P1 and P2 (Lee) by 10 min"."""
    text = ""
    for surgeon, shifts in list(by_surgeon.items())[:_MOST_NAMED]:
        ids, sizes = join_phrases(shifts), {abs(minutes) for minutes in shifts.values()}
        cases = tr("{ids} ({surgeon})", ids=ids, surgeon=surgeon) if surgeon else ids
        time = format_duration(max(sizes))
        part = tr("{cases} by {time}", cases=cases, time=time)
        if len(sizes) > 1:
            part = tr("{cases} by up to {time}", cases=cases, time=time)
        text = tr("{first}; {second}", first=text, second=part) if text else part
    if more := sum(map(len, list(by_surgeon.values())[_MOST_NAMED:])):
        rest = trn("{n} more case", "{n} more cases", more)
        text = tr("{first}; {second}", first=text, second=rest)
    return text


def describe_cost(before: Plan, after: Plan, *, count: bool = True) -> str:
    """Return a sentence on how the change of plan affects overtime, waiting and finishing times.

    With `count`, it also says how many cases moved. The call is slow unless both plans have been
    simulated before.
    """
    parts = list(_effects(before, after)) if before.cases and after.cases else []
    if count and (moved := sum(change.moved for change in list_changes(before, after))):
        parts.append(trn("{n} case changes room or time", "{n} cases change room or time", moved))
    return tr("{reason}.", reason=join_phrases(parts)) if parts else ""


def _effects(before: Plan, after: Plan) -> Iterator[str]:
    """Yield phrases on how expected overtime, waiting and finishing times differ in two plans.

    Figures are rounded before they are subtracted, so that the difference matches what is shown.
    """
    old, new = forecast(before), forecast(after)
    if can_run_over(old) or can_run_over(new):
        yield tr(
            "Expected overtime {minutes} ({change}), chance {chance}",
            minutes=format_duration(new.overtime.minutes),
            change=_more_or_less(round(new.overtime.minutes) - round(old.overtime.minutes)),
            chance=format_chance(new.overtime.chance),
        )
    else:
        shift = after.day.clock(new.day_end.likely) - before.day.clock(old.day_end.likely)
        time = clock_text(after.day, new.day_end.likely)
        yield tr("Last out, with delays, {time} ({change})", time=time, change=_shift_text(shift))
    longer = round(new.waiting.mean) - round(old.waiting.mean)
    # The mean is of those still to come, so it also changes when somebody merely enters a room.
    if longer and _have_entered(before) == _have_entered(after):
        yield tr("patients wait {change}", change=_more_or_less(longer))
    shift = after.day.clock(after.mean_finish.likely) - before.day.clock(before.mean_finish.likely)
    if shift and after.has_scenarios:
        yield tr("mean finish {change} at likely durations", change=_shift_text(shift))


def _have_entered(plan: Plan) -> set[str]:
    """Return the ids of the patients whose surgery has started."""
    return {patient.id for patient in plan.day.listed if patient.stages_started > Stage.SURGERY}


def _more_or_less(minutes: int) -> str:
    """Word a difference in minutes as "5 min more", "5 min less" or "unchanged"."""
    time = format_duration(abs(minutes))
    if not minutes:
        return tr("unchanged")
    return tr("{time} more", time=time) if minutes > 0 else tr("{time} less", time=time)


def _shift_text(minutes: int) -> str:
    """Word a shift in minutes as "5 min later", "5 min earlier" or "unchanged"."""
    time = format_duration(abs(minutes))
    if not minutes:
        return tr("unchanged")
    return tr("{time} later", time=time) if minutes > 0 else tr("{time} earlier", time=time)


def _change(before: Plan, old: Case, after: Plan, new: Case) -> CaseChange:
    """Return how one case's room, start, time of being sent for and beds differ in two plans.

    `old` is the case in the plan `before`, and `new` the same patient's in `after`.
    """
    started = after.day.patient_by_id[new.patient_id].stages_started
    what = []
    if started <= Stage.SURGERY:
        if new.room != old.room:
            what.append(f"{old.room} → {new.room}")
        shift, time = _shift(before, old, after, new, Stage.SURGERY)
        if shift > 0:
            what.append(tr("{length} later, at {time}", length=format_duration(shift), time=time))
        elif shift < 0:
            length = format_duration(-shift)
            what.append(tr("{length} earlier, at {time}", length=length, time=time))
    moved = bool(what)
    # In a single timetable the call can move without the surgery, and the ward must be told.
    if after.has_one_timetable and not started and new.preop.unit is not None:
        shift, time = _shift(before, old, after, new, Stage.PREOP)
        if shift:
            what.append(tr("send for at {time}", time=time))
    for stage in Stage.PREOP, Stage.RECOVERY:
        bed = new.stay(stage).unit
        if stage >= started and bed is not None and bed != old.stay(stage).unit:
            what.append(
                tr("pre-op in {bed}", bed=bed)
                if stage is Stage.PREOP
                else tr("recovery in {bed}", bed=bed)
            )
    if elsewhere := _assumed_elsewhere(old, after, new):
        what.append(elsewhere)
    return CaseChange(new.patient_id, tuple(what), moved)


def _assumed_elsewhere(old: Case, after: Plan, new: Case) -> str:
    """Return a phrase if the patient is now assumed to lie in another bed or room, or else "".

    `old` is their case in the previous plan, and `new` in the plan `after`. Only a place that was
    guessed from the plan, and not recorded by staff, counts.
    """
    patient = after.day.patient_by_id[new.patient_id]
    if not patient.stages_started:
        return ""
    stage = Stage(patient.stages_started - 1)
    actual, was, stay = patient.actual[stage], old.stay(stage).unit, new.stay(stage)
    if actual is None or not actual.unit_assumed or stay.leave.likely < after.day.present:
        return ""
    if was is None or stay.unit in (None, was):
        return ""
    return tr("assumed to be in {place}, not {old}", place=stay.unit, old=was)


def _shift(before: Plan, old: Case, after: Plan, new: Case, stage: Stage) -> tuple[int, str]:
    """Return the minutes by which a stage now starts later, and its new clock time as text.

    `old` is the case in the plan `before`, and `new` the same patient's in `after`.
    """
    start = new.stay(stage).start.likely
    shift = after.day.clock(start) - before.day.clock(old.stay(stage).start.likely)
    return shift, clock_text(after.day, start)
