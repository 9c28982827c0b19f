"""Work out what a lineup costs under the goal `smooth`, and which plan it gives.

A lineup is each room's order of cases, and how early each patient is sent for.
"""

from collections.abc import Iterable
from typing import NamedTuple

from solver.encoding import Lineup, Slot, TheatreEncoder, longest_list_first, posted_plan
from solver.kernel import LineupAnnealer, Theatre
from solver.language import tr
from solver.model import Fault, InputError, Plan, checked, clock_text, format_clock
from solver.simulation import search_input, stratified_minutes

# Minutes of overtime, multiplied by the number of the attempt. A change that repairs a broken rule
# gains far more than any of these.
_REPAIR_TEMPERATURES = 3000.0, 300.0, 30.0, 3.0
# Units of work (each about a nanosecond) for one attempt: a few hundredths of a second, since most
# repairs take one move.
_REPAIR_WORK = 25_000_000
# After so many attempts, each hotter than the last, the fixed times are taken to clash.
_REPAIR_ATTEMPTS = 12


class Draws(NamedTuple):
    """On how many simulated days a search judges plans, and the seed of their durations.

    Each room by itself is played on all `runs`. The first `whole_day_runs` of them are also played
    as whole days, with beds, people and devices.
    """

    runs: int
    whole_day_runs: int
    seed: int = 1


NO_DRAWS = Draws(8, 8)
"""The fewest simulated days that the kernel takes, for when only the timetable is wanted."""


class SmoothDay:
    """A day with random durations drawn, on which to judge orders of cases and make plans of them.

    It copies what the encoder holds when it is made, so set the cases' old places and the limit on
    changes before that.
    """

    def __init__(self, encoder: TheatreEncoder, draws: Draws) -> None:
        self.encoder = encoder
        inputs = search_input(encoder)
        parts = draws.whole_day_runs, draws.runs - draws.whole_day_runs
        self.minutes = stratified_minutes(inputs.cases, parts, draws.seed)
        self.theatre = Theatre(encoder.spec, inputs, self.minutes, draws.whole_day_runs)
        self._judge = LineupAnnealer(self.theatre, True, 0)
        self.usual = longest_list_first(encoder)
        # Waiting is moved to where it saves overtime, but its sum stays near the usual.
        extra = encoder.spec.weights.extra_wait * len(encoder.patients)
        self.theatre.fair_wait = self.annealer(self.usual, 0, whole_day=False).waited + extra

    def annealer(self, start: Lineup, seed: int, whole_day: bool = True) -> LineupAnnealer:
        """Return an annealer that begins at the room orders and sending times in `start`.

        Unless `whole_day` is true, it takes beds and staff to be always free, which is much
        quicker.
        """
        annealer = LineupAnnealer(self.theatre, whole_day, seed)
        annealer.load(*start)
        return annealer

    def cost(self, lineup: Lineup) -> float:
        """Return what these room orders cost on the simulated days, in minutes of overtime."""
        return self._judge.load(*lineup)

    def in_turn(self, lineup: Lineup) -> Lineup:
        """Return the room orders with the cases marked to go first or last moved into place."""
        self._judge.lineup.load(*lineup)
        return Lineup(*self._judge.lineup.saved())

    def slots(self, lineup: Lineup) -> list[Slot]:
        """Return each case's times and beds, if the rooms take their cases in these orders."""
        self._judge.lineup.load(*lineup)
        return [Slot(*slot) for slot in self._judge.poster.timetable(self._judge.lineup)]

    def keeps_rules(self, lineup: Lineup) -> bool:
        """Return True if the times that follow from these room orders break no rule."""
        return not any(slot.broken for slot in self.slots(lineup))

    def plan(self, lineup: Lineup) -> Plan:
        """Return the checked plan that follows from these room orders, which must keep the rules.

        It has only likely times, with no estimate yet of how early or late they may fall.
        """
        return checked(posted_plan(self.encoder, self.in_turn(lineup), self.slots(lineup)))

    def best_of(self, lineups: Iterable[Lineup]) -> Lineup:
        """Return the cheapest of these choices of room orders, repaired if it breaks a rule.

        If no repair is found, the result still breaks a rule.
        """
        distinct = list({repr(lineup): lineup for lineup in lineups}.values())
        best = min(distinct, key=self.cost) if len(distinct) > 1 else distinct[0]
        for attempt in range(_REPAIR_ATTEMPTS):
            if self.keeps_rules(best):
                break
            annealer = self.annealer(best, attempt)
            for temperature in _REPAIR_TEMPERATURES:
                annealer.advance(_REPAIR_WORK // len(_REPAIR_TEMPERATURES), temperature * attempt)
            best = Lineup(*annealer.best.saved())
        return self.in_turn(best)

    def clashes(self, lineup: Lineup) -> InputError:
        """Return an error that says which fixed start times these room orders miss, and why."""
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
