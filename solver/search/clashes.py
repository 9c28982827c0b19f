"""Why a fixed time cannot be kept."""

from solver.language import tr
from solver.model.clock import format_clock
from solver.model.faults import Fault
from solver.model.fuzzy import Scenario
from solver.search.blueprint import Need, Role, Schedule
from solver.search.encoding import Encoding


def describe_clash(encoding: Encoding, schedule: Schedule, fixed: list[int], visit: int) -> Fault:
    """`schedule` holds the `fixed` visits, placed in that order; `visit` came out late."""
    day, patient = encoding.day, encoding.patients[visit]
    placed = fixed[: fixed.index(visit)]
    causes = (
        _blocked(encoding, schedule, placed, encoding.blueprint.needs[need], scenario)
        for scenario in (Scenario.LIKELY, Scenario.SHORTEST)
        for need in encoding.blueprint.visits[visit].needs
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
    encoding: Encoding, schedule: Schedule, placed: list[int], need: Need, scenario: Scenario
) -> str | None:
    blueprint, day = encoding.blueprint, encoding.day
    start = blueprint.visits[need.visit].release[scenario]
    begin, end = start + need.begin[scenario], start + need.end[scenario]
    open_units = {unit for unit in need.pool if day.units[unit].opens <= begin}
    if not open_units:
        first = min((day.units[unit] for unit in need.pool), key=lambda unit: unit.opens)
        opens = format_clock(day.clock(first.opens))
        return tr("{unit} is not available before {time}", unit=first.name, time=opens)
    rivals = {}
    for visit in placed:
        for number in blueprint.visits[visit].needs:
            other, unit = blueprint.needs[number], schedule.units[number]
            at, turnover = schedule.starts[visit][scenario], day.units[unit].turnover
            if (
                unit in open_units
                and at + other.begin[scenario] < end + turnover
                and begin < at + other.end[scenario] + turnover
            ):
                rivals[unit] = encoding.patients[visit].id
    if set(rivals) != open_units:
        return None
    what = {
        Role.ROOM: tr("every allowed room"),
        Role.STAFF: tr("every {name}", name=day.units[need.pool[0]].resource),
        Role.PREOP_BED: tr("every pre-op bed"),
        Role.RECOVERY_BED: tr("every recovery bed"),
    }[need.role]
    return tr(
        "{what} is then taken by the fixed time of {others}",
        what=day.units[need.pool[0]].name if len(need.pool) == 1 else what,
        others=", ".join(dict.fromkeys(rivals.values())),
    )
