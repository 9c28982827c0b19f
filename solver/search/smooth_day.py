"""A day laid out for the goal `smooth`: what a lineup costs, and the plan that it gives."""

from collections.abc import Iterable
from typing import NamedTuple

from solver.encoding import Lineup, Slot, TheatreEncoder, longest_list_first, posted_plan
from solver.kernel import LineupAnnealer, Theatre
from solver.language import tr
from solver.model import Fault, InputError, Plan, Stage, checked, clock_text, format_clock
from solver.simulation import search_input, stratified_minutes

# A change that mends a broken rule gains far more than any of these.
_MENDING_TEMPERATURES = 3000.0, 300.0, 30.0, 3.0
_MENDING_WORK = 25_000_000
_MENDING_ROUNDS = 12


class Draws(NamedTuple):
    """How many days judge the rooms by themselves, and how many of those are played whole."""

    runs: int
    whole_day_runs: int
    seed: int = 1


class SmoothDay:
    """Finish with the encoder's homes and limits first: they are read once, here."""

    def __init__(self, encoder: TheatreEncoder, draws: Draws) -> None:
        self.encoder = encoder
        inputs = search_input(encoder)
        spreads = [spread for case in inputs.cases for spread in case.spreads]
        parts = draws.whole_day_runs, draws.runs - draws.whole_day_runs
        minutes = stratified_minutes(spreads, parts, draws.seed)
        self.minutes = minutes.reshape(-1, len(Stage), draws.runs)
        self.theatre = Theatre(encoder.spec, inputs, self.minutes, draws.whole_day_runs)
        self._judge = LineupAnnealer(self.theatre, True, 0)
        self.usual = longest_list_first(encoder)
        # Waiting is moved to where it saves overtime, but its sum stays near the usual.
        extra = encoder.spec.weights.extra_wait * len(encoder.patients)
        self.theatre.fair_wait = self.walk(self.usual, 0, whole_day=False).waited + extra

    def walk(self, start: Lineup, seed: int, whole_day: bool = True) -> LineupAnnealer:
        walk = LineupAnnealer(self.theatre, whole_day, seed)
        walk.load(*start)
        return walk

    def cost(self, lineup: Lineup) -> float:
        """In minutes of overtime, on this object's draws."""
        return self._judge.load(*lineup)

    def in_turn(self, lineup: Lineup) -> Lineup:
        """With first and last on the list where they must be."""
        self._judge.lineup.load(*lineup)
        return Lineup(*self._judge.lineup.saved())

    def slots(self, lineup: Lineup) -> list[Slot]:
        self._judge.lineup.load(*lineup)
        return [Slot(*slot) for slot in self._judge.poster.timetable(self._judge.lineup)]

    def keeps_rules(self, lineup: Lineup) -> bool:
        return not any(slot.broken for slot in self.slots(lineup))

    def plan(self, lineup: Lineup) -> Plan:
        """Checked, but with no spans yet. The lineup must keep the rules."""
        return checked(posted_plan(self.encoder, self.in_turn(lineup), self.slots(lineup)))

    def best_of(self, lineups: Iterable[Lineup]) -> Lineup:
        """The cheapest. If that breaks a rule, the nearest to it found that keeps them, if any."""
        distinct = list({repr(lineup): lineup for lineup in lineups}.values())
        best = min(distinct, key=self.cost) if len(distinct) > 1 else distinct[0]
        for attempt in range(_MENDING_ROUNDS):
            if self.keeps_rules(best):
                break
            walk = self.walk(best, attempt)
            for temperature in _MENDING_TEMPERATURES:
                walk.advance(_MENDING_WORK // len(_MENDING_TEMPERATURES), temperature * attempt)
            best = Lineup(*walk.best.saved())
        return self.in_turn(best)

    def clashes(self, lineup: Lineup) -> InputError:
        """Why the fixed times cannot all be kept, going by the lineup that comes nearest."""
        encoder, slots = self.encoder, self.slots(lineup)
        day, faults = encoder.day, []
        for room, order in zip(encoder.rooms, lineup.orders, strict=True):
            for place, number in enumerate(order):
                patient, slot = encoder.patients[number], slots[number]
                if not slot.broken:
                    continue
                if slot.start > encoder.spec.cases[number].fixed or not place:
                    time = clock_text(day, slot.start)
                    cause = tr(
                        "no room, team and beds are all free for it before {time}", time=time
                    )
                else:
                    other = encoder.patients[order[place - 1]].id
                    cause = tr("{room} is then still taken by {id}", room=room.name, id=other)
                time = format_clock(patient.fixed_time or 0)
                message = tr(
                    "{id} is fixed at {time}, but {cause}.", id=patient.id, time=time, cause=cause
                )
                faults.append(
                    Fault(message, column="fixed_time", patient=day.patients.index(patient))
                )
        return InputError(faults)
