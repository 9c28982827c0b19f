"""Finding recorded times that cannot all be true."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from solver.language import tr
from solver.model import Day, Fault, Kind, Patient, Stage, Status, format_clock, name_key


class _Use(NamedTuple):
    """A period in which a patient, given by index, is recorded with one room, bed or person."""

    patient: int
    name: str
    start: int
    end: int


def find_contradictions(day: Day) -> list[Fault]:
    """Return a fault for each set of recorded times that cannot all be true.

    The records are kept, and planning works around them.
    """
    faults = [
        Fault(tr("{id}: {cause}", id=patient.id, cause=cause), patient=index)
        for index, patient in enumerate(day.patients)
        for cause in _own_contradictions(day, patient)
    ]
    for uses in _uses(day).values():
        for one, two in combinations(uses, 2):
            if one.patient != two.patient and max(one.start, two.start) < min(one.end, two.end):
                message = tr(
                    "{first} and {second} are both recorded with {unit} at {time}.",
                    first=day.patients[one.patient].id,
                    second=day.patients[two.patient].id,
                    unit=one.name,
                    time=format_clock(max(one.start, two.start)),
                )
                faults.append(Fault(message, patient=two.patient))
    return faults


def _own_contradictions(day: Day, patient: Patient) -> Iterator[str]:
    """Yield a sentence for each of the patient's times that is out of order or in the future."""
    previous: tuple[Stage, int] | None = None
    for stage, actual in zip(Stage, patient.actual, strict=True):
        if actual is None:
            continue
        last = actual.start if actual.end is None else actual.end
        if last < actual.start:
            yield tr("{stage} ends before it starts.", stage=stage.label)
        if previous is not None and actual.start < previous[1]:
            yield tr(
                "{stage} starts before {other} is over.", stage=stage.label, other=previous[0].label
            )
        if day.now is not None and max(last, actual.start) > day.now:
            yield tr("{stage} has a time that is still to come.", stage=stage.label)
        previous = stage, last


def _uses(day: Day) -> dict[tuple[Kind, str], list[_Use]]:
    """Return the recorded periods of use of each room, bed and person, by kind and name."""
    uses = defaultdict(list)
    for index, patient in enumerate(day.patients):
        for stage, actual in zip(Stage, patient.actual, strict=True):
            if actual is None or patient.status is not Status.LISTED:
                continue
            moves_on = [later.start for later in patient.actual[stage + 1 :] if later]
            still_there = day.clock(day.present) + 1
            end = min([*moves_on, still_there]) if actual.end is None else actual.end
            names = [(stage.kind, actual.unit or "")]
            if stage is Stage.SURGERY:
                names += [need for need in patient.needs if need[0] in (Kind.SURGEON, Kind.STAFF)]
            for kind, name in names:
                if len(day.units_named(kind, name)) == 1:
                    uses[kind, name_key(name)].append(_Use(index, name, actual.start, end))
    return uses
