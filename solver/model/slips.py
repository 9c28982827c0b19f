"""Finds input that is allowed but looks like a typing mistake. It is shown, and stops nothing."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from itertools import islice

from solver.language import tr
from solver.model.day import Day
from solver.model.faults import Fault
from solver.model.resource import Kind, name_key

_ALIKE = 0.8
"""The similarity, from 0 to 1, that a name needs to be suggested as the one that was meant."""
_MOST_SLIPS = 50
"""The most warnings that are returned for one day."""


def find_slips(day: Day) -> list[Fault]:
    """Return a warning for each name in the rooms and staff that may be mistyped.

    That is a surgeon or service with reserved room time, or a person with a break, whom no patient
    names. These are not errors, since a service may simply be absent today.
    """
    return list(islice(_slips(day), _MOST_SLIPS)) if day.patients else []


def _slips(day: Day) -> Iterator[Fault]:
    surgeons = _by_key(name for patient in day.patients for name in patient.surgeons)
    owners = surgeons | _by_key(patient.service for patient in day.patients)
    staff = _by_key(name for p in day.patients for name in (*p.anaesthetists, *p.staff))
    for index, resource in enumerate(day.resources):
        if resource.kind is Kind.ROOM and not resource.closed:
            for key, owner in _by_key(block.owner for block in resource.blocks).items():
                if key not in owners:
                    message = tr(
                        "{room}: no patient has the surgeon or service {owner}, so that block "
                        "stays empty.",
                        room=resource.name,
                        owner=owner,
                    )
                    yield Fault(message + _suggestion(key, owners), column="blocks", resource=index)
        elif resource.kind in (Kind.SURGEON, Kind.STAFF) and resource.breaks:
            named = surgeons if resource.kind is Kind.SURGEON else staff
            if (key := name_key(resource.name)) not in named and resource.count == 1:
                message = tr("No patient needs {name}, who has a break.", name=resource.name)
                yield Fault(message + _suggestion(key, named), column="name", resource=index)


def _by_key(names: Iterable[str]) -> dict[str, str]:
    return {name_key(name): name for name in names if name.strip()}


def _suggestion(key: str, known: dict[str, str]) -> str:
    """Return a sentence that suggests a known name if exactly one is similar, or else "".

    `key` is the unknown name in lower case. `known` maps lower-case names to their spelling.
    """
    close = get_close_matches(key, known, 2, _ALIKE)
    return " " + tr("Did you mean {name}?", name=known[close[0]]) if len(close) == 1 else ""
