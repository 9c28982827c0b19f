"""A short list of changes that would cut a plan's overtime, each with what it saves."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from solver.analysis import departures, forecast
from solver.editing.posted import refit_posted, with_best_calls
from solver.editing.steps import Step, best_steps, taken
from solver.encoding import Lineup, TheatreEncoder, Weights, carried_over, room_orders
from solver.language import tr
from solver.model import (
    Plan,
    Settings,
    checked,
    clock_text,
    format_duration,
    join_phrases,
    overtaken_emergencies,
)
from solver.search import Draws, SmoothDay
from solver.simulation import with_spans

# In minutes of overtime. Less is not worth a phone call.
LEAST_SAVING = 5.0
_LEAST_SHIFT, _SMALL_SHIFT, _MOST_NAMED = 5, 15, 5
_ROUGH, _FINE = Draws(128, 8), Draws(1024, 128)


@dataclass(frozen=True, slots=True)
class Suggestion:
    text: str
    """What to do, what it saves and whom it affects."""
    saves: float
    """Minutes of expected overtime, if only this is done."""
    patient_ids: tuple[str, ...]
    """Those who change room or turn. None if only times shift."""
    plan: Plan
    """With only this done."""
    plan_so_far: Plan
    """With this and all before it done, which has so many changes and so much overtime."""
    changes_so_far: int
    overtime_so_far: float


def suggest(
    plan: Plan, settings: Settings | None = None, stop: Callable[[], bool] = bool, most: int = 5
) -> list[Suggestion]:
    """The best first; after `stop`, those so far. Takes a second or two. May raise InputError.

    Savings are on the draws of `forecast`, not those that chose the steps.
    For a booking, the first suggestion may be to shift times and no more. Its other suggestions
    shift them too, since every plan of ours keeps the rules.
    """
    settings = settings or Settings()
    start = plan
    if plan.as_booked or not plan.posted:
        start = with_best_calls(refit_posted(plan, plan.day, settings, stop), settings, stop)
    before, orders = _overtime(plan), room_orders(plan)
    found: list[Suggestion] = []
    reached = before if start is plan else _overtime(start)
    moved = tuple(departure.patient_id for departure in departures(orders, start))
    mending = (
        tr("To keep the rules, this also moves {ids}.", ids=join_phrases(moved)) if moved else ""
    )
    if plan.as_booked and before - reached >= LEAST_SAVING:
        text = _with_saving(tr("Shift the times, and when patients are sent for"), before, reached)
        text = " ".join(filter(None, (text, _new_times(plan, start, ()), mending)))
        found.append(Suggestion(text, before - reached, moved, start, start, len(moved), reached))
    baseline = reached
    for action, who, alone, so_far in improvements(start, settings, stop):
        overtime = _overtime(alone)
        total = overtime if so_far is alone else _overtime(so_far)
        gains = min(baseline - overtime, reached - total) >= LEAST_SAVING / 2
        if not gains or before - overtime < LEAST_SAVING:
            break
        reached, changes = total, len(departures(orders, so_far))
        spanned = checked(with_spans(alone, settings.seed))
        so_far = spanned if so_far is alone else checked(with_spans(so_far, settings.seed))
        sentences = _with_saving(action, before, overtime), _affected(plan, alone, who), mending
        text = " ".join(filter(None, sentences))
        found.append(Suggestion(text, before - overtime, who, spanned, so_far, changes, total))
        if len(found) >= most:
            break
    return found


def improvements(
    plan: Plan, settings: Settings, stop: Callable[[], bool] = bool
) -> Iterator[tuple[str, tuple[str, ...], Plan, Plan]]:
    """Each step in words, who moves, the plan with it alone, and with those before. No spans."""
    encoder = TheatreEncoder(plan.day, Weights.sending_early(settings.send_early), plan)
    first = lineup = carried_over(encoder, room_orders(plan))
    rough, fine = (SmoothDay(encoder, d._replace(seed=settings.seed)) for d in (_ROUGH, _FINE))
    moved: set[int] = set()
    while encoder.patients and not stop():
        for gain, step in best_steps(rough, fine, lineup, moved, stop):
            alone, so_far = taken(first, step), taken(lineup, step)
            if gain < LEAST_SAVING or alone is None or so_far is None:
                continue
            if fine.in_turn(alone) != alone or fine.cost(first) - fine.cost(alone) < LEAST_SAVING:
                continue
            if fine.keeps_rules(alone) and not overtaken_emergencies(single := fine.plan(alone)):
                who = tuple(encoder.patients[number].id for number in step.moved)
                together = single if lineup is first else fine.plan(so_far)
                yield _in_words(encoder, first, step, single), who, single, together
                lineup, moved = so_far, moved | set(step.moved)
                break
        else:
            return


def _overtime(plan: Plan) -> float:
    """Rounded as it is shown, so that a saving is the difference that the user will see."""
    return round(forecast(plan).overtime.minutes)


def _with_saving(action: str, before: float, after: float) -> str:
    """The difference of the rounded figures, as the reader would work it out."""
    if (minutes := round(before) - round(after)) < 1:
        return tr("{reason}.", reason=action)
    return tr("{action}: saves {time} of overtime.", action=action, time=format_duration(minutes))


def _in_words(encoder: TheatreEncoder, lineup: Lineup, step: Step, after: Plan) -> str:
    source = next(room for room, order in enumerate(lineup.orders) if step.cases[0] in order)
    start = after.case_by_id[encoder.patients[step.cases[0]].id].surgery.start.likely
    fields = {
        "cases": _name(encoder, step.cases),
        "source": encoder.rooms[source].name,
        "room": encoder.rooms[step.room].name,
        "time": clock_text(after.day, start),
    }
    if step.in_exchange:
        others = _name(encoder, step.in_exchange)
        return tr("Swap {cases} in {source} with {others} in {room}", others=others, **fields)
    if source == step.room:
        return tr("Start {cases} at {time} in {room}", **fields)
    if after.day.now is not None and step.before is None:
        return tr("{room} will be free first, so move {cases} there from {source}", **fields)
    return tr("Move {cases} from {source} to {room} at {time}", **fields)


def _name(encoder: TheatreEncoder, numbers: tuple[int, ...]) -> str:
    patients = [encoder.patients[number] for number in numbers]
    ids = join_phrases(patient.id for patient in patients)
    if not patients[0].surgeons:
        return ids
    surgeon = patients[0].surgeons[0]
    if len(numbers) == encoder.spec.cases[numbers[0]].list_size > 1:
        return tr("{surgeon}'s list ({ids})", surgeon=surgeon, ids=ids)
    return tr("{ids} ({surgeon})", ids=ids, surgeon=surgeon)


def _affected(before: Plan, after: Plan, moved: tuple[str, ...]) -> str:
    """The surgeons who now change room, and the others whose cases start noticeably otherwise."""

    def rooms(plan: Plan, surgeon: str) -> set[str]:
        return {case.room for case in plan.cases if surgeon in case.surgeons}

    own = dict.fromkeys(name for who in moved for name in after.case_by_id[who].surgeons)
    sentences = [
        tr("{surgeon} then changes room.", surgeon=name)
        for name in own
        if len(rooms(after, name)) > len(rooms(before, name))
    ]
    return " ".join(filter(None, [*sentences, _new_times(before, after, moved)]))


def _new_times(before: Plan, after: Plan, moved: tuple[str, ...]) -> str:
    """Whose other cases start at another time, the most shifted first."""
    shifts: dict[str, int] = {}
    for case in after.cases:
        was = before.case_by_id[case.patient_id].surgery.start.likely
        shift = abs(case.surgery.start.likely - was)
        name = case.surgeons[0] if case.surgeons else case.patient_id
        if shift >= _LEAST_SHIFT and case.patient_id not in moved:
            shifts[name] = max(shift, shifts.get(name, 0))
    large = {name: shift for name, shift in shifts.items() if shift > _SMALL_SHIFT}
    small = {name: shift for name, shift in shifts.items() if name not in large}
    groups = [_shifted_by(group) for group in (large, small) if group]
    return tr("Times change {shifts}.", shifts=join_phrases(groups)) if groups else ""


def _shifted_by(shifts: dict[str, int]) -> str:
    names = sorted(shifts, key=lambda name: -shifts[name])
    if (more := len(names) - _MOST_NAMED) > 1:
        names[_MOST_NAMED:] = [tr("{count} others", count=more)]
    time = format_duration(max(shifts.values()))
    return tr("by up to {time} for {names}", time=time, names=join_phrases(names))
