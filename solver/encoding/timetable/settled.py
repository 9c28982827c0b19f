"""Works out what a search for least overtime may no longer change once the day has begun."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from solver.encoding.pools import Pools
from solver.encoding.under_way import provisional_cases
from solver.model import Case, Day, Kind, Patient, Plan, Stage, certain, waiting_emergencies


class Settled:
    """The rooms, beds and times that a search must keep: those of begun cases and emergencies.

    Patients in pre-op are the exception if they are in `waiting`: a search may still move them.
    """

    def __init__(self, day: Day, old: Plan | None, keep_waiting: bool) -> None:
        """Fix the places and times of begun cases and emergencies, near those of the plan `old`.

        With `keep_waiting`, the patients in pre-op get a fixed room and time too, so that none can
        be left without one.
        """
        self.day, self.pools = day, Pools(day)
        cases = provisional_cases(_at_likely_times(day), self.pools, old and old.without_spans)
        self.cases = {
            case.patient_id: case.with_times(lambda t: certain(t.likely)) for case in cases
        }
        self.waiting: dict[str, int | None] = {}
        """The bed of each patient in pre-op whose room and position are still open, by id."""
        self._tally()
        enters = {who: case.surgery.start.likely for who, case in self.cases.items()}
        # Until the last emergency is in a room, everyone under way keeps their provisional place.
        last = max((enters[patient.id] for patient in waiting_emergencies(day)), default=-1)
        in_preop = [p for p in day.listed if p.stages_started == 1 and enters[p.id] > last]
        if in_preop and not keep_waiting:
            self.waiting = {p.id: self.unit_of(self.cases[p.id], Stage.PREOP) for p in in_preop}
            self._tally()
            beds = [bed for bed in self.waiting.values() if bed is not None]
            # If the records put two patients in one bed, everyone in pre-op is settled after all.
            if len(set(beds)) < len(beds) or any(
                self.free_at[bed] > self._ready(bed) for bed in beds
            ):
                self.waiting = {}
                self._tally()

    def is_pinned(self, patient: Patient) -> bool:
        """Return True if a search may not change the patient's room and times.

        That holds for emergencies and begun cases, except for those in pre-op who may still be
        moved.
        """
        return patient.id in self.cases and patient.id not in self.waiting

    def has_left_room(self, patient: Patient) -> bool:
        """Return True if the patient no longer belongs in any room's order.

        That is so once they have left the room, or if they are in a room that the hospital lacks.
        """
        if patient.stages_started <= Stage.SURGERY:
            return False
        surgery = patient.actual[Stage.SURGERY]
        is_over = surgery is None or surgery.end is not None
        is_done = patient.stages_started > Stage.RECOVERY or (
            is_over and not patient.recovery.likely
        )
        return is_done or self.cases[patient.id].surgery.unit is None

    def unit_of(self, case: Case, stage: Stage) -> int | None:
        """Return the index in `Day.units` of the case's room or bed for this stage, if any."""
        return self.pools.index.get((stage.kind, case.stay(stage).unit or ""))

    def _ready(self, bed: int) -> int:
        """Return the minute at which the bed would be ready again if its patient left now."""
        return self.day.present + self.day.units[bed].turnover

    def _tally(self) -> None:
        """Work out when each room, bed, person and device is busy with cases that cannot move."""
        units = self.day.units
        self.free_at = [unit.opens for unit in units]
        """For each room, bed, person and device, when all that has begun is over and cleaned up."""
        self.known_free_at = list(self.free_at)
        """When each is free of the stages that are surely over. The rest is simulated."""
        self.booked: dict[int, list[tuple[int, int]]] = defaultdict(list)
        """For each of them, the periods reserved for stages that cannot move and have not begun."""
        self.last_room: dict[int, str] = {}
        for case in sorted(self.cases.values(), key=lambda case: case.surgery.start.likely):
            patient = self.day.patient_by_id[case.patient_id]
            if patient.id in self.waiting:
                continue
            for unit, stage, since, until in self._uses(case):
                free = until + self.day.turnover_after(patient.id, units[unit])
                if stage >= patient.stages_started:
                    self.booked[unit].append((since, free))
                    continue
                self.free_at[unit] = max(self.free_at[unit], free)
                if self._is_over(patient, stage):
                    self.known_free_at[unit] = max(self.known_free_at[unit], free)
                if stage is Stage.SURGERY and units[unit].kind is not Kind.ROOM:
                    self.last_room[unit] = case.room

    def _is_over(self, patient: Patient, stage: Stage) -> bool:
        """Return True if the records show that the patient has left this pre-op or surgery.

        It is always False for recovery.
        """
        if stage is Stage.SURGERY:
            return self.has_left_room(patient)
        return stage is Stage.PREOP and patient.stages_started > Stage.SURGERY

    def _uses(self, case: Case) -> Iterator[tuple[int, Stage, int, int]]:
        """Yield index, stage, start and end for each room, bed, person and device of the case."""
        for stage in Stage:
            if (unit := self.unit_of(case, stage)) is not None:
                yield unit, stage, case.stay(stage).start.likely, case.stay(stage).leave.likely
        for key in case.held:
            surgery = case.surgery
            yield self.pools.index[key], Stage.SURGERY, surgery.start.likely, surgery.end.likely


def _at_likely_times(day: Day) -> Day:
    """Return the day with only the likely durations for patients under way and emergencies."""
    patients = (
        replace(
            patient,
            preop=certain(patient.preop.likely),
            surgery=certain(patient.surgery.likely),
            recovery=certain(patient.recovery.likely),
        )
        if patient.under_way or patient.emergency
        else patient
        for patient in day.patients
    )
    likely = replace(day, patients=tuple(patients))
    # The time between two surgeries of one person rests on their longest durations.
    vars(likely)["units"] = day.units
    return likely
