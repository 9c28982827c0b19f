"""Changes to a plan that may be worth suggesting, before anything is known of what they save."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from solver.advice.steps import Step, best_steps, taken
from solver.booking import limit_to_booked_times, rebooked, starts_after_a_gap
from solver.encoding import (
    Lineup,
    TheatreEncoder,
    Weights,
    carried_over,
    check_day,
    hold_times,
    room_orders,
)
from solver.language import tr
from solver.model import InputError, Plan, PlanKind, Settings, clock_text, join_phrases
from solver.planners import rearranged
from solver.search import NO_DRAWS, Draws, SmoothDay

LEAST_SAVING = 5.0
"""The fewest minutes of overtime that a change must save to be worth a phone call."""
_HELD_BACK = 15
"""A case that could start this many minutes sooner counts as held back by its planned time."""
_ROUGH = Draws(128, 8)
"""The few simulated days on which every possible move is tried."""
_FINE = Draws(1024, 128)
"""The simulated days on which the most promising moves are ranked."""


@dataclass(frozen=True, slots=True)
class ProposedChange:
    """One change, which can be made to the plan alone or after other changes."""

    patient_ids: tuple[str, ...]
    """The cases that the change is about."""
    apply: Callable[[Plan], Plan | None]
    """Returns the given plan with the change made, or None if it does not fit or breaks a rule."""
    describe: Callable[[Plan], str]
    """Says what to do, given the plan with the change made."""


def earlier_starts(plan: Plan) -> Iterator[ProposedChange]:
    """Yield proposals to start a booked room earlier, or to close a long gap in a room.

    No other change does this unasked, because the times have been told to people.
    """
    if plan.kind is PlanKind.BOOKING:
        firsts = [order[0] for order in room_orders(plan).values()]
        for who in (*firsts, *starts_after_a_gap(plan)):
            yield ProposedChange(
                (who,), partial(_sooner, who), partial(_describe_sooner, plan, who)
            )
    elif plan.day.now is not None:
        encoder = TheatreEncoder(plan.day, Weights(), plan)
        for number in _held_back(encoder, plan):
            who = encoder.patients[number].id
            yield ProposedChange((who,), partial(_closed_up, who), partial(_describe_gap, who))


class MoveFinder:
    """Finds, one after another, the moves of cases and surgeons' lists that improve a plan most."""

    def __init__(self, plan: Plan, settings: Settings) -> None:
        """Prepare to look for moves in the plan. Raises InputError if its day cannot be planned."""
        check_day(plan.day)
        self._encoder = TheatreEncoder(plan.day, Weights.sending_early(settings.send_early), plan)
        if plan.kind is PlanKind.BOOKING:
            limit_to_booked_times(self._encoder, plan)
        elif plan.day.now is not None:
            # Or the moves would be measured against a day whose gaps had closed by themselves.
            for number in _held_back(self._encoder, plan):
                case = plan.case_by_id[self._encoder.patients[number].id]
                least = case.preop.start.likely, case.surgery.start.likely
                self._encoder.spec.cases[number].least = least
        carried = carried_over(self._encoder, room_orders(plan))
        self._rough, self._fine = (
            SmoothDay(self._encoder, draws._replace(seed=settings.seed))
            for draws in (_ROUGH, _FINE)
        )
        self._plan = plan
        self._first = self._lineup = self._fine.in_turn(carried)
        self._moved: set[int] = set()
        self._steps: dict[ProposedChange, Step] = {}

    def best_moves(self, stop: Callable[[], bool]) -> Iterator[ProposedChange]:
        """Yield the moves that help both alone and after those accepted so far, the best first."""
        if not self._encoder.patients:
            return
        fine, first = self._fine, self._first
        for gain, step in best_steps(self._rough, fine, self._lineup, self._moved, stop):
            alone = taken(first, step)
            if gain < LEAST_SAVING or alone is None or fine.in_turn(alone) != alone:
                continue
            if fine.cost(first) - fine.cost(alone) >= LEAST_SAVING:
                ids = self._ids(step.moved)
                proposal = ProposedChange(
                    ids, partial(self._apply, step), partial(self._describe, step)
                )
                self._steps[proposal] = step
                yield proposal

    def accept(self, proposal: ProposedChange) -> None:
        """Look for the next moves as if this one had been made. No case is moved twice."""
        step = self._steps[proposal]
        self._lineup = taken(self._lineup, step) or self._lineup
        self._moved.update(step.moved)

    def _ids(self, numbers: tuple[int, ...]) -> tuple[str, ...]:
        return tuple(self._encoder.patients[number].id for number in numbers)

    def _apply(self, step: Step, plan: Plan) -> Plan | None:
        """Return the plan with this move or swap made, or None if it cannot be made."""
        number_of = {patient.id: number for number, patient in enumerate(self._encoder.patients)}
        orders = room_orders(plan)
        before = [orders.get(room.name, []) for room in self._encoder.rooms]
        to_come = [[number_of[who] for who in order if who in number_of] for order in before]
        if (after := taken(Lineup(to_come, []), step)) is None:
            return None
        for room, old, new in zip(self._encoder.rooms, before, after.orders, strict=True):
            done = [who for who in old if who not in number_of]
            orders[room.name] = [*done, *self._ids(tuple(new))]
        with suppress(InputError):
            return rearranged(plan, orders, list(self._ids(step.moved)))
        return None

    def _describe(self, step: Step, after: Plan) -> str:
        """Return the instruction for this move or swap. `after` is the plan with it made."""
        who = self._ids(step.cases)[0]
        source, room = self._plan.case_by_id[who].room, after.case_by_id[who].room
        time = clock_text(after.day, after.case_by_id[who].surgery.start.likely)
        fields = {"cases": self._name(step.cases), "source": source, "room": room, "time": time}
        if step.in_exchange:
            others = self._name(step.in_exchange)
            return tr("Swap {cases} in {source} with {others} in {room}", others=others, **fields)
        if source == room:
            return tr("Start {cases} at {time} in {room}", **fields)
        if after.day.now is not None and step.before is None:
            return tr("{room} will be free first, so move {cases} there from {source}", **fields)
        return tr("Move {cases} from {source} to {room} at {time}", **fields)

    def _name(self, numbers: tuple[int, ...]) -> str:
        """Return the words for the cases with these indexes: their ids and their surgeon."""
        ids = join_phrases(self._ids(numbers))
        surgeons = self._encoder.patients[numbers[0]].surgeons
        if not surgeons:
            return ids
        if len(numbers) == self._encoder.spec.cases[numbers[0]].list_size > 1:
            return tr("{surgeon}'s list ({ids})", surgeon=surgeons[0], ids=ids)
        return tr("{ids} ({surgeon})", ids=ids, surgeon=surgeons[0])


def _held_back(encoder: TheatreEncoder, plan: Plan) -> list[int]:
    """Return the index of each room's first case that could start much sooner than planned.

    The indexes are into `encoder.patients`.
    """
    if not encoder.patients:
        return []
    lineup = carried_over(encoder, room_orders(plan))
    slots = SmoothDay(encoder, NO_DRAWS).slots(lineup)

    def gap(number: int) -> int:
        planned = plan.case_by_id[encoder.patients[number].id].surgery.start.likely
        return planned - slots[number].start

    held = ([number for number in order if gap(number) >= _HELD_BACK] for order in lineup.orders)
    return [numbers[0] for numbers in held if numbers]


def _closed_up(who: str, timetable: Plan) -> Plan | None:
    """Return the plan with the cases in the room of patient `who` as early as they can be.

    Return None if that breaks a rule, or if the patient starts no sooner.
    """
    encoder = TheatreEncoder(timetable.day, Weights(), timetable)
    lineup = carried_over(encoder, room_orders(timetable))
    hold_times(encoder, lineup, free_rooms={encoder.room_number[timetable.case_by_id[who].room]})
    smooth = SmoothDay(encoder, NO_DRAWS)
    return _if_sooner(who, timetable, smooth.plan(lineup)) if smooth.keeps_rules(lineup) else None


def _sooner(who: str, booking: Plan) -> Plan | None:
    """Return the booking with this patient's surgery started sooner, or None if it cannot be."""
    after = rebooked(booking, room_orders(booking), sooner=[who])
    return _if_sooner(who, booking, after) if isinstance(after, Plan) else None


def _if_sooner(who: str, before: Plan, after: Plan) -> Plan | None:
    """Return `after` if the patient's surgery starts sooner in it than in `before`, else None."""
    was, now = (plan.case_by_id[who].surgery.start.likely for plan in (before, after))
    return after if now < was else None


def _describe_sooner(before: Plan, who: str, after: Plan) -> str:
    """Word the advice to start a room earlier or, if patient `who` is not first, to close a gap."""
    case = after.case_by_id[who]
    if room_orders(before)[case.room][0] != who:
        return _describe_gap(who, after)
    time = clock_text(after.day, case.surgery.start.likely)
    return tr("Start {room} earlier, at {time}", room=case.room, time=time)


def _describe_gap(who: str, after: Plan) -> str:
    """Return the advice to close a gap by starting patient `who` at their time in `after`."""
    case = after.case_by_id[who]
    time = clock_text(after.day, case.surgery.start.likely)
    return tr("Close the gap in {room}: start {id} at {time}", room=case.room, id=who, time=time)
