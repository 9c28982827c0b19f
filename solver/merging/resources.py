"""Merging the rooms, beds, people and equipment, by kind and name."""

from collections.abc import Hashable, Sequence
from dataclasses import replace

from solver.merging.three_way import (
    PRESENCE,
    FieldOwner,
    Merge,
    Presence,
    Side,
    field_values,
    interleaved,
    numbered,
)
from solver.model import MAX_COUNT, Kind, Resource, name_key

_SPANS = "breaks", "blocks"
"""The fields of `Resource` that hold periods, which are merged period by period."""


def merged_resources(
    base: Sequence[Resource], ours: Sequence[Resource], theirs: Sequence[Resource], merge: Merge
) -> tuple[Resource, ...]:
    """Return the resources with both our edits and a colleague's.

    `base` is the version before either edit. `merge` holds the user's choices and collects the
    differences.
    """
    was, our, their = _by_name(base, ours, theirs)
    return tuple(merge.rows(was, our, their, _subject, _merged_row).values())


def revised_resources(
    ours: Sequence[Resource], table: Sequence[Resource], merge: Merge
) -> tuple[Resource, ...]:
    """Return an imported table's resources, with the day's absences, closures and people kept.

    No earlier table is stored to compare with. Where `ours` gives a value too, the table's is
    taken, except for a person's hours, which the user may have cut short for this day. `merge`
    holds the user's choices and collects the differences.
    """
    our, their = _by_name(ours, table)
    merged = []
    for key in interleaved(list(their), list(our)):
        row = our.get(key) or their[key]
        subject = _subject(key, row)
        if key in our and key in their:
            # A table always says how many there are and what for, even by an empty cell.
            base = Resource(row.kind, row.name, row.count, use=row.use)
            prefer = Side.OURS if row.kind in (Kind.SURGEON, Kind.STAFF) else Side.THEIRS
            merged.append(_merged_row(merge, subject, base, row, their[key], prefer))
            continue
        sides, suggested = (Presence.ABSENT, Presence.PRESENT), Side.THEIRS
        if key in our:
            sides = Presence.PRESENT, Presence.ABSENT
            if row.kind not in (Kind.ROOM, Kind.BED) or row.closed or row.breaks:
                suggested = Side.OURS
        if merge.decide(subject, PRESENCE, *sides, suggested, suggested) is Presence.PRESENT:
            merged.append(row)
    return tuple(merged)


def _subject(key: Hashable, resource: Resource) -> FieldOwner:
    """Return the key and title under which a merge lists this resource's differences."""
    return FieldOwner(("resource", key), resource.name)


def _merged_row(
    merge: Merge,
    subject: FieldOwner,
    base: Resource | None,
    ours: Resource,
    theirs: Resource,
    prefer: Side = Side.OURS,
) -> Resource:
    """Merge two edited versions of a room, bed, person or device against the original, `base`.

    In a conflict `prefer` decides until the user chooses. Differences are listed in `merge` under
    the key and title in `subject`.
    """
    base = base or Resource(ours.kind, ours.name)
    was, our, their = (field_values(resource) for resource in (base, ours, theirs))
    both = {}
    for name in _SPANS:
        # If both have altered the same span, it is a conflict. Otherwise each side's edits hold.
        if all(span in our[name] or span in their[name] for span in was[name]):
            spans = dict.fromkeys((*our[name], *their[name]))
            shared = set(our[name]) & set(their[name])
            both[name] = tuple(span for span in spans if span in shared or span not in was[name])
    return Resource(**merge.fields(subject, was, our, their, prefer=prefer, both=both))


def _by_name(*versions: Sequence[Resource]) -> list[dict[Hashable, Resource]]:
    """Return each version's rows, keyed by kind and name so that they can be matched.

    Closing one room of a counted row splits that row, so it is split in every version.
    """
    names = {(row.kind, name_key(row.name)) for rows in versions for row in rows}

    def split(row: Resource) -> list[Resource]:
        units = row.unit_names if 1 < row.count <= MAX_COUNT else []
        if any((row.kind, name_key(name)) in names for name in units):
            return [replace(row, name=name, count=1) for name in units]
        return [row]

    keyed: list[dict[Hashable, Resource]] = []
    for version in versions:
        rows = [part for row in version for part in split(row)]
        keys = numbered((row.kind, name_key(row.name)) for row in rows)
        keyed.append(dict(zip(keys, rows, strict=True)))
    return keyed
