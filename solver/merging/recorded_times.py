"""Merging what two people have recorded of one stage of a case."""

from dataclasses import replace
from typing import Any

from solver.merging.three_way import FieldOwner, Merge, Side, field_values, who_changed
from solver.model import Actual, Stage

_EDGES = "start", "end"


def merged_record(
    merge: Merge,
    subject: FieldOwner,
    stage: Stage,
    base: Actual | None,
    ours: Actual | None,
    theirs: Actual | None,
) -> Actual | None:
    """Merge the start, end and room or bed that we and a colleague recorded for one stage.

    A time only taken as planned gives way to one that somebody entered. `base` is the version
    before either edit. Differences are listed in `merge` under `subject`, the patient.
    """
    if ours == theirs:
        return ours
    if ours is None or theirs is None:
        return _whole_record(merge, subject, stage, base, ours, theirs)
    trial = Merge(merge.choices)
    merged = _by_field(trial, subject, stage, base, ours, theirs)
    end = merged.end
    if end is not None and end < merged.start and merged not in (ours, theirs):
        if merged.end_assumed:
            merged = replace(merged, end=None, end_assumed=False)
        elif merged.start_assumed:
            merged = replace(merged, start=end)
        elif not any(difference.is_conflict for difference in trial.differences):
            return _whole_record(merge, subject, stage, base, ours, theirs)
    merge.differences += trial.differences
    return merged


def _whole_record(
    merge: Merge,
    subject: FieldOwner,
    stage: Stage,
    base: Actual | None,
    ours: Actual | None,
    theirs: Actual | None,
) -> Actual | None:
    """Choose all our recorded times for a stage or all a colleague's, if they cannot be mixed.

    `base` is the version before either edit. The difference is listed in `merge` under `subject`,
    the patient.
    """
    if not any(map(_is_recorded, (base, ours, theirs))):
        return theirs if ours == base else ours
    prefer = Side.OURS if ours else Side.THEIRS
    return merge.value(subject, f"{stage.key}.record", base, ours, theirs, prefer=prefer)


def _by_field(
    merge: Merge,
    subject: FieldOwner,
    stage: Stage,
    base: Actual | None,
    ours: Actual,
    theirs: Actual,
) -> Actual:
    """Merge two people's records of a stage value by value, preferring observed to assumed ones.

    `base` is the version before either edit. Differences are listed in `merge` under `subject`, the
    patient.
    """
    was, our, their = _values(base), _values(ours), _values(theirs)
    merged = {}
    for name in our:
        versions = was.get(name), our[name], their[name]
        changed_by = who_changed(*versions)
        if name == "unit_assumed":
            continue
        if name in _EDGES:
            merged[name] = _edge(merge, subject, f"{stage.key}.{name}", *versions)
        elif name == "unit" and ours.unit_assumed != theirs.unit_assumed:
            merged[name] = theirs.unit if ours.unit_assumed else ours.unit
        elif changed_by is Side.BOTH and not (_is_recorded(ours) and _is_recorded(theirs)):
            merged[name] = their[name] if _is_recorded(theirs) else our[name]
        else:
            merged[name] = merge.value(subject, f"{stage.key}.{name}", *versions)
    for edge in _EDGES:
        merged[edge], merged[f"{edge}_assumed"] = merged[edge]
    return Actual(**merged, unit_assumed=ours.unit_assumed and theirs.unit_assumed)


def _edge(merge: Merge, subject: FieldOwner, name: str, base: Any, ours: Any, theirs: Any) -> Any:
    """Merge two people's start or end of a stage, each given as (time, is only assumed).

    `base` is the version before either edit. A difference is listed in `merge` under `subject`, the
    patient, and a `name` such as `surgery.start`.
    """
    base = base or (None, False)
    was, our, their = (None if assumed else time for time, assumed in (base, ours, theirs))
    if our == their:
        return theirs if ours in (base, (None, False)) and theirs != base else ours
    return ours if merge.value(subject, name, was, our, their) == our else theirs


def _values(record: Actual | None) -> dict[str, Any]:
    """Return what was recorded of a stage as a dict, with start and end as (time, is assumed)."""
    values = {} if record is None else field_values(record)
    for edge in _EDGES if values else ():
        values[edge] = values[edge], values.pop(f"{edge}_assumed")
    return values


def _is_recorded(record: Actual | None) -> bool:
    """True if somebody entered any of the record's times."""
    if record is None:
        return False
    has_end = record.end is not None and not record.end_assumed
    return has_end or not record.start_assumed or record.expected_end is not None
