"""How one plan differs from another, in the manager's words."""

from solver.analysis import room_overtime
from solver.language import tr, trn
from solver.model import Case, Change, Plan, Stage, clock_text, format_duration, join_phrases

_MOST_DESCRIBED, _MOST_NAMED = 2, 5


def list_changes(before: Plan, after: Plan) -> list[Change]:
    """In the order of the day, at the likely times. What has already started is no change."""
    changes = []
    for case in sorted(after.cases, key=lambda case: case.surgery.start.likely):
        if old := before.case_by_id.get(case.patient_id):
            change = _change(before, old, after, case)
        else:
            time = clock_text(after.day, case.surgery.start.likely)
            added = tr("added in {room} at {time}", room=case.room, time=time)
            change = Change(case.patient_id, (added,), True)
        if change.what:
            changes.append(change)
    gone = [case.patient_id for case in before.cases if case.patient_id not in after.case_by_id]
    return changes + [Change(who, (tr("taken out of the plan"),), True) for who in gone]


def describe_others(before: Plan, after: Plan, patient_id: str) -> str:
    """Which surgeries changed room or time beside this patient's."""
    others = [c for c in list_changes(before, after) if c.moved and c.patient_id != patient_id]
    if not others:
        return tr("No other case moved.")
    if len(others) <= _MOST_DESCRIBED:
        names = [tr("{id} ({change})", id=c.patient_id, change=c.what[0]) for c in others]
    else:
        names = [change.patient_id for change in others[:_MOST_NAMED]]
    if more := len(others) - len(names):
        return tr("Also moved: {cases} and {count} more.", cases=join_phrases(names), count=more)
    return tr("Also moved: {cases}.", cases=join_phrases(names))


def describe_cost(before: Plan, after: Plan, *, count: bool = True) -> str:
    """The effect on the likely mean finish and room overtime, and how many cases moved."""
    finish = after.mean_finish.likely - before.mean_finish.likely
    finish += after.day.start - before.day.start
    if abs(finish) < 0.5:
        parts = [tr("Mean finish unchanged")]
    elif finish > 0:
        parts = [tr("Mean finish {time} later", time=format_duration(max(1, finish)))]
    else:
        parts = [tr("Mean finish {time} earlier", time=format_duration(max(1, -finish)))]
    overtime = room_overtime(after).likely - room_overtime(before).likely
    if overtime > 0:
        parts.append(tr("overtime {time} more", time=format_duration(overtime)))
    elif overtime < 0:
        parts.append(tr("overtime {time} less", time=format_duration(-overtime)))
    if count and (moved := sum(change.moved for change in list_changes(before, after))):
        parts.append(trn("{n} case changes room or time", "{n} cases change room or time", moved))
    return tr("{reason}.", reason=join_phrases(parts))


def _change(before: Plan, old: Case, after: Plan, new: Case) -> Change:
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
    # A posted plan's call does not simply follow the surgery, and the ward must be told.
    if after.posted and not started and new.preop.unit is not None:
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
    return Change(new.patient_id, tuple(what), moved)


def _shift(before: Plan, old: Case, after: Plan, new: Case, stage: Stage) -> tuple[int, str]:
    """By how many minutes the stage's start has moved, and the clock time that it has now."""
    start = new.stay(stage).start.likely
    shift = after.day.clock(start) - before.day.clock(old.stay(stage).start.likely)
    return shift, clock_text(after.day, start)
