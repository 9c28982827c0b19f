"""Turns the times that staff observed during a day into cases for the library to learn."""

from solver.language import trn
from solver.learning.cases import PastBooking, PastCase, Timing
from solver.learning.room_gaps import UntimedCase, with_room_gaps
from solver.model import DAY, Actual, Day, Patient, Stage, Status, certain, duration_faults


def recorded_span(actual: Actual | None) -> tuple[int, int] | None:
    """Return a stage's start and end, or None if either is missing or was only assumed."""
    if actual is None or actual.end is None or actual.start_assumed or actual.end_assumed:
        return None
    return actual.start, actual.end


def describe_assumed(day: Day) -> str:
    """Say how many finished stages are left out for having assumed times, or return "" if none."""
    ended = (a for patient in day.patients for a in patient.actual if a and a.end is not None)
    if not (count := sum(recorded_span(actual) is None for actual in ended)):
        return ""
    return trn(
        "{n} stage is left out, as its start or end was only taken as planned.",
        "{n} stages are left out, as their start or end was only taken as planned.",
        count,
    )


def booking_of(patient: Patient) -> PastBooking:
    """Return where and how a patient was booked. The room is the one used, if that is recorded."""
    actual, surgery = patient.actual[Stage.SURGERY], patient.surgery
    is_booked = surgery.shortest == surgery.longest and Stage.SURGERY not in patient.estimated
    return PastBooking(
        patient.service,
        (actual.unit if actual else None) or patient.booked_room or "",
        None if patient.booked_start is None else patient.booked_start % DAY,
        surgery.likely if is_booked else None,
        patient.emergency,
    )


def recorded_cases(day: Day) -> tuple[list[PastCase], list[str]]:
    """Return the day's cases that can be learnt from, and sentences on what was left out."""
    cases, untimed, unusable = [], [], 0
    for patient in day.patients:
        timings = _timings(patient)
        sound = patient.procedure.strip() and patient.status is Status.LISTED
        usable = tuple(timing for timing in timings if sound and _is_possible(timing))
        unusable += len(timings) - len(usable)
        booking = booking_of(patient)
        if usable:
            surgeon = next(iter(patient.surgeons), "")
            case = PastCase(
                patient.procedure, surgeon, usable, patient.id, day.date, False, *booking
            )
            cases.append(case)
        else:
            went_ahead = patient.status is Status.LISTED
            untimed.append(UntimedCase(booking.room, day.date, booking.booked_start, went_ahead))
    notes = [note] if (note := describe_assumed(day)) else []
    if unusable:
        note = trn(
            "{n} stage is left out: no procedure, an impossible length, or a case called off.",
            "{n} stages are left out: no procedure, an impossible length, or a case called off.",
            unusable,
        )
        notes.append(note)
    return with_room_gaps(cases, untimed), notes


def _timings(patient: Patient) -> list[Timing]:
    spans = ((stage, recorded_span(patient.actual[stage])) for stage in Stage)
    return [Timing(stage, span[1] - span[0], span[0] % DAY) for stage, span in spans if span]


def _is_possible(timing: Timing) -> bool:
    return not any(duration_faults(timing.stage, certain(timing.minutes)))
