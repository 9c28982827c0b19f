"""Explains why a fixed time cannot be kept under the paper's goals."""

from solver.encoding.fuzzy.encoder import Encoder
from solver.encoding.fuzzy.problem_spec import Need, Role, Schedule
from solver.language import tr
from solver.model import Fault, Kind, Scenario, clock_text, format_clock


def describe_clash(encoder: Encoder, schedule: Schedule, fixed: list[int], task: int) -> Fault:
    """Return a fault that says why one patient cannot start at their fixed time.

    `task` is that patient's number in `encoder`. `fixed` has the numbers of all patients with fixed
    times, in the order in which `schedule` placed them.
    """
    day, patient = encoder.day, encoder.patients[task]
    placed = fixed[: fixed.index(task)]
    causes = (
        _blocked(encoder, schedule, placed, encoder.spec.needs[need], scenario)
        for scenario in (Scenario.LIKELY, Scenario.SHORTEST)
        for need in encoder.spec.tasks[task].needs
    )
    cause = next(filter(None, causes), None) or tr(
        "the other fixed times leave no room and beds that are free in all three scenarios"
    )
    message = tr(
        "{id} is fixed at {time}, but {cause}.",
        id=patient.id,
        time=format_clock(patient.fixed_time or 0),
        cause=cause,
    )
    return Fault(message, column="fixed_time", patient=day.patients.index(patient))


def _blocked(
    encoder: Encoder, schedule: Schedule, placed: list[int], need: Need, scenario: Scenario
) -> str | None:
    """Say why no room, bed, person or device is free on time for `need`, or return None if one is.

    They may open too late, or be taken by the patients numbered in `placed`. `scenario` chooses the
    shortest, likely or longest durations.
    """
    spec, day = encoder.spec, encoder.day
    start = spec.tasks[need.task].release[scenario]
    begin, end = start + need.begin[scenario], start + need.end[scenario]
    open_units = {unit for unit in need.pool if day.units[unit].opens <= begin}
    if not open_units:
        first = min((day.units[unit] for unit in need.pool), key=lambda unit: unit.opens)
        opens = clock_text(day, first.opens)
        return tr("{unit} is not available before {time}", unit=first.name, time=opens)
    rivals = {}
    for task in placed:
        for number in spec.tasks[task].needs:
            other, unit = spec.needs[number], schedule.units[number]
            at, turnover = schedule.starts[task][scenario], day.units[unit].turnover
            if (
                unit in open_units
                and at + other.begin[scenario] < end + turnover
                and begin < at + other.end[scenario] + turnover
            ):
                rivals[unit] = encoder.patients[task].id
    if set(rivals) != open_units:
        return None
    what = {
        Role.ROOM: tr("every allowed room"),
        Role.STAFF: tr("every {name}", name=day.units[need.pool[0]].resource),
        Role.PREOP_BED: tr("every pre-op bed"),
        Role.RECOVERY_BED: tr("every recovery bed"),
    }[need.role]
    if len(need.pool) == 1:  # The text is kept in the day's log, which names no patient.
        only = day.units[need.pool[0]]
        what = tr("the patient") if only.kind is Kind.PATIENT else only.name
    return tr(
        "{what} is then taken by the fixed time of {others}",
        what=what,
        others=", ".join(dict.fromkeys(rivals.values())),
    )
