"""Finds the mistakes in a day's patients and resources, and the cell that holds each."""

from collections.abc import Iterator

from solver.language import tr
from solver.model import limits
from solver.model.clock import DAY, format_clock
from solver.model.day import Day
from solver.model.faults import Fault
from solver.model.fuzzy import Minutes
from solver.model.limits import MAX_PATIENTS
from solver.model.patient import Patient, Stage, Status
from solver.model.resource import RESOURCE_KINDS, Kind, Resource, name_key

SCENARIO_SUFFIXES = ("min", "likely", "max")
"""The endings of a stage's shortest, likely and longest duration columns, as in `surgery_min`."""

_Cell = tuple[str, str]
"""A mistake in one row: the name of the column, and a sentence that gives the cause."""
_LONGEST_NIGHT = 16 * 60
"""The most minutes that a break or block past midnight may last.

A longer one is taken to have had its two times swapped.
"""


def find_faults(day: Day) -> list[Fault]:
    """Return the wrong values and unknown names in a day. Whether a plan exists is not judged."""
    faults = list(_size_faults(day))
    if not faults:
        faults += find_resource_faults(day.resources)
    if not any(fault.column == "count" for fault in faults):
        faults += _too_many_people(day)
        for index, patient in enumerate(day.patients):
            if patient.status is Status.LISTED:
                faults += _of_patient(index, patient, _unknown_names(patient, day))
    return faults + find_patient_faults(day.patients)


def find_patient_faults(patients: tuple[Patient, ...]) -> list[Fault]:
    """Return the patients' missing or repeated ids, and their values that are out of range."""
    faults = []
    seen = set()
    for index, patient in enumerate(patients):
        if not patient.id.strip():
            faults.append(Fault(tr("A patient has no id."), column="id", patient=index))
        elif patient.id in seen:
            message = tr("The id {id} is used more than once.", id=patient.id)
            faults.append(Fault(message, column="id", patient=index))
        seen.add(patient.id)
        faults += _of_patient(index, patient, _wrong_values(patient))
    return faults


def find_resource_faults(resources: tuple[Resource, ...]) -> list[Fault]:
    """Return the resources' wrong names, counts, turnovers, breaks and blocks."""
    seen: set[tuple[Kind, str]] = set()
    return [
        Fault(cause, column=column, resource=index)
        for index, resource in enumerate(resources)
        for column, cause in _wrong_resource_values(resource, seen)
    ]


def duration_faults(stage: Stage, duration: Minutes) -> Iterator[_Cell]:
    """Yield the column and cause of the first mistake in a stage's three durations, if any."""
    columns = [f"{stage.key}_{suffix}" for suffix in SCENARIO_SUFFIXES]
    fields = {"stage": stage.label, "likely": duration.likely}
    for column, minutes in zip(columns, duration, strict=True):
        if minutes < 0:
            yield column, tr("{stage} cannot be negative ({n} min).", n=minutes, **fields)
            return
        if minutes > limits.MAX_STAGE_MINUTES:
            yield column, tr("{stage} of {n} min is over 24 hours.", n=minutes, **fields)
            return
    if duration.shortest > duration.likely:
        cause = tr(
            "{stage}: shortest ({n}) is above likely ({likely}).", n=duration.shortest, **fields
        )
        yield columns[0], cause
    elif duration.longest < duration.likely:
        cause = tr(
            "{stage}: longest ({n}) is below likely ({likely}).", n=duration.longest, **fields
        )
        yield columns[2], cause
    elif stage is Stage.SURGERY and duration.likely == 0:
        yield columns[1], tr("Surgery must take at least a minute.")


def span_faults(resource: Resource) -> Iterator[_Cell]:
    """Yield the column and cause of the first mistake in the breaks, and in the reserved times."""
    for column, causes in ("breaks", _wrong_breaks(resource)), ("blocks", _wrong_blocks(resource)):
        if cause := next(causes, None):
            yield column, tr("{id}: {cause}", id=resource.name, cause=cause)


def _wrong_breaks(resource: Resource) -> Iterator[str]:
    if resource.breaks and resource.kind is Kind.BED:
        yield tr("A bed cannot have a break.")
    yield from _wrong_spans([(pause.start, pause.end) for pause in resource.breaks])


def _wrong_blocks(resource: Resource) -> Iterator[str]:
    if resource.blocks and resource.kind is not Kind.ROOM:
        yield tr("Only a room can have blocks.")
    for block in resource.blocks:
        if not block.owner.strip():
            yield tr("A block needs an owner: a surgeon or a service.")
        elif "|" in block.owner:
            yield tr("{name}: a name cannot contain the sign |.", name=block.owner)
    yield from _wrong_spans([(block.start, block.end) for block in resource.blocks])


def _wrong_spans(spans: list[tuple[int | None, int | None]]) -> Iterator[str]:
    """Yield a sentence for each mistake in the starts and ends of breaks or reserved periods."""
    if len(spans) > limits.MAX_NAMES:
        yield tr("A cell can hold at most {most} spans.", most=limits.MAX_NAMES)
    for start, end in spans:
        if start is not None and end is not None:
            span = f"{format_clock(start)}-{format_clock(end)}"
            if end <= start and not 0 < end + DAY - start <= _LONGEST_NIGHT:
                yield tr("{span} must end after it starts.", span=span)
            elif end - start > DAY:
                yield tr("{span} is over 24 hours.", span=span)


def _too_many_people(day: Day) -> list[Fault]:
    """Return a fault if the people whom the list names take the day over its limit of resources.

    The fault points to the patient who names the first person beyond the limit.
    """
    if len(day.units) <= limits.MAX_UNITS:
        return []
    unit = day.units[limits.MAX_UNITS]
    index, patient = next(
        (index, patient)
        for index, patient in enumerate(day.patients)
        if patient.status is Status.LISTED and (unit.kind, unit.name) in patient.needs
    )
    column = {Kind.SURGEON: "surgeon", Kind.STAFF: "staff"}.get(unit.kind, "id")
    if unit.kind is Kind.STAFF and unit.name in patient.anaesthetists:
        column = "anaesthetist"
    cause = tr(
        "With the people whom the list names there are {count:,} resources; the limit is "
        "{limit:,}.",
        count=len(day.units),
        limit=limits.MAX_UNITS,
    )
    return _of_patient(index, patient, iter([(column, cause)]))


def _of_patient(index: int, patient: Patient, cells: Iterator[_Cell]) -> list[Fault]:
    """Turn the mistakes in one patient's row into faults that name the patient."""
    return [
        Fault(tr("{id}: {cause}", id=patient.id, cause=cause), column=column, patient=index)
        for column, cause in cells
    ]


def _size_faults(day: Day) -> Iterator[Fault]:
    rooms = sum(r.count for r in day.resources if r.kind is Kind.ROOM)
    beds = sum(r.count for r in day.resources if r.kind is Kind.BED)
    for what, count, limit in (
        (tr("patients"), len(day.patients), limits.MAX_PATIENTS),
        (tr("rooms"), rooms, limits.MAX_ROOMS),
        (tr("beds"), beds, limits.MAX_BEDS),
        (tr("resources"), sum(r.count for r in day.resources), limits.MAX_UNITS),
    ):
        if count > limit:
            message = tr(
                "There are {count:,} {what}; the limit is {limit:,}.",
                count=count,
                what=what,
                limit=limit,
            )
            yield Fault(message, column="count")
    if not 0 <= day.room_turnover <= limits.MAX_STAGE_MINUTES:
        yield Fault(tr("Turnover must be between 0 minutes and 24 hours."))


def _wrong_values(patient: Patient) -> Iterator[_Cell]:
    for stage in Stage:
        yield from duration_faults(stage, patient.duration(stage))
    if not 1 <= patient.priority <= limits.MAX_PRIORITY:
        cause = tr("Priority must be a whole number from 1 to {most}.", most=limits.MAX_PRIORITY)
        yield "priority", cause
    if not 0 <= (patient.turnover or 0) <= limits.MAX_STAGE_MINUTES:
        yield "turnover", tr("Turnover must be between 0 minutes and 24 hours.")
    for column, names in (
        ("surgeon", patient.surgeons),
        ("anaesthetist", patient.anaesthetists),
        ("staff", patient.staff),
        ("equipment", patient.equipment),
    ):
        if len(names) > limits.MAX_NAMES:
            yield column, tr("A cell can hold at most {most} names.", most=limits.MAX_NAMES)


def _unknown_names(patient: Patient, day: Day) -> Iterator[_Cell]:
    locked = () if patient.locked_room is None else (patient.locked_room,)
    for column, names in ("rooms", patient.rooms), ("locked_room", locked):
        for name in names:
            if not day.units_named(Kind.ROOM, name):
                yield column, tr("No room is named {name}.", name=name)
    for name in patient.equipment:
        if not day.units_named(Kind.EQUIPMENT, name):
            yield "equipment", tr("No equipment is named {name}.", name=name)


def _wrong_resource_values(resource: Resource, seen: set[tuple[Kind, str]]) -> Iterator[_Cell]:
    """Yield the mistakes in one resource, and add its names to `seen` to detect repeats."""
    if not 1 <= resource.count <= limits.MAX_COUNT:
        cause = tr(
            "{name}: the count must be from 1 to {most}.", name=resource.name, most=limits.MAX_COUNT
        )
        yield "count", cause
        return
    if resource.kind not in RESOURCE_KINDS:
        yield "kind", tr("{name}: a patient cannot be a resource.", name=resource.name)
    yield from span_faults(resource)
    keys = {(resource.kind, name_key(name)) for name in resource.unit_names}
    if not resource.name.strip():
        yield "name", tr("A resource has no name.")
    elif "|" in resource.name:
        yield "name", tr("{name}: a name cannot contain the sign |.", name=resource.name)
    elif keys & seen:
        yield "name", tr("The name {name} is used more than once.", name=resource.name)
    seen |= keys
    if not 0 <= (resource.turnover or 0) <= limits.MAX_STAGE_MINUTES:
        yield "turnover", tr("Turnover must be between 0 minutes and 24 hours.")


def too_many_patients() -> Fault:
    """Return the fault that says that a list has more patients than the limit."""
    return Fault(tr("There are too many patients: the limit is {limit:,}.", limit=MAX_PATIENTS))
