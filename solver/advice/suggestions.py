"""A short list of changes that would cut a plan's overtime, each with what it saves."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from solver.advice.proposals import LEAST_SAVING, MoveFinder, ProposedChange, earlier_starts
from solver.analysis import forecast
from solver.booking import departures
from solver.editing import describe_new_times
from solver.encoding import room_orders
from solver.language import tr
from solver.model import Plan, Settings, format_duration, never_stop
from solver.simulation import with_spans

_LEAST_FURTHER_SAVING = LEAST_SAVING / 2
"""The minutes of overtime that a change must still save after the changes listed above it."""
_MOST_TRIED = 6
"""How many promising changes of one kind get a full forecast before the search for it ends."""


@dataclass(frozen=True, slots=True)
class Suggestion:
    """One change to a plan, which the manager can accept alone or with all before it."""

    text: str
    """What to do, what it saves, and who then starts earlier or later."""
    saves: float
    """The minutes of expected overtime that are saved if only this change is made."""
    patient_ids: tuple[str, ...]
    """The cases that the change is about."""
    plan: Plan
    """The plan with only this change made."""
    plan_so_far: Plan
    """The plan with this change and all before it made."""
    changes_so_far: int
    """How many cases have another room or position in `plan_so_far`."""
    overtime_so_far: float
    """The expected overtime of `plan_so_far`, in minutes."""


class _Tried(NamedTuple):
    """A proposed change, the plan that it gives, and the minutes of overtime that it saves."""

    proposal: ProposedChange
    plan: Plan
    saves: float


def can_be_advised(plan: Plan | None) -> bool:
    """Return True if changes can be suggested for the plan: it has cases and a single schedule.

    A plan with a schedule each for the shortest, likely and longest durations gets none.
    """
    return plan is not None and plan.has_one_timetable and bool(plan.cases)


def suggest(
    plan: Plan,
    settings: Settings | None = None,
    stop: Callable[[], bool] = never_stop,
    most: int = 5,
) -> list[Suggestion]:
    """Return up to `most` changes that cut the expected overtime of a plan with a single schedule.

    It takes a second or two, and returns those found so far once `stop` gives True. Savings are
    measured on other simulated days than those that chose the changes. Raises InputError if the
    plan's day cannot be planned.
    """
    settings = settings or Settings()
    finder, so_far = MoveFinder(plan, settings), plan
    late = {room.name: room.overtime.minutes for room in forecast(plan).rooms}

    def lateness(proposal: ProposedChange) -> float:
        return late[plan.case_by_id[proposal.patient_ids[0]].room]

    promising = (one for one in earlier_starts(plan) if lateness(one) >= LEAST_SAVING)
    sooner = _worthwhile(plan, sorted(promising, key=lateness, reverse=True), stop)
    starts = sorted(sooner, key=lambda one: -one.saves)
    found: list[Suggestion] = []

    def add(tried: _Tried) -> bool:
        """Add the change if it still gains after those above it."""
        nonlocal so_far
        together = tried.plan if so_far is plan else tried.proposal.apply(so_far)
        if together is None or _overtime(so_far) - _overtime(together) < _LEAST_FURTHER_SAVING:
            return False
        so_far = together
        found.append(_suggestion(plan, tried, together, settings.seed))
        return True

    while len(found) < most and not stop():
        for move in _worthwhile(plan, finder.best_moves(stop), stop):
            while starts and starts[0].saves > move.saves:
                add(starts.pop(0))
            if len(found) >= most or add(move):
                finder.accept(move.proposal)
                break
        else:
            break
    while starts and len(found) < most and not stop():
        add(starts.pop(0))
    return found[:most]


def _worthwhile(
    plan: Plan, proposals: Iterable[ProposedChange], stop: Callable[[], bool]
) -> Iterator[_Tried]:
    """Try the first few proposals, and yield those that keep the rules and save enough alone."""
    for proposal in islice(proposals, _MOST_TRIED):
        if not stop() and (after := proposal.apply(plan)) is not None:
            saves = _overtime(plan) - _overtime(after)
            if saves >= LEAST_SAVING:
                yield _Tried(proposal, after, saves)


def _overtime(plan: Plan) -> float:
    """Return the plan's expected overtime in whole minutes.

    It is rounded as it is shown, so that a saving is the difference that the user will see.
    """
    return round(forecast(plan).overtime.minutes)


def _suggestion(plan: Plan, tried: _Tried, together: Plan, seed: int) -> Suggestion:
    """Return a change that was tried on `plan` as a suggestion, with its text and what it saves.

    `together` is the plan with the earlier suggestions made too, and `seed` is for the simulation.
    """
    proposal, after, saves = tried
    action = tr(
        "{action}: saves {time} of overtime.",
        action=proposal.describe(after),
        time=format_duration(saves),
    )
    sentences = action, *_room_changes(plan, after, proposal), describe_new_times(plan, after)
    spanned = with_spans(after, seed)
    return Suggestion(
        " ".join(filter(None, sentences)),
        saves,
        proposal.patient_ids,
        spanned,
        spanned if together is after else with_spans(together, seed),
        len(departures(room_orders(plan), together)),
        _overtime(together),
    )


def _room_changes(before: Plan, after: Plan, proposal: ProposedChange) -> Iterator[str]:
    """Yield a sentence for each surgeon who has to work in more rooms than before."""

    def rooms(plan: Plan, surgeon: str) -> set[str]:
        return {case.room for case in plan.cases if surgeon in case.surgeons}

    cases = (after.case_by_id[who] for who in proposal.patient_ids)
    for name in dict.fromkeys(name for case in cases for name in case.surgeons):
        if len(rooms(after, name)) > len(rooms(before, name)):
            yield tr("{surgeon} then changes room.", surgeon=name)
