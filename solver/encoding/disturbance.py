"""How much an emergency would delay the other cases of a room, so that it can choose the room."""

from solver.encoding.pauses import clear_of, pauses_for
from solver.model import Day, Kind, Patient, Plan, Stage, Unit


def delay_to_others(day: Day, plan: Plan, emergency: Patient, room: Unit, enters: int) -> int:
    """Return the total minutes by which the room's waiting cases would start later than planned.

    The emergency enters the room at the minute `enters` of `day`, and all durations are the likely
    ones. The plan may have been made before the day was last edited.
    """
    listed = {patient.id: patient for patient in day.listed}
    free = enters + emergency.surgery.likely + day.turnover_after(emergency.id, room)
    delay = 0
    for use in plan.timelines.get((Kind.ROOM, room.name), []):
        patient, case = listed.get(use.patient_id), plan.case_by_id[use.patient_id]
        if patient is None or patient.id == emergency.id or patient.stages_started > Stage.SURGERY:
            continue
        planned = plan.day.clock(case.surgery.start.likely) - day.start
        length, turnover = patient.surgery.likely, day.turnover_after(patient.id, room)
        if planned + length + turnover <= enters:
            continue
        if planned >= free:
            break
        team = [unit for key in case.held for unit in day.units_named(*key)]
        start = clear_of(pauses_for(patient, [room, *team]), free, length)
        delay += start - planned
        free = start + length + turnover
    return delay
