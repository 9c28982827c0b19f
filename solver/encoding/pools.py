"""Finds the rooms, beds, people and devices that each stage of a patient may use."""

from solver.model import BedUse, Case, Day, Kind, Patient, Stage, Stay, Unit

Pool = tuple[int, ...]
"""Rooms, beds, people or devices of which any one would do, as indexes into `Day.units`."""


class Pools:
    """Looks up the rooms, beds, people and devices that a patient may use.

    It gives them as indexes into `Day.units`, and leaves out closed ones unless they are asked for.
    """

    def __init__(self, day: Day) -> None:
        self.day = day
        self.index = {(unit.kind, unit.name): index for index, unit in enumerate(day.units)}
        self._all_rooms = self._in_service(Kind.ROOM)
        beds = self._in_service(Kind.BED)
        self._beds = {
            stage: tuple(bed for bed in beds if day.units[bed].use in (BedUse.BOTH, use))
            for stage, use in ((Stage.PREOP, BedUse.PREOP), (Stage.RECOVERY, BedUse.RECOVERY))
        }
        shared = [day.units[bed] for bed in beds if day.units[bed].use is BedUse.BOTH]
        self._longest_bed_turnover = max((bed.turnover for bed in shared), default=0)

    def named(self, kind: Kind, name: str, in_service: bool = True) -> Pool:
        """Return the indexes of the rooms, beds, people or devices that go by this name.

        With `in_service`, closed ones are left out.
        """
        units = self.day.units_named(kind, name)
        return tuple(self.index[kind, u.name] for u in units if not (in_service and u.closed))

    def rooms(self, patient: Patient) -> Pool:
        """Return the open rooms that the patient is allowed, or only the one they are locked to."""
        rooms = self._all_rooms
        locked = () if patient.locked_room is None else (patient.locked_room,)
        for names in filter(None, (patient.rooms, locked)):
            allowed = {room for name in names for room in self.named(Kind.ROOM, name)}
            rooms = tuple(room for room in rooms if room in allowed)
        return rooms

    def staff(self, patient: Patient, in_service: bool = True) -> list[Pool]:
        """For each person and device that the patient needs, list the indexes of all that would do.

        The shortest choice comes first, so that choosing in this order leaves one for each. With
        `in_service`, closed ones are left out.
        """
        return sorted((self.named(kind, name, in_service) for kind, name in patient.needs), key=len)

    def beds(self, stage: Stage) -> Pool:
        """Return the open beds that may be used for this stage, which is pre-op or recovery."""
        return self._beds[stage]

    def preop_beds(self, patient: Patient) -> Pool:
        """Return the beds that the patient may use for pre-op.

        If there is only one recovery bed and the patient cannot use a bed twice, it is left out.
        """
        recovery = self._beds[Stage.RECOVERY]
        if len(recovery) == 1 and self.needs_two_beds(patient):
            return tuple(bed for bed in self._beds[Stage.PREOP] if bed != recovery[0])
        return self._beds[Stage.PREOP]

    def needs_two_beds(self, patient: Patient) -> bool:
        """Return True if the patient must recover in another bed than their pre-op bed.

        That is so if the surgery can be over before the pre-op bed has been cleaned.
        """
        return (
            bool(patient.preop and patient.recovery)
            and patient.surgery.shortest < self._longest_bed_turnover
        )

    def case(self, patient: Patient, stays: list[Stay], staff: list[int]) -> Case:
        """Build one patient's part of a plan.

        `stays` has the place and times of pre-op, surgery and recovery, and `staff` the indexes in
        `Day.units` of the people and devices.
        """
        units = [self.day.units[unit] for unit in staff]
        surgeons, equipment, others, person = (
            tuple(unit.name for unit in units if unit.kind is kind)
            for kind in (Kind.SURGEON, Kind.EQUIPMENT, Kind.STAFF, Kind.PATIENT)
        )
        preop, surgery, recovery = stays
        return Case(patient.id, preop, surgery, recovery, surgeons, equipment, others, *person)

    def _in_service(self, kind: Kind) -> Pool:
        units = enumerate(self.day.units)
        return tuple(index for index, unit in units if unit.kind is kind and not unit.closed)


def keeps_order(unit: Unit, pool: Pool) -> bool:
    """Return True if, on the day, this person or device takes its cases in the planned order.

    Surgeons do, and so does any other person who is alone in `pool`, which lists all who could do
    the job. The rest take cases as they become ready.
    """
    return unit.kind is Kind.SURGEON or (unit.kind is not Kind.EQUIPMENT and len(pool) == 1)
